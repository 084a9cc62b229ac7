package org.maxmintiling.weights;

import java.util.BitSet;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/** The pixels to work on: a bounding box, less the pixels in it that are outside. Immutable. */
public final class Selection {

  private final Box bounds;
  private final BitSet outside;

  /**
   * Creates a selection from a bit for each pixel of the box, in row-major order, set if outside.
   */
  public Selection(Box bounds, BitSet outside) {
    this.bounds = bounds;
    this.outside = outside;
  }

  /** Selects all of a box. */
  public static Selection of(Box box) {
    return new Selection(box, new BitSet());
  }

  /** Selects the pixels of a box that pass a test. */
  public static Selection where(Box bounds, PixelTest inside) {
    BitSet outside = new BitSet();
    for (int y = 0; y < bounds.height(); y++) {
      for (int x = 0; x < bounds.width(); x++) {
        if (!inside.test(bounds.x0 + x, bounds.y0 + y)) {
          outside.set(y * bounds.width() + x);
        }
      }
    }
    return new Selection(bounds, outside);
  }

  /** Selects the pixels at which any plane of a mask is neither 0 nor NaN. */
  public static Selection ofAnyPlane(PlaneStack mask) {
    Box whole = mask.shape().box();
    if (whole.area() > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "A mask can have at most 2^31 pixels. Set the masked pixels to NaN instead.");
    }
    double[] row = new double[whole.width()];
    BitSet inside = new BitSet();
    int left = whole.width();
    int right = 0;
    for (int index = 1; index <= mask.shape().planes(); index++) {
      Weights.Reader reader = mask.plane(index).reader();
      for (int y = 0; y < whole.height(); y++) {
        reader.read(0, y, whole.width(), row);
        for (int x = 0; x < whole.width(); x++) {
          if (Math.abs(row[x]) > 0) {
            inside.set(y * whole.width() + x);
            left = Math.min(left, x);
            right = Math.max(right, x + 1);
          }
        }
      }
    }
    if (inside.isEmpty()) {
      throw new TilingException("The mask is 0 everywhere, so it selects nothing.");
    }
    int top = inside.nextSetBit(0) / whole.width();
    int bottom = (inside.length() - 1) / whole.width() + 1;
    return where(new Box(left, top, right, bottom), (x, y) -> inside.get(y * whole.width() + x));
  }

  /** Returns the pixels that both selections hold, in the part that their boxes share. */
  public Selection and(Selection other) {
    if (holdsAll(other.bounds)) {
      return other;
    }
    Box shared = bounds.intersection(other.bounds);
    if (shared.isEmpty()) {
      throw new TilingException("The two selections have no pixel in common.");
    }
    return of(shared).within(this).within(other);
  }

  /** Returns this selection, in the same box, less the pixels that another one does not hold. */
  public Selection within(Selection other) {
    if (other.holdsAll(bounds)) {
      return this;
    }
    return where(bounds, (x, y) -> holds(x, y) && other.holds(x, y));
  }

  /** Returns the bounding box, in the image's pixels. */
  public Box bounds() {
    return bounds;
  }

  /** Returns the bits of the pixels that are outside. Do not change them. */
  public BitSet outside() {
    return outside;
  }

  /** Returns the box of a whole plane, with the pixels outside masked. */
  public Weights cut(Weights plane) {
    return Filters.mask(Filters.crop(plane, bounds), outside);
  }

  /** Gives each run of selected pixels, in the image's pixels. */
  public void forEachRun(PixelRuns.RunAction action) {
    for (int y = bounds.y0; y < bounds.y1; y++) {
      int from = bounds.x0;
      for (int x = bounds.x0; x <= bounds.x1; x++) {
        if (!holds(x, y)) {
          if (from < x) {
            action.accept(y, from, x);
          }
          from = x + 1;
        }
      }
    }
  }

  private boolean holdsAll(Box box) {
    return outside.isEmpty() && bounds.contains(box);
  }

  private boolean holds(int x, int y) {
    return bounds.contains(x, y) && !outside.get((y - bounds.y0) * bounds.width() + x - bounds.x0);
  }

  /** A property of the pixel at a position in the image. */
  @FunctionalInterface
  public interface PixelTest {
    /** Returns whether the pixel has the property. */
    boolean test(int x, int y);
  }
}
