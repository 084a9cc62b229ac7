package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.io.InputStream;
import org.maxmintiling.io.read.file.BlockStream;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;

/**
 * Expands LZW, as in section 13 of TIFF 6.0. The form from before it packs its codes low bit first,
 * and widens them one step later. One object serves many chunks in turn.
 *
 * <p>Invariant: a code below {@code free} stands for the string of {@code prefix[code]} followed by
 * {@code suffix[code]}, and {@code pending} holds from {@code start} on what is not yet handed out.
 */
final class LzwStream extends BlockStream {

  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int CODES = 4096;
  private static final int NONE = -1;

  private final short[] prefix = new short[CODES];
  private final byte[] suffix = new byte[CODES];
  private final byte[] pending = new byte[CODES];
  private final byte[] input = new byte[1 << 14];
  private InputStream stored;
  private int inputAt;
  private int inputEnd;
  private int window;
  private int windowBits;
  private int start;
  private int free;
  private int previous;
  private byte previousFirst;
  private boolean ended;
  private boolean oldStyle;

  /** Begins another chunk. */
  InputStream start(InputStream chunk) throws IOException {
    stored = chunk;
    inputAt = 0;
    inputEnd = Bytes.readUpTo(stored, input, input.length);
    // Both forms start with the clear code, which shows the order of the bits.
    oldStyle = inputEnd >= 2 && input[0] == 0 && (input[1] & 1) == 1;
    window = 0;
    windowBits = 0;
    start = CODES;
    ended = false;
    clear();
    if (nextCode() != CLEAR) {
      throw Refusals.damaged("a strip or tile does not start as LZW does");
    }
    return this;
  }

  private void clear() {
    free = END + 1;
    previous = NONE;
  }

  @Override
  public int read(byte[] into, int at, int most) throws IOException {
    int done = 0;
    while (done < most && (start < CODES || expand())) {
      while (done < most && start < CODES) {
        into[at + done++] = pending[start++];
      }
    }
    return done == 0 && most > 0 ? -1 : done;
  }

  private boolean expand() throws IOException {
    int code = ended ? END : nextCode();
    while (code == CLEAR) {
      clear();
      code = nextCode();
    }
    if (code == END) {
      ended = true;
      return false;
    }
    if (code > free || (code == free && previous == NONE)) {
      throw Refusals.damaged("its LZW data holds an impossible code");
    }
    int rest = code;
    if (code == free) {
      pending[--start] = previousFirst;
      rest = previous;
    }
    for (; rest > END; rest = prefix[rest]) {
      pending[--start] = suffix[rest];
    }
    previousFirst = (byte) rest;
    pending[--start] = previousFirst;
    if (previous != NONE && free < CODES) {
      prefix[free] = (short) previous;
      suffix[free++] = previousFirst;
    }
    previous = code;
    return true;
  }

  private int nextCode() throws IOException {
    // In TIFF 6.0, codes grow one step before the table needs it.
    int bits = Math.min(12, 32 - Integer.numberOfLeadingZeros(oldStyle ? free : free + 1));
    while (windowBits < bits) {
      if (inputAt == inputEnd) {
        inputAt = 0;
        inputEnd = Math.max(0, stored.read(input));
        if (inputEnd == 0) {
          return END;
        }
      }
      int next = input[inputAt++] & 0xff;
      window = oldStyle ? window | (next << windowBits) : (window << 8) | next;
      windowBits += 8;
    }
    windowBits -= bits;
    int code = oldStyle ? window : window >>> windowBits;
    if (oldStyle) {
      window >>>= bits;
    }
    return code & ((1 << bits) - 1);
  }
}
