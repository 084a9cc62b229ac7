package org.maxmintiling.measure;

/** What lies in the box of some {@link Bins} but counts in none of them, by its cause. */
public final class LeftOut {

  private final long maskedPixels;
  private final long pixelsOutsideBins;
  private final int[] lightObjects;
  private final long pixelsOfLightObjects;

  LeftOut(
      long maskedPixels, long pixelsOutsideBins, int[] lightObjects, long pixelsOfLightObjects) {
    this.pixelsOfLightObjects = pixelsOfLightObjects;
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

  /** Returns the label of each object, or threshold's piece, that cannot reach the floor. */
  public int[] lightObjects() {
    return lightObjects.clone();
  }

  /** Returns how many pixels those have. */
  public long pixelsOfLightObjects() {
    return pixelsOfLightObjects;
  }
}
