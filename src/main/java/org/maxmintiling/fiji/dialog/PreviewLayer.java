package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import org.maxmintiling.imagej.TileRois;

/**
 * Shows tiles on an image without touching its overlay. They go in the layer that the window keeps
 * for the ROI Manager's Show All, and an overlay with earlier tiles is hidden meanwhile.
 */
final class PreviewLayer {

  private final ImagePlus image;
  private boolean showing;
  private Overlay earlierLayer;
  private boolean wasHidden;

  PreviewLayer(ImagePlus image) {
    this.image = image;
  }

  void show(Overlay tiles) {
    ImageCanvas canvas = image.getCanvas();
    if (canvas == null) {
      return;
    }
    if (!showing) {
      showing = true;
      earlierLayer = canvas.getShowAllList();
      wasHidden = image.getHideOverlay();
    }
    draw(canvas, tiles, wasHidden || TileRois.hasTiles(image));
  }

  /** Puts back what was shown before. */
  void clear() {
    ImageCanvas canvas = image.getCanvas();
    if (showing && canvas != null) {
      draw(canvas, earlierLayer, wasHidden);
    }
    showing = false;
  }

  private void draw(ImageCanvas canvas, Overlay layer, boolean hideOverlay) {
    canvas.setShowAllList(layer);
    image.setHideOverlay(hideOverlay);
    canvas.repaint();
  }
}
