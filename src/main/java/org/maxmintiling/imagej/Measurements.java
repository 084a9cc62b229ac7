package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.maxmintiling.measure.Stencil;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/**
 * Every plane of an image summed in a set of tiles; as a table, ordered by slice, then top, then
 * left. Values count as Measure reports them, negative ones too.
 */
public final class Measurements implements Table {

  private static final double BYTES_PER_ROW = 16;

  private final Frame frame;
  private final List<Plane> planes = new ArrayList<>();
  private final String[] sliceLabels;

  private Measurements(ImagePlus image) {
    frame = new Frame(image);
    sliceLabels = new String[image.getStackSize()];
    if (sliceLabels.length > 1) {
      Arrays.setAll(sliceLabels, i -> image.getImageStack().getSliceLabel(i + 1));
    }
  }

  /**
   * Measures an image, a plane at a time, without changing it. Pixels outside the selection, or
   * outside the one that the tiles were made in, are not measured.
   *
   * @throws org.maxmintiling.work.TilingException if the tiles do not fit the image
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static Measurements of(
      ImagePlus image, TileSet tiles, Selection selection, Progress progress) {
    Selection area = tiles.area(image, selection);
    Rectangle box = area.bounds();
    TileSet.Layer[] layers = tiles.byPosition(image);
    int channels = image.getNChannels();
    long rows =
        channels * Arrays.stream(layers).mapToLong(l -> l == null ? 0 : l.numbers.length).sum();
    Memory.require(BYTES_PER_ROW * rows, "Keeping " + rows + " measurements", "Use fewer tiles");
    Measurements result = new Measurements(image);
    Work work = Work.start(progress, Runtime.getRuntime().availableProcessors());
    double count = image.getStackSize();
    for (int index = 1; index <= count; index++) {
      TileSet.Layer layer = layers[(index - 1) / channels];
      if (layer != null) {
        Weights values =
            Filters.finite(area.cut(PlaneValues.of(image, index)), area.place(image, index));
        Work share = work.part((index - 1) / count, index / count);
        WeighedTiles sums = WeighedTiles.of(values, layer.rectangles, share).at(box.x, box.y);
        result.planes.add(new Plane(index, layer.numbers, sums, new Stencil(values, sums)));
      }
    }
    return result;
  }

  /** Returns a 32-bit stack like the image, NaN where nothing was measured. */
  public ImagePlus binned(Paint paint) {
    frame.requireRoom("binned", sliceLabels.length, Float.BYTES);
    ImageStack stack = new ImageStack(frame.width, frame.height);
    for (String label : sliceLabels) {
      stack.addSlice(label, frame.newPlane(Float.NaN));
    }
    for (Plane plane : planes) {
      plane.stencil.paint(
          (float[]) stack.getPixels(plane.slice),
          frame.width,
          i -> paint == Paint.SUM ? plane.sums.weight(i) : plane.sums.get(i).mean());
    }
    return frame.result("binned", stack);
  }

  @Override
  public Optional<String> label() {
    return Optional.empty();
  }

  @Override
  public List<String> columns() {
    return Arrays.asList("Tile", "Slice", "Sum", "Mean");
  }

  @Override
  public long rows() {
    return planes.stream().mapToLong(plane -> plane.numbers.length).sum();
  }

  @Override
  public void forEachRow(Consumer<double[]> action) {
    for (Plane plane : planes) {
      for (int i = 0; i < plane.numbers.length; i++) {
        Tile tile = plane.sums.get(i);
        action.accept(new double[] {plane.numbers[i], plane.slice, tile.weight(), tile.mean()});
      }
    }
  }

  /** What was measured in one plane. */
  private static final class Plane {
    final int slice;
    final int[] numbers;
    final WeighedTiles sums;
    final Stencil stencil;

    Plane(int slice, int[] numbers, WeighedTiles sums, Stencil stencil) {
      this.slice = slice;
      this.numbers = numbers;
      this.sums = sums;
      this.stencil = stencil;
    }
  }
}
