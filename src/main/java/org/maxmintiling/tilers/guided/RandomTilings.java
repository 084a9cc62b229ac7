package org.maxmintiling.tilers.guided;

import static org.maxmintiling.tilers.guided.CornerSums.FEATURES;
import static org.maxmintiling.tilers.guided.CornerSums.SQUARES;
import static org.maxmintiling.tilers.guided.CornerSums.VARIANCE;
import static org.maxmintiling.tilers.guided.CornerSums.WEIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Work;

/**
 * The average of many random edge-to-edge tilings of a raster.
 *
 * <p>Each cut is the best of a few random ones: even, across a change of the pilot, and along an
 * edge of the light. A box hands its value down to its two sides, which move apart by the
 * difference of their raw means, shrunk by p^2 / (p^2 + 0.8), where p is the pilot's difference in
 * units of the noise. Random numbers follow from the tiling's number and the box alone, and the
 * tilings are added in turn, so threads change nothing.
 */
final class RandomTilings {

  private static final int MOST_TILINGS = 64;
  private static final int LEAST_TILINGS = 16;

  /** Between those bounds, the tilings of a raster have about so many cells in all. */
  private static final int CELLS_IN_ALL = 1 << 24;

  /** The least square of a side's S/N, which for counts is their number. */
  private static final double FLOOR = 4;

  private static final int CANDIDATES = 6;

  /** What p^2 and the contrast of the light count in a cut's score, beside its evenness. */
  private static final double CHANGE = 0.15;

  private static final double LIGHT = 3;

  /** The share of the pilot's difference that stands in for what is shrunk away. */
  private static final double TRUST = 0.6;

  /** A box in which the pilot's misfit is less is not cut: all its cuts would be shrunk away. */
  private static final double FLAT = 0.2;

  /**
   * The p^2 at which half of a difference is kept. It is under 1, since the pilot is shrunk too.
   */
  private static final double HALF = 0.8;

  /** A box with more cells is cut before the threads share out the work. */
  private static final int JOB_CELLS = 1 << 14;

  /** A share of the whole variance that is more than the table's rounding. */
  private static final double ROUNDING = 0x1p-48;

  private final Raster raster;
  private final CornerSums table;
  private final int features;
  private final double aspect;
  private final DoubleUnaryOperator sharedNoise;
  private final float[][] means;
  private final double[] whole;
  private final int tilings;

  /** Takes the share of the usual number of tilings to make. */
  RandomTilings(
      Raster raster,
      float[][] pilot,
      double aspect,
      DoubleUnaryOperator sharedNoise,
      double effort,
      Work work) {
    this.raster = raster;
    this.aspect = aspect;
    this.sharedNoise = sharedNoise;
    table = new CornerSums(raster, pilot, work);
    features = pilot.length;
    means = new float[features][raster.size()];
    whole = new double[table.depth];
    table.lookUp(0, 0, raster.width, raster.height, whole);
    int usual = Math.max(LEAST_TILINGS, Math.min(MOST_TILINGS, CELLS_IN_ALL / raster.size()));
    tilings = (int) (effort * usual);
  }

  /** Returns the means of each feature, which are NaN if the raster has no weight. */
  float[][] average(Work work) {
    double[] start = new double[features];
    Arrays.setAll(
        start, k -> whole[WEIGHT] > 0 ? whole[FEATURES + 2 * k + 1] / whole[WEIGHT] : Double.NaN);
    Box all = new Box(0, 0, raster.width, raster.height);
    for (int tiling = 0; tiling < tilings; tiling++) {
      List<Runnable> jobs = new ArrayList<>();
      new Grower(tiling, jobs).grow(all, start);
      work.part((double) tiling / tilings, (tiling + 1.0) / tilings)
          .forEach(jobs.size(), job -> jobs.get(job).run());
    }
    return means;
  }

  /** Grows one tiling within one box, on one thread. */
  private final class Grower {
    private final int tiling;

    /** Takes the boxes that are small enough for a thread, unless it is null. */
    private final List<Runnable> jobs;

    private final double[] sums = new double[table.depth];
    private double[] side = new double[table.depth];
    private double[] bestSide = new double[table.depth];
    private final double leastVariance = ROUNDING * whole[VARIANCE];
    private long state;

    /** The boxes still to be cut: four edges, and a value for each feature. */
    private int[] boxes = new int[64];

    private double[] values = new double[16 * features];
    private int open;

    /** The cuts still to be drawn from: a range of columns, and one of rows. */
    private final int[] lines = new int[4];

    /** The best cut's p^2. */
    private double bestChange;

    Grower(int tiling, List<Runnable> jobs) {
      this.tiling = tiling;
      this.jobs = jobs;
    }

