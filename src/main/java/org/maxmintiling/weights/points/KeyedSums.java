package org.maxmintiling.weights.points;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.work.Memory;

/**
 * Sums a stream of weights, and perhaps variances, by key. It takes 16 bytes for each distinct key,
 * or 24 with variances, however many values share it.
 *
 * <p>This is a merge sort that adds up equal keys as they meet. Values are sorted a block at a
 * time, and sorted runs of like length are merged. Unlike a hash table it never jumps about in
 * memory, so a value costs little more among a hundred million than among a million. A merge reuses
 * the blocks that it has read, so it needs no second copy.
 *
 * <p>Weights are rounded down and variances up, so a floor that the sums reach is truly reached.
 */
public final class KeyedSums {

  /** Keys are not negative, and have at most this many bits. */
  static final int KEY_BITS = 50;

  private static final int INDEX_BITS = Long.SIZE - 1 - KEY_BITS;
  private static final int BLOCK = 1 << INDEX_BITS;

  /** The bits by which one pass sorts a block. */
  private static final int DIGIT = (1 << 10) - 1;

  /** The first blocks start this short, since a volume has sums for each of many slices. */
  private static final int FIRST_LENGTH = 16;

  /** Blocks are small, so room is asked for on behalf of many, and of the caller's garbage. */
  private static final int ROOM_TO_GROW = 4 << 20;

  private final boolean withVariances;
  private final String remedy;
  private final Block unsorted;

  /** From the newest to the oldest, each at most two thirds as long as the next. */
  private final Deque<SortedRun> runs = new ArrayDeque<>();

  private final Deque<Block> spare = new ArrayDeque<>();

  /**
   * Starts with no keys.
   *
   * @param remedy what gives fewer keys if memory runs out, as the start of a sentence
   */
  public KeyedSums(boolean withVariances, String remedy) {
    this.withVariances = withVariances;
    this.remedy = remedy;
    unsorted = new Block(withVariances, FIRST_LENGTH);
  }

  /** Adds finite values to a key's sums. The variance is ignored if none are kept. */
  public void add(long key, double weight, double variance) {
    // The place in the block rides below the key, so sorting the keys alone is enough.
    unsorted.append(key << INDEX_BITS | unsorted.size, weight, variance);
    if (unsorted.size == BLOCK) {
      sortBlock();
    }
  }

  /** Shows each key once, in rising order, with its sums. */
  public <E extends Exception> void forEach(SumVisitor<E> visitor) throws E {
    for (Block block : mergeAll().blocks) {
      for (int i = 0; i < block.size; i++) {
        visitor.visit(block.keys[i], block.weights[i], block.variance(i));
      }
    }
  }

  /** Returns the number of distinct keys. */
  public long size() {
    return mergeAll().size;
  }

  private SortedRun mergeAll() {
    if (unsorted.size > 0 || runs.isEmpty()) {
      sortBlock();
    }
    while (runs.size() > 1) {
      runs.push(merge(runs.pop(), runs.pop()));
    }
    spare.clear();
    return runs.element();
  }

  private void sortBlock() {
    sortByDigits();
    SortedRun run = new SortedRun();
    for (int i = 0; i < unsorted.size; i++) {
      int place = (int) (unsorted.keys[i] & (BLOCK - 1));
      run.add(unsorted.keys[i] >>> INDEX_BITS, unsorted.weights[place], unsorted.variance(place));
    }
    unsorted.size = 0;
    while (!runs.isEmpty() && runs.element().size <= 3 * run.size / 2) {
      run = merge(run, runs.pop());
    }
    runs.push(run);
  }

  /** Sorts the unsorted keys. A radix sort is stable, so their places need no sorting. */
  private void sortByDigits() {
    int size = unsorted.size;
    if (size < BLOCK) {
      Arrays.sort(unsorted.keys, 0, size);
      return;
    }
    long differing = 0;
    for (long key : unsorted.keys) {
      differing |= key ^ unsorted.keys[0];
    }
    long[] sorted = new long[BLOCK];
    for (long left = differing & -BLOCK; left != 0; ) {
      int shift = Long.numberOfTrailingZeros(left);
      left &= ~((long) DIGIT << shift);
      long[] keys = unsorted.keys;
      int[] next = new int[DIGIT + 2];
      for (long key : keys) {
        next[((int) (key >>> shift) & DIGIT) + 1]++;
      }
      for (int digit = 0; digit < DIGIT; digit++) {
        next[digit + 1] += next[digit];
      }
      for (long key : keys) {
        sorted[next[(int) (key >>> shift) & DIGIT]++] = key;
      }
      unsorted.keys = sorted;
      sorted = keys;
    }
  }

  private SortedRun merge(SortedRun newer, SortedRun older) {
    SortedRun merged = new SortedRun();
    for (long left = newer.size + older.size; left > 0; left--) {
      (older.nextKey() <= newer.nextKey() ? older : newer).moveNextTo(merged);
    }
    return merged;
  }

  private Block emptyBlock() {
    if (spare.isEmpty()) {
      Memory.require(ROOM_TO_GROW, "Summing the next points", remedy);
      return new Block(withVariances, unsorted.keys.length);
    }
    Block block = spare.pop();
    block.size = 0;
    return block;
  }

  /** Receives the sums of one key. */
  @FunctionalInterface
  public interface SumVisitor<E extends Exception> {
    /** Takes a key and its sums. The variance is 0 if none are kept. */
    void visit(long key, double weight, double variance) throws E;
  }

  /** Sums by strictly rising key: first written to the end, and then read once from the start. */
  private final class SortedRun {
    final Deque<Block> blocks = new ArrayDeque<>();
    long size;
    private Block first;
    private Block last;
    private int read;
    private long lastKey = -1;

    void add(long key, double weight, double variance) {
      if (key == lastKey) {
        last.addToLast(weight, variance);
        return;
      }
      if (size % BLOCK == 0) {
        last = emptyBlock();
        blocks.add(last);
        first = blocks.peek();
      }
      last.append(key, weight, variance);
      lastKey = key;
      size++;
    }

    long nextKey() {
      return first == null ? Long.MAX_VALUE : first.keys[read];
    }

    void moveNextTo(SortedRun other) {
      other.add(first.keys[read], first.weights[read], first.variance(read));
      if (++read == first.size) {
        spare.push(blocks.remove());
        first = blocks.peek();
        read = 0;
      }
    }
  }

  /** Some thousands of keys with their values. */
  private static final class Block {
    long[] keys;
    double[] weights;
    int size;
    private double[] variances;

    Block(boolean withVariances, int length) {
      keys = new long[length];
      weights = new double[length];
      variances = withVariances ? new double[length] : null;
    }

    double variance(int i) {
      return variances == null ? 0 : variances[i];
    }

    void append(long key, double weight, double variance) {
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
        variances = variances == null ? null : Arrays.copyOf(variances, 2 * size);
      }
      keys[size] = key;
      weights[size] = weight;
      if (variances != null) {
        variances[size] = variance;
      }
      size++;
    }

    void addToLast(double weight, double variance) {
      weights[size - 1] = ExactSum.addRoundingDown(weights[size - 1], weight);
      if (variances != null) {
        variances[size - 1] = 0 - ExactSum.addRoundingDown(-variances[size - 1], -variance);
      }
    }
  }
}
