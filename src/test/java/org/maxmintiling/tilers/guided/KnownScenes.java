package org.maxmintiling.tilers.guided;

import ij.ImageStack;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmintiling.io.read.SavedImages;
import org.maxmintiling.map.Stacks;
import org.maxmintiling.tilers.guided.KnownScene.Plane;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;

/** Scenes with a known quantity: stored ones, simulated ones, and real decays split at random. */
public final class KnownScenes {

  private static final Settings FRACTION =
      Settings.ofMinWeight(100).withQuantity(Quantity.FRACTION);

  private static final int SIDE = 160;
  private static final int EARLY_PLANES = 30;
  private static final int DECAY_PLANES = 64;
  private static final double NANOSECONDS = 0.4;

  private final Random random;

  public KnownScenes(long seed) {
    random = new Random(seed);
  }

  /** Returns the two-channel scenes among the test resources. */
  public static List<KnownScene> stored() {
    Path folder = Path.of(System.getProperty("project", "."), "src/test/resources/maps");
    return Stream.of("cells", "tissue", "grains", "veins", "cluster")
        .map(
            name -> {
              ImageStack counts = SavedImages.open(folder.resolve(name + ".tif")).getStack();
              ImageStack truth = SavedImages.open(folder.resolve(name + ".truth.tif")).getStack();
              return ofBands(
                  name,
                  counts.getWidth(),
                  plane(counts, 1),
                  plane(counts, 2),
                  plane(truth, 1),
                  plane(truth, 2),
                  0);
            })
        .toList();
  }

  private static Plane plane(ImageStack stack, int index) {
    return Plane.of(stack.getWidth(), stack.getProcessor(index)::getf);
  }

  /**
   * Returns a share of a real, square decay stack's photons, with the others as the truth. Band B
   * is the 30 planes from the peak, and A the rest.
   */
  public KnownScene split(Path file, double share) {
    ImageStack stack = SavedImages.open(file).getStack();
    int side = stack.getWidth();
    int peak = 1;
    for (int i = 2; i <= stack.size(); i++) {
      peak =
          stack.getProcessor(i).getStats().mean > stack.getProcessor(peak).getStats().mean
              ? i
              : peak;
    }
    double[][] all = new double[2][side * side];
    for (int i = 1; i <= stack.size(); i++) {
      Plane counts = plane(stack, i);
      double[] band = all[i >= peak && i < peak + EARLY_PLANES ? 1 : 0];
      IntStream.range(0, band.length).forEach(pixel -> band[pixel] += counts.applyAsDouble(pixel));
    }
    Plane a = Plane.of(side, i -> random.doubles((long) all[0][i]).filter(r -> r < share).count());
    Plane b = Plane.of(side, i -> random.doubles((long) all[1][i]).filter(r -> r < share).count());
    Plane rest = i -> all[0][i] + all[1][i] - a.applyAsDouble(i) - b.applyAsDouble(i);
    Plane light = Plane.of(side, i -> rest.applyAsDouble(i) < 2 ? 0 : rest.applyAsDouble(i));
    Plane truth =
        Plane.of(side, i -> (all[0][i] - a.applyAsDouble(i)) / Math.max(1, rest.applyAsDouble(i)));
    double noise = 0;
    double total = 0;
    for (int i = 0; i < side * side; i++) {
      double photons = light.applyAsDouble(i);
      noise += photons * truth.applyAsDouble(i) * (1 - truth.applyAsDouble(i)) / (photons - 1);
      total += photons;
    }
    return ofBands(file.getFileName().toString(), side, a, b, truth, light, noise / total);
  }

