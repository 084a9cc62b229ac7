package org.maxmintiling.tiling;

import java.util.Objects;
import net.imglib2.Interval;
import org.maxmintiling.work.Numbers;

/**
 * An immutable rectangle of pixels with its weight, in the coordinates of the image. Being an
 * {@link Interval}, it can go straight into {@code Views.interval(image, tile)}. A tile of a volume
 * is a box, and has Z as a third dimension.
 */
public final class Tile implements Interval {

  /** Stands for the depth of a tile that is no box. */
  static final int FLAT = 0;

  private final long x;
  private final long y;
  private final int z;
  private final int width;
  private final int height;
  private final int depth;
  private final long pixels;
  private final double weight;

  Tile(long x, long y, int z, int width, int height, int depth, long pixels, double weight) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.depth = depth;
    this.width = width;
    this.height = height;
    this.pixels = pixels;
    this.weight = weight;
  }

  /** Returns the leftmost column. */
  public long x() {
    return x;
  }

  /** Returns the top row. */
  public long y() {
    return y;
  }

  /** Returns the first slice of a box, from 0; 0 outside a volume. */
  public long z() {
    return z;
  }

  /** Returns the number of slices of a box; 1 outside a volume. */
  public int depth() {
    return Math.max(1, depth);
  }

  /** Returns the number of columns. */
  public int width() {
    return width;
  }

  /** Returns the number of rows. */
  public int height() {
    return height;
  }

  /** Returns the number of pixels that are not masked. */
  public long pixels() {
    return pixels;
  }

  /** Returns the exact sum of the pixels' weights, rounded once to the nearest double. */
  public double weight() {
    return weight;
  }

  /** Returns the weight per unmasked pixel, or NaN if there is none. */
  public double mean() {
    return weight / (double) pixels;
  }

  /** Returns the longer of width and height over the shorter. */
  public double aspect() {
    return AspectLimit.aspect(width, height);
  }

  @Override
  public int numDimensions() {
    return depth == FLAT ? 2 : 3;
  }

  @Override
  public long min(int d) {
    return d == 0 ? x : d == 1 ? y : z;
  }

  @Override
  public long max(int d) {
    return min(d) + (d == 0 ? width : d == 1 ? height : depth) - 1;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Tile)) {
      return false;
    }
    Tile tile = (Tile) other;
    return x == tile.x
        && y == tile.y
        && z == tile.z
        && depth == tile.depth
        && width == tile.width
        && height == tile.height
        && pixels == tile.pixels
        && Double.compare(weight, tile.weight) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(x, y, z, width, height, depth, pixels, weight);
  }

  @Override
  public String toString() {
    String size = width + " x " + height + (depth == FLAT ? "" : " x " + depth);
    String corner = x + ", " + y + (depth == FLAT ? "" : ", " + z);
    return size + " at (" + corner + "), weight " + Numbers.text(weight);
  }
}
