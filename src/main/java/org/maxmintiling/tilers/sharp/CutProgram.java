package org.maxmintiling.tilers.sharp;

import java.util.Arrays;
import org.maxmintiling.work.Work;

/**
 * The least cost of every rectangle of a lattice, over all edge-to-edge tilings with cuts on its
 * lines. A rectangle that can be cut is, since a cut never adds to the moment.
 *
 * <p>The rectangles between two vertical lines are a <i>slab</i>, and lie in one array. All slabs
 * are laid out alike, so a vertical cut is one loop over three arrays, which Java compiles to
 * vector instructions. Costs are scaled to ints for that, and never decide a floor.
 */
final class CutProgram {

  /** The cost of a rectangle that has no tiling. Two of them still add up within an int. */
  static final int NO_TILING = (1 << 30) - 1;

  /** What a cost that the best tiling cannot exceed is scaled to. */
  private static final double FULL_SCALE = 1 << 29;

  private static final double LEAST_BOUND = 0x1p-900;

  private final Lattice lattice;
  private final Work work;
  private int columns;
  private int rows;
  private double scale;

  /** By left and right line. A slab that fails as a whole, with all its parts, is null. */
  private int[][] slabs = new int[0][];

  private int[][] spare = new int[0][];

  /** In a slab, the rectangle between two lines is at {@code offsets[top] + bottom}. */
  private int[] offsets = new int[0];

  private int slabLength;

  /** Of the slab in hand: its costs again, by bottom and then top, for the horizontal cuts. */
  private int[] byBottom = new int[0];

  /** Of the slab in hand: for each bottom line, the last top line that has a tiling. */
  private int[] lastTop = new int[0];

  CutProgram(Lattice lattice, Work work) {
    this.lattice = lattice;
    this.work = work;
  }

  /** Solves the lattice as it is now filled, given a cost that its best tiling cannot exceed. */
  void solve(double bound) {
    scale = FULL_SCALE / Math.max(bound, LEAST_BOUND);
    layOut();
    int used = 0;
    for (int left = columns - 1; left >= 0; left--) {
      work.checkCancelled();
      for (int right = left + 1; right <= columns; right++) {
        int[] slab = null;
        if (!lattice.isHopeless(Span.of(left, 0, right, rows))) {
          if (spare[used] == null || spare[used].length < slabLength) {
            spare[used] = new int[slabLength];
          }
          slab = spare[used++];
          cutVertically(left, right, slab);
          cutHorizontally(left, right, slab);
        }
        slabs[left * columns + right - 1] = slab;
      }
    }
  }

  /** Returns the scaled cost of a rectangle, or {@link #NO_TILING}. */
  int cost(int span) {
    int[] slab = slabs[Span.left(span) * columns + Span.right(span) - 1];
    return slab == null ? NO_TILING : slab[offsets[Span.top(span)] + Span.bottom(span)];
  }

  private void layOut() {
    columns = Span.right(lattice.all());
    rows = Span.bottom(lattice.all());
    if (slabs.length < columns * columns) {
      slabs = new int[columns * columns][];
      spare = Arrays.copyOf(spare, slabs.length);
    }
    if (offsets.length < rows) {
      offsets = new int[rows];
      lastTop = new int[rows + 1];
      byBottom = new int[(rows + 1) * rows];
    }
    slabLength = 0;
    for (int top = 0; top < rows; top++) {
      offsets[top] = slabLength - top - 1;
      slabLength += rows - top;
    }
  }

  private void cutVertically(int left, int right, int[] slab) {
    Arrays.fill(slab, 0, slabLength, NO_TILING);
    for (int cut = left + 1; cut < right; cut++) {
      int[] before = slabs[left * columns + cut - 1];
      int[] after = slabs[cut * columns + right - 1];
      if (before != null && after != null) {
        lower(slab, before, after, slabLength);
      }
    }
  }

  /** Takes the minimum by shifts, which every Java runtime from 8 on can vectorise. */
  private static void lower(int[] costs, int[] before, int[] after, int length) {
    for (int i = 0; i < length; i++) {
      int gain = before[i] + after[i] - costs[i];
      costs[i] += gain & (gain >> (Integer.SIZE - 1));
    }
  }

  /** Tries the horizontal cuts in a slab, and prices what has no cut at all as one tile. */
  private void cutHorizontally(int left, int right, int[] slab) {
    lattice.enterSlab(left, right);
    Arrays.fill(lastTop, 0, rows + 1, -1);
    boolean monotone = lattice.goal.monotone;
    int firstBottom = rows + 1;
    for (int top = rows - 1; top >= 0; top--) {
      firstBottom = lattice.firstPassingBottom(top, firstBottom);
      int row = offsets[top];
      for (int bottom = firstBottom; bottom <= rows; bottom++) {
        int best = slab[row + bottom];
        int column = bottom * rows;
        int lastCut = lastTop[bottom];
        for (int cut = firstBottom; cut <= lastCut; cut++) {
          best = Math.min(best, slab[row + cut] + byBottom[column + cut]);
        }
        if (best == NO_TILING && (monotone || lattice.passesInSlab(top, bottom))) {
          double cost = lattice.costInSlab(top, bottom) * scale;
          best = cost < NO_TILING ? (int) cost : NO_TILING;
        }
        slab[row + bottom] = best;
        byBottom[column + top] = best;
        lastTop[bottom] = Math.max(lastCut, top);
      }
      for (int bottom = top + 1; !monotone && bottom < firstBottom; bottom++) {
        byBottom[bottom * rows + top] = NO_TILING;
      }
    }
  }
}
