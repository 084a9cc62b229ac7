package org.maxmintiling.fiji.action;

import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.util.List;
import org.maxmintiling.fiji.dialog.EventThread;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.work.TilingException;

/** Puts tiles in the ROI Manager. */
final class ManagerTiles {

  private ManagerTiles() {}

  static void requireDisplay() {
    if (GraphicsEnvironment.isHeadless()) {
      throw new TilingException(
          "The ROI Manager needs a display. Leave out the option manager: the overlay holds the"
              + " same ROIs, and a macro reaches them with Overlay.activateSelection.");
    }
  }

  /** Replaces the manager's earlier tiles, and keeps its other ROIs ahead of the new ones. */
  static void replace(List<Roi> tiles) {
    // In batch mode, the first is the macro's own invisible manager.
    RoiManager open = RoiManager.getInstance2();
    RoiManager manager = open == null ? RoiManager.getRoiManager() : open;
    // In one event, so that the list is laid out once and not after every ROI.
    EventThread.run(
        () -> {
          Roi[] earlier = manager.getRoisAsArray();
          manager.reset();
          for (Roi roi : earlier) {
            if (!TileRois.isTile(roi)) {
              manager.add(roi, -1);
            }
          }
          tiles.forEach(tile -> manager.add(tile, -1));
        });
  }
}
