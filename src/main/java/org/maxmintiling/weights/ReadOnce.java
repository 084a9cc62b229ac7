package org.maxmintiling.weights;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A plane that is costly to read, such as a lazy view. Each block is read when a pixel of it is
 * first needed, and kept in the narrowest array that holds its values exactly.
 *
 * <p>A {@link Budget} bounds what the planes of one image keep. Once that is spent, the oldest
 * planes let go of their blocks, and read straight from their source.
 */
final class ReadOnce implements Weights {

  private static final int BLOCK_WIDTH = 512;
  private static final int BLOCK_HEIGHT = 64;
  private static final int LOCKS = 64;

  /** A plane with more blocks than this is far beyond any budget. */
  private static final long MOST_BLOCKS = 1 << 22;

  private final Weights source;
  private final Budget budget;
  private final int across;
  private final Object[] locks = new Object[LOCKS];
  private final AtomicReferenceArray<Reader> blocks;
  private volatile boolean released;

  private ReadOnce(Weights source, Budget budget) {
    this.source = source;
    this.budget = budget;
    across = (source.width() - 1) / BLOCK_WIDTH + 1;
    blocks = new AtomicReferenceArray<>((int) blockCount(source));
    Arrays.setAll(locks, i -> new Object());
  }

  private static long blockCount(Weights plane) {
    return ((plane.width() - 1L) / BLOCK_WIDTH + 1) * ((plane.height() - 1) / BLOCK_HEIGHT + 1);
  }

  @Override
  public int width() {
    return source.width();
  }

  @Override
  public int height() {
    return source.height();
  }

  @Override
  public Reader reader() {
    return new BlockReader();
  }

  @Override
  public Weights forOnePass() {
    return source;
  }

  /** Returns what reads a block from its corner, on any thread; null if the block is not kept. */
  private Reader block(int column, int row) {
    int index = row * across + column;
    Reader block = blocks.get(index);
    if (block != null || released) {
      return block;
    }
    synchronized (locks[index % LOCKS]) {
      block = blocks.get(index);
      if (block == null) {
        block = load(column * BLOCK_WIDTH, row * BLOCK_HEIGHT);
        blocks.set(index, released ? null : block);
      }
      return block;
    }
  }

  private Reader load(int left, int top) {
    int width = Math.min(BLOCK_WIDTH, width() - left);
    int height = Math.min(BLOCK_HEIGHT, height() - top);
    int size = width * height;
    // Doubles take over from the shorts at the first row that those cannot hold.
    short[] shorts = new short[size];
    double[] doubles = null;
    double[] row = new double[width];
    Reader reader = source.reader();
    for (int y = 0; y < height; y++) {
      reader.read(left, top + y, width, row);
      if (doubles == null && !copyCounts(row, shorts, y * width)) {
        doubles = new double[size];
        for (int i = 0; i < y * width; i++) {
          doubles[i] = shorts[i] & Counts.MAX;
        }
      }
      if (doubles != null) {
        System.arraycopy(row, 0, doubles, y * width, width);
      }
    }
    if (doubles == null) {
      budget.spend(this, size * Short.BYTES);
      return ArrayWeights.of(shorts, width, height).reader();
    }
    float[] floats = new float[size];
    boolean exact = true;
    for (int i = 0; i < size && exact; i++) {
      floats[i] = (float) doubles[i];
      exact = floats[i] == doubles[i] || Double.isNaN(doubles[i]);
    }
    budget.spend(this, size * (exact ? Float.BYTES : Double.BYTES));
    return (exact
            ? ArrayWeights.of(floats, width, height)
            : ArrayWeights.of(doubles, width, height))
        .reader();
  }

  /** Copies a row, and returns whether it was all 16-bit counts. */
  private static boolean copyCounts(double[] row, short[] counts, int start) {
    for (int x = 0; x < row.length; x++) {
      int count = (int) row[x] & Counts.MAX;
      if (count != row[x]) {
        return false;
      }
      counts[start + x] = (short) count;
    }
    return true;
  }

  private void release() {
    released = true;
    for (int i = 0; i < blocks.length(); i++) {
      blocks.set(i, null);
    }
  }

  /** Pieces each run together from the blocks that it crosses. */
  private final class BlockReader implements Reader {
    private Reader direct;
    private double[] piece;

    @Override
    public void read(int x, int y, int length, double[] out) {
      for (int done = 0; done < length; ) {
        int from = x + done;
        Reader block = block(from / BLOCK_WIDTH, y / BLOCK_HEIGHT);
        if (block == null) {
          direct = direct == null ? source.reader() : direct;
          direct.read(x, y, length, out);
          return;
        }
        int count = Math.min(length - done, BLOCK_WIDTH - from % BLOCK_WIDTH);
        if (done == 0) {
          block.read(from % BLOCK_WIDTH, y % BLOCK_HEIGHT, count, out);
        } else {
          piece = piece == null ? new double[BLOCK_WIDTH] : piece;
          block.read(0, y % BLOCK_HEIGHT, count, piece);
          System.arraycopy(piece, 0, out, done, count);
        }
        done += count;
      }
    }
  }

  /** The memory that the planes of one image may keep. It holds on to none of them. */
  static final class Budget {

    /** The tilers need most of the heap, and the image may have companions. */
    private static final int SHARE_OF_HEAP = 8;

    private static final int BYTES_PER_ENTRY = 128;

    private final Deque<WeakReference<ReadOnce>> owners = new ArrayDeque<>();
    private final Deque<Integer> sizes = new ArrayDeque<>();
    private long left;

    Budget() {
      this(Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);
    }

    Budget(long bytes) {
      left = bytes;
    }

    /** Returns the same values, which are read at most once while the budget lasts. */
    Weights keep(Weights plane) {
      return blockCount(plane) > MOST_BLOCKS ? plane : new ReadOnce(plane, this);
    }

    private synchronized void spend(ReadOnce plane, int bytes) {
      owners.add(new WeakReference<>(plane));
      sizes.add(bytes + BYTES_PER_ENTRY);
      left -= bytes + BYTES_PER_ENTRY;
      while (left < 0) {
        ReadOnce oldest = owners.remove().get();
        left += sizes.remove();
        if (oldest != null && !oldest.released) {
          oldest.release();
        }
      }
    }
  }
}
