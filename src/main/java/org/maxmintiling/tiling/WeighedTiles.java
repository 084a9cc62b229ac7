package org.maxmintiling.tiling;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import java.util.function.IntToLongFunction;
import org.maxmintiling.weights.Counts;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.MaskedCounts;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/** Rectangles with their exact sums in one image, kept in arrays and seen as a read-only list. */
public final class WeighedTiles extends AbstractList<Tile> implements RandomAccess {

  private final Rectangles rectangles;
  private final long left;
  private final long top;
  private final double[] sums;

  /** Null where no pixel can be masked. */
  private final long[] masked;

  private WeighedTiles(Rectangles rectangles, long left, long top, double[] sums, long[] masked) {
    this.rectangles = rectangles;
    this.left = left;
    this.top = top;
    this.sums = sums;
    this.masked = masked;
  }

  /**
   * Sums finite weights in each rectangle.
   *
   * @param rectangles a cover of the weights, ordered by top, then left, and not changed afterwards
   */
  public static WeighedTiles of(Weights weights, Rectangles rectangles, Work work) {
    MaskedCounts both = weights.maskedCounts().orElse(null);
    if (both != null) {
      double[] masked = of(both.mask, rectangles, work).sums;
      return of(
          rectangles,
          of(both.values, rectangles, work).sums,
          Arrays.stream(masked).mapToLong(n -> (long) n).toArray());
    }
    double[] sums = new double[rectangles.size()];
    if (weights.counts().isPresent() && !rectangles.isVolume()) {
      Counts counts = weights.counts().get();
      TileScan.inChunks(
          weights,
          rectangles.size(),
          (from, to) -> {
            for (int i = from; i < to; i++) {
              sums[i] =
                  (double)
                      counts.sum(
                          rectangles.x0(i), rectangles.y0(i), rectangles.x1(i), rectangles.y1(i));
            }
          },
          work);
      return new WeighedTiles(rectangles, 0, 0, sums, null);
    }
    long[] masked = new long[sums.length];
    TileScan.visit(
        weights, rectangles, () -> new Adder(rectangles, sums, masked, rectangles::area), work);
    return new WeighedTiles(rectangles, 0, 0, sums, masked);
  }

  /** Returns rectangles with their sums and their numbers of masked pixels, which it keeps. */
  public static WeighedTiles of(Rectangles rectangles, double[] sums, long[] masked) {
    return new WeighedTiles(rectangles, 0, 0, sums, masked);
  }

  /** Returns the same tiles for weights whose corner lies at (x, y) of the image. */
  public WeighedTiles at(long x, long y) {
    return new WeighedTiles(rectangles, x, y, sums, masked);
  }

  /** Returns the rectangles, relative to the corner of the weights. Do not change them. */
  public Rectangles rectangles() {
    return rectangles;
  }

  /** Returns the weight of a tile. */
  public double weight(int tile) {
    return sums[tile];
  }

  /** Returns the number of a tile's pixels that are not masked. */
  public long pixels(int tile) {
    return rectangles.area(tile) - (masked == null ? 0 : masked[tile]);
  }

  @Override
  public int size() {
    return sums.length;
  }

  @Override
  public Tile get(int tile) {
    double weight = sums[tile];
    return new Tile(
        left + rectangles.x0(tile),
        top + rectangles.y0(tile),
        rectangles.z0(tile),
        rectangles.width(tile),
        rectangles.height(tile),
        rectangles.isVolume() ? rectangles.depth(tile) : Tile.FLAT,
        pixels(tile),
        weight);
  }

  /** Adds up each bin without rounding, and counts the pixels of its rectangle that it lacks. */
  public static final class Adder implements TileScan.Visitor {
    private final ExactSum sum = new ExactSum();
    private final Rectangles rectangles;
    private final double[] sums;
    private final long[] lacking;
    private final IntToLongFunction areas;
    private long masked;

    /** Creates a visitor that fills two arrays, for bins with these rectangles and areas. */
    public Adder(Rectangles rectangles, double[] sums, long[] lacking, IntToLongFunction areas) {
      this.rectangles = rectangles;
      this.sums = sums;
      this.lacking = lacking;
      this.areas = areas;
    }

    @Override
    public void run(int x, int y, int length, double[] values) {
      masked += sum.addUnmasked(values, length);
    }

    @Override
    public void end(int tile) {
      sums[tile] = sum.value();
      lacking[tile] = rectangles.area(tile) - areas.applyAsLong(tile) + masked;
      sum.clear();
      masked = 0;
    }
  }
}
