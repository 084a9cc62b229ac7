package org.maxmintiling.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.tilers.guided.KnownScene;
import org.maxmintiling.tilers.guided.KnownScenes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The errors of maps whose true values are known, over that of the best blur. */
@Command(name = "maps", description = "Prints the errors of maps, over that of the best blur.")
final class MapBenchmark implements Runnable {

  /** The error of a fraction of one half from 100 photons. */
  private static final double ERROR_OF_100 = 0.05;

  @Option(
      names = "--decay",
      paramLabel = "FILE=SHARE",
      description =
          "A real decay stack, and the share of its photons to map. The rest are the truth.")
  private Map<Path, Double> decays = new LinkedHashMap<>();

  @Option(names = "--seed", description = "For all that is drawn. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Override
  public void run() {
    KnownScenes scenes = new KnownScenes(seed);
    List<KnownScene> simulated = scenes.simulated();
    List<KnownScene> given = new ArrayList<>(KnownScenes.stored());
    decays.forEach((file, share) -> given.add(scenes.split(file, share)));
    System.out.println("| Scene | Blur's error | Squares | guided | Smooth | Tiles | Pull |");
    System.out.println("|---|---|---|---|---|---|---|");
    compare(given);
    compare(simulated);
    flatten(scenes.flat(true));
    flatten(scenes.flat(false));
  }

  private static void compare(List<KnownScene> scenes) {
    double[] means = {1, 1, 1};
    for (KnownScene scene : scenes) {
      MapRun run = scene.map();
      double blur = scene.bestBlur();
      double[] errors = {
        scene.bestSquares(), scene.error(run.map().values(1)), scene.error(run.map().smooth(1))
      };
      print("| %s | %.4f |", scene.name(), blur);
      for (int i = 0; i < errors.length; i++) {
        print(" %.2f |", errors[i] / blur);
        means[i] *= Math.pow(errors[i] / blur, 1.0 / scenes.size());
      }
      print(" %d |", run.map().size());
      print(scene.truthNoise() == 0 ? " %.2f |%n" : " |%n", scene.pull(run));
    }
    print("| Geometric mean | | %.2f | %.3f | %.3f | | |%n", means[0], means[1], means[2]);
  }

  private static void flatten(KnownScene scene) {
    BinMap map = scene.map().map();
    float[] smooth = map.smooth(1);
    DoubleSummaryStatistics values =
        IntStream.range(0, smooth.length).mapToDouble(i -> smooth[i]).summaryStatistics();
    print(
        "Flat field, %s: %d tiles. In errors of 100 photons, the smooth map is off by %.3f RMS and"
            + " spans %.3f.%n",
        scene.name(),
        map.size(),
        scene.error(smooth) / ERROR_OF_100,
        (values.getMax() - values.getMin()) / ERROR_OF_100);
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
