package org.maxmintiling.benchmark;

import java.util.Locale;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.view.Views;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The live heap that a tiler needs beyond its image, read after a full collection. */
@Command(name = "memory", description = "Prints a tiler's peak live heap. Cap it with JAVA_OPTS.")
final class MemoryBenchmark implements Runnable, Progress {

  private static final double MEGABYTE = 1 << 20;
  private static final int PERIOD = 1024;

  @Parameters(index = "0", description = "slice-dice, an effort of compact, or sharp-EFFORT.")
  private String tiler;

  @Parameters(index = "1..*", arity = "1..*", description = "The sides of the scenes.")
  private int[] sides;

  @Option(names = "--lazy", description = "Generate pixels as they are read, and keep none.")
  private boolean lazy;

  private double sampled;
  private long peak;

  @Override
  public void run() {
    System.out.println(
        "| Tiler | Pixels | Tiles | Heap cap, MB | Image, MB | Peak beyond it, MB | Bytes a pixel |");
    System.out.println("|---|---|---|---|---|---|---|");
    // Loading the classes takes memory too, but only once.
    MaxMinTiling.tile(Scene.of(256).image(), Contenders.settings(tiler, 300));
    for (int side : sides) {
      measure(side);
    }
  }

  private void measure(int side) {
    Scene scene = Scene.of(lazy ? PERIOD : side);
    RandomAccessibleInterval<UnsignedShortType> image = lazy ? repeat(scene, side) : scene.image();
    long before = live();
    sampled = 0;
    peak = 0;
    Tiling tiling = MaxMinTiling.tile(image, Contenders.settings(tiler, scene.minWeight()), this);
    long used = Math.max(peak, live()) - before;
    System.out.printf(
        Locale.ROOT,
        "| %s | %d x %d | %d | %.0f | %.0f | %.1f | %.2f |%n",
        tiler,
        side,
        side,
        tiling.tiles().size(),
        Runtime.getRuntime().maxMemory() / MEGABYTE,
        2 * scene.pixels().length / MEGABYTE,
        used / MEGABYTE,
        used / ((double) side * side));
  }

  private static RandomAccessibleInterval<UnsignedShortType> repeat(Scene scene, int side) {
    return Views.interval(
        new FunctionRandomAccessible<UnsignedShortType>(
            2,
            (at, pixel) ->
                pixel.set(
                    scene
                        .pixels()[
                        at.getIntPosition(1) % PERIOD * PERIOD + at.getIntPosition(0) % PERIOD]),
            UnsignedShortType::new),
        new FinalInterval(side, side));
  }

  @Override
  public void report(double fraction) {
    if (fraction >= sampled + 0.01) {
      sampled = fraction;
      peak = Math.max(peak, live());
    }
  }

  private static long live() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
