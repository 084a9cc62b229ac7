package org.maxmintiling.io.read.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.maxmintiling.io.read.file.BlockStream;

/** Expands PackBits, as in section 9 of TIFF 6.0. */
final class PackBitsStream extends BlockStream {

  private static final int LITERAL = -1;
  private static final int NO_OPERATION = 128;

  private final InputStream stored;
  private int left;
  private int repeated;

  PackBitsStream(InputStream stored) {
    this.stored = stored;
  }

  @Override
  public int read(byte[] into, int at, int most) throws IOException {
    while (left == 0) {
      int header = next();
      if (header != NO_OPERATION) {
        left = header < NO_OPERATION ? header + 1 : 257 - header;
        repeated = header < NO_OPERATION ? LITERAL : next();
      }
    }
    int count = Math.min(left, most);
    if (repeated == LITERAL) {
      count = stored.read(into, at, count);
    } else {
      Arrays.fill(into, at, at + count, (byte) repeated);
    }
    left -= Math.max(count, 0);
    return count;
  }

  private int next() throws IOException {
    int value = stored.read();
    if (value < 0) {
      throw new EOFException();
    }
    return value;
  }
}
