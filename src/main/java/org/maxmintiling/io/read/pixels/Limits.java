package org.maxmintiling.io.read.pixels;

import java.util.Locale;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/** The largest image that is read, whatever the heap. */
public final class Limits {

  /** The most planes in a file, counting each channel. */
  public static final int PLANES = 1_000_000;

  private static final int SIDE = 10_000_000;

  private Limits() {}

  /** Refuses a size that is empty or past a limit. */
  public static void check(long width, long height, double planes) {
    if (width < 1 || height < 1 || planes < 1) {
      throw Refusals.damaged("it gives the image a size of zero or less");
    }
    if (width > SIDE || height > SIDE || width * height > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          String.format(
              Locale.ROOT,
              "The file announces %,d x %,d pixels, but the limit is %,d a plane and %,d a side. "
                  + "Crop or bin the image.",
              width,
              height,
              Memory.LONGEST_ARRAY,
              SIDE));
    }
    if (planes > PLANES) {
      throw new TilingException(
          String.format(
              Locale.ROOT,
              "The file announces more than %,d planes, which is the limit. Split the stack.",
              PLANES));
    }
  }
}
