package org.maxmintiling.imagej;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;

/**
 * How a tile's border is drawn, so that it hides the data at no zoom.
 *
 * <p>ImageJ's usual line is one screen pixel wide, which fills a tile that is small on the screen.
 * A border is instead a small share of its tile's side, and translucent, so it fades as the user
 * zooms out. Width and colour are plain ROI attributes, which files keep and any ImageJ draws.
 */
final class Borders {

  /** No menu of ImageJ offers this amber, so it also marks a tile that lost its properties. */
  static final Color COLOUR = new Color(0xb4ffb41e, true);

  private static final double SHARE_OF_SIDE = 1.0 / 14;

  /** About the most screen pixels that a window gives an image's longer side. */
  private static final double WINDOW_SIDE = 700;

  private static final BasicStroke ONE_SCREEN_PIXEL = new BasicStroke(1);

  private final double widest;

  /** Draws borders that are at most a screen pixel wide while all of such an image is in view. */
  Borders(int imageWidth, int imageHeight) {
    widest = Math.max(1, Math.max(imageWidth, imageHeight) / WINDOW_SIDE);
  }

  /** Returns a rectangular ROI with a border. */
  Roi rectangle(Rectangle box) {
    return style(new ThinRectangle(box));
  }

  /** Returns a ROI with a border, for a traced outline that may have holes or several parts. */
  Roi outline(Roi traced) {
    return style(traced instanceof ShapeRoi ? new ThinShape(traced) : new ThinPolygon(traced));
  }

  private Roi style(Roi roi) {
    Rectangle box = roi.getBounds();
    roi.setStrokeColor(COLOUR);
    roi.setStrokeWidth(Math.min(widest, SHARE_OF_SIDE * Math.min(box.width, box.height)));
    return roi;
  }

  /** Keeps a border from growing past a screen pixel, unless the user has restyled it. */
  private static BasicStroke thin(BasicStroke scaled, Roi roi) {
    boolean restyled = !COLOUR.equals(roi.getStrokeColor());
    return restyled || scaled.getLineWidth() < 1 ? scaled : ONE_SCREEN_PIXEL;
  }

  /** A rectangle with a thin border. Like the two below, it is saved as a plain ROI. */
  private static final class ThinRectangle extends Roi {
    private static final long serialVersionUID = 1L;

    ThinRectangle(Rectangle box) {
      super(box);
    }

    @Override
    protected BasicStroke getScaledStroke() {
      return thin(super.getScaledStroke(), this);
    }
  }

  /** One outline with a thin border. */
  private static final class ThinPolygon extends PolygonRoi {
    private static final long serialVersionUID = 1L;

    ThinPolygon(Roi traced) {
      super(traced.getPolygon(), TRACED_ROI);
    }

    @Override
    protected BasicStroke getScaledStroke() {
      return thin(super.getScaledStroke(), this);
    }
  }

  /** Several outlines with a thin border. */
  private static final class ThinShape extends ShapeRoi {
    private static final long serialVersionUID = 1L;

    ThinShape(Roi traced) {
      super(traced);
    }

    @Override
    protected BasicStroke getScaledStroke() {
      return thin(super.getScaledStroke(), this);
    }
  }
}
