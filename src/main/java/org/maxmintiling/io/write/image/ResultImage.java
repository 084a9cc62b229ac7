package org.maxmintiling.io.write.image;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.maxmintiling.weights.StackShape;

/** A result to write as an image. Its planes are made as they are written, and none is kept. */
public final class ResultImage {
  final String title;
  final StackShape shape;
  final PixelMeaning meaning;

  /** Null for the input's own unit, and empty for none. */
  String unit;

  List<String> history = Collections.emptyList();
  private final IntFunction<float[]> planes;
  private double[] displayRange;
  private float[] onlyPlane;

  /**
   * Describes an image.
   *
   * @param planes gives the pixels at each stack index, row by row
   */
  public ResultImage(
      String title, StackShape shape, PixelMeaning meaning, IntFunction<float[]> planes) {
    this.title = title;
    this.shape = shape;
    this.meaning = meaning;
    this.planes = planes;
    unit = meaning == PixelMeaning.LABELS ? "" : null;
  }

  /** Says that the values are not in the input's unit, but in this one, which may be "". */
  public ResultImage in(String ownUnit) {
    unit = ownUnit;
    return this;
  }

  /** Sets the values that a viewer first shows as black and white, in place of the extremes. */
  public ResultImage shownIn(double... leastAndMost) {
    displayRange = leastAndMost;
    return this;
  }

  /** Sets the lines that tell how it was made. */
  public ResultImage madeBy(List<String> lines) {
    history = lines;
    return this;
  }

  float[] plane(int index) {
    if (shape.planes() > 1) {
      return planes.apply(index);
    }
    onlyPlane = onlyPlane == null ? planes.apply(index) : onlyPlane;
    return onlyPlane;
  }

  /** Returns the least and the greatest value to show. Unless they were set, that takes a pass. */
  double[] displayRange() {
    if (displayRange != null) {
      return displayRange;
    }
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    for (int index = 1; index <= shape.planes(); index++) {
      for (float value : plane(index)) {
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
    }
    return least <= most ? new double[] {least, most} : new double[2];
  }
}
