package org.maxmintiling.tilers.descent;

import java.util.Arrays;

/** The lines of a lattice on one axis. Strip i runs from line i up to line i + 1. */
final class LatticeAxis {

  private static final int TABLE_BITS = 12;

  private int[] lines;

  /** The strip in which each run of 2^shift coordinates starts. */
  private int[] table = new int[0];

  private int shift;

  /** Takes the pixel edges on which the lines lie, in rising order. */
  void set(int[] lines) {
    this.lines = lines;
    int last = lines[strips()] - lines[0] - 1;
    shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(last) - TABLE_BITS);
    if (table.length <= last >> shift) {
      table = new int[(last >> shift) + 1];
    }
    int from = 0;
    for (int strip = 0; strip < strips(); strip++) {
      int to = ((lines[strip + 1] - lines[0] - 1) >> shift) + 1;
      Arrays.fill(table, from, to, strip);
      from = to;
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
    int strip = table[(coordinate - lines[0]) >> shift];
    while (shift > 0 && lines[strip + 1] <= coordinate) {
      strip++;
    }
    return strip;
  }
}
