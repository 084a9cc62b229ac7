package org.maxmintiling.weights;

/**
 * The dimensions of a stack, in ImageJ's order: the channel changes fastest, then Z, then T. A
 * stack index counts planes from 1. A position is a place in Z and T; it counts from 0, as do
 * channels, Z and T here.
 */
public final class StackShape {

  public final int width;
  public final int height;
  public final int channels;
  public final int slices;
  public final int frames;

  /** Creates the shape of a stack. */
  public StackShape(int width, int height, int channels, int slices, int frames) {
    this.width = width;
    this.height = height;
    this.channels = channels;
    this.slices = slices;
    this.frames = frames;
  }

  /** Returns the box of a whole plane. */
  public Box box() {
    return Box.ofSize(0, 0, width, height);
  }

  /** Returns the number of places in Z and T. */
  public int positions() {
    return slices * frames;
  }

  /** Returns the number of planes. */
  public int planes() {
    return channels * positions();
  }

  /** Returns the stack index of a channel at a position. */
  public int index(int channel, int position) {
    return position * channels + channel + 1;
  }

  /** Returns the channel of a stack index. */
  public int channel(int index) {
    return (index - 1) % channels;
  }

  /** Returns the position of a stack index. */
  public int position(int index) {
    return (index - 1) / channels;
  }

  /** Returns the Z of a position. */
  public int z(int position) {
    return position % slices;
  }

  /** Returns the T of a position. */
  public int t(int position) {
    return position / slices;
  }
}