  /** Returns scenes of other kinds than the stored ones. */
  public List<KnownScene> simulated() {
    Plane waves = waves(70);
    Plane fine = waves(9);
    Plane patches = patches(0.2, 0.8);
    Plane spots = spots();
    Plane uneven = waves(50);
    Plane light = i -> 3 * Math.exp(uneven.applyAsDouble(i));
    return List.of(
        lifetimes(),
        gaussian(),
        background(),
        counts("slopes", SIDE, i -> 0.5 + 0.1 * waves.applyAsDouble(i), light),
        counts(
            "ripples",
            SIDE,
            i -> 0.5 + 0.05 * (fine.applyAsDouble(i) + waves.applyAsDouble(i)),
            i -> 30),
        counts("spots", SIDE, i -> 0.3 + 0.4 * spots.applyAsDouble(i), i -> 8),
        counts("film", SIDE, i -> Math.abs(0.3 * x(i) + y(i) - 100) < 2 ? 0.85 : 0.1, i -> 4),
        counts("faint", SIDE, patches, i -> 0.3));
  }

  /** Returns Poisson counts in two bands. */
  public KnownScene counts(String name, int side, Plane fraction, Plane light) {
    Plane a = poisson(side, i -> light.applyAsDouble(i) * fraction.applyAsDouble(i));
    Plane b = poisson(side, i -> light.applyAsDouble(i) * (1 - fraction.applyAsDouble(i)));
    return ofBands(name, side, a, b, fraction, light, 0);
  }

  /** Returns decays in patches that each have their own lifetime. */
  public KnownScene lifetimes() {
    Plane lifetime = patches(1, 3);
    Plane waves = waves(60);
    Plane light = i -> 8 * Math.exp(0.5 * waves.applyAsDouble(i));
    double[][] planes = new double[DECAY_PLANES][SIDE * SIDE];
    double[] delays = new double[SIDE * SIDE];
    Plane photons = poisson(SIDE, light);
    for (int i = 0; i < delays.length; i++) {
      for (int photon = 0; photon < photons.applyAsDouble(i); photon++) {
        double delay = lifetime.applyAsDouble(i) * random.nextExponential() / NANOSECONDS;
        int plane = (int) Math.min(delay, DECAY_PLANES - 1);
        planes[plane][i]++;
        delays[i] += plane;
      }
    }
    return new KnownScene(
        "lifetimes",
        Observation.of(
            Stacks.frames(SIDE, SIDE, DECAY_PLANES, (x, y, k) -> planes[k][y * SIDE + x])),
        FRACTION.withQuantity(Quantity.LIFETIME).withPlaneStep(NANOSECONDS),
        i -> delays[i],
        photons,
        mean -> NANOSECONDS / Math.log1p(1 / mean),
        lifetime,
        light,
        0);
  }

  /** Returns two bands with Gaussian noise that grows across the image, and its variance image. */
  public KnownScene gaussian() {
    Plane fraction = patches(0.3, 0.7);
    Plane waves = waves(60);
    Plane light = i -> 20 * Math.exp(0.4 * waves.applyAsDouble(i));
    Plane sigma = i -> 3 + 6 * x(i) / SIDE;
    Plane clean = i -> light.applyAsDouble(i) * fraction.applyAsDouble(i);
    Plane a =
        Plane.of(SIDE, i -> random.nextGaussian(clean.applyAsDouble(i), sigma.applyAsDouble(i)));
    Plane b =
        Plane.of(
            SIDE,
            i ->
                random.nextGaussian(
                    light.applyAsDouble(i) - clean.applyAsDouble(i), sigma.applyAsDouble(i)));
    Plane variance = i -> Math.pow(sigma.applyAsDouble(i), 2);
    return ofBands(
        "Gaussian noise",
        Observation.of(bands(SIDE, a, b)).with(Companion.VARIANCE, bands(SIDE, variance, variance)),
        FRACTION.withNegatives(Negatives.KEEP),
        a,
        b,
        fraction,
        light,
        0);
  }

