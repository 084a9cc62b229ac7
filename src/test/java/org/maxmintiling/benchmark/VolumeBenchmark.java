package org.maxmintiling.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import net.imglib2.img.array.ArrayImgs;
import org.maxmintiling.Input;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.testing.Volume;
import org.maxmintiling.testing.VolumeOracles;
import org.maxmintiling.tilers.volume.SharpVolumeTiler;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;
import picocli.CommandLine.Command;

/** The spread and the time of {@code sharp} in three dimensions. */
@Command(
    name = "volumes",
    subcommands = VolumePicture.class,
    description = "Spreads and times of sharp in volumes.")
final class VolumeBenchmark {

  private static final int W = 100;
  private static final double MEAN_COUNT = 1;
  private static final int VOXELS_PER_BOX = 148;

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

  @Command(name = "speed", description = "512 x 512 x 64 voxels against as many pixels in a plane.")
  void speed() {
    int side = 4096;
    Scene plane = Scene.of(side);
    Settings flat =
        Settings.ofMinWeight(plane.minWeightFor(VOXELS_PER_BOX)).withAlgorithm(Algorithm.SHARP);
    short[] voxels = new short[side * side];
    double total = fill(voxels);
    Input volume =
        Input.of(ArrayImgs.unsignedShorts(voxels, 512, 512, 64), "XYZ").withAxis('Z', 3, 0, "");
    Settings deep =
        Settings.ofMinWeight(Math.rint(total / voxels.length * VOXELS_PER_BOX))
            .withPlanes(Planes.VOLUME);
    System.out.println("Heap: " + Memory.describe(Runtime.getRuntime().maxMemory()));
    double before = seconds("4096 x 4096, sharp", Input.of(plane.image()), flat);
    double sharp = seconds("512 x 512 x 64, sharp", volume, deep);
    seconds("512 x 512 x 64, slice-dice", volume, deep.withAlgorithm(Algorithm.SLICE_DICE));
    System.out.printf("Ratio of the two runs of sharp: %.2f%n", sharp / before);
  }

  private static double fill(short[] voxels) {
    double[] counts = Volume.counts(Volume.Kind.TISSUE, 512, 64, 3, MEAN_COUNT, 1).values();
    for (int i = 0; i < voxels.length; i++) {
      voxels[i] = (short) counts[i];
    }
    return Arrays.stream(counts).sum();
  }

  /** Returns the processor time of a whole run, over all threads. */
  private static double seconds(String name, Input input, Settings settings) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long start = system.getProcessCpuTime();
    int tiles = MaxMinTiling.run(input, settings, Progress.NONE).column("Tile").length;
    double seconds = (system.getProcessCpuTime() - start) / 1e9;
    System.out.printf("%s: %d tiles in %.1f s of processor time%n", name, tiles, seconds);
    return seconds;
  }

  private static Rectangles boxes(Volume volume, Effort effort, double share) {
    Settings settings = Settings.ofMinWeight(W).withEffort(effort);
    return new SharpVolumeTiler()
        .tile(volume.problem(Signal.of(volume.dense()), settings, share), Work.unwatched());
  }
}
