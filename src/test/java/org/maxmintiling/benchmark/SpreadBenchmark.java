package org.maxmintiling.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import org.maxmintiling.benchmark.Trials.Trial;
import org.maxmintiling.tilers.sharp.Spreads;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Rectangles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The spread of {@code sharp} at each effort, against the exact least or against other figures. */
@Command(
    name = "spreads",
    description = {
      "Prints the spread (and count) of sharp at each effort, and its ratio to a reference.",
      "Up to 150 x 150 pixels, that is the exact least spread, with limits of 1.10, 1.03 and 1.015."
          + " On a larger image it is compact's spread, or a figure given here, with a limit of 1."
    })
final class SpreadBenchmark implements Callable<Void> {

  private static final int LARGEST_EXACT = 150 * 150;
  private static final double[] LIMITS_OVER_EXACT = {1.10, 1.03, 1.015};
  private static final int CROP_SIDE = 96;
  private static final int LEAST_TILES_IN_CROP = 8;
  private static final int DRAWS_PER_CROP = 50;

  @Mixin private Trials trials;

  @Option(names = "--normal", split = ",", description = "A spread to beat for each large image.")
  private List<Double> forNormal = List.of();

  @Option(names = "--thorough", split = ",", description = "The same, for the thorough effort.")
  private List<Double> forThorough = List.of();

  @Option(names = "--crops", description = "Tries so many random crops in place of each image.")
  private int crops;

  @Option(names = "--seed", description = "For the crops. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  private final int[] met = new int[LIMITS_OVER_EXACT.length];
  private final double[] worst = new double[LIMITS_OVER_EXACT.length];
  private int largeImages;

  @Override
  public Void call() throws IOException {
    List<Trial> all = crops == 0 ? trials.list() : randomCrops(trials.list());
    System.out.println("| Image | W | Exact | compact | fast | normal | thorough |");
    System.out.println("|---|---|---|---|---|---|---|");
    all.forEach(this::compare);
    for (Effort effort : Effort.values()) {
      int i = effort.ordinal();
      System.out.printf(Locale.ROOT, "%s: %d of %d within the limit.", effort, met[i], all.size());
      System.out.printf(Locale.ROOT, worst[i] > 0 ? " At most %.3f of exact.%n" : "%n", worst[i]);
    }
    return null;
  }

  private List<Trial> randomCrops(List<Trial> images) {
    Random random = new Random(seed);
    List<Trial> chosen = new ArrayList<>();
    for (Trial image : images) {
      int wanted = chosen.size() + crops;
      for (int i = 0; i < DRAWS_PER_CROP * crops && chosen.size() < wanted; i++) {
        Trial crop =
            image.crop(
                random.nextInt(Math.max(0, image.image().getWidth() - CROP_SIDE) + 1),
                random.nextInt(Math.max(0, image.image().getHeight() - CROP_SIDE) + 1),
                CROP_SIDE);
        if (crop.total() >= LEAST_TILES_IN_CROP * crop.minWeight()) {
          chosen.add(crop);
        }
      }
    }
    return chosen;
  }

  private void compare(Trial trial) {
    Spreads spreads = trial.spreads();
    boolean small = trial.image().getPixelCount() <= LARGEST_EXACT;
    double exact = small ? spreads.exact(trial.minWeight()) : Double.NaN;
    Rectangles compact = trial.tile("normal");
    double plain = spreads.of(compact);
    double[] references =
        small
            ? new double[] {exact, exact, exact}
            : new double[] {plain, given(forNormal, plain), given(forThorough, plain)};
    largeImages += small ? 0 : 1;
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %s | %.3f (%d) |",
        trial.name(),
        trial.minWeight(),
        small ? String.format(Locale.ROOT, "%.3f", exact) : "",
        plain,
        compact.size());
    for (Effort effort : Effort.values()) {
      int i = effort.ordinal();
      Rectangles tiles = trial.tile("sharp-" + effort);
      double spread = spreads.of(tiles);
      double ratio = spread / references[i];
      boolean within = ratio <= (small ? LIMITS_OVER_EXACT[i] : 1);
      met[i] += within ? 1 : 0;
      worst[i] = small ? Math.max(worst[i], ratio) : worst[i];
      System.out.printf(
          Locale.ROOT, " %.3f (%d), %.3f%s |", spread, tiles.size(), ratio, within ? "" : " OVER");
    }
    System.out.println();
  }

  private double given(List<Double> figures, double otherwise) {
    return largeImages < figures.size() ? figures.get(largeImages) : otherwise;
  }
}
