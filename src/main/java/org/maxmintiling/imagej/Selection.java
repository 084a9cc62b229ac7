package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.BitSet;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.TilingException;

/** The pixels to work on: a bounding box, less the pixels in it that are outside. Immutable. */
public final class Selection {

  private final Rectangle bounds;

  /** One bit a pixel of the box, in row-major order. */
  private final BitSet outside;

  Selection(Rectangle bounds, BitSet outside) {
    this.bounds = bounds;
    this.outside = outside;
  }

  /** Selects all of an image. */
  public static Selection all(ImagePlus image) {
    return new Selection(new Rectangle(image.getWidth(), image.getHeight()), new BitSet());
  }

  /** Selects the pixels that Measure counts in an area ROI. Null, a line or a point selects all. */
  public static Selection of(ImagePlus image, Roi roi) {
    if (roi == null || !roi.isArea()) {
      return all(image);
    }
    Rectangle box = roi.getBounds();
    Rectangle bounds = box.intersection(all(image).bounds);
    if (bounds.isEmpty()) {
      throw new TilingException("The selection lies outside the image. Move or remove it.");
    }
    ImageProcessor mask = roi.getMask();
    return mask == null
        ? new Selection(bounds, new BitSet())
        : where(bounds, (x, y) -> mask.getPixel(x - box.x, y - box.y) != 0);
  }

  /** Selects the pixels at which a one-plane image of the same size is neither 0 nor NaN. */
  public static Selection ofMask(ImagePlus image, ImagePlus mask) {
    int width = image.getWidth();
    if (mask.getWidth() != width || mask.getHeight() != image.getHeight()) {
      throw new TilingException(
          "The mask is " + size(mask) + " pixels, but the image is " + size(image) + ".");
    }
    if (mask.getStackSize() > 1) {
      throw new TilingException("The mask has " + mask.getStackSize() + " planes; it must have 1.");
    }
    Weights.Reader reader = PlaneValues.of(mask, 1).reader();
    double[] row = new double[width];
    BitSet inside = new BitSet();
    Rectangle bounds = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      reader.read(0, y, width, row);
      for (int x = 0; x < width; x++) {
        if (Math.abs(row[x]) > 0) {
          inside.set(y * width + x);
          bounds.add(x, y);
          bounds.add(x + 1, y + 1);
        }
      }
    }
    if (inside.isEmpty()) {
      throw new TilingException("The mask is 0 everywhere, so it selects nothing.");
    }
    return where(bounds, (x, y) -> inside.get(y * width + x));
  }

  /** Returns the pixels that both selections hold, in the part that their boxes share. */
  public Selection and(Selection other) {
    Rectangle shared = bounds.intersection(other.bounds);
    if (shared.isEmpty()) {
      throw new TilingException("The two selections have no pixel in common.");
    }
    return new Selection(shared, new BitSet()).without(this).without(other);
  }

  /** Returns this selection, in the same box, less the pixels that another one does not hold. */
  Selection without(Selection other) {
    if (other.outside.isEmpty() && other.bounds.contains(bounds)) {
      return this;
    }
    return where(bounds, (x, y) -> holds(x, y) && other.holds(x, y));
  }

  /** Returns the bounding box, in the image's pixels. */
  public Rectangle bounds() {
    return new Rectangle(bounds);
  }

  /** Returns the bits of the pixels that are outside. Do not change them. */
  BitSet outside() {
    return outside;
  }

  /** Returns the box of a whole plane, with the pixels outside masked. */
  Weights cut(Weights plane) {
    return Filters.mask(
        Filters.crop(plane, bounds.x, bounds.y, bounds.width, bounds.height), outside);
  }

  /** Names the pixels of what {@link #cut} returns for one plane of an image. */
  Filters.Place place(ImagePlus image, int stackIndex) {
    String slice = image.getStackSize() > 1 ? " of slice " + stackIndex : "";
    return Filters.Place.from(bounds.x, bounds.y, slice);
  }

  static String size(ImagePlus image) {
    return image.getWidth() + " x " + image.getHeight();
  }

  private boolean holds(int x, int y) {
    return bounds.contains(x, y) && !outside.get((y - bounds.y) * bounds.width + x - bounds.x);
  }

  private static Selection where(Rectangle bounds, PixelTest inside) {
    BitSet outside = new BitSet();
    for (int y = 0; y < bounds.height; y++) {
      for (int x = 0; x < bounds.width; x++) {
        if (!inside.test(bounds.x + x, bounds.y + y)) {
          outside.set(y * bounds.width + x);
        }
      }
    }
    return new Selection(bounds, outside);
  }

  /** A property of the pixel at a position in the image. */
  @FunctionalInterface
  private interface PixelTest {
    boolean test(int x, int y);
  }
}
