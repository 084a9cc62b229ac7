package org.maxmintiling.measure;

import java.util.OptionalDouble;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.UnitNames;

/**
 * Where the slices of a volume lie, in the unit of its X axis, so that distances along all three
 * add. As with {@link Coordinates}, the faces of voxels are at whole numbers.
 */
public final class Depths {

  private final Axis axis;
  private final OptionalDouble toUnitOfX;

  /** Takes the Z axis of a stack. */
  public Depths(StackShape shape) {
    axis = shape.axis(Dimension.Z);
    toUnitOfX =
        axis.unit().isEmpty()
            ? OptionalDouble.of(1)
            : UnitNames.factor(axis.unit(), shape.axis(Dimension.X).unit());
  }

  /** Returns whether the stack says how far apart its slices are. If not, that is taken as 1. */
  public boolean hasSpacing() {
    return !axis.unit().isEmpty() || axis.step() != 1;
  }

  /** Returns whether the unit of Z converts to that of X. If not, they are taken as the same. */
  public boolean hasUnitOfX() {
    return toUnitOfX.isPresent();
  }

  /** Returns the distance between slices. */
  public double step() {
    return Math.abs(axis.step()) * toUnitOfX.orElse(1);
  }

  /** Returns the calibrated z of a distance, in slices, from the front of the first. */
  public double z(double slice) {
    return axis.position(slice) * toUnitOfX.orElse(1);
  }
}
