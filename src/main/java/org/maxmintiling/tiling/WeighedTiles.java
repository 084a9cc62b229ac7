package org.maxmintiling.tiling;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import org.maxmintiling.weights.Counts;
import org.maxmintiling.weights.ExactSum;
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
    double[] sums = new double[rectangles.size()];
    if (weights instanceof Counts) {
      Counts counts = (Counts) weights;
      TileScan.inChunks(
          weights,
          rectangles,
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
        weights,
        rectangles,
        () ->
            new SumVisitor(
                (tile, sum, maskedPixels) -> {
                  sums[tile] = sum.value();
                  masked[tile] = maskedPixels;
                }),
        work);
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

  /** Returns whether any tile holds a masked pixel. */
  public boolean hasMaskedPixels() {
    return masked != null && Arrays.stream(masked).anyMatch(count -> count > 0);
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
        rectangles.width(tile),
        rectangles.height(tile),
        rectangles.area(tile) - (masked == null ? 0 : masked[tile]),
        weight);
  }

  /** Adds up each tile without rounding, and counts its masked pixels. */
  static final class SumVisitor implements TileScan.Visitor {
    private final ExactSum sum = new ExactSum();
    private final Receiver receiver;
    private long masked;

    SumVisitor(Receiver receiver) {
      this.receiver = receiver;
    }

    @Override
    public void run(int x, int y, int length, double[] values) {
      for (int i = 0; i < length; i++) {
        if (Double.isNaN(values[i])) {
          masked++;
        } else {
          sum.add(values[i]);
        }
      }
    }

    @Override
    public void end(int tile) {
      receiver.accept(tile, sum, masked);
      sum.clear();
      masked = 0;
    }
  }

  /** Takes what a {@link SumVisitor} found in one tile. */
  @FunctionalInterface
  interface Receiver {
    void accept(int tile, ExactSum sum, long masked);
  }
}
