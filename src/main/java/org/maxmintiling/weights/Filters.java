package org.maxmintiling.weights;

import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * Lazy views that turn pixel values into weights. None copies or changes its source. One that goes
 * pixel by pixel acts at once on the occupied cells of a sparse plane, which stays sparse.
 */
public final class Filters {

  /** Above this, a sum of pixels could overflow. */
  public static final double LARGEST = 1e280;

  private Filters() {}

  /** Returns a rectangle of the source. */
  public static Weights crop(Weights source, Box box) {
    if (box.width() == source.width() && box.height() == source.height()) {
      return source;
    }
    if (source.counts().isPresent()) {
      return source.counts().get().crop(box.x0, box.y0, box.width(), box.height());
    }
    return new View(
        box.width(),
        box.height(),
        () -> {
          Weights.Reader reader = source.reader();
          return (x, y, length, out) -> reader.read(box.x0 + x, box.y0 + y, length, out);
        });
  }

  /** Masks the pixels whose bit, in row-major order, is set. */
  static Weights mask(Weights source, BitSet masked) {
    if (masked.isEmpty()) {
      return source;
    }
    int width = source.width();
    return edit(
        dense(source),
        (x, y, length, values) -> {
          for (int i = 0; i < length; i++) {
            if (masked.get(y * width + x + i)) {
              values[i] = Double.NaN;
            }
          }
        });
  }

