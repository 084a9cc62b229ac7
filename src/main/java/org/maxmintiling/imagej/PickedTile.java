package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.Toolbar;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.OptionalInt;

/**
 * The tile that a user has clicked, shown as the image's selection. ImageJ's commands take it as
 * any other selection. Ours do not, or a glance at one tile would limit the next run to it.
 */
public final class PickedTile {

  /**
   * Holds the bounds as they were picked: once it is moved or resized, the selection is the user's.
   */
  private static final String PROPERTY = "maxmin-picked";

  private PickedTile() {}

  /** Selects a copy of a tile's outline, and scrolls a zoomed window to it. */
  public static void show(ImagePlus image, Roi outline, int number) {
    Rectangle box = outline.getBounds();
    // A clone would share the tile's properties.
    Roi picked = outline.getType() == Roi.RECTANGLE ? new Roi(box) : new ShapeRoi(outline);
    picked.setName(Integer.toString(number));
    picked.setStrokeColor(Color.CYAN);
    picked.setProperty(PROPERTY, picked.getBounds().toString());
    ImageCanvas canvas = image.getCanvas();
    if (canvas != null && !canvas.getSrcRect().intersects(box)) {
      Rectangle view = new Rectangle(canvas.getSrcRect());
      view.x = Math.min(box.x + (box.width - view.width) / 2, image.getWidth() - view.width);
      view.y = Math.min(box.y + (box.height - view.height) / 2, image.getHeight() - view.height);
      view.setLocation(Math.max(0, view.x), Math.max(0, view.y));
      canvas.setSourceRect(view);
      canvas.repaint();
    }
    image.setRoi(picked);
  }

  /** Returns the number of the tile that is picked in an image, if one is. */
  public static OptionalInt in(ImagePlus image) {
    Roi roi = image.getRoi();
    return isPicked(roi) ? OptionalInt.of(Integer.parseInt(roi.getName())) : OptionalInt.empty();
  }

  /** Returns the area that the user has selected in an image, or null. */
  public static Roi ownSelection(ImagePlus image) {
    Roi roi = image.getRoi();
    return roi == null || !roi.isArea() || isPicked(roi) ? null : roi;
  }

  /**
   * Returns whether a click is one to pick a tile. One with another tool, or inside the user's own
   * selection, is meant for ImageJ. After a slow one, ImageJ has selected the overlay's tile
   * itself, which a slip of the hand would then move.
   */
  public static boolean isPicking(MouseEvent event, ImagePlus image) {
    Roi own = ownSelection(image);
    return event.getButton() == MouseEvent.BUTTON1
        && Toolbar.getToolId() == Toolbar.RECTANGLE
        && (own == null || TileRois.isTile(own));
  }

  private static boolean isPicked(Roi roi) {
    return roi != null
        && roi.getBounds().toString().equals(roi.getProperty(PROPERTY))
        && WarpedTiles.isNumbered(roi);
  }
}
