package org.maxmintiling.io.write.image;

import ij.io.FileInfo;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.List;
import org.maxmintiling.io.read.tiff.Tag;

/**
 * Fits a pixel size into TIFF's resolution tags, which are fractions of 32-bit integers.
 *
 * <p>ImageJ's encoder keeps six decimals of the pixels in a unit, so it turns 30 m into 30.0003 m,
 * and 2e-10 m into 0/0.
 */
final class Resolution {

  /** Sizes from the inverse of this up to this fit a fraction to nine digits. */
  private static final double RANGE = 1e9;

  /** Each is a thousand times the one before. */
  private static final List<String> METRIC =
      Arrays.asList("am", "fm", "pm", "nm", "\u00b5m", "mm", "m", "km", "Mm", "Gm", "Tm");

  private Resolution() {}

  /** Returns the calibration, in another unit if its pixels are too small or large for the tags. */
  static Calibration inRange(Calibration given) {
    double least = Math.min(given.pixelWidth, given.pixelHeight);
    double most = Math.max(given.pixelWidth, given.pixelHeight);
    if ((least >= 1 / RANGE && most <= RANGE) || !(least > 0) || Double.isInfinite(most)) {
      return given;
    }
    int thousands = (int) Math.round((Math.log10(least) + Math.log10(most)) / 2 / 3);
    Calibration scaled = given.copy();
    scaled.pixelWidth /= Math.pow(1000, thousands);
    scaled.pixelHeight /= Math.pow(1000, thousands);
    scaled.setUnit(multiple(given.getUnit(), thousands));
    scaled.setYUnit(multiple(given.getYUnit(), thousands));
    scaled.setZUnit(given.getZUnit());
    return scaled;
  }

  private static String multiple(String unit, int thousands) {
    int index = METRIC.indexOf(unit) + thousands;
    return METRIC.contains(unit) && index >= 0 && index < METRIC.size()
        ? METRIC.get(index)
        : "1e" + 3 * thousands + " " + unit;
  }

  /** Replaces the encoder's fractions with the closest ones. All pages share them. */
  static void refine(FirstDirectory directory, FileInfo info) {
    if (directory.has(Tag.X_RESOLUTION)) {
      put(directory, Tag.X_RESOLUTION, info.pixelWidth);
      put(directory, Tag.Y_RESOLUTION, info.pixelHeight);
    }
  }

  /** Follows the continued fraction of a size until it is exact, or would overflow. */
  private static void put(FirstDirectory directory, Tag tag, double size) {
    double[] units = {0, 1};
    double[] pixels = {1, 0};
    double rest = size;
    while (units[1] / pixels[1] != size) {
      double whole = Math.floor(rest);
      double moreUnits = whole * units[1] + units[0];
      double morePixels = whole * pixels[1] + pixels[0];
      if (!(whole >= 0 && Math.max(moreUnits, morePixels) <= Integer.MAX_VALUE)) {
        break;
      }
      units = new double[] {units[1], moreUnits};
      pixels = new double[] {pixels[1], morePixels};
      rest = 1 / (rest - whole);
    }
    directory.head.putInt(directory.value(tag), (int) pixels[1]);
    directory.head.putInt(directory.value(tag) + Integer.BYTES, (int) units[1]);
  }
}
