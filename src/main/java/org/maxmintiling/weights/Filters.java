package org.maxmintiling.weights;

import java.util.BitSet;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** Lazy views that turn pixel values into weights. None copies or changes its source. */
public final class Filters {

  /** Above this, a sum of pixels could overflow. */
  private static final double LARGEST = 1e280;

  private Filters() {}

  /** Returns a rectangle of the source. */
  public static Weights crop(Weights source, int left, int top, int width, int height) {
    if (width == source.width() && height == source.height()) {
      return source;
    }
    if (source instanceof Counts) {
      return ((Counts) source).crop(left, top, width, height);
    }
    return new View(
        width,
        height,
        () -> {
          Weights.Reader reader = source.reader();
          return (x, y, length, out) -> reader.read(left + x, top + y, length, out);
        });
  }

  /** Masks the pixels whose bit, in row-major order, is set. */
  public static Weights mask(Weights source, BitSet masked) {
    if (masked.isEmpty()) {
      return source;
    }
    int width = source.width();
    return edit(
        source,
        (x, y, length, values) -> {
          for (int i = 0; i < length; i++) {
            if (masked.get(y * width + x + i)) {
              values[i] = Double.NaN;
            }
          }
        });
  }

  /** Gives 1 to the values that are not zero. Masked and infinite pixels stay as they are. */
  public static Weights nonZero(Weights source) {
    return foreground(source, 0, 0, 0);
  }

  /** Gives 1 to the values from low to high. Masked and infinite pixels stay as they are. */
  public static Weights between(Weights source, double low, double high) {
    return foreground(source, low, high, 1);
  }

  private static Weights foreground(Weights source, double low, double high, int inside) {
    return edit(
        source,
        (x, y, length, values) -> {
          for (int i = 0; i < length; i++) {
            if (Double.isFinite(values[i])) {
              values[i] = values[i] >= low && values[i] <= high ? inside : 1 - inside;
            }
          }
        });
  }

  /** Fails on reading an infinite pixel. */
  public static Weights finite(Weights source, Place place) {
    if (source instanceof Counts) {
      return source;
    }
    return edit(
        source,
        (x, y, length, values) -> {
          for (int i = 0; i < length; i++) {
            if (Math.abs(values[i]) > LARGEST) {
              throw tooLarge(place.name(x + i, y), values[i]);
            }
          }
        });
  }

  /**
   * Subtracts a background, rounding down, and gives 0 to what falls below it. Fails on reading an
   * infinite pixel, or a negative one that neither a background nor {@code negativesAsZero} covers.
   */
  public static Weights nonNegative(
      Weights source, double background, boolean negativesAsZero, Place place) {
    if (source instanceof Counts && background == 0) {
      return source;
    }
    boolean stop = !negativesAsZero && background == 0;
    return edit(
        source,
        (x, y, length, values) -> {
          for (int i = 0; i < length; i++) {
            double value = values[i];
            if (Math.abs(value) > LARGEST) {
              throw tooLarge(place.name(x + i, y), value);
            }
            if (value < background) {
              if (stop) {
                throw negative(place.name(x + i, y), value);
              }
              values[i] = 0;
            } else if (background != 0) {
              values[i] = ExactSum.addRoundingDown(value, -background);
            }
          }
        });
  }

  private static TilingException negative(String pixel, double value) {
    // A float's value is best known by its short form.
    String text = value == (float) value ? Float.toString((float) value) : Double.toString(value);
    return new TilingException(
        "The pixel at "
            + pixel
            + " is negative ("
            + Numbers.text(Double.parseDouble(text))
            + "), and weights cannot be. Use negatives=zero to count such pixels as 0.");
  }

  private static TilingException tooLarge(String pixel, double value) {
    return new TilingException(
        "The pixel at "
            + pixel
            + (Double.isInfinite(value) ? " is infinite" : " is too large to add (" + value + ")")
            + ". Set such pixels to NaN, or leave them out of the selection.");
  }

  /** Returns a view in which {@code editor} changes each run, in place, after it is read. */
  private static Weights edit(Weights source, Weights.Reader editor) {
    return new View(
        source.width(),
        source.height(),
        () -> {
          Weights.Reader reader = source.reader();
          return (x, y, length, out) -> {
            reader.read(x, y, length, out);
            editor.read(x, y, length, out);
          };
        });
  }

  /** Names a pixel as the user knows it, for an error message. */
  @FunctionalInterface
  public interface Place {
    /** Returns text such as "x=3, y=4" for a column and row of the weights. */
    String name(int x, int y);

    /** Names the pixels of weights whose corner lies at (left, top), adding a suffix. */
    static Place from(long left, long top, String suffix) {
      return (x, y) -> "x=" + (left + x) + ", y=" + (top + y) + suffix;
    }
  }
}
