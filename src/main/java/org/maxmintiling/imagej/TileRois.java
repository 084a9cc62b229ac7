package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Tiles as ImageJ ROIs, and back. ROI properties, which ImageJ saves in TIFF and ROI files, tell
 * our ROIs from the user's, and keep the image's size and the selection with each plane's first
 * tile.
 */
public final class TileRois {

  static final String IMAGE_SIZE = "maxmin-image";
  static final String BOX = "maxmin-box";
  static final String OUTSIDE = "maxmin-outside";
  static final String PLANES = "maxmin-planes";
  static final String OBJECT = "maxmin-object";
  static final String OUTLINES = "maxmin-outlines";

  private static final String SLICE = "maxmin-tile";
  private static final double BYTES_PER_ROI = 600;

  /** Past this, ImageJ's files keep an edge only in their floating-point form. */
  private static final int LARGEST_STORED_EDGE = 60_000;

  private TileRois() {}

  /** Makes a ROI a tile, named by its number and with its stack position, keeping none of them. */
  public static void forEach(ImageTiling tiling, Consumer<Roi> action) {
    forEach(tiling, tiling.run().planes(), action);
  }

  private static void forEach(ImageTiling tiling, List<TiledPlane> planes, Consumer<Roi> action) {
    Run run = tiling.run();
    Box box = run.bounds();
    String outside = PackedBits.pack(run.source().observation().selection().outside());
    Borders borders = new Borders(tiling.frame.shape.width, tiling.frame.shape.height);
    for (TiledPlane plane : planes) {
      Bins bins = plane.bins();
      for (int bin = 0; bin < bins.size(); bin++) {
        Roi roi = outline(bins, bin, borders);
        roi.setName(Integer.toString(bins.number(bin)));
        roi.setProperty(SLICE, Integer.toString(plane.slice()));
        if (bins.hasObjects()) {
          roi.setProperty(OBJECT, Integer.toString(bins.object(bin)));
        }
        if (bin == 0) {
          roi.setProperty(IMAGE_SIZE, tiling.frame.shape.box().size());
          roi.setProperty(BOX, box.x0 + " " + box.y0 + " " + box.width() + " " + box.height());
          if (!outside.isEmpty()) {
            roi.setProperty(OUTSIDE, outside);
          }
          if (bins.hasObjects()) {
            roi.setProperty(OUTLINES, outlinesHash(bins));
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
  private static Roi outline(Bins bins, int bin, Borders borders) {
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

  /** Returns new ROIs for all tiles, in the order of the table. */
  public static List<Roi> of(ImageTiling tiling) {
    return of(tiling, tiling.run().planes(), Work.unwatched());
  }

  /** Returns new ROIs for the tiles of some of a run's planes. */
  public static List<Roi> of(ImageTiling tiling, List<TiledPlane> planes, Work work) {
    int count = planes.stream().mapToInt(plane -> plane.bins().size()).sum();
    Memory.require(
        BYTES_PER_ROI * count, "Making " + count + " ROIs", "Raise W, or leave them out");
    List<Roi> rois = new ArrayList<>(count);
    forEach(
        tiling,
        planes,
        roi -> {
          work.checkCancelled();
          rois.add(roi);
        });
    return rois;
  }

  /** Returns whether a ROI is a tile that this software made. */
  public static boolean isTile(Roi roi) {
    return roi.getProperty(SLICE) != null;
  }

  /** Returns whether a tile is the one that keeps what is known of its plane. */
  static boolean isFirstOfPlane(Roi tile) {
    return tile.getProperty(IMAGE_SIZE) != null;
  }

  /**
   * Returns a new overlay with the settings and the user's ROIs of an earlier one, which may be
   * null and is not changed, and these tiles in place of any it had, warped ones too.
   */
  public static Overlay replaceIn(Overlay earlier, List<Roi> tiles) {
    Overlay overlay = earlier == null ? new Overlay() : earlier.create();
    Set<Roi> warped = Collections.newSetFromMap(new IdentityHashMap<>());
    warped.addAll(warpedIn(earlier));
    where(earlier, roi -> !isTile(roi) && !warped.contains(roi)).forEach(overlay::add);
    tiles.forEach(overlay::add);
    return overlay;
  }

  /** Returns whether an image's overlay holds tiles, even if an edit has spoilt them. */
  public static boolean hasTiles(ImagePlus image) {
    return !on(image).isEmpty() || !warpedIn(image.getOverlay()).isEmpty();
  }

  /** Returns the tile with a number in an overlay, which may be null. */
  public static Optional<Roi> numbered(Overlay overlay, int number) {
    String name = Integer.toString(number);
    return where(overlay, roi -> name.equals(roi.getName()) && isTile(roi)).stream().findFirst();
  }

  /**
   * Reads back the tiles in an image's overlay, with the selection that they were made in.
   *
   * @throws TilingException if there are none, or they are no longer a tiling of the image
   */
  public static TileSet read(ImagePlus image) {
    List<Roi> tiles = on(image);
    if (tiles.isEmpty()) {
      throw new TilingException(
          hasTiles(image)
              ? image.getTitle()
                  + " was rotated or scaled after it was tiled, so the tiles no longer follow its"
                  + " pixels. Run MAX-MIN Tiling... on it again."
              : image.getTitle()
                  + " has no tiles. Run MAX-MIN Tiling... on it first, with the overlay on.");
    }
    return OverlayReader.read(image, tiles);
  }

  /**
   * Reads back an image's tiles, to measure a stack in. Tiles for each Z of an image that has no T
   * serve every T of the stack, as an intensity stack's do its decays; and the reverse.
   */
  public static TileSet readFor(StackShape measured, ImagePlus image) {
    TileSet tiles = read(image);
    StackShape tiled = ImageSources.shape(image);
    if (tiles.grouping(tiled).size() > 1 && tiled.positions() < measured.positions()) {
      if (tiled.frames == 1 && tiled.slices == measured.slices) {
        return tiles.groupedAs(Planes.EACH_Z);
      }
      if (tiled.slices == 1 && tiled.frames == measured.frames) {
        return tiles.groupedAs(Planes.EACH_T);
      }
    }
    return tiles;
  }

  /** Returns the tiles in an image's overlay that still have their properties. */
  static List<Roi> on(ImagePlus image) {
    return where(image.getOverlay(), TileRois::isTile);
  }

  private static List<Roi> warpedIn(Overlay overlay) {
    return WarpedTiles.among(where(overlay, roi -> true));
  }

  private static List<Roi> where(Overlay overlay, Predicate<Roi> test) {
    return overlay == null
        ? Collections.emptyList()
        : Arrays.stream(overlay.toArray()).filter(test).collect(Collectors.toList());
  }
}
