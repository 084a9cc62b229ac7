package org.maxmintiling.tiling;

import java.util.TreeMap;
import java.util.function.Supplier;
import org.maxmintiling.weights.CountingSort;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * Shows a visitor the pixels of each tile in turn, in parallel. Empty sparse cells are left out.
 */
public final class TileScan {

  private static final int LONGEST_RUN = 4096;
  private static final int PIXELS_PER_CHUNK = 1 << 19;

  private TileScan() {}

  /**
   * Visits all tiles, with one visitor a thread.
   *
   * @param tiles a cover of the weights, ordered by top, then left
   */
  public static void visit(
      Weights weights, Rectangles tiles, Supplier<Visitor> visitors, Work work) {
    if (weights instanceof SparseWeights) {
      visitSparse((SparseWeights) weights, tiles, visitors.get(), work);
      return;
    }
    inChunks(
        weights,
        tiles,
        (from, to) -> {
          Visitor visitor = visitors.get();
          Weights.Reader reader = weights.reader();
          double[] run = new double[Math.min(LONGEST_RUN, weights.width())];
          for (int tile = from; tile < to; tile++) {
            for (int y = tiles.y0(tile); y < tiles.y1(tile); y++) {
              for (int x = tiles.x0(tile); x < tiles.x1(tile); ) {
                int length = Math.min(run.length, tiles.x1(tile) - x);
                reader.read(x, y, length, run);
                visitor.run(x, y, length, run);
                x += length;
              }
              if (y % LONGEST_RUN == 0) {
                work.checkCancelled();
              }
            }
            visitor.end(tile);
          }
        },
        work);
  }

  /** Hands out ranges of tiles that are large enough to be worth a thread. */
  static void inChunks(Weights weights, Rectangles tiles, Chunk chunk, Work work) {
    long size = tiles.size();
    long pixels = (long) weights.width() * weights.height();
    int count = (int) Math.min(size, (pixels - 1) / PIXELS_PER_CHUNK + 1);
    work.forEach(count, i -> chunk.tiles((int) (size * i / count), (int) (size * (i + 1) / count)));
  }

  private static void visitSparse(
      SparseWeights cells, Rectangles tiles, Visitor visitor, Work work) {
    int[] rows = new int[cells.size()];
    int[] owners = new int[cells.size()];
    // The tiles that cross the current row, by their left edge.
    TreeMap<Integer, Integer> crossing = new TreeMap<>();
    int next = 0;
    for (int y = 0; y < cells.height(); y++) {
      for (; next < tiles.size() && tiles.y0(next) == y; next++) {
        crossing.subMap(tiles.x0(next), tiles.x1(next)).clear();
        crossing.put(tiles.x0(next), next);
      }
      for (int i = cells.start(y); i < cells.start(y + 1); i++) {
        rows[i] = y;
        owners[i] = crossing.floorEntry(cells.column(i)).getValue();
      }
      work.report((y + 1.0) / cells.height());
    }
    int[] order = CountingSort.byKey(owners.length, i -> owners[i], tiles.size());
    double[] run = new double[1];
    int at = 0;
    for (int tile = 0; tile < tiles.size(); tile++) {
      for (; at < order.length && owners[order[at]] == tile; at++) {
        run[0] = cells.value(order[at]);
        visitor.run(cells.column(order[at]), rows[order[at]], 1, run);
      }
      visitor.end(tile);
    }
  }

  /** Gathers one tile at a time. */
  public interface Visitor {
    /** Takes {@code length} pixels of row y, from column x on. */
    void run(int x, int y, int length, double[] values);

    /** Closes the tile that the runs since the last call belong to. */
    void end(int tile);
  }

  /** Works on a range of tiles. */
  @FunctionalInterface
  interface Chunk {
    void tiles(int from, int to);
  }
}
