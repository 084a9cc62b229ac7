package org.maxmintiling.imagej;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Font;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.maxmintiling.work.Numbers;

/**
 * A calibration bar in an image's overlay, which follows the display range and the lookup table.
 * ImageJ's own is drawn for one range, cannot name the quantity, and is too large for a small
 * image.
 */
final class ColourBar implements ImageListener {

  /** Holds the bar on an image. ImageJ neither saves nor copies such a property. */
  private static final String PROPERTY = "maxmin-bar";

  /** By this name of its ROIs, Analyze &gt; Tools &gt; Calibration Bar replaces a bar. */
  private static final String NAME = "|CB|";

  private static final int STEPS = 64;

  /** The image's longer side, in heights of the text. */
  private static final double MOST_LINES = 36;

  private static final double FEWEST_LINES = 16;

  /** The height of text on the screen. */
  private static final double LEGIBLE = 11;

  private static final Color BACKING = new Color(0, 0, 0, 170);

  static {
    ImagePlus.addImageListener(new ColourBar());
  }

  private ColourBar() {}

  /** Gives an image a bar for each of its channels. */
  static void attach(ImagePlus image, List<String> captions) {
    Drawn bar = new Drawn(captions);
    image.setProperty(PROPERTY, bar);
    image.setOverlay(new Overlay());
    bar.redraw(image);
  }

  static boolean isOn(ImagePlus image) {
    return image.getProperty(PROPERTY) != null;
  }

  /**
   * Returns the height of the text in pixels of the image: legible at its zoom, if there is room.
   */
  private static int textSize(ImagePlus image) {
    ImageCanvas canvas = image.getCanvas();
    double side = Math.max(image.getWidth(), image.getHeight());
    double legible = LEGIBLE / (canvas == null ? 1 : canvas.getMagnification());
    return (int)
        Math.max(
            1, Math.round(Math.max(side / MOST_LINES, Math.min(legible, side / FEWEST_LINES))));
  }

  /** Returns the ROIs of a bar in the lower left corner of an image. */
  static List<Roi> rois(ImagePlus image, LUT colours, String caption) {
    int size = textSize(image);
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, size);
    double length = size * Math.max(10, 0.55 * caption.length());
    double left = 0.5 * size;
    double top = Math.max(0, image.getHeight() - 3.8 * size);
    List<Roi> rois = new ArrayList<>();
    rois.add(box(0, top, length + size, 3.8 * size, BACKING));
    for (int step = 0; step < STEPS; step++) {
      Color colour = new Color(colours.getRGB((2 * step + 1) * colours.getMapSize() / (2 * STEPS)));
      double start = length * step / STEPS;
      // Each reaches to the end, so that rounding leaves no gap between two.
      rois.add(box(left + start, top + 1.5 * size, length - start, 0.8 * size, colour));
    }
    String most = Numbers.text(threeDigits(colours.max));
    rois.add(text(caption, left, top + 0.1 * size, font));
    rois.add(text(Numbers.text(threeDigits(colours.min)), left, top + 2.4 * size, font));
    rois.add(text(most, left + length - 0.6 * size * most.length(), top + 2.4 * size, font));
    rois.forEach(roi -> roi.setName(NAME));
    return rois;
  }

  private static double threeDigits(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
        : value;
  }

  private static Roi box(double x, double y, double width, double height, Color colour) {
    Roi box = new Roi(x, y, width, height);
    box.setFillColor(colour);
    return box;
  }

  private static Roi text(String text, double x, double y, Font font) {
    TextRoi roi = new TextRoi(x, y, text, font);
    roi.setStrokeColor(Color.WHITE);
    roi.setAntiAlias(true);
    return roi;
  }

  @Override
  public void imageOpened(ImagePlus image) {}

  @Override
  public void imageClosed(ImagePlus image) {}

  @Override
  public void imageUpdated(ImagePlus image) {
    Object bar = image.getProperty(PROPERTY);
    if (bar instanceof Drawn && image.getProcessor() != null) {
      ((Drawn) bar).follow(image);
    }
  }

  /** The bars of one image, and what they were drawn for. */
  private static final class Drawn {
    private final List<String> captions;
    private final Set<Roi> rois = Collections.newSetFromMap(new IdentityHashMap<>());
    private String state;

    Drawn(List<String> captions) {
      this.captions = captions;
    }

    /** A bar that the user has removed or replaced stays away. */
    synchronized void follow(ImagePlus image) {
      Overlay overlay = image.getOverlay();
      if (overlay != null
          && Arrays.stream(overlay.toArray()).anyMatch(rois::contains)
          && !stateOf(image).equals(state)) {
        redraw(image);
      }
    }

    synchronized void redraw(ImagePlus image) {
      state = stateOf(image);
      Overlay overlay = image.getOverlay().create();
      Arrays.stream(image.getOverlay().toArray())
          .filter(roi -> !rois.contains(roi))
          .forEach(overlay::add);
      rois.clear();
      LUT[] luts = image.getLuts();
      for (int channel = 0; channel < Math.min(luts.length, captions.size()); channel++) {
        for (Roi roi : rois(image, luts[channel], captions.get(channel))) {
          if (captions.size() > 1) {
            roi.setPosition(channel + 1, 0, 0);
          }
          rois.add(roi);
          overlay.add(roi);
        }
      }
      overlay.selectable(false);
      image.setOverlay(overlay);
    }

    private static String stateOf(ImagePlus image) {
      return Arrays.stream(image.getLuts())
          .map(lut -> lut.min + " " + lut.max + " " + Arrays.hashCode(lut.getBytes()))
          .collect(Collectors.joining(" ", textSize(image) + " ", ""));
    }
  }
}
