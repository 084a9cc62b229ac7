package org.maxmintiling.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.maxmintiling.measure.Table;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.quantity.Estimate;
import org.maxmintiling.quantity.Estimator;
import org.maxmintiling.quantity.Totals;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * A quantity in bins: each bin's value and error, and the pictures and tables made from them.
 * Pictures are row-major planes of the whole image, NaN where it is masked or has no answer, and
 * are painted anew for each call. Safe on any thread.
 */
public final class BinMap {

  private final Source source;
  private final Grouping grouping;
  private final Estimator estimator;
  private final List<MapLayer> layers;
  private final Settings settings;
  private final Remarks remarks;
  private final Totals total;
  private final MapTables tables;

  BinMap(
      Source source,
      Grouping grouping,
      Estimator estimator,
      List<MapLayer> layers,
      Settings settings,
      Remarks remarks) {
    this.source = source;
    this.grouping = grouping;
    this.estimator = estimator;
    this.layers = layers;
    this.settings = settings;
    this.remarks = remarks;
    total = layers.stream().map(layer -> layer.values.total).reduce(Totals::plus).get();
    tables = new MapTables(source.title(), estimator, layers);
    estimator.check(total);
    remarks.note(estimator.title() + ": " + estimator.method());
    long lost =
        layers.stream()
            .flatMapToDouble(layer -> Arrays.stream(layer.values.values[0]))
            .filter(Double::isNaN)
            .count();
    if (lost > 0) {
      remarks.warn(
          "The value is NaN in "
              + lost
              + " of "
              + Numbers.count(size(), "bin")
              + ": "
              + estimator.whyNoAnswer());
    }
  }

  /**
   * Measures the settings' quantity in bins that exist. Their floor and tiler play no part. One
   * layer of bins serves each group of planes that the settings ask for.
   *
   * @throws org.maxmintiling.work.TilingException if the bins or settings do not fit the source
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static BinMap measure(Source source, TileSet tiles, Settings settings, Progress progress) {
    return GivenBins.measure(source, tiles, settings, Work.start(progress, settings.threads()));
  }

  /** Returns the name of the image or the file. */
  public String label() {
    return source.title();
  }

  /** Returns what is mapped, such as "Lifetime". */
  public String title() {
    return estimator.title();
  }

  /** Returns the unit of the value, or "". */
  public String unit() {
    return estimator.unit();
  }

  /** Returns the title with its unit, such as "Lifetime (ns)". */
  public String caption() {
    return unit().isEmpty() ? title() : title() + " (" + unit() + ")";
  }

  /** Returns a sentence that says what the value is made from. */
  public String method() {
    return estimator.method();
  }

  /** Returns the names of the channels: Value, and for a phasor also G and S. */
  public List<String> channels() {
    return estimator.channels();
  }

  /** Returns the map's own notes and warnings. */
  public Remarks remarks() {
    return remarks;
  }

  /** Returns the number of bins in all planes. */
  public int size() {
    return layers.stream().mapToInt(layer -> layer.bins.size()).sum();
  }

  /** Returns the dimensions of the pictures: a position for each tiling, or slice of a volume. */
  public StackShape shape() {
    StackShape groups = grouping.shape();
    return source
        .shape()
        .withPlanes(
            channels().size(),
            isVolume() ? layers.get(0).bins.depth() : groups.slices,
            groups.frames)
        .with(Dimension.C, Axis.of(Axis.Kind.C).labelled(channels()));
  }

  /** Returns a pixel's height over its width. */
  public double pixelAspect() {
    return source.pixelAspect();
  }

  /** Returns the value of a channel, from 0, in the bin with this number; NaN if there is none. */
  public double value(int tile, int channel) {
    return MapLayer.figure(layers, tile, channel, false);
  }

  /** Returns the standard deviation of {@link #value}. */
  public double error(int tile, int channel) {
    return MapLayer.figure(layers, tile, channel, true);
  }

  /** Returns the quantity in all bins together. */
  public Estimate whole() {
    return layers.get(0).values.estimate(total);
  }

