package org.maxmintiling.weights;

import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.IntArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;

/** Weights on any two-dimensional ImgLib2 image, shifted so that its minimum is (0, 0). */
final class ImgWeights implements Weights {

  private final RandomAccessibleInterval<? extends RealType<?>> image;

  private ImgWeights(RandomAccessibleInterval<? extends RealType<?>> image) {
    this.image = image;
  }

  /** Wraps an image without copying it. */
  static Weights of(RandomAccessibleInterval<? extends RealType<?>> image) {
    Weights general = new ImgWeights(image);
    return image instanceof ArrayImg ? onArray((ArrayImg<?, ?>) image, general) : general;
  }

  /** Reads the common array images directly, which is several times faster. */
  private static Weights onArray(ArrayImg<?, ?> image, Weights general) {
    Class<?> type = image.firstElement().getClass();
    Object data = image.update(null);
    int width = general.width();
    int height = general.height();
    if (type == UnsignedShortType.class && data instanceof ShortArray) {
      return ArrayWeights.of(((ShortArray) data).getCurrentStorageArray(), width, height);
    }
    if (type == UnsignedByteType.class && data instanceof ByteArray) {
      return ArrayWeights.of(((ByteArray) data).getCurrentStorageArray(), width, height);
    }
    if (type == FloatType.class && data instanceof FloatArray) {
      return ArrayWeights.of(((FloatArray) data).getCurrentStorageArray(), width, height);
    }
    if (type == IntType.class && data instanceof IntArray) {
      return ArrayWeights.of(((IntArray) data).getCurrentStorageArray(), width, height);
    }
    return general;
  }

  @Override
  public int width() {
    return (int) image.dimension(0);
  }

  @Override
  public int height() {
    return (int) image.dimension(1);
  }

  @Override
  public Reader reader() {
    RandomAccess<? extends RealType<?>> access = image.randomAccess(image);
    long[] position = new long[2];
    return (x, y, length, out) -> {
      position[0] = image.min(0) + x;
      position[1] = image.min(1) + y;
      access.setPosition(position);
      out[0] = access.get().getRealDouble();
      for (int i = 1; i < length; i++) {
        access.fwd(0);
        out[i] = access.get().getRealDouble();
      }
    };
  }
}
