package org.maxmintiling.map;

import java.util.Optional;

/**
 * A map's first plane, or a volume's middle slice, within the bins' box and small enough to draw
 * however large the image is. Its arrays are row-major, and NaN outside the bins.
 */
public final class Overview {

  public final int width;
  public final int height;

  /** How many of the image's pixels one of these spans, each way. */
  public final int stride;

  /** The bins' values. */
  public final float[] values;

  /** The net weight. */
  public final float[] light;

  /** The smooth map; empty for a volume. */
  public final Optional<float[]> smooth;

  /** How many plain counts a unit of weight is worth. */
  public final double countsAWeight;

  Overview(Canvas values, Canvas light, Optional<Canvas> smooth, double countsAWeight) {
    width = values.width;
    height = values.height;
    stride = values.stride;
    this.values = values.pixels;
    this.light = light.pixels;
    this.smooth = smooth.map(canvas -> canvas.pixels);
    this.countsAWeight = countsAWeight;
  }
}
