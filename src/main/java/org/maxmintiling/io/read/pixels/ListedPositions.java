package org.maxmintiling.io.read.pixels;

import java.util.stream.IntStream;
import org.maxmintiling.weights.Axis;

/** The axis of planes whose positions a file lists, and which need not be evenly spaced. */
public final class ListedPositions {
  private ListedPositions() {}

  /** Returns an axis through two or more positions, or as it was unless they run one way. */
  public static Axis along(Axis axis, double[] positions, String unit) {
    int last = positions.length - 1;
    double step = (positions[last] - positions[0]) / last;
    if (!Double.isFinite(step)
        || !IntStream.range(0, last).allMatch(i -> (positions[i + 1] - positions[i]) * step > 0)) {
      return axis;
    }
    return axis.scaled(step, unit)
        .at(0, positions[0])
        .withPositions(
            index -> {
              int below = (int) Math.max(0, Math.min(last - 1, index));
              return positions[below] + (index - below) * (positions[below + 1] - positions[below]);
            });
  }
}
