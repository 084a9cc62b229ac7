package org.maxmintiling.weights.threshold;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.FloorWeights;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.weights.RowBands;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** What a threshold looks at, row by row: net values, their variances if any, and objects. */
final class NetRows {

  /** Three in four differences of two normal values are within this many of one's deviations. */
  private static final double UPPER_QUARTILE = 1.627;

  /** A hot pixel is so many times as bright as the pixels beside it, with their noise. */
  private static final double HOT = 30;

  final int width;
  final int height;

  /** The rows of one slice of a volume, whose slices lie one below the other; else all rows. */
  final int sliceHeight;

  final LongToDoubleFunction noiseFactor;
  private final Weights net;

  /** Null if the variances are estimated, or there are none. */
  private final Weights variance;

  /** With a background image alone, the ground's variance; otherwise NaN. */
  private final double groundVariance;

  /** A set for each row, whose runs have their object's label in place of a row; or null. */
  private final PixelRuns objectsByRow;

  private boolean masksHotPixels;

  private NetRows(
      Weights net,
      int sliceHeight,
      Weights variance,
      double groundVariance,
      PixelRuns objectsByRow,
      LongToDoubleFunction noiseFactor) {
    width = net.width();
    height = net.height();
    this.net = net;
    this.sliceHeight = sliceHeight;
    this.variance = variance;
    this.groundVariance = groundVariance;
    this.objectsByRow = objectsByRow;
    this.noiseFactor = noiseFactor;
  }

  static NetRows of(
      Observation image,
      FloorWeights weights,
      Optional<LabelMap> objects,
      LongToDoubleFunction noiseFactor,
      Work work) {
    Weights net = weights.net();
    if ((double) net.width() * net.height() > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          Key.THRESHOLD.mention()
              + " takes at most 2^31 pixels or cells. Select a smaller part, or use larger cells.");
    }
    PixelRuns rows = objects.map(labels -> byRow(labels, net.height())).orElse(null);
    Weights variance = image.hasNoise() ? weights.netVariance().get() : null;
    int sliceHeight = image.selection().bounds().height();
    NetRows scene = new NetRows(net, sliceHeight, variance, Double.NaN, rows, noiseFactor);
    return variance == null && image.companions().contains(Companion.BACKGROUNDIMAGE)
        ? new NetRows(net, sliceHeight, null, scene.scatter(work), rows, noiseFactor)
        : scene;
  }

  private static PixelRuns byRow(LabelMap objects, int height) {
    PixelRuns.Builder rows = new PixelRuns.Builder();
    for (int object = 0; object < objects.size(); object++) {
      int label = objects.label(object);
      objects.pixels().forEach(object, (y, x0, x1) -> rows.add(y, label, x0, x1));
    }
    return rows.build(IntStream.range(0, height).toArray());
  }

  /** Estimates the ground's variance from neighbours' differences, which holds at any gain. */
  private double scatter(Work work) {
    LogHistogram steps =
        RowBands.scan(
            width,
            height,
            (top, bottom) -> {
              LogHistogram band = new LogHistogram();
              Reader reader = new Reader();
              for (int y = top; y < bottom; y++) {
                reader.read(y);
                for (int x = 1; x < width; x++) {
                  band.add(Math.abs(reader.values[x] - reader.values[x - 1]), 0);
                }
              }
              return band;
            },
            LogHistogram::plus,
            work);
    double deviation = steps.quantile(0.75) / UPPER_QUARTILE;
    return deviation * deviation;
  }

  /** Returns whether the ground is at 0, with a noise that is known or can be estimated. */
  boolean hasNoise() {
    return variance != null || !Double.isNaN(groundVariance);
  }

  /**
   * Returns the same with hot pixels masked, if the noise is known. One can outweigh all the light.
   */
  NetRows withoutHotPixels() {
    NetRows calm =
        new NetRows(net, sliceHeight, variance, groundVariance, objectsByRow, noiseFactor);
    calm.masksHotPixels = hasNoise();
    return calm;
  }

  Reader reader() {
    return new Reader();
  }

  /** Reads rows on one thread. A value is NaN where it is masked or in no object. */
  final class Reader {
    final double[] values = new double[width];
    final double[] variances = new double[width];

    /** All 0 without objects. */
    final int[] labels = new int[width];

    private final Weights.Reader ofValues = net.reader();
    private final Weights.Reader ofVariances = variance == null ? null : variance.reader();

    void read(int y) {
      ofValues.read(0, y, width, values);
      if (ofVariances != null) {
        ofVariances.read(0, y, width, variances);
      } else if (hasNoise()) {
        // Where counts are so rare that most neighbours are equal, each is its own variance.
        Arrays.setAll(variances, x -> groundVariance + Math.max(0, values[x]));
      }
      for (int x = 0; masksHotPixels && x < width; x++) {
        values[x] = isHot(x) ? Double.NaN : values[x];
      }
      if (objectsByRow != null) {
        Arrays.fill(labels, 0);
        objectsByRow.forEach(y, (label, x0, x1) -> Arrays.fill(labels, x0, x1, label));
        Arrays.setAll(values, x -> labels[x] == 0 ? Double.NaN : values[x]);
      }
    }

    /** Among sparse points, which have no noise between them, none is hot. */
    private boolean isHot(int x) {
      int left = x > 0 ? x - 1 : Math.min(1, width - 1);
      int right = x + 1 < width ? x + 1 : left;
      double surplus =
          Math.abs(values[x]) / HOT - (Math.abs(values[left]) + Math.abs(values[right])) / 2;
      return surplus > 0
          && Math.min(variances[left], variances[right]) > 0
          && surplus * surplus > Math.max(variances[left], variances[right]);
    }
  }
}
