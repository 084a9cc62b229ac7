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

  /** Set from any thread. */
  private volatile boolean mayHaveChanged;

  InspectedTiles(ImagePlus tiled) {
    this.tiled = tiled;
  }

  /** Has the pixels checked again before the next curve. */
  void pixelsMayHaveChanged() {
    mayHaveChanged = true;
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
    return find(bins, finder).map(bin -> new TileCurve(stack, axis, area, bins, bin, work));
  }

  /** Returns the number of the tile whose curve {@link #curve} gives. */
  synchronized Optional<Integer> number(ImagePlus stack, Function<Bins, OptionalInt> finder) {
    Bins bins = shownIn(stack);
    return find(bins, finder).map(bin -> bins.number(bin));
  }

  private static Optional<Integer> find(Bins bins, Function<Bins, OptionalInt> finder) {
    OptionalInt bin = bins == null ? OptionalInt.empty() : finder.apply(bins);
    return bin.isPresent() ? Optional.of(bin.getAsInt()) : Optional.empty();
  }

  /** Returns null for a plane that has no tiles. */
  private Bins shownIn(ImagePlus stack) {
    refresh(stack);
    StackShape shape = ImageSources.shape(stack);
    int group = tiles.grouping(shape).groupOf(shape.position(stack.getCurrentSlice()));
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
