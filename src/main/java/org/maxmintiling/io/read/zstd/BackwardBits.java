package org.maxmintiling.io.read.zstd;

import java.nio.ByteBuffer;

/**
 * Bits read from the end of a buffer towards its start, beginning below the last bit that is set.
 *
 * <p>Invariant: the lowest {@code held} bits of {@code window} come next. Past the start come
 * zeros.
 */
final class BackwardBits {

  private final ByteBuffer bytes;
  private int next;
  private long window;
  private int held;

  /** Uses up the rest of a buffer. */
  BackwardBits(ByteBuffer in) {
    bytes = Zstd.take(in, in.remaining());
    next = bytes.limit() - 1;
    window = bytes.get(next--) & 0xff;
    Zstd.check(window != 0);
    held = Zstd.log2((int) window);
  }

  int peek(int count) {
    while (held < count) {
      window = (window << 8) | (next < 0 ? 0 : bytes.get(next) & 0xff);
      next--;
      held += 8;
    }
    return (int) ((window >>> (held - count)) & ((1L << count) - 1));
  }

  int read(int count) {
    int value = peek(count);
    held -= count;
    return value;
  }

  /** Returns the bits not yet read; negative once reading has passed the start. */
  int left() {
    return 8 * (next + 1) + held;
  }
}
