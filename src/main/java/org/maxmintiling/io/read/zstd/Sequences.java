package org.maxmintiling.io.read.zstd;

import java.nio.ByteBuffer;

/** Carries out the sequences of each block: copy so many literals, then repeat earlier content. */
final class Sequences {

  private static final int LITERAL = 0;
  private static final int OFFSET = 1;
  private static final int MATCH = 2;
  private static final int[] MOST_LOG = {9, 8, 9};
  private static final int[] SYMBOLS = {36, 32, 53};

  private static final int[][] DEFAULT_SHARES = {
    {
      4, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 1, 1, 1, 1,
      1, -1, -1, -1, -1
    },
    {1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1},
    {
      1, 4, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
      1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1, -1, -1
    }
  };
  private static final int[] DEFAULT_LOG = {6, 5, 6};

  private static final int[] LITERAL_BITS = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11,
    12, 13, 14, 15, 16
  };
  private static final int[] MATCH_BITS = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16
  };
  private static final int[] LITERAL_BASES = bases(0, LITERAL_BITS);
  private static final int[] MATCH_BASES = bases(3, MATCH_BITS);

  private final byte[] content;
  private final StateTable[] tables = new StateTable[3];
  private final int[] recent = {1, 4, 8};

  Sequences(byte[] content) {
    this.content = content;
  }

  private static int[] bases(int first, int[] bits) {
    int[] bases = new int[bits.length];
    for (int code = 0; code < bits.length; code++) {
      bases[code] = code == 0 ? first : bases[code - 1] + (1 << bits[code - 1]);
    }
    return bases;
  }

  /** Appends a block's content at {@code start}, and returns where it ends. */
  int execute(byte[] literals, ByteBuffer block, int start) {
    int count = block.get() & 0xff;
    if (count == 255) {
      count = (int) Zstd.number(block, 2) + 0x7f00;
    } else if (count >= 128) {
      count = ((count - 128) << 8) + (block.get() & 0xff);
    }
    int at = start;
    int used = 0;
    if (count > 0) {
      readTables(block);
      BackwardBits in = new BackwardBits(block);
      int[] states = {tables[LITERAL].start(in), tables[OFFSET].start(in), tables[MATCH].start(in)};
      for (int left = count; left > 0; left--) {
        int offsetCode = tables[OFFSET].symbol(states[OFFSET]);
        int matchCode = tables[MATCH].symbol(states[MATCH]);
        int literalCode = tables[LITERAL].symbol(states[LITERAL]);
        Zstd.check(offsetCode < 31);
        int offset = (1 << offsetCode) + in.read(offsetCode);
        int match = MATCH_BASES[matchCode] + in.read(MATCH_BITS[matchCode]);
        int literal = LITERAL_BASES[literalCode] + in.read(LITERAL_BITS[literalCode]);
        if (left > 1) {
          states[LITERAL] = tables[LITERAL].next(states[LITERAL], in);
          states[MATCH] = tables[MATCH].next(states[MATCH], in);
          states[OFFSET] = tables[OFFSET].next(states[OFFSET], in);
        }
        System.arraycopy(literals, used, content, at, literal);
        used += literal;
        at += literal;
        int distance = distance(offset, literal);
        for (int i = 0; i < match; i++) {
          content[at] = content[at - distance];
          at++;
        }
      }
      Zstd.check(in.left() == 0);
    }
    System.arraycopy(literals, used, content, at, literals.length - used);
    return at + literals.length - used;
  }

  private void readTables(ByteBuffer block) {
    int modes = block.get() & 0xff;
    for (int i = 0; i < tables.length; i++) {
      int mode = (modes >> (6 - 2 * i)) & 3;
      if (mode == 0) {
        tables[i] = new StateTable(DEFAULT_LOG[i], DEFAULT_SHARES[i]);
      } else if (mode == 1) {
        tables[i] = StateTable.constant(block.get() & 0xff);
      } else if (mode == 2) {
        tables[i] = StateTable.read(block, MOST_LOG[i], SYMBOLS[i]);
      }
      Zstd.check(tables[i] != null);
    }
  }

  /** Offsets up to 3 pick a recent distance, shifted by one where no literals come first. */
  private int distance(int offset, int literal) {
    int pick = offset > 3 ? 3 : offset - (literal == 0 ? 0 : 1);
    int distance = offset > 3 ? offset - 3 : pick == 3 ? recent[0] - 1 : recent[pick];
    Zstd.check(distance > 0);
    System.arraycopy(recent, 0, recent, 1, Math.min(pick, 2));
    recent[0] = distance;
    return distance;
  }
}