  /** Masks the pixels that are masked in another plane. */
  public static Weights maskLike(Weights source, Weights other) {
    if (other.counts().isPresent()) {
      return source;
    }
    return combineRuns(
        source,
        other,
        (x, y, length, values, models) -> {
          for (int i = 0; i < length; i++) {
            values[i] = Double.isNaN(models[i]) ? Double.NaN : values[i];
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
    if (source.counts().isPresent()) {
      return source;
    }
    return edit(
        source,
        (x, y, length, values) -> {
          for (int i = 0; i < length; i++) {
            finite(values[i], place, x + i, y);
          }
        });
  }

  /** Returns a pixel's value, or fails if it is infinite. */
  static double finite(double value, Place place, int x, int y) {
    if (Math.abs(value) > LARGEST) {
      throw tooLarge(place.name(x, y), value);
    }
    return value;
  }

  /** Subtracts a plane, rounding down, and fails if a pixel that it takes off is infinite. */
  static Weights subtract(Weights source, Weights levels, Place place) {
    return combineRuns(
        source,
        levels,
        (x, y, length, values, others) -> {
          for (int i = 0; i < length; i++) {
            if (!Double.isNaN(values[i])) {
              values[i] = ExactSum.addRoundingDown(values[i], -finite(others[i], place, x + i, y));
            }
          }
        });
  }

  /** Subtracts a number from finite values, rounding down. */
  static Weights subtract(Weights source, double level) {
    if (level == 0) {
      return source;
    }
    return edit(
        source,
        (x, y, length, values) -> {
          for (int i = 0; i < length; i++) {
            values[i] = ExactSum.addRoundingDown(values[i], -level);
          }
        });
  }

  /** Gives 0 to negative values. */
  static Weights zeroNegatives(Weights source) {
    if (source.counts().isPresent()) {
      return source;
    }
    return edit(
        source,
        (x, y, length, values) -> {
          for (int i = 0; i < length; i++) {
            values[i] = values[i] < 0 ? 0 : values[i];
          }
        });
  }

  /** Fails on reading a negative pixel, with an error made from the start of its message. */
  static Weights requireNonNegative(
      Weights source, Place place, Function<String, TilingException> error) {
    if (source.counts().isPresent()) {
      return source;
    }
    return edit(
        source,
        (x, y, length, values) -> {
          for (int i = 0; i < length; i++) {
            if (values[i] < 0) {
              throw error.apply(negative(place.name(x + i, y), values[i]));
            }
          }
        });
  }

  /** Applies a function to each value. */
  public static Weights map(Weights source, DoubleUnaryOperator function) {
    return edit(
        source,
        (x, y, length, values) -> {
          for (int i = 0; i < length; i++) {
            values[i] = function.applyAsDouble(values[i]);
          }
        });
  }

  /** Applies a function to each value and the one at the same pixel of another plane. */
  public static Weights combine(Weights source, Weights other, DoubleBinaryOperator function) {
    return combineRuns(
        source,
        other,
        (x, y, length, values, others) -> {
          for (int i = 0; i < length; i++) {
            values[i] = function.applyAsDouble(values[i], others[i]);
          }
        });
  }

  /** Edits each run with the same run of another plane. Two sparse planes have the same cells. */
  static Weights combineRuns(Weights source, Weights other, RunEditor editor) {
    return editWith(
        other.sparse().isPresent() ? source : dense(source), () -> new Combiner(other, editor));
  }

  /** Returns a view in which the empty cells of a sparse plane are pixels like any other. */
  static Weights dense(Weights source) {
    return source.sparse().isPresent()
        ? new View(source.width(), source.height(), source::reader)
        : source;
  }

  /** Returns the start of a message, to be ended by why the pixel cannot be used. */
  static String negative(String pixel, double value) {
    return "The pixel at " + pixel + " is negative (" + Numbers.pixelText(value) + "), ";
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
    return editWith(source, () -> editor);
  }

  private static Weights editWith(Weights source, Supplier<Weights.Reader> editors) {
    if (source.sparse().isPresent()) {
      return editCells(source.sparse().get(), editors.get());
    }
    return new View(
        source.width(),
        source.height(),
        () -> {
          Weights.Reader reader = source.reader();
          Weights.Reader editor = editors.get();
          return (x, y, length, out) -> {
            reader.read(x, y, length, out);
            editor.read(x, y, length, out);
          };
        });
  }

  /** Copies the values only once one of them changes: there can be a hundred million. */
  private static Weights editCells(SparseWeights cells, Weights.Reader editor) {
    SparseWeights.ValueBuilder edited = null;
    double[] cell = new double[1];
    for (int y = 0; y < cells.height(); y++) {
      for (int i = cells.start(y); i < cells.start(y + 1); i++) {
        cell[0] = cells.value(i);
        editor.read(cells.column(i), y, 1, cell);
        if (edited == null && Double.compare(cell[0], cells.value(i)) != 0) {
          edited = cells.withNewValues();
          IntStream.range(0, i).mapToDouble(cells::value).forEachOrdered(edited::add);
        }
        if (edited != null) {
          edited.add(cell[0]);
        }
      }
    }
    return edited == null ? cells : edited.build();
  }

  /** Edits each run with the same run of another plane. */
  private static final class Combiner implements Weights.Reader {
    private final Weights.Reader other;
    private final RunEditor editor;
    private double[] others = new double[0];

    Combiner(Weights other, RunEditor editor) {
      this.other = other.reader();
      this.editor = editor;
    }

    @Override
    public void read(int x, int y, int length, double[] values) {
      others = others.length < length ? new double[length] : others;
      other.read(x, y, length, others);
      editor.edit(x, y, length, values, others);
    }
  }

  /** Changes a run of values in place, given the same run of another plane. */
  @FunctionalInterface
  interface RunEditor {
    void edit(int x, int y, int length, double[] values, double[] others);
  }

  /** Names a pixel as the user knows it, for an error message. */
  @FunctionalInterface
  public interface Place {

    /** Returns text such as "x=3, y=4" for a column and row of the weights. */
    String name(int x, int y);

    /** Names the same pixels in a companion. */
    default Place in(Companion role) {
      return (x, y) -> name(x, y) + " in " + role.mention();
    }

    /** Names the pixels of weights whose corner lies at (left, top), adding a suffix. */
    static Place from(long left, long top, String suffix) {
      return (x, y) -> "x=" + (left + x) + ", y=" + (top + y) + suffix;
    }
  }
}
