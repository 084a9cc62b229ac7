package org.maxmintiling.weights;

import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** The planes of an ImgLib2 image whose axes are XY, XYZ, XYCZ or XYCZT. */
public final class ImgPlanes {

  private static final int MOST_DIMENSIONS = 5;

  private ImgPlanes() {}

  /** Wraps an image without copying it. */
  public static PlaneStack of(RandomAccessibleInterval<? extends RealType<?>> image) {
    int axes = image.numDimensions();
    if (axes < 2 || axes > MOST_DIMENSIONS) {
      throw new TilingException(
          "The image has "
              + Numbers.count(axes, "dimension")
              + ", but its axes must be XY, XYZ, XYCZ or XYCZT.");
    }
    double planes =
        IntStream.range(2, axes).mapToDouble(image::dimension).reduce(1, (a, b) -> a * b);
    if (planes < 1 || planes > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "The image has " + Numbers.text(planes) + " planes, but must have from 1 to 2^31.");
    }
    Weights first = plane(image, 1);
    int channels = axes > 3 ? (int) image.dimension(2) : 1;
    int frames = axes == MOST_DIMENSIONS ? (int) image.dimension(4) : 1;
    StackShape shape =
        new StackShape(
            first.width(), first.height(), channels, (int) planes / channels / frames, frames);
    return PlaneStack.of(shape, index -> plane(image, index));
  }

  private static Weights plane(RandomAccessibleInterval<? extends RealType<?>> image, int index) {
    RandomAccessibleInterval<? extends RealType<?>> rest = image;
    long place = index - 1L;
    while (rest.numDimensions() > 2) {
      long count = rest.dimension(2);
      rest = Views.hyperSlice(rest, 2, rest.min(2) + place % count);
      place /= count;
    }
    return ImgWeights.of(rest);
  }
}