  /** Returns the least and the greatest value that the colours of a channel should span. */
  public double[] displayRange(int channel) {
    return DisplayRange.of(layers, channel, total);
  }

  /** Returns the bins' values at a stack index of {@link #shape}. */
  public float[] values(int index) {
    return picture(index, (layer, canvas) -> paint(layer, canvas, index, layer.values.values));
  }

  /** Returns the bins' errors at a stack index of {@link #shape}. */
  public float[] errors(int index) {
    return picture(index, (layer, canvas) -> paint(layer, canvas, index, layer.values.errors));
  }

  /** Returns whether there is a smooth map, as there is except of a volume. */
  public boolean hasSmooth() {
    return !isVolume();
  }

  /** Returns the smooth map at a stack index of {@link #shape}. */
  public float[] smooth(int index) {
    return smooth(index, Progress.NONE);
  }

  /** Like {@link #smooth(int)}. Unless the tiler was guided, the first call has it to make. */
  public float[] smooth(int index, Progress progress) {
    if (!hasSmooth()) {
      throw new TilingException("A volume has no smooth map. Leave it out.");
    }
    Work work = Work.start(progress, settings.threads());
    return picture(
        index, (layer, canvas) -> paintSmooth(layer, canvas, shape().channel(index), work));
  }

  /** Returns the box of the bins, counted from its own corner. */
  public Box extent() {
    Box box = layers.get(0).bins.box();
    return Box.ofSize(0, 0, box.width(), box.height());
  }

  /** Returns a part of the {@link #extent} with about so many pixels a side at most. */
  public Overview overview(Box part, int side) {
    MapLayer layer = layers.get(0);
    int z = layer.bins.depth() / 2;
    Canvas values = Canvas.ofPart(part, side);
    values.paint(layer.bins.section(z), bin -> layer.values.values[0][bin]);
    Canvas light = Canvas.ofPart(part, side);
    light.paint(layer.bins.section(z), bin -> 0);
    light.add(layer.values.sums.weight(), z * layer.bins.box().height());
    Optional<Canvas> smooth = Optional.of(Canvas.ofPart(part, side)).filter(any -> hasSmooth());
    smooth.ifPresent(
        canvas -> paintSmooth(layer, canvas, 0, Work.start(Progress.NONE, settings.threads())));
    return new Overview(values, light, smooth, total.counts() / total.weight());
  }

  /** Returns a row for each bin, with its place, weight, value and error. */
  public Table table() {
    return tables.bins();
  }

  /** Returns a table that has a column {@code Tile} with the map's columns after its own. */
  public Table appendTo(Table table) {
    return tables.appendedTo(table, slice -> grouping.groupOf(source.shape().position(slice)));
  }

  /** Returns a row for each whole object or piece, if the bins lie in any. */
  public Optional<Table> objects() {
    return layers.get(0).bins.hasObjects()
        ? Optional.of(tables.objects(Work.start(Progress.NONE, settings.threads())))
        : Optional.empty();
  }

  private boolean isVolume() {
    return layers.get(0).bins.isVolume();
  }

  private int depthOf(int index) {
    return isVolume() ? shape().position(index) : 0;
  }

  private float[] picture(int index, BiConsumer<MapLayer, Canvas> painter) {
    int group = isVolume() ? 0 : shape().position(index);
    Canvas canvas = Canvas.ofImage(source.shape(), layers.get(0).bins.box());
    layers.stream()
        .filter(layer -> layer.group == group)
        .forEach(layer -> painter.accept(layer, canvas));
    return canvas.pixels;
  }

  private void paint(MapLayer layer, Canvas canvas, int index, double[][] figures) {
    double[] ofChannel = figures[shape().channel(index)];
    canvas.paint(layer.bins.section(depthOf(index)), bin -> ofChannel[bin]);
  }

  private void paintSmooth(MapLayer layer, Canvas canvas, int channel, Work work) {
    canvas.paint(layer.bins, bin -> Double.NaN);
    layer
        .smoothing(new GuideSmoother(source, settings), work)
        .paint(canvas, means -> estimator.smoothValue(channel, means), work);
  }
}
