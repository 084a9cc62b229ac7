package org.maxmintiling.io.read.zstd;

import java.nio.ByteBuffer;

/** A finite state entropy table: each state gives a symbol, and with a few bits the next state. */
final class StateTable {

  private final int log;
  private final int[] symbols;
  private final int[] bits;
  private final int[] bases;

  /** Builds the table from shares of 2^log, in which -1 stands for less than one. */
  StateTable(int log, int... shares) {
    this.log = log;
    int size = 1 << log;
    symbols = new int[size];
    bits = new int[size];
    bases = new int[size];
    int[] uses = new int[shares.length];
    int rare = size;
    for (int symbol = 0; symbol < shares.length; symbol++) {
      uses[symbol] = Math.abs(shares[symbol]);
      if (shares[symbol] < 0) {
        symbols[--rare] = symbol;
      }
    }
    int state = 0;
    for (int symbol = 0; symbol < shares.length; symbol++) {
      for (int i = 0; i < shares[symbol]; i++) {
        symbols[state] = symbol;
        do {
          state = (state + size / 2 + size / 8 + 3) % size;
        } while (state >= rare);
      }
    }
    for (int i = 0; i < size; i++) {
      int use = uses[symbols[i]]++;
      bits[i] = log - Zstd.log2(use);
      bases[i] = (use << bits[i]) - size;
    }
  }

  /** Returns the table that gives one symbol for ever. */
  static StateTable constant(int symbol) {
    int[] shares = new int[symbol + 1];
    shares[symbol] = 1;
    return new StateTable(0, shares);
  }

  /** Reads a table's description. */
  static StateTable read(ByteBuffer in, int mostLog, int symbolCount) {
    int log = 5 + field(in, 0, 4);
    Zstd.check(log <= mostLog);
    int at = 4;
    int[] shares = new int[symbolCount];
    int symbol = 0;
    int left = 1 << log;
    while (left > 0) {
      int width = Zstd.log2(left + 1);
      int shortValues = (2 << width) - 2 - left;
      int value = field(in, at, width);
      at += width;
      if (value >= shortValues) {
        value += field(in, at++, 1) * ((1 << width) - shortValues);
      }
      shares[symbol++] = value - 1;
      left -= Math.abs(value - 1);
      for (int zeros = value == 1 ? 3 : 0; zeros == 3; at += 2) {
        zeros = field(in, at, 2);
        symbol += zeros;
      }
    }
    Zstd.check(left == 0);
    in.position(in.position() + (at + 7) / 8);
    return new StateTable(log, shares);
  }

  private static int field(ByteBuffer in, int at, int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      value |= ((in.get(in.position() + (at + i) / 8) >> ((at + i) % 8)) & 1) << i;
    }
    return value;
  }

  int start(BackwardBits in) {
    return in.read(log);
  }

  int symbol(int state) {
    return symbols[state];
  }

  int next(int state, BackwardBits in) {
    return bases[state] + in.read(bits[state]);
  }
}
