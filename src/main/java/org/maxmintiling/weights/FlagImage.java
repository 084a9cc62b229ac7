package org.maxmintiling.weights;

import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** A plane of quality flags, which masks the pixels that it marks. */
final class FlagImage {

  /** From here on, a double has lost a number's lowest bits. */
  private static final double EXACT = 0x1p53;

  private FlagImage() {}

  /** Masks values whose flag is NaN or has one of some bits set; with no bits, is not 0. */
  static Weights mask(Weights values, Weights flags, long bits, Filters.Place place) {
    return Filters.combineRuns(
        Filters.dense(values),
        flags,
        (x, y, length, run, marks) -> {
          for (int i = 0; i < length; i++) {
            if (marks[i] != 0
                && !Double.isNaN(run[i])
                && (bits == 0 || hasBit(marks[i], bits, place, x + i, y))) {
              run[i] = Double.NaN;
            }
          }
        });
  }

  private static boolean hasBit(double flag, long bits, Filters.Place place, int x, int y) {
    if (Double.isNaN(flag)) {
      return true;
    }
    if (flag != Math.rint(flag) || Math.abs(flag) >= EXACT) {
      throw new TilingException(
          "The pixel at "
              + place.in(Companion.FLAGS).name(x, y)
              + " is "
              + Numbers.pixelText(flag)
              + ", but "
              + Key.FLAGBITS.mention()
              + " needs whole numbers below 2^53. Leave it out to mask all that are not 0.");
    }
    return ((long) flag & bits) != 0;
  }
}
