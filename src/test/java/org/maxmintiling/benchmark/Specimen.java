package org.maxmintiling.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.imglib2.img.array.ArrayImgs;
import org.maxmintiling.Input;

/** A simulated lifetime stack, with each pixel's true lifetime and the object that it is in. */
final class Specimen {

  static final int SIDE = 128;
  static final int PIXELS = SIDE * SIDE;

  private static final int TIME_BINS = 256;
  private static final double BIN_NANOSECONDS = 0.125;
  private static final int CELLS = 26;

  final double[] lifetimes = new double[PIXELS];
  final int[] objects = new int[PIXELS];
  final int[] photons = new int[PIXELS];

  /** By time bin, then by pixel. */
  private final short[][] stack = new short[TIME_BINS][PIXELS];

  private final SplittableRandom random;

  private Specimen(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns round cells, some nearly touching, each with its own brightness and lifetime. */
  static Specimen cells(long seed) {
    Specimen specimen = new Specimen(seed);
    SplittableRandom random = specimen.random;
    List<Disc> cells = new ArrayList<>();
    while (cells.size() < CELLS) {
      double radius = random.nextDouble(5, 12);
      Disc cell =
          new Disc(
              random.nextDouble(radius, SIDE - radius),
              random.nextDouble(radius, SIDE - radius),
              radius);
      if (cells.stream().allMatch(other -> other.distance(cell.x, cell.y) > radius + 1)) {
        cells.add(cell);
        double rate = random.nextDouble(8, 24);
        double lifetime = random.nextDouble(1.2, 3.2);
        for (int pixel = 0; pixel < PIXELS; pixel++) {
          if (cell.distance(pixel % SIDE, pixel / SIDE) <= 0) {
            specimen.expose(pixel, cells.size(), rate, lifetime);
          }
        }
      }
    }
    return specimen;
  }

  /** Returns one sheet of tissue with holes, in which brightness and lifetime vary smoothly. */
  static Specimen tissue(long seed) {
    Specimen specimen = new Specimen(seed);
    double[] brightness = specimen.smoothField(60);
    double[] lifetime = specimen.smoothField(45);
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      if (brightness[pixel] > -1.2) {
        double rate = 9 * Math.exp(0.6 * brightness[pixel]);
        specimen.expose(pixel, 1, rate, 2.2 + Math.tanh(0.5 * lifetime[pixel]));
      }
    }
    return specimen;
  }

  /** Returns a sum of waves of about a length, with a mean of 0 and a variance of 1. */
  private double[] smoothField(double wavelength) {
    int waves = 8;
    double[] field = new double[PIXELS];
    for (int wave = 0; wave < waves; wave++) {
      double angle = random.nextDouble(2 * Math.PI);
      double phase = random.nextDouble(2 * Math.PI);
      double step = 2 * Math.PI / wavelength * random.nextDouble(0.7, 1.3);
      for (int pixel = 0; pixel < PIXELS; pixel++) {
        int y = pixel / SIDE;
        double along = pixel % SIDE * Math.cos(angle) + y * Math.sin(angle);
        field[pixel] += Math.sqrt(2.0 / waves) * Math.sin(step * along + phase);
      }
    }
    return field;
  }

  /** Draws a Poisson number of photons, each with an exponential delay. */
  private void expose(int pixel, int object, double rate, double lifetime) {
    objects[pixel] = object;
    lifetimes[pixel] = lifetime;
    for (double used = random.nextExponential(); used < rate; used += random.nextExponential()) {
      double bin = lifetime * random.nextExponential() / BIN_NANOSECONDS;
      stack[(int) Math.min(bin, TIME_BINS - 1)][pixel]++;
      photons[pixel]++;
    }
  }

  Input input() {
    return Input.of(ArrayImgs.ints(photons, SIDE, SIDE));
  }

  /** Returns each pixel's lifetime as its bin's mean delay. Bin numbers are at most the pixels. */
  double[] map(int[] bins) {
    double[] delays = new double[PIXELS + 1];
    double[] counts = new double[PIXELS + 1];
    for (int time = 0; time < TIME_BINS; time++) {
      for (int pixel = 0; pixel < PIXELS; pixel++) {
        delays[bins[pixel]] += stack[time][pixel] * (time + 0.5) * BIN_NANOSECONDS;
        counts[bins[pixel]] += stack[time][pixel];
      }
    }
    double[] map = new double[PIXELS];
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      map[pixel] = delays[bins[pixel]] / counts[bins[pixel]];
    }
    return map;
  }

  /** Returns the mean square of a map's error over the photons. */
  double squaredError(double[] map) {
    double sum = 0;
    double total = 0;
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      if (photons[pixel] > 0) {
        sum += photons[pixel] * Math.pow(map[pixel] - lifetimes[pixel], 2);
        total += photons[pixel];
      }
    }
    return sum / total;
  }

  private record Disc(double x, double y, double radius) {

    /** Returns how far a point is outside. */
    double distance(double pointX, double pointY) {
      return Math.hypot(pointX - x, pointY - y) - radius;
    }
  }
}
