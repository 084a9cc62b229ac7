package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.StoredTiles;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;

/** Reads what {@link TileRois} wrote, and says what to do about an edit that has spoilt it. */
final class OverlayReader {

  private OverlayReader() {}

  /** Returns the tiling that an image's tile ROIs, of which there is at least one, stand for. */
  static TileSet read(ImagePlus image, List<Roi> rois) {
    StackShape shape = ImageSources.shape(image);
    Optional<Roi> first = rois.stream().filter(TileRois::isFirstOfPlane).findFirst();
    String size = first.map(roi -> roi.getProperty(TileRois.IMAGE_SIZE)).orElse(null);
    if (size != null && !size.equals(shape.box().size())) {
      throw new TilingException(
          "The tiles were made on an image of "
              + size
              + " pixels, but "
              + image.getTitle()
              + " is "
              + shape.box().size()
              + ", as after a crop. Run MAX-MIN Tiling... on it again; or select a part of the"
              + " whole image, and measure that.");
    }
    String depth = first.map(roi -> roi.getProperty(TileRois.DEPTH)).orElse(null);
    if (depth != null && !depth.equals(Integer.toString(shape.slices))) {
      throw new TilingException(
          "The boxes were made in "
              + depth
              + " slices, but "
              + image.getTitle()
              + " has "
              + shape.slices
              + ", as after Duplicate or Make Substack. Run MAX-MIN Tiling... on it again.");
    }
    try {
      return build(image, rois, first.orElseThrow(() -> spoilt("some are missing")));
    } catch (TilingException e) {
      throw new TilingException(
          Mention.textOf(e).replace(" Tile the image again.", "")
              + " Was "
              + image.getTitle()
              + " cropped, or a tile dragged, renamed or deleted? Run MAX-MIN Tiling... on it"
              + " again.",
          e);
    }
  }

  private static TileSet build(ImagePlus image, List<Roi> rois, Roi first) {
    StoredTiles stored = new StoredTiles();
    boolean isVolume = first.getProperty(TileRois.DEPTH) != null;
    if (isVolume) {
      stored.madeWith(Planes.VOLUME);
    }
    for (Roi roi : rois) {
      if (!WarpedTiles.isNumbered(roi)) {
        throw spoilt("one was renamed to '" + roi.getName() + "', but its name must be its number");
      }
      int number = Integer.parseInt(roi.getName());
      Box box = ImageSources.bounds(roi);
      boolean inObject = roi.getProperty(TileRois.OBJECT) != null;
      int object = inObject ? wholeNumbers(roi, TileRois.OBJECT, 1)[0] : 0;
      Selection pixels = inObject ? ImageSources.selection(box, roi) : Selection.of(box);
      if (isVolume) {
        stored.addSection(number, Math.max(0, z(roi) - 1), pixels, object);
      } else {
        stored.add(number, slice(roi, image), pixels, object);
      }
    }
    StackShape shape = ImageSources.shape(image);
    String planes = first.getProperty(TileRois.PLANES);
    if (planes != null && shape.positions() > 1) {
      stored.madeWith(Option.PLANES.read(planes, Planes.class));
    }
    TileSet tiles = stored.madeOn(shape).build(selection(first, shape.box()));
    requireOutlines(rois, tiles.byGroup(shape));
    return tiles;
  }

  private static void requireOutlines(List<Roi> rois, Bins[] layers) {
    Set<String> made =
        rois.stream().map(roi -> roi.getProperty(TileRois.OUTLINES)).collect(Collectors.toSet());
    for (Bins bins : layers) {
      for (int z = 0; bins != null && bins.hasObjects() && z < bins.depth(); z++) {
        Bins section = bins.section(z);
        if (section.size() > 0 && !made.contains(OverlayWriter.outlinesHash(section))) {
          throw spoilt("they are no longer those that were made in the objects");
        }
      }
    }
  }

  private static Selection selection(Roi first, Box image) {
    int[] sides = wholeNumbers(first, TileRois.BOX, 4);
    Box box = Box.ofSize(sides[0], sides[1], sides[2], sides[3]);
    if (box.isEmpty() || !image.contains(box)) {
      throw damaged(TileRois.BOX);
    }
    String outside = first.getProperty(TileRois.OUTSIDE);
    return new Selection(box, PackedBits.unpack(outside == null ? "" : outside));
  }

  /** A user can edit a ROI's properties. */
  private static int[] wholeNumbers(Roi roi, String property, int count) {
    String[] words = String.valueOf(roi.getProperty(property)).split(" ", -1);
    if (words.length != count || !Arrays.stream(words).allMatch(OverlayReader::isWhole)) {
      throw damaged(property);
    }
    return Arrays.stream(words).mapToInt(Integer::parseInt).toArray();
  }

  private static boolean isWhole(String word) {
    return word.matches("\\d{1,10}") && Long.parseLong(word) <= Integer.MAX_VALUE;
  }

  /** Returns the Z, from 1, of a box's section. */
  static int z(Roi section) {
    return section.hasHyperStackPosition() ? section.getZPosition() : section.getPosition();
  }

  /** Goes by the ROI's position, which ImageJ updates when it makes a substack. */
  private static int slice(Roi roi, ImagePlus image) {
    if (!roi.hasHyperStackPosition()) {
      return roi.getPosition();
    }
    boolean everywhere = roi.getZPosition() + roi.getTPosition() == 0;
    return everywhere ? 0 : image.getStackIndex(1, roi.getZPosition(), roi.getTPosition());
  }

  private static TilingException damaged(String property) {
    return spoilt("the ROI property " + property + " is damaged");
  }

  private static TilingException spoilt(String how) {
    return new TilingException("The tiles are not a tiling: " + how + ".");
  }
}
