package org.maxmintiling.io.write;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The files that the shell writes for an input NAME.ext. */
public enum Output {
  TABLE(".tiles.csv"),
  ROIS(".rois.zip"),
  PREVIEW(".preview.png"),
  OVERLAY(".overlay.tif"),
  LABELS(".labels.tif"),
  MEANS(".means.tif"),
  SUMMARY(".summary.json"),
  MEASUREMENTS(".measurements.csv"),
  BINNED(".binned.tif");

  /** What {@code --write} chooses from. */
  public static final Set<Output> OF_TILING =
      Collections.unmodifiableSet(EnumSet.range(TABLE, MEANS));

  private final String suffix;

  Output(String suffix) {
    this.suffix = suffix;
  }

  /** Returns whether a file's name is one that the shell gives to its outputs. */
  public static boolean isOutputName(String name) {
    return name.equals(SummaryIndex.NAME)
        || Arrays.stream(values()).anyMatch(output -> name.endsWith(output.suffix));
  }

  /** Returns what follows NAME. */
  public String suffix() {
    return suffix;
  }

  /** Returns the name that {@code --write} uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
