package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;

/** A direction through a stack, along which a decay or a spectrum may lie. */
enum StackAxis {
  CHANNEL("Channel", "Channel", Dimension.C),
  Z("Z", "Slice", Dimension.Z),
  TIME("Time", "Frame", Dimension.T);

  private final String label;
  private final String plane;
  private final Dimension dimension;

  StackAxis(String label, String plane, Dimension dimension) {
    this.label = label;
    this.plane = plane;
    this.dimension = dimension;
  }

  /** Returns the axes on which an image has several planes, the longest first; or else only Z. */
  static StackAxis[] of(ImagePlus image) {
    return Arrays.stream(values())
        .filter(axis -> axis.length(image) > 1 || (axis == Z && image.getStackSize() == 1))
        .sorted(Comparator.comparingInt(axis -> -axis.length(image)))
        .toArray(StackAxis[]::new);
  }

  /** Returns the stack indices along this axis, through the plane that the image shows. */
  int[] planes(ImagePlus image) {
    int[] at = image.convertIndexToPosition(image.getCurrentSlice());
    int[] planes = new int[length(image)];
    for (int i = 0; i < planes.length; i++) {
      // A position is channel, slice and frame.
      at[dimension == Dimension.C ? 0 : dimension == Dimension.Z ? 1 : 2] = i + 1;
      planes[i] = image.getStackIndex(at[0], at[1], at[2]);
    }
    return planes;
  }

  /** Returns where each plane lies: in calibrated units, or else by its number from 1. */
  double[] coordinates(ImagePlus image) {
    Axis axis = ImageSources.shape(image).axis(dimension);
    return IntStream.range(0, length(image))
        .mapToDouble(i -> axis.isCalibrated() ? axis.position(i) : i + 1)
        .toArray();
  }

  /** Returns what the coordinates are, with their unit. */
  String caption(ImagePlus image) {
    Axis axis = ImageSources.shape(image).axis(dimension);
    return axis.unit().isEmpty()
        ? axis.isCalibrated() ? label : plane
        : label + " (" + axis.unit() + ")";
  }

  private int length(ImagePlus image) {
    return ImageSources.shape(image).length(dimension);
  }

  @Override
  public String toString() {
    return label;
  }
}
