package org.maxmintiling.benchmark;

import ij.process.ShortProcessor;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedShortType;

/**
 * A simulated photon-count image: bright blobs and filaments on a dim ground, from 0.3 to about 15
 * counts a pixel. The structure has a fixed scale, so a larger scene is more of the same.
 */
record Scene(int side, short[] pixels) {

  static final int PIXELS_PER_TILE = 85;

  static Scene of(int side) {
    return of(side, 1);
  }

  static Scene of(int side, long seed) {
    double[] blobs = wave(side, 310, 0.4);
    double[] ripple = wave(2 * side, 97, 1.3);
    short[] pixels = new short[side * side];
    IntStream.range(0, side)
        .parallel()
        .forEach(
            y -> {
              SplittableRandom random = new SplittableRandom(seed * 1_000_003 + y).split();
              for (int x = 0; x < side; x++) {
                double blob = blobs[x] * blobs[y];
                double filament = ripple[x + y] * ripple[x + y] * ripple[x + y] * blobs[x];
                pixels[y * side + x] = poisson(0.3 + 12 * blob * blob + 3 * filament, random);
              }
            });
    return new Scene(side, pixels);
  }

  private static double[] wave(int length, double period, double phase) {
    return IntStream.range(0, length)
        .mapToDouble(i -> 0.5 + 0.5 * StrictMath.sin(2 * Math.PI * i / period + phase))
        .toArray();
  }

  private static short poisson(double mean, SplittableRandom random) {
    double term = Math.exp(-mean);
    double left = random.nextDouble() - term;
    short count = 0;
    while (left > 0 && term > 0) {
      term *= mean / ++count;
      left -= term;
    }
    return count;
  }

  /** Returns the whole W at which a tile has about {@link #PIXELS_PER_TILE} pixels. */
  long minWeight() {
    return minWeightFor(PIXELS_PER_TILE);
  }

  /** Returns the whole W that is the mean sum of this many pixels. */
  long minWeightFor(int pixelsPerTile) {
    long total = 0;
    for (short count : pixels) {
      total += count;
    }
    return Math.round(pixelsPerTile * (double) total / pixels.length);
  }

  Img<UnsignedShortType> image() {
    return ArrayImgs.unsignedShorts(pixels, side, side);
  }

  ShortProcessor processor() {
    return new ShortProcessor(side, side, pixels, null);
  }
}
