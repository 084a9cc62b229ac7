package org.maxmintiling.io.read.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import org.maxmintiling.io.read.file.BlockStream;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.work.TilingException;

/**
 * Expands the CCITT schemes of sections 10 and 11 of TIFF 6.0, in which MATLAB saves masks.
 *
 * <p>A fax decoder patches a bad row and carries on. This one refuses it.
 */
final class FaxStream extends BlockStream {

  private static final int END_OF_LINE_ZEROS = 11;

  private final InputStream stored;
  private final Compression scheme;
  private final boolean mixed;
  private final int width;
  private BitSet row = new BitSet();
  private int column;
  private int window;
  private int windowBits;

  FaxStream(InputStream stored, Page page) throws IOException {
    this.stored = stored;
    scheme = page.compression;
    mixed = (page.tags.number(Tag.T4_OPTIONS, 0) & 1) != 0;
    width = page.chunkWidth;
    column = width;
    if (page.type.bits() * page.interleaved != 1) {
      throw Refusals.damaged("it has CCITT compression but more than one bit in a pixel");
    }
  }

  @Override
  public int read(byte[] into, int at, int most) throws IOException {
    if (column >= width) {
      row = nextRow();
      column = 0;
    }
    int count = 0;
    for (; count < most && column < width; count++) {
      int bits = 0;
      for (int i = 0; i < 8; i++) {
        bits = (bits << 1) | (row.get(column++) ? 1 : 0);
      }
      into[at + count] = (byte) bits;
    }
    return count;
  }

  private BitSet nextRow() throws IOException {
    if (scheme == Compression.FAX_RUNS) {
      windowBits = 0;
      return fromRuns();
    }
    if (scheme == Compression.FAX_GROUP_3) {
      if (zeros() < END_OF_LINE_ZEROS) {
        throw invalid();
      }
      return !mixed || bit() == 1 ? fromRuns() : fromRowAbove();
    }
    return fromRowAbove();
  }

  private BitSet fromRuns() throws IOException {
    BitSet next = new BitSet();
    int at = 0;
    for (boolean black = false; at < width; black = !black) {
      at = paint(next, at, at + run(black), black);
    }
    return next;
  }

  private BitSet fromRowAbove() throws IOException {
    BitSet next = new BitSet();
    boolean black = false;
    for (int at = -1; at < width; ) {
      int from = Math.max(at, 0);
      int zeros = zeros();
      if (zeros == 2) {
        int middle = paint(next, from, from + run(black), black);
        at = paint(next, middle, middle + run(!black), !black);
        continue;
      }
      // Where the row above next turns from the current colour to the other.
      int turn = above(at < 0 ? 0 : above(at, black), !black);
      if (zeros == 3) {
        at = paint(next, from, above(turn, black), black);
      } else if (zeros <= 5) {
        int shift = zeros == 0 ? 0 : (zeros == 1 ? 1 : zeros - 2) * (2 * bit() - 1);
        at = paint(next, from, turn + shift, black);
        black = !black;
      } else {
        throw invalid();
      }
    }
    return next;
  }

  /** Returns the first pixel of a colour in the row above, from here on, or the width. */
  private int above(int from, boolean black) {
    int found = black ? row.nextSetBit(from) : row.nextClearBit(from);
    return found < 0 ? width : Math.min(found, width);
  }

  private int paint(BitSet next, int from, int to, boolean black) {
    if (to < from || to > width) {
      throw invalid();
    }
    if (black) {
      next.set(from, to);
    }
    return to;
  }

  private int run(boolean black) throws IOException {
    int total = 0;
    int code = 1;
    while (total <= width && code < 1 << FaxRuns.LONGEST_CODE) {
      code = (code << 1) | bit();
      int run = FaxRuns.of(code, black);
      if (run >= 64) {
        total += run;
        code = 1;
      } else if (run >= 0) {
        return total + run;
      }
    }
    throw invalid();
  }

  /** Reads up to and including the next set bit, and returns the zeros before it. */
  private int zeros() throws IOException {
    int count = 0;
    while (bit() == 0) {
      count = Math.min(count + 1, END_OF_LINE_ZEROS);
    }
    return count;
  }

  private int bit() throws IOException {
    if (windowBits == 0) {
      window = stored.read();
      windowBits = 8;
      if (window < 0) {
        throw new EOFException();
      }
    }
    return (window >> --windowBits) & 1;
  }

  private static TilingException invalid() {
    return Refusals.damaged("its CCITT data holds an impossible code");
  }
}
