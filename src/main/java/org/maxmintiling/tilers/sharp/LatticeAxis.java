package org.maxmintiling.tilers.sharp;

import java.util.Arrays;

/** The lines of a lattice on one axis. Strip i runs from line i up to line i + 1. */
final class LatticeAxis {

  private static final int LONGEST_TABLE = 4096;

  private int[] lines;

  /** The strip of each coordinate, on an axis that is short enough. */
  private byte[] table = new byte[0];

  private boolean tabled;

  /** Takes the pixel edges on which the lines lie, in rising order. */
  void set(int[] lines) {
    this.lines = lines;
    int length = lines[strips()] - lines[0];
    tabled = length <= LONGEST_TABLE;
    if (tabled) {
      table = table.length < length ? new byte[length] : table;
      for (int i = 0; i < strips(); i++) {
        Arrays.fill(table, lines[i] - lines[0], lines[i + 1] - lines[0], (byte) i);
      }
    }
  }

  int strips() {
    return lines.length - 1;
  }

  /** Returns the pixel edge on which a line lies. */
  int line(int index) {
    return lines[index];
  }

  /** Returns the strip that holds a coordinate. */
  int stripOf(int coordinate) {
    if (tabled) {
      return table[coordinate - lines[0]] & 0xff;
    }
    int strip = 0;
    for (int left = strips(); left > 1; left -= left / 2) {
      int middle = strip + left / 2;
      strip += (left / 2) & ((lines[middle] - 1 - coordinate) >> (Integer.SIZE - 1));
    }
    return strip;
  }
}
