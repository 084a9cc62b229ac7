package org.maxmintiling.io.regions;

import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/** Counts what a region file holds, and refuses it as soon as that is too much. */
final class RegionLimits {

  static final long MOST_BYTES = 512L << 20;

  private static final long MOST_SHAPES = 2_000_000;
  private static final long MOST_NUMBERS = 20_000_000;

  /** The heap is asked for this many bytes at a time. */
  private static final int STEP = 1 << 24;

  private static final int BYTES_A_SHAPE = 600;
  private static final int BYTES_A_NUMBER = 60;

  private long shapes;
  private long numbers;
  private long granted;

  void addShapes(int more) {
    shapes += more;
    if (shapes > MOST_SHAPES) {
      throw tooLarge("2 million shapes");
    }
    reserve();
  }

  void addNumbers(int more) {
    numbers += more;
    if (numbers > MOST_NUMBERS) {
      throw tooLarge("20 million numbers");
    }
    reserve();
  }

  /** Placing the regions takes about as much again as reading them took. */
  private void reserve() {
    long needed = shapes * BYTES_A_SHAPE + numbers * BYTES_A_NUMBER;
    if (needed > granted + STEP) {
      Memory.require((double) needed, "Reading these regions", "Use a label image");
      granted = needed;
    }
  }

  static TilingException tooLarge(String limit) {
    return new TilingException(
        "The region file has more than " + limit + ", which is the limit. Use a label image.");
  }
}
