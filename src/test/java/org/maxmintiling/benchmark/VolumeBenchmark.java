package org.maxmintiling.benchmark;

import org.maxmintiling.testing.Volume;
import org.maxmintiling.testing.VolumeOracles;
import org.maxmintiling.tilers.volume.SharpVolumeTiler;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;
import picocli.CommandLine.Command;

/** The spread and the time of {@code sharp} in three dimensions. */
@Command(name = "volumes", description = "Spreads and times of sharp in volumes.")
final class VolumeBenchmark {

  private static final int W = 100;
  private static final double MEAN_COUNT = 1;

  /** The share of a run that denies a small volume its finer lattices. */
  private static final double AS_IF_LARGE = 1e-6;

  @Command(name = "spread", description = "Spreads over the exact edge-to-edge least.")
  void spread() {
    System.out.println(
        "| Volume | Kind | Boxes | Median split | fast | normal | thorough | normal, as part of a large volume |");
    for (int[] size : new int[][] {{26, 26, 1}, {48, 8, 3}}) {
      for (Volume.Kind kind : Volume.Kind.values()) {
        Volume volume = Volume.counts(kind, size[0], size[1], size[2], MEAN_COUNT, 1);
        VolumeOracles oracles = new VolumeOracles(volume, W);
        double least = oracles.leastSpread();
        Rectangles normal = boxes(volume, Effort.NORMAL, 1);
        System.out.printf(
            "| %d x %d x %d | %s | %d | %.3f | %.3f | %.3f | %.3f | %.3f |%n",
            size[0],
            size[0],
            size[1],
            kind,
            normal.size(),
            oracles.spread(oracles.medianSplit()) / least,
            oracles.spread(boxes(volume, Effort.FAST, 1)) / least,
            oracles.spread(normal) / least,
            oracles.spread(boxes(volume, Effort.THOROUGH, 1)) / least,
            oracles.spread(boxes(volume, Effort.NORMAL, AS_IF_LARGE)) / least);
      }
    }
  }

  private static Rectangles boxes(Volume volume, Effort effort, double share) {
    Settings settings = Settings.ofMinWeight(W).withEffort(effort);
    return new SharpVolumeTiler()
        .tile(volume.problem(Signal.of(volume.dense()), settings, share), Work.unwatched());
  }
}
