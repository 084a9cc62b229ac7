package org.maxmintiling.measure;

/** What lies in the box of some {@link Bins} but counts in none of them, by its cause. */
public final class LeftOut {

  private final long maskedPixels;
  private final long pixelsOutsideBins;
  private final int[] lightObjects;

  LeftOut(long maskedPixels, long pixelsOutsideBins, int[] lightObjects) {
    this.maskedPixels = maskedPixels;
    this.pixelsOutsideBins = pixelsOutsideBins;
    this.lightObjects = lightObjects;
  }

  /** Returns how many pixels lie within the outline of a bin, but are masked. */
  public long maskedPixels() {
    return maskedPixels;
  }

  /** Returns how many pixels are in no object, or in one of the {@link #lightObjects}. */
  public long pixelsOutsideBins() {
    return pixelsOutsideBins;
  }

  /** Returns the labels of the objects that cannot reach the floor, in rising order. */
  public int[] lightObjects() {
    return lightObjects.clone();
  }
}
