package org.maxmintiling.benchmark;

import java.util.List;
import org.maxmintiling.options.Option;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Settings;

/**
 * The benchmarks' names for our tilers: an algorithm, {@code compact} by its effort, or {@code
 * sharp-EFFORT}.
 */
final class Contenders {

  static final List<String> NAMES =
      List.of(
          "bsp",
          "thorough",
          "normal",
          "fast",
          "sharp-normal",
          "slice-dice",
          "bsp-third",
          "bsp-quarter");

  private static final String SHARP = "sharp-";

  private Contenders() {}

  static Settings settings(String name, double minWeight) {
    Settings settings = Settings.ofMinWeight(minWeight);
    if (name.startsWith(SHARP)) {
      return settings(name.substring(SHARP.length()), minWeight).withAlgorithm(Algorithm.SHARP);
    }
    return name.startsWith("bsp") || name.equals("slice-dice")
        ? settings.withAlgorithm(Option.ALGORITHM.read(name, Algorithm.class))
        : settings.withEffort(Option.EFFORT.read(name, Effort.class));
  }
}
