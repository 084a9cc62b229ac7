package org.maxmintiling.fiji;

import java.util.Locale;

/** What a tiling can be shown as. Each is a checkbox in the dialog and a switch in macros. */
enum Display {
  OVERLAY(
      "Overlay",
      true,
      "Draws the tiles on the image, in place of earlier tiles. Measure MAX-MIN Tiles reads them"
          + " from there, and a TIFF file keeps them."),
  TABLE("Results table", true, "A row for each tile, with its position, weight and mean."),
  MANAGER("ROI Manager", false, "Adds the tiles to the ROI Manager, in place of earlier tiles."),
  LABELS("Label image", false, "A new image in which each tile is filled with its number."),
  MEANS("Mean image", false, "A new image in which each tile is filled with its mean weight.");

  final String label;
  final boolean byDefault;
  final String help;

  Display(String label, boolean byDefault, String help) {
    this.label = label;
    this.byDefault = byDefault;
    this.help = help;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
