package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.tiling.Planes;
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

  static final String DEPTH = "maxmin-depth";
  static final String SLICE = "maxmin-tile";

  /** The options that tiles keep, because sums that leave them out mean something else. */
  public static final List<Option> KEPT_OPTIONS =
      Collections.unmodifiableList(
          Arrays.asList(
              Option.BACKGROUND,
              Option.BACKGROUNDIMAGE,
              Option.FLAGS,
              Option.FLAGBITS,
              Option.GAIN,
              Option.READNOISE,
              Option.CORRELATION));

  private static final double BYTES_PER_ROI = 600;

  private TileRois() {}

  /** Makes the ROIs of all tiles, named by number and with their stack position, keeping none. */
  public static void forEach(ImageTiling tiling, Consumer<Roi> action) {
    OverlayWriter writer = new OverlayWriter(tiling);
    for (TiledPlane plane : tiling.run().planes()) {
      for (int z = 0; z < plane.bins().depth(); z++) {
        writer.write(plane, z, action);
      }
    }
  }

  /** Returns new ROIs for all tiles, in the order of the table, or of a volume slice by slice. */
  public static List<Roi> of(ImageTiling tiling) {
    return of(tiling, Work.unwatched());
  }

  /** The same, as work that can be stopped. */
  public static List<Roi> of(ImageTiling tiling, Work work) {
    long count = 0;
    for (TiledPlane plane : tiling.run().planes()) {
      count +=
          IntStream.range(0, plane.bins().size()).mapToLong(plane.bins().bounds()::depth).sum();
    }
    return collect(count, action -> forEach(tiling, action), work);
  }

  /** Returns new ROIs for one slice of a tiling, which is 0 unless that is of a volume. */
  public static List<Roi> of(ImageTiling tiling, TiledPlane plane, int z, Work work) {
    return collect(
        plane.bins().section(z).size(),
        action -> new OverlayWriter(tiling).write(plane, z, action),
        work);
  }

  private static List<Roi> collect(long count, Consumer<Consumer<Roi>> source, Work work) {
    Memory.require(
        BYTES_PER_ROI * (double) count, "Making " + count + " ROIs", "Raise W, or leave them out");
    List<Roi> rois = new ArrayList<>();
    source.accept(
        roi -> {
          work.checkCancelled();
          rois.add(roi);
        });
    return rois;
  }

  /**
   * Returns the {@link #KEPT_OPTIONS} that an image's tiles were made with; of an image, only that
   * there was one. Tiles of a release before 0.3.0 do not say.
   */
  public static Map<Option, String> madeWith(ImagePlus image) {
    Map<Option, String> options = new EnumMap<>(Option.class);
    for (Roi first : where(image.getOverlay(), TileRois::isFirstOfPlane)) {
      KEPT_OPTIONS.forEach(option -> options.put(option, first.getProperty(propertyOf(option))));
    }
    options.values().removeIf(Objects::isNull);
    return options;
  }

  static String propertyOf(Option option) {
    return "maxmin-" + option.key();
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

  /**
   * Returns the tile with a number in an overlay, which may be null. Of a box, it is the section in
   * a Z from 1, or else the first.
   */
  public static Optional<Roi> numbered(Overlay overlay, int number, int z) {
    String name = Integer.toString(number);
    return where(overlay, roi -> name.equals(roi.getName()) && isTile(roi)).stream()
        .min(Comparator.comparing(roi -> OverlayReader.z(roi) != z));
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
