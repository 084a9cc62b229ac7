package org.maxmintiling.testing;

import java.util.stream.DoubleStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.view.Views;
import org.maxmintiling.Input;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.Result;
import org.maxmintiling.work.Progress;

/** Small ImgLib2 images, and runs of the Java API on them. */
public final class Inputs {

  private Inputs() {}

  /** Returns an image of one row. */
  public static Img<DoubleType> row(double... values) {
    return ArrayImgs.doubles(values, values.length, 1);
  }

  /** Returns an image with these dimensions and values. */
  public static Img<DoubleType> image(long[] dimensions, double... values) {
    return ArrayImgs.doubles(values, dimensions);
  }

  /** Returns its arguments, as dimensions. */
  public static long[] size(long... dimensions) {
    return dimensions;
  }

  /** Runs with options in the form "minweight=5 planes=sum", and validates the result. */
  public static Result run(Input input, String options) {
    Result result = MaxMinTiling.run(input, Images.settings(options), Progress.NONE);
    MaxMinTiling.validate(input, result);
    return result;
  }

  /** Returns an image's values in stack order. */
  public static double[] values(RandomAccessibleInterval<? extends RealType<?>> image) {
    DoubleStream.Builder values = DoubleStream.builder();
    Views.flatIterable(image).forEach(pixel -> values.add(pixel.getRealDouble()));
    return values.build().toArray();
  }
}
