package org.maxmintiling.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.maxmintiling.benchmark.Trials.Trial;
import org.maxmintiling.tilers.sharp.Spreads;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.ScaledWeights;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tile counts on a folder of images, beside the two baselines. */
@Command(
    name = "counts",
    description = "Prints each tiler's count, spread, shares, aspects and time.")
final class CountBenchmark implements Callable<Void> {

  @Mixin private Trials trials;

  @Option(names = "--tilers", split = ",", description = "Default: ${DEFAULT-VALUE}.")
  private List<String> tilers = Contenders.NAMES;

  private long bound;
  private int exact;
  private Spreads spreads;

  @Override
  public Void call() throws IOException {
    System.out.println(
        "| Image | W | Tiler | Tiles | Spread | Of bound | Of bsp | Median aspect | Worst | ms |");
    System.out.println("|---|---|---|---|---|---|---|---|---|---|");
    trials.list().forEach(this::compare);
    return null;
  }

  private void compare(Trial trial) {
    long minWeight = trial.minWeight();
    String start = "| " + trial.name() + " | " + minWeight + " | ";
    bound = ScaledWeights.of(trial.weights(), minWeight, Work.unwatched()).upperBound();
    spreads = trial.spreads();
    exact = 0;
    for (String tiler : tilers) {
      row(start, tiler, () -> trial.tile(tiler));
    }
    Supplier<Baselines> baselines =
        () -> new Baselines(trial.pixels(), trial.image().getWidth(), minWeight);
    row(start, "median split", () -> baselines.get().medianSplit());
    row(start, "quadtree", () -> baselines.get().quadtree());
  }

  private void row(String start, String tiler, Supplier<Rectangles> run) {
    long began = System.nanoTime();
    Rectangles tiles;
    try {
      tiles = run.get();
    } catch (Memory.Shortage e) {
      System.out.println(start + tiler + " | too large for the heap |");
      return;
    }
    double millis = (System.nanoTime() - began) / 1e6;
    exact = tiler.equals("bsp") ? tiles.size() : exact;
    double[] aspects =
        IntStream.range(0, tiles.size())
            .mapToDouble(i -> AspectLimit.aspect(tiles.width(i), tiles.height(i)))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%s%s | %d | %.3f | %.1f%% | %s | %.2f | %.1f | %.0f |%n",
        start,
        tiler,
        tiles.size(),
        spreads.of(tiles),
        100.0 * tiles.size() / bound,
        exact == 0 ? "" : String.format(Locale.ROOT, "%.1f%%", 100.0 * tiles.size() / exact),
        Numbers.median(aspects),
        Arrays.stream(aspects).max().orElseThrow(),
        millis);
  }
}
