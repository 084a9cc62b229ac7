package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.gui.Overlay;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.PixelDigest;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** The tiles that the inspector looks in, read anew when the image gets others. */
final class InspectedTiles {

  private final ImagePlus tiled;
  private Overlay overlay;
  private int[] dimensions;
  private TileSet tiles;
  private volatile Optional<String> warning = Optional.empty();

  private volatile boolean differBySlice;

  /** Set from any thread. */
  private volatile boolean mayHaveChanged;

  InspectedTiles(ImagePlus tiled) {
    this.tiled = tiled;
  }

  /** Has the pixels checked again before the next curve. */
  void pixelsMayHaveChanged() {
    mayHaveChanged = true;
  }

  /**
   * Moves a stack to the Z of a map or label image, if each slice has its own tiles or sections.
   */
  void followSlice(ImagePlus pointedAt, ImagePlus stack) {
    if (differBySlice
        && pointedAt.getNSlices() == stack.getNSlices()
        && pointedAt.getZ() != stack.getZ()) {
      stack.setZ(pointedAt.getZ());
    }
  }

  /** Returns the warning about changed pixels, as of the last curve. */
  Optional<String> warning() {
    return warning;
  }

  /**
   * Returns the curve of the tile that a test finds among those of the plane that a stack shows.
   *
   * @throws TilingException if the tiles are gone, spoilt, or do not fit the stack
   */
  synchronized Optional<TileCurve> curve(
      ImagePlus stack, StackAxis axis, Function<Bins, OptionalInt> finder, Work work) {
    Bins bins = shownIn(stack);
    StackShape shape = ImageSources.shape(stack);
    Selection area = tiles.area(shape, Selection.of(shape.box()));
    return find(bins, stack, finder).map(bin -> new TileCurve(stack, axis, area, bins, bin, work));
  }

  /** Returns the number of the tile whose curve {@link #curve} gives. */
  synchronized Optional<Integer> number(ImagePlus stack, Function<Bins, OptionalInt> finder) {
    Bins bins = shownIn(stack);
    return find(bins, stack, finder).map(bin -> bins.number(bin));
  }

  /** Looks among the sections of a volume's boxes in the slice that the stack shows. */
  private static Optional<Integer> find(
      Bins bins, ImagePlus stack, Function<Bins, OptionalInt> finder) {
    if (bins == null) {
      return Optional.empty();
    }
    Bins section = bins.section(bins.isVolume() ? stack.getZ() - 1 : 0);
    OptionalInt bin = section.size() == 0 ? OptionalInt.empty() : finder.apply(section);
    return bin.isPresent() ? Optional.of(section.indexInVolume(bin.getAsInt())) : Optional.empty();
  }

  /** Returns null for a plane that has no tiles. */
  private Bins shownIn(ImagePlus stack) {
    refresh(stack);
    StackShape shape = ImageSources.shape(stack);
    int group = tiles.grouping(shape).groupOf(shape.position(stack.getCurrentSlice()));
    differBySlice = tiles.grouping(shape).shape().slices > 1;
    return tiles.byGroup(shape)[group];
  }

  private void refresh(ImagePlus stack) {
    Overlay now = tiled.getOverlay();
    boolean replaced =
        tiles == null || !overlay.equals(now) || !Arrays.equals(dimensions, stack.getDimensions());
    if (replaced) {
      tiles = TileRois.readFor(ImageSources.shape(stack), tiled);
      dimensions = stack.getDimensions();
      overlay = now;
    }
    if (replaced || mayHaveChanged) {
      mayHaveChanged = false;
      warning = PixelDigest.warning(tiled, Progress.NONE);
    }
  }
}
