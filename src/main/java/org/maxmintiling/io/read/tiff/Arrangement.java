package org.maxmintiling.io.read.tiff;

/** Which page holds each plane of a hyperstack. */
final class Arrangement {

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
      int axis = "CZT".indexOf(axes.charAt(i));
      strides[axis] = stride;
      stride *= sizes[axis];
    }
    return strides;
  }
}
