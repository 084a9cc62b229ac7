package org.maxmintiling.weights.threshold;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Work;

/**
 * The pixels at or above a level, as runs in reading order, and the pieces that they form. Pixels
 * of one object hang together if they share an edge or a corner in a slice, or a face between two.
 */
final class KeptRuns implements NeighbourMeans.Visitor {

  private static final int ROW = 0;
  private static final int FROM = 1;
  private static final int TO = 2;
  private static final int LABEL = 3;
  private static final int CLEAR = 4;
  private static final int FIELDS = 5;
  private static final int CHECKED_LENGTH = 1 << 20;

  /** NaN keeps every pixel. */
  private final double level;

  private int[] runs = new int[16 * FIELDS];
  private int size;
  private long pixels;
  private double highest = Double.NEGATIVE_INFINITY;

  /** For each run, its piece from 1, or 0 if that is dropped. */
  private int[] pieces;

  /** The pixels that are left out, but alone lift their neighbours to the level; and the first. */
  long lonePixels;

  int loneX;
  int loneY;

  /** Such a pixel is at least this bright. */
  private final double lone;

  private KeptRuns(double level, int side) {
    this.level = level;
    lone = level * (side * side - 1);
  }

  /** Finds the pieces above a level; if asked, only those that are somewhere clear of the noise. */
  static KeptRuns above(NeighbourMeans means, double level, boolean onlyClear, Work work) {
    KeptRuns kept = means.scan(() -> new KeptRuns(level, means.side()), KeptRuns::plus, work);
    kept.number(kept.connect(means.scene.sliceHeight), onlyClear);
    return kept;
  }

  /** Keeps all pixels, with one piece for each object, whatever gaps a mask leaves in it. */
  static KeptRuns all(NeighbourMeans means, Work work) {
    KeptRuns kept = means.scan(() -> new KeptRuns(Double.NaN, means.side()), KeptRuns::plus, work);
    int[] labels = IntStream.range(0, kept.size).map(run -> kept.get(run, LABEL)).toArray();
    int[] distinct = Arrays.stream(labels).distinct().sorted().toArray();
    kept.pieces =
        Arrays.stream(labels).map(label -> Arrays.binarySearch(distinct, label) + 1).toArray();
    return kept;
  }

  @Override
  public void visit(NeighbourMeans.Row row) {
    boolean open = false;
    for (int x = 0; x < row.own.length; x++) {
      boolean there = !Double.isNaN(row.own[x]);
      pixels += there ? 1 : 0;
      highest = row.smooth[x] > highest ? row.smooth[x] : highest;
      if (!(Double.isNaN(level) ? there : row.smooth[x] >= level)) {
        if (row.own[x] >= lone && row.isClearAlone(x) && lonePixels++ == 0) {
          loneX = x;
          loneY = row.y;
        }
        open = false;
        continue;
      }
      if (!open || row.labels[x] != get(size - 1, LABEL)) {
        makeRoom(1);
        runs[FIELDS * size + ROW] = row.y;
        runs[FIELDS * size + FROM] = x;
        runs[FIELDS * size++ + LABEL] = row.labels[x];
        open = true;
      }
      runs[FIELDS * (size - 1) + TO] = x + 1;
      runs[FIELDS * (size - 1) + CLEAR] |= row.isClear(x) ? 1 : 0;
    }
  }

  private KeptRuns plus(KeptRuns lower) {
    makeRoom(lower.size);
    System.arraycopy(lower.runs, 0, runs, FIELDS * size, FIELDS * lower.size);
    size += lower.size;
    pixels += lower.pixels;
    if (lonePixels == 0) {
      loneX = lower.loneX;
      loneY = lower.loneY;
    }
    lonePixels += lower.lonePixels;
    highest = Math.max(highest, lower.highest);
    return this;
  }

  private void makeRoom(int more) {
    long needed = (long) FIELDS * size + (long) FIELDS * more;
    if (needed > runs.length) {
      if (needed > CHECKED_LENGTH) {
        double bytes =
            2 * needed > Memory.LONGEST_ARRAY ? Double.MAX_VALUE : 2.0 * Integer.BYTES * needed;
        Memory.require(bytes, "Keeping the threshold's outlines", "Select a smaller part");
      }
      runs = Arrays.copyOf(runs, (int) (2 * needed));
    }
  }

  /** Returns a forest over the runs, with a tree for each piece whose root is its first run. */
  private int[] connect(int sliceHeight) {
    int[] parents = IntStream.range(0, size).toArray();
    int above = 0;
    int behind = 0;
    for (int run = 0; run < size; run++) {
      int row = get(run, ROW);
      if (row % sliceHeight > 0) {
        above = join(parents, run, row - 1, 1, above);
      }
      behind = join(parents, run, row - sliceHeight, 0, behind);
    }
    return parents;
  }

  /**
   * Joins a run to those of an earlier row that it overlaps, once widened by a reach. The search
   * starts at a run that is not past them, and returns where the next may start.
   */
  private int join(int[] parents, int run, int row, int reach, int start) {
    int first = start;
    while (get(first, ROW) < row
        || (get(first, ROW) == row && get(first, TO) + reach <= get(run, FROM))) {
      first++;
    }
    for (int other = first;
        get(other, ROW) == row && get(other, FROM) < get(run, TO) + reach;
        other++) {
      if (get(other, LABEL) == get(run, LABEL)) {
        int own = PixelRuns.root(parents, run);
        int theirs = PixelRuns.root(parents, other);
        parents[Math.max(own, theirs)] = Math.min(own, theirs);
      }
    }
    return first;
  }

  private void number(int[] parents, boolean onlyClear) {
    BitSet wanted = new BitSet();
    for (int run = 0; run < size; run++) {
      if (!onlyClear || get(run, CLEAR) == 1) {
        wanted.set(PixelRuns.root(parents, run));
      }
    }
    pieces = new int[size];
    // By object, and within one in reading order.
    long[] roots =
        wanted.stream()
            .mapToLong(run -> (long) get(run, LABEL) << Integer.SIZE | run)
            .sorted()
            .toArray();
    for (int piece = 0; piece < roots.length; piece++) {
      pieces[(int) roots[piece]] = piece + 1;
    }
    Arrays.setAll(pieces, run -> pieces[PixelRuns.root(parents, run)]);
  }

  private int get(int run, int field) {
    return runs[FIELDS * run + field];
  }

  /** Returns the number of pixels that were not masked before. */
  long pixels() {
    return pixels;
  }

  long keptPixels() {
    return kept().mapToLong(run -> get(run, TO) - get(run, FROM)).sum();
  }

  /** Returns the highest smoothed value. */
  double highest() {
    return highest;
  }

  /** Returns the pieces, each with the label of its object, or else its own number. */
  LabelMap asObjects() {
    PixelRuns.Builder builder = new PixelRuns.Builder();
    int[] labels = new int[Arrays.stream(pieces).max().orElse(0)];
    for (int run : kept().toArray()) {
      builder.add(pieces[run], get(run, ROW), get(run, FROM), get(run, TO));
      labels[pieces[run] - 1] = get(run, LABEL) > 0 ? get(run, LABEL) : pieces[run];
    }
    return LabelMap.of(builder.build(builder.keys()), labels);
  }

  private IntStream kept() {
    return IntStream.range(0, size).filter(run -> pieces[run] > 0);
  }
}
