package org.maxmintiling.weights;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/**
 * Sets of pixels, such as objects or bins, each as runs along its rows, ordered by row and then
 * column. They take 12 bytes a run, however far the sets reach.
 */
public final class PixelRuns {

  private static final int CHECKED_LENGTH = 1 << 22;

  private final int[] starts;

  /** For each run: its row, its first column, and the column after it. */
  private final int[] runs;

  private PixelRuns(int[] starts, int[] runs) {
    this.starts = starts;
    this.runs = runs;
  }

  /** Returns the sets of several lists, one list after the other. */
  public static PixelRuns join(PixelRuns... lists) {
    long length = Arrays.stream(lists).mapToLong(list -> list.runs.length).sum();
    requireRoom(length, 1);
    int[] starts = new int[Arrays.stream(lists).mapToInt(PixelRuns::size).sum() + 1];
    int[] runs = new int[(int) length];
    int set = 0;
    for (PixelRuns list : lists) {
      int before = starts[set];
      System.arraycopy(list.runs, 0, runs, 3 * before, list.runs.length);
      for (int i = 1; i <= list.size(); i++) {
        starts[++set] = before + list.starts[i];
      }
    }
    return new PixelRuns(starts, runs);
  }

  /** Refuses an array of ints that is too long, or of which so many copies do not fit. */
  private static void requireRoom(long length, int copies) {
    if (length > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "The objects have too many separate pieces. Is this a label image?");
    }
    if (length > CHECKED_LENGTH) {
      Memory.require(
          (double) Integer.BYTES * length * copies,
          "Keeping the outlines",
          "Select a smaller part");
    }
  }

  /** Returns the number of sets. */
  public int size() {
    return starts.length - 1;
  }

  /** Returns the smallest box around a set that is not empty. */
  public Box bounds(int set) {
    int left = Integer.MAX_VALUE;
    int right = Integer.MIN_VALUE;
    for (int run = starts[set]; run < starts[set + 1]; run++) {
      left = Math.min(left, runs[3 * run + 1]);
      right = Math.max(right, runs[3 * run + 2]);
    }
    return new Box(left, top(set), right, bottom(set));
  }

  /** Returns the first row of a set. */
  int top(int set) {
    return runs[3 * starts[set]];
  }

  /** Returns the row after the last of a set. */
  int bottom(int set) {
    return runs[3 * (starts[set + 1] - 1)] + 1;
  }

  /** Returns the number of pixels in a set. */
  public long area(int set) {
    long area = 0;
    for (int run = starts[set]; run < starts[set + 1]; run++) {
      area += runs[3 * run + 2] - runs[3 * run + 1];
    }
    return area;
  }

  /** Gives each run of a set. */
  public void forEach(int set, RunAction action) {
    for (int run = starts[set]; run < starts[set + 1]; run++) {
      action.accept(runs[3 * run], runs[3 * run + 1], runs[3 * run + 2]);
    }
  }

  /** Gives the part of each run of a set that lies in a box. */
  public void forEachIn(int set, Box box, RunAction action) {
    int end = starts[set + 1];
    int run = starts[set];
    for (int y = box.y0; y < box.y1; y++) {
      // In a set without holes, the next run is the one.
      run = run == end || reaches(run, y, box.x0) ? run : firstReaching(run + 1, end, y, box.x0);
      for (; run < end && runs[3 * run] == y && runs[3 * run + 1] < box.x1; run++) {
        action.accept(y, Math.max(box.x0, runs[3 * run + 1]), Math.min(box.x1, runs[3 * run + 2]));
      }
    }
  }

  /** Returns whether a set holds a pixel. */
  public boolean contains(int set, int x, int y) {
    int run = firstReaching(set, y, x);
    return run < starts[set + 1] && runs[3 * run] == y && runs[3 * run + 1] <= x;
  }

  /** Returns how many pieces a set has, if pixels that share an edge or a corner hang together. */
  public int pieces(int set) {
    int first = starts[set];
    // A forest over the set's runs, with one tree a piece.
    int[] parents = IntStream.range(0, starts[set + 1] - first).toArray();
    int pieces = parents.length;
    for (int run = first; run < starts[set + 1]; run++) {
      int above = runs[3 * run] - 1;
      for (int other = firstReaching(set, above, runs[3 * run + 1] - 1);
          runs[3 * other] == above && runs[3 * other + 1] <= runs[3 * run + 2];
          other++) {
        int own = root(parents, run - first);
        int theirs = root(parents, other - first);
        pieces -= own == theirs ? 0 : 1;
        parents[own] = theirs;
      }
    }
    return pieces;
  }

  /** Returns the root of a node in a forest, and shortens the way to it. */
  public static int root(int[] parents, int start) {
    int node = start;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  /** Returns the box around a set in a plane, with all other pixels masked. */
  public Weights cut(int set, Weights plane) {
    Box box = bounds(set);
    Weights cropped = Filters.crop(plane, box);
    return area(set) == box.area() ? cropped : new Cutout(this, set, box, cropped);
  }

  /** Writes NaN where a run of row y, from column x on, lies outside a set. */
  void maskOthers(int set, int x, int y, int length, double[] values) {
    int done = 0;
    for (int run = firstReaching(set, y, x);
        run < starts[set + 1] && runs[3 * run] == y && done < length;
        run++) {
      Arrays.fill(
          values, done, Math.min(length, Math.max(done, runs[3 * run + 1] - x)), Double.NaN);
      done = runs[3 * run + 2] - x;
    }
    Arrays.fill(values, Math.min(done, length), length, Double.NaN);
  }

  /** Returns a set's first run that holds a pixel or comes after it. */
  private int firstReaching(int set, int y, int x) {
    return firstReaching(starts[set], starts[set + 1], y, x);
  }

  private int firstReaching(int from, int to, int y, int x) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reaches(middle, y, x)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private boolean reaches(int run, int y, int x) {
    return runs[3 * run] > y || (runs[3 * run] == y && runs[3 * run + 2] > x);
  }

  /** Takes the pixels of row y from column x0 up to, but not including, x1. */
  @FunctionalInterface
  public interface RunAction {
    /** Takes one run. */
    void accept(int y, int x0, int x1);
  }

  /** Collects runs. Those of one set come in order, but sets may take turns. */
  public static final class Builder {
    private static final int FIELDS = 4;
    private static final int RECENT_KEYS = 1 << 10;

    private int[] entries = new int[16 * FIELDS];
    private int count;

    /** Adds a run to the set with this key. */
    public void add(int key, int y, int x0, int x1) {
      int at = FIELDS * count++;
      if (at == entries.length) {
        reserve(2L * at);
      }
      entries[at] = key;
      entries[at + 1] = y;
      entries[at + 2] = x0;
      entries[at + 3] = x1;
    }

    /** Adds the runs of later rows. */
    Builder plus(Builder later) {
      long length = (long) FIELDS * count + (long) FIELDS * later.count;
      if (length > entries.length) {
        reserve(Math.max(length, 2L * entries.length));
      }
      System.arraycopy(later.entries, 0, entries, FIELDS * count, FIELDS * later.count);
      count += later.count;
      return this;
    }

    private void reserve(long length) {
      requireRoom(length, 2);
      entries = Arrays.copyOf(entries, (int) length);
    }

    /** Returns the keys that have runs, in rising order. */
    public int[] keys() {
      // A key mostly comes again a row later, so few repeats get past this to be sorted.
      int[] recent = new int[RECENT_KEYS];
      Arrays.setAll(recent, slot -> slot + 1);
      IntStream.Builder fresh = IntStream.builder();
      for (int i = 0; i < count; i++) {
        int key = entries[FIELDS * i];
        if (recent[key & (RECENT_KEYS - 1)] != key) {
          recent[key & (RECENT_KEYS - 1)] = key;
          fresh.add(key);
        }
      }
      return fresh.build().sorted().distinct().toArray();
    }

    /** Returns a set for each of some keys in rising order, which include all that have runs. */
    public PixelRuns build(int[] keys) {
      boolean hasNoGaps = keys.length > 0 && keys[keys.length - 1] - keys[0] == keys.length - 1;
      int[] sets = new int[count];
      int[] starts = new int[keys.length + 1];
      for (int i = 0; i < count; i++) {
        int key = entries[FIELDS * i];
        sets[i] = hasNoGaps ? key - keys[0] : Arrays.binarySearch(keys, key);
        starts[sets[i] + 1]++;
      }
      for (int set = 0; set < keys.length; set++) {
        starts[set + 1] += starts[set];
      }
      int[] next = starts.clone();
      int[] runs = new int[3 * count];
      for (int i = 0; i < count; i++) {
        int at = 3 * next[sets[i]]++;
        runs[at] = entries[FIELDS * i + 1];
        runs[at + 1] = entries[FIELDS * i + 2];
        runs[at + 2] = entries[FIELDS * i + 3];
      }
      return new PixelRuns(starts, runs);
    }
  }
}
