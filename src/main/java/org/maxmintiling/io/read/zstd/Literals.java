package org.maxmintiling.io.read.zstd;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads the literals of each block of a frame. A block may use the Huffman code of the last. */
final class Literals {

  private static final int RAW = 0;
  private static final int REPEATED = 1;
  private static final int NEW_CODE = 2;
  private static final int LONGEST_CODE = 11;

  /** For every value of the next {@code depth} bits, the symbol and its length. */
  private byte[] symbols = {};

  private byte[] lengths = {};
  private int depth;

  byte[] read(ByteBuffer block) {
    int first = block.get(block.position());
    int type = first & 3;
    int format = (first >> 2) & 3;
    if (type == RAW || type == REPEATED) {
      long size =
          format % 2 == 0 ? Zstd.number(block, 1) >> 3 : Zstd.number(block, 2 + format / 2) >> 4;
      byte[] literals = new byte[(int) size];
      if (type == RAW) {
        block.get(literals);
      } else {
        Arrays.fill(literals, block.get());
      }
      return literals;
    }
    int headerBytes = 2 + Math.max(1, format);
    int sizeBits = 4 * headerBytes - 2;
    long sizes = Zstd.number(block, headerBytes) >> 4;
    byte[] literals = new byte[(int) (sizes & ((1 << sizeBits) - 1))];
    ByteBuffer in = Zstd.take(block, (int) (sizes >> sizeBits));
    if (type == NEW_CODE) {
      readCode(in);
    }
    int start = 0;
    if (format > 0) {
      ByteBuffer jumps = Zstd.take(in, 6);
      int quarter = (literals.length + 3) / 4;
      for (int i = 0; i < 3; i++) {
        decode(Zstd.take(in, (int) Zstd.number(jumps, 2)), literals, start, start + quarter);
        start += quarter;
      }
    }
    decode(in, literals, start, literals.length);
    return literals;
  }

  private void decode(ByteBuffer stream, byte[] literals, int from, int to) {
    BackwardBits in = new BackwardBits(stream);
    for (int i = from; i < to; i++) {
      int code = in.peek(depth);
      literals[i] = symbols[code];
      in.read(lengths[code]);
    }
    Zstd.check(in.left() == 0);
  }

  private void readCode(ByteBuffer in) {
    int[] weights = new int[256];
    int count = readWeights(in, weights);
    int total = 0;
    for (int weight : weights) {
      Zstd.check(weight <= LONGEST_CODE);
      total += (1 << weight) / 2;
    }
    depth = Zstd.log2(total) + 1;
    int rest = (1 << depth) - total;
    Zstd.check(total > 0 && depth <= LONGEST_CODE && Integer.bitCount(rest) == 1);
    weights[count] = Zstd.log2(rest) + 1;
    symbols = new byte[1 << depth];
    lengths = new byte[1 << depth];
    int at = 0;
    for (int weight = 1; weight <= depth; weight++) {
      for (int symbol = 0; symbol <= count; symbol++) {
        if (weights[symbol] == weight) {
          int end = at + (1 << (weight - 1));
          Arrays.fill(symbols, at, end, (byte) symbol);
          Arrays.fill(lengths, at, end, (byte) (depth + 1 - weight));
          at = end;
        }
      }
    }
  }

  /** Reads the weights of all symbols but the last, and returns their count. */
  private static int readWeights(ByteBuffer in, int[] weights) {
    int header = in.get() & 0xff;
    if (header > 127) {
      int count = header - 127;
      ByteBuffer packed = Zstd.take(in, (count + 1) / 2);
      for (int i = 0; i < count; i++) {
        weights[i] = (packed.get(i / 2) >> (i % 2 == 0 ? 4 : 0)) & 15;
      }
      return count;
    }
    ByteBuffer stream = Zstd.take(in, header);
    StateTable table = StateTable.read(stream, 6, LONGEST_CODE + 2);
    BackwardBits bits = new BackwardBits(stream);
    int[] states = {table.start(bits), table.start(bits)};
    int count = 0;
    while (bits.left() >= 0) {
      weights[count] = table.symbol(states[count % 2]);
      states[count % 2] = table.next(states[count % 2], bits);
      count++;
    }
    weights[count] = table.symbol(states[count % 2]);
    return count + 1;
  }
}
