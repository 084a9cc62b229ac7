package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.maxmintiling.tiling.Tile;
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
  private static final double BYTES_PER_ROI = 600;

  /** Past this, ImageJ's files keep an edge only in their floating-point form. */
  private static final int LARGEST_STORED_EDGE = 60_000;

  private TileRois() {}

  /** Makes a ROI a tile, named by its number and with its stack position, keeping none of them. */
  public static void forEach(ImageTiling run, Consumer<Roi> action) {
    Rectangle box = run.bounds();
    String outside = PackedBits.pack(run.selection.outside());
    for (PlaneTiling plane : run.planes()) {
      String slice = Integer.toString(plane.slice());
      int number = plane.firstNumber();
      for (Tile tile : plane.tiling().tiles()) {
        Roi roi = new Roi((int) tile.x(), (int) tile.y(), tile.width(), tile.height());
        if (Math.max(tile.max(0), tile.max(1)) >= LARGEST_STORED_EDGE) {
          roi.enableSubPixelResolution();
        }
        roi.setName(Integer.toString(number));
        roi.setProperty(SLICE, slice);
        if (number == plane.firstNumber()) {
          roi.setProperty(IMAGE_SIZE, run.frame.width + " x " + run.frame.height);
          roi.setProperty(BOX, box.x + " " + box.y + " " + box.width + " " + box.height);
          if (!outside.isEmpty()) {
            roi.setProperty(OUTSIDE, outside);
          }
        }
        plane.placement.accept(roi);
        action.accept(roi);
        number++;
      }
    }
  }

  /** Returns new ROIs for all tiles, in the order of the table. */
  public static List<Roi> of(ImageTiling run) {
    Memory.require(
        BYTES_PER_ROI * run.size(), "Making " + run.size() + " ROIs", "Raise W, or leave them out");
    List<Roi> rois = new ArrayList<>(run.size());
    forEach(run, rois::add);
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
    TileSet.Builder tiles = new TileSet.Builder();
    Roi first = null;
    for (Roi roi : rois) {
      Rectangle box = roi.getBounds();
      tiles.add(number(roi), slice(roi, image), box.x, box.y, box.width, box.height);
      first = first == null && roi.getProperty(IMAGE_SIZE) != null ? roi : first;
    }
    if (first == null) {
      throw new TilingException(
          "The tiles are not a tiling: the first is gone. Tile the image again.");
    }
    if (!first.getProperty(IMAGE_SIZE).equals(Selection.size(image))) {
      throw new TilingException(
          "The tiles were made on an image of "
              + first.getProperty(IMAGE_SIZE)
              + " pixels, but "
              + image.getTitle()
              + " is "
              + Selection.size(image)
              + ". Tile it again.");
    }
    return tiles
        .madeOn(image.getWidth(), image.getHeight(), image.getNChannels())
        .build(selection(first));
  }

  private static Selection selection(Roi first) {
    int[] box =
        Arrays.stream(first.getProperty(BOX).split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    String outside = first.getProperty(OUTSIDE);
    return new Selection(
        new Rectangle(box[0], box[1], box[2], box[3]),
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
    if (roi.getPosition() > 0 || roi.getZPosition() + roi.getTPosition() == 0) {
      return roi.getPosition();
    }
    return image.getStackIndex(1, roi.getZPosition(), roi.getTPosition());
  }
}
