package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.StoredTiles;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.PixelBox;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/**
 * Tiles as ImageJ ROIs, and back. ROI properties, which ImageJ saves in TIFF and ROI files, tell
 * our ROIs from the user's, and keep the image's size and the selection with each plane's first
 * tile.
 */
public final class TileRois {

  private static final String SLICE = "maxmin-tile";
  private static final String IMAGE_SIZE = "maxmin-image";
  private static final String BOX = "maxmin-box";
  private static final String OUTSIDE = "maxmin-outside";
  private static final String PLANES = "maxmin-planes";
  private static final String OBJECT = "maxmin-object";
  private static final double BYTES_PER_ROI = 600;

  /** Past this, ImageJ's files keep an edge only in their floating-point form. */
  private static final int LARGEST_STORED_EDGE = 60_000;

  private TileRois() {}

  /** Makes a ROI a tile, named by its number and with its stack position, keeping none of them. */
  public static void forEach(ImageTiling tiling, Consumer<Roi> action) {
    Run run = tiling.run();
    PixelBox box = run.bounds();
    String outside = PackedBits.pack(run.source().observation().selection().outside());
    for (TiledPlane plane : run.planes()) {
      Bins bins = plane.bins();
      for (int bin = 0; bin < bins.size(); bin++) {
        Roi roi = outline(bins, bin);
        roi.setName(Integer.toString(bins.number(bin)));
        roi.setProperty(SLICE, Integer.toString(plane.slice()));
        if (bins.hasObjects()) {
          roi.setProperty(OBJECT, Integer.toString(bins.object(bin)));
        }
        if (bin == 0) {
          roi.setProperty(IMAGE_SIZE, tiling.frame.shape.box().size());
          roi.setProperty(BOX, box.x + " " + box.y + " " + box.width + " " + box.height);
          if (!outside.isEmpty()) {
            roi.setProperty(OUTSIDE, outside);
          }
          if (run.grouping().size() > 1) {
            roi.setProperty(PLANES, run.settings().planes().toString());
          }
        }
        tiling.frame.place(roi, plane.place());
        action.accept(roi);
      }
    }
  }

  /** Returns a bin's rectangle, or for a part of an object that does not fill it, its pixels. */
  private static Roi outline(Bins bins, int bin) {
    Rectangles bounds = bins.bounds();
    int x = bins.box().x + bounds.x0(bin);
    int y = bins.box().y + bounds.y0(bin);
    if (bins.area(bin) == bounds.area(bin)) {
      Roi roi = new Roi(x, y, bounds.width(bin), bounds.height(bin));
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
    return roi;
  }

  /** Returns new ROIs for all tiles, in the order of the table. */
  public static List<Roi> of(ImageTiling tiling) {
    Run run = tiling.run();
    Memory.require(
        BYTES_PER_ROI * run.size(), "Making " + run.size() + " ROIs", "Raise W, or leave them out");
    List<Roi> rois = new ArrayList<>(run.size());
    forEach(tiling, rois::add);
    return rois;
  }

  /** Returns whether a ROI is a tile that this software made. */
  public static boolean isTile(Roi roi) {
    return roi.getProperty(SLICE) != null;
  }

  /**
   * Returns a new overlay with the settings and the user's ROIs of an earlier one, which may be
   * null and is not changed, and these tiles in place of any it had.
   */
  public static Overlay replaceIn(Overlay earlier, List<Roi> tiles) {
    Overlay overlay = earlier == null ? new Overlay() : earlier.create();
    if (earlier != null) {
      for (Roi roi : earlier.toArray()) {
        if (!isTile(roi)) {
          overlay.add(roi);
        }
      }
    }
    tiles.forEach(overlay::add);
    return overlay;
  }

  /** Returns whether an image's overlay holds tiles. */
  public static boolean hasTiles(ImagePlus image) {
    return !tilesOn(image).isEmpty();
  }

  /**
   * Reads back the tiles in an image's overlay, with the selection that they were made in.
   *
   * @throws TilingException if there are none, or they are no longer a tiling of the image
   */
  public static TileSet read(ImagePlus image) {
    List<Roi> rois = tilesOn(image);
    if (rois.isEmpty()) {
      throw new TilingException(
          image.getTitle()
              + " has no tiles. Run MAX-MIN Tiling... on it first, with the overlay on.");
    }
    StoredTiles tiles = new StoredTiles();
    StackShape shape = ImageSources.shape(image);
    Roi first = null;
    for (Roi roi : rois) {
      PixelBox box = ImageSources.bounds(roi);
      String object = roi.getProperty(OBJECT);
      if (object == null) {
        tiles.add(number(roi), slice(roi, image), box, 0);
      } else {
        tiles.add(
            number(roi),
            slice(roi, image),
            ImageSources.selection(box, roi),
            Integer.parseInt(object));
      }
      first = first == null && roi.getProperty(IMAGE_SIZE) != null ? roi : first;
    }
    if (first == null) {
      throw new TilingException(
          "The tiles are not a tiling: the first is gone. Tile the image again.");
    }
    if (!first.getProperty(IMAGE_SIZE).equals(shape.box().size())) {
      throw new TilingException(
          "The tiles were made on an image of "
              + first.getProperty(IMAGE_SIZE)
              + " pixels, but "
              + image.getTitle()
              + " is "
              + shape.box().size()
              + ". Tile it again.");
    }
    String planes = first.getProperty(PLANES);
    if (planes != null && shape.positions() > 1) {
      tiles.madeWith(Option.PLANES.read(planes, Planes.class));
    }
    return tiles.madeOn(shape).build(selection(first));
  }

  private static Selection selection(Roi first) {
    int[] box =
        Arrays.stream(first.getProperty(BOX).split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    String outside = first.getProperty(OUTSIDE);
    return new Selection(
        new PixelBox(box[0], box[1], box[2], box[3]),
        PackedBits.unpack(outside == null ? "" : outside));
  }

  private static List<Roi> tilesOn(ImagePlus image) {
    List<Roi> tiles = new ArrayList<>();
    if (image.getOverlay() != null) {
      for (Roi roi : image.getOverlay().toArray()) {
        if (isTile(roi)) {
          tiles.add(roi);
        }
      }
    }
    return tiles;
  }

  private static int number(Roi roi) {
    String name = String.valueOf(roi.getName());
    if (!name.matches("[1-9]\\d{0,8}")) {
      throw new TilingException(
          "A tile was renamed to '" + name + "', but its name must be its number. Tile again.");
    }
    return Integer.parseInt(name);
  }

  /** Goes by the ROI's position, which ImageJ updates when it makes a substack. */
  private static int slice(Roi roi, ImagePlus image) {
    if (!roi.hasHyperStackPosition()) {
      return roi.getPosition();
    }
    boolean everywhere = roi.getZPosition() + roi.getTPosition() == 0;
    return everywhere ? 0 : image.getStackIndex(1, roi.getZPosition(), roi.getTPosition());
  }
}