  /** Returns bright islands on ground that holds only a background. */
  public KnownScene background() {
    double level = 2;
    Plane fraction = patches(0.2, 0.8);
    Plane waves = waves(60);
    Plane light = i -> Math.max(0, 12 * waves.applyAsDouble(i));
    Plane a = poisson(SIDE, i -> level + light.applyAsDouble(i) * fraction.applyAsDouble(i));
    Plane b = poisson(SIDE, i -> level + light.applyAsDouble(i) * (1 - fraction.applyAsDouble(i)));
    return ofBands(
        "background",
        Observation.of(bands(SIDE, a, b)),
        FRACTION.withBackground(level),
        i -> a.applyAsDouble(i) - level,
        i -> b.applyAsDouble(i) - level,
        fraction,
        light,
        0);
  }

  private static KnownScene ofBands(
      String name, int side, Plane a, Plane b, Plane truth, Plane light, double noise) {
    return ofBands(name, Observation.of(bands(side, a, b)), FRACTION, a, b, truth, light, noise);
  }

  private static KnownScene ofBands(
      String name,
      Observation image,
      Settings settings,
      Plane a,
      Plane b,
      Plane truth,
      Plane light,
      double noise) {
    Plane both = i -> a.applyAsDouble(i) + b.applyAsDouble(i);
    return new KnownScene(name, image, settings, a, both, mean -> mean, truth, light, noise);
  }

  private static PlaneStack bands(int side, Plane a, Plane b) {
    return Stacks.channels(
        side, side, 2, (x, y, k) -> (k == 0 ? a : b).applyAsDouble(y * side + x));
  }

  private Plane poisson(int side, Plane mean) {
    return Plane.of(side, i -> Stacks.poisson(random, mean.applyAsDouble(i)));
  }

  /** Returns a sum of waves of about a length, with a mean of 0 and a variance of 1. */
  private Plane waves(double length) {
    double[] field = new double[SIDE * SIDE];
    for (int wave = 0; wave < 8; wave++) {
      double angle = random.nextDouble(2 * Math.PI);
      double phase = random.nextDouble(2 * Math.PI);
      double step = 2 * Math.PI / length * random.nextDouble(0.7, 1.3);
      for (int i = 0; i < field.length; i++) {
        field[i] += Math.sin(step * (x(i) * Math.cos(angle) + y(i) * Math.sin(angle)) + phase) / 2;
      }
    }
    return i -> field[i];
  }

  /** Returns 25 Voronoi cells, each with a value in a range. */
  private Plane patches(double low, double high) {
    double[] places = random.doubles(50, 0, SIDE).toArray();
    double[] values = random.doubles(25, low, high).toArray();
    return Plane.of(SIDE, i -> values[nearest(places, i)]);
  }

  /** Returns 1 in 12 small discs, and otherwise 0. */
  private Plane spots() {
    double[] places = random.doubles(24, 0, SIDE).toArray();
    return Plane.of(SIDE, i -> distance(places, nearest(places, i), i) < 3.5 ? 1 : 0);
  }

  private static int nearest(double[] places, int pixel) {
    return IntStream.range(0, places.length / 2)
        .reduce((a, b) -> distance(places, a, pixel) <= distance(places, b, pixel) ? a : b)
        .orElseThrow();
  }

  private static double distance(double[] places, int place, int pixel) {
    double dx = places[2 * place] - x(pixel);
    double dy = places[2 * place + 1] - y(pixel);
    return Math.sqrt(dx * dx + dy * dy);
  }

  private static double x(int pixel) {
    return pixel % SIDE;
  }

  private static double y(int pixel) {
    return Math.floorDiv(pixel, SIDE);
  }

  /** Returns 512 x 512 pixels of one fraction and about 10 counts, evenly lit or from 1 to 40. */
  public KnownScene flat(boolean even) {
    Plane light =
        i ->
            even
                ? 10
                : 1 + 39 * Math.exp(-Math.pow(Math.hypot(i % 512 - 200, (i >> 9) - 280) / 140, 2));
    return counts(even ? "even light" : "uneven light", 512, i -> 0.5, light);
  }
}
