package org.maxmintiling.tilers.descent;

import java.util.Arrays;
import org.maxmintiling.work.Work;

/**
 * The least cost of every rectangle of a lattice, over all edge-to-edge tilings with cuts on its
 * lines. If cuts are free, a rectangle that can be cut is, and is never priced as one tile.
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

  private static final double MOST_HOARDED = 1.25;

  private final Lattice lattice;
  private final Work work;
  private int columns;
  private int rows;
  private double scale;

  /** By left and right line. A slab that fails as a whole, with all its parts, is null. */
  private int[][] slabs = new int[0][];

  /** For each slab, where its last rectangle that may have a tiling ends. */
  private int[] ends = new int[0];

  /** The arrays that slabs use, how many costs they hold, and the most that a lattice has had. */
  private int[][] spare = new int[0][];

  private long held;
  private long mostNeeded;

  /** In a slab, the rectangle between two lines is at {@code offsets[top] + bottom}. */
  private int[] offsets = new int[0];

  private int slabLength;

  /** Of the slab in hand: for each top line, the first bottom line at which it passes. */
  private int[] firstBottoms = new int[0];

  /** Of the top line in hand: for each bottom line, the least cost with a horizontal cut. */
  private int[] stacked = new int[0];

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
        if (!lattice.isHopeless(Span.of(left, 0, right, rows)) && findFirstBottoms(left, right)) {
          slab = spare(used++);
          cutVertically(left, right, slab);
          cutHorizontally(left, right, slab);
        }
        slabs[left * columns + right - 1] = slab;
      }
    }
  }

  /** Returns the scaled cost of a rectangle, or {@link #NO_TILING}. */
  int cost(long span) {
    int[] slab = slabs[Span.left(span) * columns + Span.right(span) - 1];
    return slab == null ? NO_TILING : slab[offsets[Span.top(span)] + Span.bottom(span)];
  }

  /** Returns a cost on the scale of the last solution. */
  int scaled(double cost) {
    return cost * scale < NO_TILING ? (int) (cost * scale) : NO_TILING;
  }

  private void layOut() {
    columns = Span.right(lattice.all());
    rows = Span.bottom(lattice.all());
    if (slabs.length < columns * columns) {
      slabs = new int[columns * columns][];
      ends = new int[slabs.length];
      spare = Arrays.copyOf(spare, slabs.length);
    }
    if (offsets.length <= rows) {
      offsets = new int[rows + 1];
      firstBottoms = new int[rows + 1];
      stacked = new int[rows + 1];
      Arrays.fill(stacked, NO_TILING);
    }
    slabLength = 0;
    for (int top = 0; top < rows; top++) {
      offsets[top] = slabLength - top - 1;
      slabLength += rows - top;
    }
    mostNeeded = Math.max(mostNeeded, (long) slabLength * columns * (columns + 1) / 2);
    // Wide lattices leave many arrays behind, and tall ones long arrays.
    if (held > MOST_HOARDED * mostNeeded) {
      Arrays.fill(spare, null);
      Arrays.fill(slabs, null);
      held = 0;
    }
  }

  private int[] spare(int index) {
    int length = spare[index] == null ? 0 : spare[index].length;
    if (length < slabLength) {
      held += slabLength - length;
      spare[index] = new int[slabLength];
    }
    return spare[index];
  }

  /** Turns to a slab, and returns whether any of its rectangles may have a tiling. */
  private boolean findFirstBottoms(int left, int right) {
    lattice.enterSlab(left, right);
    int end = 0;
    firstBottoms[rows] = rows + 1;
    for (int top = rows - 1; top >= 0; top--) {
      firstBottoms[top] = lattice.firstPassingBottom(top, firstBottoms[top + 1]);
      end = end == 0 && firstBottoms[top] <= rows ? offsets[top] + rows + 1 : end;
    }
    ends[left * columns + right - 1] = end;
    return end > 0;
  }

  private void cutVertically(int left, int right, int[] slab) {
    Arrays.fill(slab, 0, slabLength, NO_TILING);
    for (int cut = left + 1; cut < right; cut++) {
      int before = left * columns + cut - 1;
      int after = cut * columns + right - 1;
      if (slabs[before] != null && slabs[after] != null) {
        lower(slab, slabs[before], slabs[after], Math.min(ends[before], ends[after]));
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

  /**
   * Tries the horizontal cuts in a slab, and prices rectangles as one tile. A tiling with
   * horizontal cuts has a highest one, so only a rectangle that is best without any needs to be
   * tried as the upper part.
   */
  private void cutHorizontally(int left, int right, int[] slab) {
    lattice.costs.enterSlab(left, right);
    boolean monotone = lattice.isMonotone();
    boolean free = lattice.goal.cost.cutsAreFree;
    int[] stacked = this.stacked;
    int last = rows;

    for (int top = last - 1; top >= 0; top--) {
      int row = offsets[top];
      // A rectangle whose cuts cost no more than this is no cheaper as one tile.
      int least = free ? NO_TILING - 1 : -1;

      for (int bottom = firstBottoms[top]; bottom <= last; bottom++) {
        int cost = slab[row + bottom];
        int withCut = stacked[bottom];
        stacked[bottom] = NO_TILING;
        boolean priced = Math.min(cost, withCut) > least;
        if (priced && (monotone || lattice.passesInSlab(top, bottom))) {
          cost = Math.min(cost, scaled(lattice.costInSlab(top, bottom)));
          slab[row + bottom] = cost;
          least = free ? least : scaled(lattice.costs.leastAround());
        }
        if (withCut <= cost) {
          slab[row + bottom] = withCut;
        } else {
          stack(stacked, cost, slab, offsets[bottom], firstBottoms[bottom], last);
        }
      }
    }
  }

  private static void stack(int[] stacked, int upper, int[] slab, int below, int first, int last) {
    for (int end = first; end <= last; end++) {
      stacked[end] = Math.min(stacked[end], upper + slab[below + end]);
    }
  }
}
