package org.maxmintiling.tiling;

import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.maxmintiling.weights.CountingSort;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * Shows a visitor the pixels of each tile in turn, in parallel. Empty sparse cells are left out.
 */
public final class TileScan {

  private static final int LONGEST_RUN = 4096;
  private static final int PIXELS_PER_CHUNK = 1 << 19;

  /**
   * A search in each row of each tile needs no memory, but on a very fine grid most find nothing.
   */
  private static final int MOST_SEARCHES_PER_CELL = 8;

  private TileScan() {}

  /**
   * Visits all tiles, with one visitor a thread.
   *
   * @param tiles a cover of the weights, ordered by top, then left
   */
  public static void visit(
      Weights weights, Rectangles tiles, Supplier<Visitor> visitors, Work work) {
    if (weights.sparse().filter(cells -> isMostlyEmpty(cells, tiles)).isPresent()) {
      sweep(weights.sparse().get(), tiles, visitors.get(), work);
    } else {
      visit(weights, tiles.size(), tiles::forEachRun, visitors, work);
    }
  }

  /** Visits a number of bins of any shape, with one visitor a thread. */
  public static void visit(
      Weights weights, int count, Outlines bins, Supplier<Visitor> visitors, Work work) {
    inChunks(
        weights,
        count,
        (from, to) -> {
          Visitor visitor = visitors.get();
          PixelRuns.RunAction show =
              weights
                  .sparse()
                  .map(cells -> showCells(cells, visitor))
                  .orElseGet(() -> showPixels(weights, visitor, work));
          for (int bin = from; bin < to; bin++) {
            bins.forEachRun(bin, show);
            visitor.end(bin);
          }
        },
        work);
  }

  /** Hands out ranges of tiles that are large enough to be worth a thread. */
  static void inChunks(Weights weights, long tiles, Chunk chunk, Work work) {
    long pixels =
        weights.sparse().isPresent()
            ? weights.sparse().get().size()
            : (long) weights.width() * weights.height();
    int count = (int) Math.min(tiles, (pixels - 1) / PIXELS_PER_CHUNK + 1);
    work.forEach(
        count, i -> chunk.tiles((int) (tiles * i / count), (int) (tiles * (i + 1) / count)));
  }

  private static PixelRuns.RunAction showPixels(Weights weights, Visitor visitor, Work work) {
    Weights.Reader reader = weights.reader();
    double[] run = new double[Math.min(LONGEST_RUN, weights.width())];
    return (y, x0, x1) -> {
      for (int x = x0; x < x1; ) {
        int length = Math.min(run.length, x1 - x);
        reader.read(x, y, length, run);
        visitor.run(x, y, length, run);
        x += length;
      }
      if (y % LONGEST_RUN == 0) {
        work.checkCancelled();
      }
    };
  }

  private static PixelRuns.RunAction showCells(SparseWeights cells, Visitor visitor) {
    double[] run = new double[1];
    return (y, x0, x1) -> {
      int end = cells.start(y + 1);
      for (int i = cells.firstEntry(x0, y); i < end && cells.column(i) < x1; i++) {
        run[0] = cells.value(i);
        visitor.run(cells.column(i), y, 1, run);
      }
    };
  }

  private static boolean isMostlyEmpty(SparseWeights cells, Rectangles tiles) {
    return IntStream.range(0, tiles.size())
            .mapToLong(i -> (long) tiles.height(i) * tiles.depth(i))
            .sum()
        > (long) MOST_SEARCHES_PER_CELL * cells.size();
  }

  /** Finds each cell's tile in one sweep down the rows, and then sorts the cells by tile. */
  private static void sweep(SparseWeights cells, Rectangles tiles, Visitor visitor, Work work) {
    Sections sections = new Sections(tiles, cells.width(), cells.height());
    Rectangles flat = sections.rectangles();
    int[] rows = new int[cells.size()];
    int[] owners = new int[cells.size()];
    // The tiles that cross the current row, by their left edge.
    TreeMap<Integer, Integer> crossing = new TreeMap<>();
    int next = 0;
    for (int y = 0; y < cells.height(); y++) {
      for (; next < flat.size() && flat.y0(next) == y; next++) {
        crossing.subMap(flat.x0(next), flat.x1(next)).clear();
        crossing.put(flat.x0(next), sections.tile(next));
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

  /** The shapes of some bins. */
  @FunctionalInterface
  public interface Outlines {
    /** Gives each run of a bin's pixels. */
    void forEachRun(int bin, PixelRuns.RunAction action);
  }

  /** Works on a range of tiles. */
  @FunctionalInterface
  interface Chunk {
    void tiles(int from, int to);
  }
}
