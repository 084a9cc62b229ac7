package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A direction through a stack, along which a decay or a spectrum may lie. */
enum StackAxis {
  CHANNEL("Channel", 0),
  Z("Z", 1),
  TIME("Time", 2);

  /** Where the channels, slices and frames come in {@link ImagePlus#getDimensions()}. */
  private static final int FIRST_DIMENSION = 2;

  private final String label;

  /** Its place in a position, which is channel, slice and frame. */
  private final int place;

  StackAxis(String label, int place) {
    this.place = place;
    this.label = label;
  }

  /** Returns the axes on which an image has several planes, the longest first. */
  static StackAxis[] of(ImagePlus image) {
    return Arrays.stream(values())
        .filter(axis -> axis.length(image) > 1)
        .sorted(Comparator.comparingInt(axis -> -axis.length(image)))
        .toArray(StackAxis[]::new);
  }

  /** Returns the stack indices along this axis, through the plane that the image shows. */
  int[] planes(ImagePlus image) {
    int[] at = image.convertIndexToPosition(image.getCurrentSlice());
    int[] planes = new int[length(image)];
    for (int i = 0; i < planes.length; i++) {
      at[place] = i + 1;
      planes[i] = image.getStackIndex(at[0], at[1], at[2]);
    }
    return planes;
  }

  /** Returns where each plane lies: in calibrated units, or else by its number from 1. */
  double[] coordinates(ImagePlus image) {
    Calibration scale = image.getCalibration();
    return IntStream.range(0, length(image))
        .mapToDouble(
            i -> !isCalibrated(scale) ? i + 1 : this == Z ? scale.getZ(i) : i * scale.frameInterval)
        .toArray();
  }

  /** Returns what the coordinates are, with their unit. */
  String caption(ImagePlus image) {
    Calibration scale = image.getCalibration();
    if (!isCalibrated(scale)) {
      return this == CHANNEL ? label : this == Z ? "Slice" : "Frame";
    }
    return label + " (" + (this == Z ? scale.getZUnit() : scale.getTimeUnit()) + ")";
  }

  private int length(ImagePlus image) {
    return image.getDimensions()[FIRST_DIMENSION + place];
  }

  /** A depth of 1 in the unit of X is what ImageJ gives a stack whose Z nobody has calibrated. */
  private boolean isCalibrated(Calibration scale) {
    if (this == Z) {
      return scale.pixelDepth != 1 || !scale.getZUnit().equals(scale.getXUnit());
    }
    return this == TIME && scale.frameInterval > 0;
  }

  @Override
  public String toString() {
    return label;
  }
}
