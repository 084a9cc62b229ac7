package org.maxmintiling.tilers.guided;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** Smooths a rectangle of a guide on a raster, whose cells are square blocks of pixels. */
final class Patch {

  /** The arrays of a cell at the busiest time, apart from its table and its features. */
  private static final int CELL_BYTES = 20;

  private static final int FEATURE_BYTES = 16;

  /** What cutting the pieces of a mask out of the raster adds to each of those. */
  private static final int PIECE_BYTES = 12;

  /** The shares of the progress bar that have passed after each step. */
  private static final double LOADED = 0.05;

  private static final double GAUGED = 0.1;
  private static final double PILOTED = 0.15;

  /** The share of the tilings in a rehearsal, which has sharper edges than the pilot. */
  private static final double REHEARSAL = 0.25;

  /** The rehearsal's share in the pilot of the final tilings. */
  private static final float REHEARSED = 0.5f;

  private final Box box;
  private final int block;
  private final int columns;
  private final int features;
  private final boolean counts;
  private final double aspect;
  private final double correlation;

  /** Weights are multiplied by this, and means lie about the centre, so that floats hold them. */
  private double unit;

  private final double[] centre;

  Patch(Guide guide, Box box, int block, double aspect, double correlation) {
    this.box = box;
    this.block = block;
    this.aspect = aspect;
    this.correlation = correlation;
    columns = (box.width() - 1) / block + 1;
    features = guide.features();
    counts = !guide.variance().isPresent();
    centre = new double[features];
  }

  /** Returns the means of each feature and then the noise, as planes of the guide. */
  SmoothPlanes smooth(Consumer<GuidePixels.Sink> pixels, Work work) {
    int rows = (box.height() - 1) / block + 1;
    requireMemory((long) columns * rows);
    findUnits(pixels);
    Raster raster = new Raster(columns, rows, features);
    BitSet masked = load(pixels, raster);
    work.report(LOADED);
    float[] noise =
        counts && correlation == 0
            ? NoiseGauge.ofCounts(raster, work)
            : NoiseGauge.ofKnown(raster, correlation > 0, work);
    for (int i = 0; i < noise.length; i++) {
      raster.variance[i] *= noise[i];
    }
    double scale = counts ? 1 : NoiseWeighting.apply(raster, masked, work);
    work.report(GAUGED);
    Work rest = work.part(GAUGED, 1);
    float[][] means =
        masked.isEmpty() ? average(raster, rest) : averagePieces(raster, masked, rest);
    return SmoothPlanes.of(box, block, means, centre, 1 / scale, noise);
  }

  private void requireMemory(long cells) {
    String job = "A smooth map of " + box.size() + " pixels";
    String remedy = "Select a smaller area";
    if (cells > Memory.LONGEST_ARRAY / CornerSums.depth(features)) {
      throw new TilingException(job + " is more than an array can hold. " + remedy + ".");
    }
    int table = Double.BYTES * CornerSums.depth(features);
    Memory.require(
        (double) cells * (CELL_BYTES + PIECE_BYTES + FEATURE_BYTES * features + table),
        job,
        remedy);
  }

  private void findUnits(Consumer<GuidePixels.Sink> pixels) {
    double[] totals = new double[2];
    pixels.accept(
        (x, y, weight, variance, sums) -> {
          if (weight > 0) {
            totals[0]++;
            totals[1] += weight;
            for (int k = 0; k < features; k++) {
              centre[k] += sums[k];
            }
          }
        });
    unit = totals[0] > 0 ? Math.scalb(1.0, -Math.getExponent(totals[1] / totals[0])) : 1;
    Arrays.setAll(centre, k -> totals[0] > 0 ? centre[k] / totals[1] : 0);
  }

  /** Fills the raster, and returns the cells that have masked pixels and no others. */
  private BitSet load(Consumer<GuidePixels.Sink> pixels, Raster raster) {
    BitSet masked = new BitSet();
    BitSet used = new BitSet(raster.size());
    pixels.accept(
        (x, y, weight, variance, sums) -> {
          int cell = (y - box.y0) / block * columns + (x - box.x0) / block;
          if (Double.isNaN(weight)) {
            masked.set(cell);
            return;
          }
          used.set(cell);
          raster.weight[cell] += (float) (weight * unit);
          raster.variance[cell] += (float) (variance * unit * unit);
          for (int k = 0; k < features; k++) {
            raster.sums[k][cell] += (float) ((sums[k] - weight * centre[k]) * unit);
          }
        });
    masked.andNot(used);
    return masked;
  }

  private float[][] averagePieces(Raster raster, BitSet masked, Work work) {
    float[][] means = new float[features][raster.size()];
    for (float[] mean : means) {
      Arrays.fill(mean, Float.NaN);
    }
    MaskPieces pieces = new MaskPieces(raster, masked, work);
    for (int piece = 0; piece < pieces.count(); piece++) {
      Box bounds = pieces.bounds(piece);
      Raster alone = new Raster(bounds.width(), bounds.height(), features);
      pieces.forEachCell(piece, bounds, (from, to) -> alone.add(to, raster, from));
      float[][] own =
          average(alone, work.part(pieces.shareBefore(piece), pieces.shareBefore(piece + 1)));
      for (int k = 0; k < features; k++) {
        float[] mean = means[k];
        float[] part = own[k];
        pieces.forEachCell(piece, bounds, (to, from) -> mean[to] = part[from]);
      }
    }
    return means;
  }

  private float[][] average(Raster raster, Work work) {
    DoubleUnaryOperator shared =
        correlation == 0 ? cells -> 1 : cells -> sharedNoise(correlation, cells * block * block);
    float[][] pilot = Pilot.ofFeatures(raster, shared, work);
    Work first = work.part(PILOTED, PILOTED + REHEARSAL);
    float[][] rehearsal =
        new RandomTilings(raster, pilot, aspect, shared, REHEARSAL, work).average(first);
    for (int k = 0; k < features; k++) {
      for (int i = 0; i < raster.size(); i++) {
        pilot[k][i] += REHEARSED * (rehearsal[k][i] - pilot[k][i]);
      }
      rehearsal[k] = null;
    }
    return new RandomTilings(raster, pilot, aspect, shared, 1, work)
        .average(work.part(PILOTED + REHEARSAL, 1));
  }

  /** Returns the factor on the variance of a sum of so many pixels. */
  static double sharedNoise(double correlation, double pixels) {
    double factor = 1 + correlation * StrictMath.log10(Math.max(1, pixels));
    return factor * factor;
  }
}
