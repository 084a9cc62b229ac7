package org.maxmintiling.fiji.request;

import java.util.Locale;

/** How a result is shown. Each is a checkbox in a dialog and a switch in macros. */
public enum Display {
  OVERLAY(
      "Overlay",
      true,
      "Draws the tiles on the image, in place of earlier tiles. Measure and Inspect read them from"
          + " there, and a TIFF file keeps them."),
  TABLE("Results table", true, "The figures of each tile. Click a row to see its tile."),
  APPEND("Append", false, "Adds the rows to the Results table instead of replacing it."),
  MANAGER("ROI Manager", false, "Adds the tiles to the ROI Manager, in place of earlier tiles."),
  LABELS("Label image", false, "A new image in which each tile is filled with its number."),
  MEANS("Mean image", false, "A new image in which each tile is filled with its mean weight."),
  ERROR("Error image", true, "A new image of each tile's error: one standard deviation."),
  SMOOTH(
      "Smooth map",
      true,
      "A new image without tile borders, for looking at. Its pixels are not independent, and it has no errors.");

  public final String label;
  public final boolean byDefault;
  public final String help;

  Display(String label, boolean byDefault, String help) {
    this.label = label;
    this.byDefault = byDefault;
    this.help = help;
  }

  /** Returns the macro key. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
