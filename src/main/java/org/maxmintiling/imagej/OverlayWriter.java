package org.maxmintiling.imagej;

import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.StackPlace;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Observation;

/** Makes the ROIs of a run's bins: one a tile, or in a volume one for each slice of a box. */
final class OverlayWriter {

  /** Past this, ImageJ's files keep an edge only in their floating-point form. */
  private static final int LARGEST_STORED_EDGE = 60_000;

  private final ImageFrame frame;
  private final Borders borders;
  private final boolean hasBands;

  /** What the first ROI of each plane keeps of the run. */
  private final Map<String, String> ofRun = new LinkedHashMap<>();

  OverlayWriter(ImageTiling tiling) {
    frame = tiling.frame;
    borders = new Borders(frame.shape.width, frame.shape.height);
    Run run = tiling.run();
    hasBands = !run.settings().bands().isEmpty();
    Box box = run.bounds();
    Observation pixels = run.source().observation();
    ofRun.put(TileRois.IMAGE_SIZE, frame.shape.box().size());
    ofRun.put(TileRois.BOX, box.x0 + " " + box.y0 + " " + box.width() + " " + box.height());
    ofRun.put(TileRois.OUTSIDE, PackedBits.pack(pixels.selection().outside()));
    if (run.grouping().size() > 1 || run.settings().planes() == Planes.VOLUME) {
      ofRun.put(TileRois.PLANES, run.settings().planes().toString());
    }
    for (Option option : TileRois.KEPT_OPTIONS) {
      String text = option.textIn(run.settings());
      if (option.companion().filter(pixels.companions()::contains).isPresent()) {
        ofRun.put(TileRois.propertyOf(option), "true");
      } else if (!text.equals(option.defaultText()) && option.hasEffectOn(run.settings())) {
        ofRun.put(TileRois.propertyOf(option), text);
      }
    }
    ofRun.values().removeIf(String::isEmpty);
  }

  /** Gives the ROIs of one slice of a tiling, which is 0 unless that is of a volume. */
  void write(TiledPlane plane, int z, Consumer<Roi> action) {
    Bins bins = plane.bins().section(z);
    boolean isVolume = plane.bins().isVolume();
    StackPlace place = plane.place();
    for (int bin = 0; bin < bins.size(); bin++) {
      Roi roi = outline(bins, bin);
      roi.setName(Integer.toString(bins.number(bin)));
      roi.setProperty(TileRois.SLICE, Integer.toString(plane.slice()));
      if (bins.hasObjects()) {
        roi.setProperty(TileRois.OBJECT, Integer.toString(bins.object(bin)));
      }
      if (bin == 0) {
        ofRun.forEach(roi::setProperty);
        if (bins.hasObjects()) {
          roi.setProperty(TileRois.OUTLINES, outlinesHash(bins));
        }
        if (isVolume) {
          roi.setProperty(TileRois.DEPTH, Integer.toString(plane.bins().depth()));
        }
      }
      // Bands are no channels of the image.
      int channel = hasBands ? 0 : place.channel;
      frame.place(roi, channel, isVolume ? z + 1 : place.z, place.t);
      action.accept(roi);
    }
  }

  /** Returns a bin's rectangle, or for a part of an object that does not fill it, its pixels. */
  private Roi outline(Bins bins, int bin) {
    Rectangles bounds = bins.bounds();
    int x = bins.box().x0 + bounds.x0(bin);
    int y = bins.box().y0 + bounds.y0(bin);
    if (bins.area(bin) == bounds.area(bin)) {
      Roi roi = borders.rectangle(new Rectangle(x, y, bounds.width(bin), bounds.height(bin)));
      if (Math.max(x + bounds.width(bin), y + bounds.height(bin)) > LARGEST_STORED_EDGE) {
        roi.enableSubPixelResolution();
      }
      return roi;
    }
    int width = bounds.width(bin);
    byte[] inside = new byte[width * bounds.height(bin)];
    bins.forEachRun(
        bin,
        (row, x0, x1) -> {
          int start = (row - bounds.y0(bin)) * width - bounds.x0(bin);
          Arrays.fill(inside, start + x0, start + x1, (byte) 1);
        });
    ByteProcessor mask = new ByteProcessor(width, bounds.height(bin), inside);
    mask.setThreshold(1, 1, ImageProcessor.NO_LUT_UPDATE);
    Roi roi = new ThresholdToSelection().convert(mask);
    roi.setLocation(x, y);
    return borders.outline(roi);
  }

  /**
   * Returns a hash of the numbers and bounds of one plane's bins. Tiles in objects need not cover a
   * box, so nothing else would show that one was moved or deleted.
   */
  static String outlinesHash(Bins bins) {
    Rectangles bounds = bins.bounds();
    int hash = 0;
    for (int i = 0; i < bins.size(); i++) {
      hash =
          Objects.hash(
              hash, bins.number(i), bounds.x0(i), bounds.y0(i), bounds.x1(i), bounds.y1(i));
    }
    return Integer.toHexString(hash);
  }
}
