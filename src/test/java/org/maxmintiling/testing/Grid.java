package org.maxmintiling.testing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.DoubleType;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiling;

/** A small row-major array for tests, with sums that owe nothing to the code under test. */
public record Grid(int width, int height, double[] values) {

  public static Grid of(double[]... rows) {
    return new Grid(
        rows[0].length, rows.length, Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
  }

  public static Grid row(double... values) {
    return new Grid(values.length, 1, values);
  }

  public static Grid filled(int width, int height, DoubleSupplier pixel) {
    double[] values = new double[width * height];
    Arrays.setAll(values, i -> pixel.getAsDouble());
    return new Grid(width, height, values);
  }

  public double at(int x, int y) {
    return values[y * width + x];
  }

  public Img<DoubleType> image() {
    return ArrayImgs.doubles(values, width, height);
  }

  public Tiling tile(Settings settings) {
    return MaxMinTiling.tile(image(), settings);
  }

  public BigDecimal sum(int x0, int y0, int x1, int y1) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int y = y0; y < y1; y++) {
      for (int x = x0; x < x1; x++) {
        sum = Double.isNaN(at(x, y)) ? sum : sum.add(new BigDecimal(at(x, y)));
      }
    }
    return sum;
  }

  public boolean reaches(int x0, int y0, int x1, int y1, double minWeight) {
    return sum(x0, y0, x1, y1).compareTo(new BigDecimal(minWeight)) >= 0;
  }

  public boolean reaches(double minWeight) {
    return reaches(0, 0, width, height, minWeight);
  }

  /** Returns the paper's A: the total in units of W, with each pixel capped at W. */
  public double cappedTotal(double minWeight) {
    return Arrays.stream(values).map(value -> Math.min(value, minWeight)).sum() / minWeight;
  }

  @Override
  public String toString() {
    return width + " x " + height + " " + Arrays.toString(values);
  }
}
