package org.maxmintiling.tiling;

import java.util.Objects;
import net.imglib2.Interval;
import org.maxmintiling.work.Numbers;

/**
 * An immutable rectangle of pixels with its weight, in the coordinates of the image. Being an
 * {@link Interval}, it can go straight into {@code Views.interval(image, tile)}.
 */
public final class Tile implements Interval {

  private final long x;
  private final long y;
  private final int width;
  private final int height;
  private final long pixels;
  private final double weight;

  Tile(long x, long y, int width, int height, long pixels, double weight) {
    this.x = x;
    this.y = y;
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

  /** Returns the longest side over the shortest. */
  public double aspect() {
    return AspectLimit.aspect(width, height);
  }

  @Override
  public int numDimensions() {
    return 2;
  }

  @Override
  public long min(int d) {
    return d == 0 ? x : y;
  }

  @Override
  public long max(int d) {
    return min(d) + (d == 0 ? width : height) - 1;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Tile)) {
      return false;
    }
    Tile tile = (Tile) other;
    return x == tile.x
        && y == tile.y
        && width == tile.width
        && height == tile.height
        && pixels == tile.pixels
        && Double.compare(weight, tile.weight) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(x, y, width, height, pixels, weight);
  }

  @Override
  public String toString() {
    return width + " x " + height + " at (" + x + ", " + y + "), weight " + Numbers.text(weight);
  }
}
