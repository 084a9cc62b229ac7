package org.maxmintiling.io.read.tiff;

/** Which page holds each plane of a hyperstack. */
final class Arrangement {

  /** The letters of the axes, each at its number. */
  static final String AXES = "CZT";

  static final int C = 0;
  static final int Z = 1;
  static final int T = 2;

  /** Page numbers from 0, in ImageJ's order: channels vary first, then slices, then frames. */
  final int[] pages;

  final int channels;
  final int frames;

  Arrangement(int[] pages, int channels, int frames) {
    this.pages = pages;
    this.channels = channels;
    this.frames = frames;
  }

  /** Returns the arrangement of pages that are stored with these axes, the fastest first. */
  static Arrangement ordered(String axes, int channels, int slices, int frames) {
    int[] sizes = {channels, slices, frames};
    int[] strides = strides(axes, sizes);
    int[] pages = new int[channels * slices * frames];
    for (int i = 0; i < pages.length; i++) {
      pages[i] =
          i % channels * strides[0]
              + i / channels % slices * strides[1]
              + i / channels / slices * strides[2];
    }
    return new Arrangement(pages, channels, frames);
  }

  /** Returns the length of an axis. */
  int size(int axis) {
    return axis == C ? channels : axis == T ? frames : pages.length / channels / frames;
  }

  /** Returns this arrangement with the fastest steps of one axis as the fastest of another. */
  Arrangement moved(int steps, int from, int to) {
    int[] sizes = {size(C), size(Z), size(T)};
    sizes[from] /= steps;
    sizes[to] *= steps;
    int[] moved = new int[pages.length];
    for (int i = 0; i < pages.length; i++) {
      int[] place = {i % channels, i / channels % size(Z), i / channels / size(Z)};
      int step = place[from] % steps;
      place[from] /= steps;
      place[to] = place[to] * steps + step;
      moved[place[C] + sizes[C] * (place[Z] + sizes[Z] * place[T])] = pages[i];
    }
    return new Arrangement(moved, sizes[C], sizes[T]);
  }

  /** Returns whether the text names each of C, Z and T once. */
  static boolean isOrder(String axes) {
    return axes.length() == 3 && axes.contains("C") && axes.contains("Z") && axes.contains("T");
  }

  /**
   * Returns the distance in pages between neighbours along C, Z and T, given the sizes of these.
   */
  static int[] strides(String axes, int[] sizes) {
    int[] strides = new int[3];
    int stride = 1;
    for (int i = 0; i < 3; i++) {
      int axis = AXES.indexOf(axes.charAt(i));
      strides[axis] = stride;
      stride *= sizes[axis];
    }
    return strides;
  }
}
