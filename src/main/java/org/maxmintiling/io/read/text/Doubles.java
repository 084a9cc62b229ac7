package org.maxmintiling.io.read.text;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/** A list of doubles that grows a block at a time, so that growing never copies it. */
final class Doubles {

  private static final int BLOCK = 1 << 12;

  /** Parsing makes garbage, for which a heap that fills block by block must keep some room. */
  private static final int ROOM_TO_PARSE = 4 << 20;

  private final List<double[]> blocks = new ArrayList<>();
  private int size;

  void add(double value) {
    if (size == Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "The file has more than 2,147,483,639 pixels, which is the limit. Split it.");
    }
    if (size % BLOCK == 0) {
      Memory.require(ROOM_TO_PARSE + size / 2.0, "Reading the next part of this file", "Split it");
      blocks.add(new double[BLOCK]);
    }
    blocks.get(size / BLOCK)[size % BLOCK] = value;
    size++;
  }

  double get(int index) {
    return blocks.get(index / BLOCK)[index % BLOCK];
  }

  int size() {
    return size;
  }
}