    void grow(Box box, double[] value) {
      state = ((long) tiling << 44) + ((long) box.y0 << 22) + box.x0 + (box.area() << 50);
      state = next();
      place(0, box.x0, box.y0, box.x1, box.y1);
      System.arraycopy(value, 0, values, 0, features);
      open = 1;
      while (open > 0) {
        int at = 4 * --open;
        visit(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
      }
    }

    private void visit(int x0, int y0, int x1, int y1) {
      if (jobs != null && (x1 - x0) * (y1 - y0) <= JOB_CELLS) {
        double[] value = Arrays.copyOfRange(values, open * features, (open + 1) * features);
        jobs.add(() -> new Grower(tiling, null).grow(new Box(x0, y0, x1, y1), value));
        return;
      }
      int cut = x1 - x0 + y1 - y0 > 2 ? chooseCut(x0, y0, x1, y1) : 0;
      if (cut == 0) {
        paint(x0, y0, x1, y1);
        return;
      }
      place(open, x0, y0, cut > 0 ? cut : x1, cut > 0 ? y1 : -cut);
      place(open + 1, cut > 0 ? cut : x0, cut > 0 ? y0 : -cut, x1, y1);
      handDown();
      open += 2;
    }

    /** Returns the column of a vertical cut, minus the row of a horizontal one, or 0 for none. */
    private int chooseCut(int x0, int y0, int x1, int y1) {
      table.lookUp(x0, y0, x1, y1, sums);
      if (!reachesFloor(sums[WEIGHT] / 2, sums[VARIANCE] / 2) || isFlat()) {
        return 0;
      }
      double tall = (y1 - y0) * aspect;
      double wide = (x1 - x0) / (x1 - x0 + tall * tall / (x1 - x0));
      double bestScore = -1;
      int best = 0;
      lines[0] = x0 + 1;
      lines[1] = x1;
      lines[2] = y0 + 1;
      lines[3] = y1;
      for (int found = 0, cut; found < CANDIDATES && (cut = draw()) != 0; ) {
        boolean vertical = cut > 0;
        table.lookUp(x0, y0, vertical ? cut : x1, vertical ? y1 : -cut, side);
        if (keepsFloor(cut)) {
          found++;
          double share =
              vertical ? (double) (cut - x0) / (x1 - x0) : (double) (-cut - y0) / (y1 - y0);
          double even = share * (1 - share);
          double light = side[WEIGHT] / sums[WEIGHT] - share;
          double change = change(share, (x1 - x0) * (y1 - y0));
          double score =
              3 * even * (vertical ? wide : 1 - wide)
                  + LIGHT * light * light / even
                  + CHANGE * change;
          if (score > bestScore) {
            bestScore = score;
            best = cut;
            bestChange = change;
            double[] spare = bestSide;
            bestSide = side;
            side = spare;
          }
        }
      }
      return best;
    }

    /** Returns a random cut among the {@link #lines}, or 0 if none is left. */
    private int draw() {
      int columns = lines[1] - lines[0];
      int all = columns + lines[3] - lines[2];
      int line = (int) (((next() >>> Integer.SIZE) * all) >>> Integer.SIZE);
      return all == 0 ? 0 : line < columns ? lines[0] + line : columns - line - lines[2];
    }

    /**
     * Returns whether both sides of the cut in hand reach the floor. If one does not, no cut
     * further out is drawn again, so a speck of light on wide ground is soon hit.
     */
    private boolean keepsFloor(int cut) {
      if (!reachesFloor(side[WEIGHT], side[VARIANCE])) {
        lines[cut > 0 ? 0 : 2] = Math.abs(cut) + 1;
        return false;
      }
      if (!reachesFloor(sums[WEIGHT] - side[WEIGHT], sums[VARIANCE] - side[VARIANCE])) {
        lines[cut > 0 ? 1 : 3] = Math.abs(cut);
        return false;
      }
      return true;
    }

    private boolean reachesFloor(double weight, double variance) {
      return weight > 0 && weight * weight >= FLOOR * (variance + leastVariance);
    }

    private boolean isFlat() {
      double misfit = sums[SQUARES] * sums[WEIGHT];
      for (int at = FEATURES; at < sums.length; at += 2) {
        misfit -= sums[at] * sums[at];
      }
      return Math.abs(misfit) <= FLAT * features * sums[VARIANCE];
    }

    /** Returns p^2 for the side in hand, which has this share of so many cells. */
    private double change(double share, int cells) {
      double first = side[WEIGHT];
      double second = sums[WEIGHT] - first;
      double squares = 0;
      for (int at = FEATURES; at < sums.length; at += 2) {
        double difference = side[at] * sums[WEIGHT] - sums[at] * first;
        squares += difference * difference;
      }
      double noise =
          (side[VARIANCE] + leastVariance) * second * second
              + (sums[VARIANCE] - side[VARIANCE] + leastVariance) * first * first;
      double shared = sharedNoise.applyAsDouble(2 * share * (1 - share) * cells);
      return squares / (noise * shared * features + Double.MIN_NORMAL);
    }

    private void handDown() {
      double kept = 1 - HALF / (bestChange + HALF);
      double first = bestSide[WEIGHT];
      double second = sums[WEIGHT] - first;
      double share = first / sums[WEIGHT];
      for (int k = 0; k < features; k++) {
        int at = FEATURES + 2 * k;
        double pilot = bestSide[at] - sums[at] * share;
        double raw = bestSide[at + 1] - sums[at + 1] * share;
        double surplus = kept * raw + (1 - kept) * TRUST * pilot;
        double value = values[open * features + k];
        values[open * features + k] = value + surplus / first;
        values[(open + 1) * features + k] = value - surplus / second;
      }
    }

    private void paint(int x0, int y0, int x1, int y1) {
      for (int k = 0; k < features; k++) {
        float value = (float) (values[open * features + k] / tilings);
        float[] mean = means[k];
        for (int y = y0; y < y1; y++) {
          for (int i = y * raster.width + x0, end = i + x1 - x0; i < end; i++) {
            mean[i] += value;
          }
        }
      }
    }

    private void place(int index, int x0, int y0, int x1, int y1) {
      if (4 * index == boxes.length) {
        boxes = Arrays.copyOf(boxes, 2 * boxes.length);
        values = Arrays.copyOf(values, 2 * values.length);
      }
      boxes[4 * index] = x0;
      boxes[4 * index + 1] = y0;
      boxes[4 * index + 2] = x1;
      boxes[4 * index + 3] = y1;
    }

    /** The SplitMix64 generator, which is the same in every Java runtime when written out. */
    private long next() {
      state += 0x9E3779B97F4A7C15L;
      long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
      mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
      return mixed ^ (mixed >>> 31);
    }
  }
}
