package org.maxmintiling.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.maxmintiling.io.write.ImageFormat;
import org.maxmintiling.io.write.Output;
import org.maxmintiling.options.OptionText;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.TilingException;
import picocli.CommandLine.Option;

/** The flags that say where results go, and in which form. */
final class OutputFlags {
  /** What a box has no form in. */
  private static final Set<Output> FLAT =
      EnumSet.of(
          Output.ROIS,
          Output.PREVIEW,
          Output.REGIONS,
          Output.GEOJSON,
          Output.SMOOTH,
          Output.FIGURE);

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The output folder.")
  Path folder;

  @Option(
      names = "--image-format",
      paramLabel = "NAME",
      description = "The format of the images that are written: tiff or fits. Default: tiff.")
  private String format = ImageFormat.TIFF.toString();

  ImageFormat format() {
    return OptionText.choice("--image-format " + format, format, EnumSet.allOf(ImageFormat.class));
  }

  /**
   * Returns the outputs that were named, or refuses one that this call cannot give. With none
   * named, returns those of the usual ones that it can.
   *
   * @param typed the value of {@code --write}, or null
   * @param names all that the command has, as its help lists them
   */
  static Set<Output> choose(
      String typed, String names, Set<Output> usual, InputFlags input, Settings settings) {
    if (typed == null) {
      return possible(usual, input, settings);
    }
    EnumSet<Output> offered = EnumSet.allOf(Output.class);
    offered.removeIf(kind -> !Arrays.asList(names.split(", ", -1)).contains(kind.toString()));
    Set<Output> outputs = EnumSet.noneOf(Output.class);
    for (String name : typed.split(",", -1)) {
      Output kind = OptionText.choice("--write " + name, name, offered);
      Optional<String> obstacle = obstacle(kind, input, settings);
      if (obstacle.isPresent()) {
        String instead =
            possible(offered, input, settings).stream()
                .map(Output::toString)
                .collect(Collectors.joining(", "));
        throw new TilingException(
            "--write " + kind + obstacle.get() + " This call can write " + instead + ".");
      }
      outputs.add(kind);
    }
    return outputs;
  }

  private static Set<Output> possible(Set<Output> kinds, InputFlags input, Settings settings) {
    Set<Output> outputs = EnumSet.copyOf(kinds);
    outputs.removeIf(kind -> obstacle(kind, input, settings).isPresent());
    return outputs;
  }

  private static Optional<String> obstacle(Output kind, InputFlags input, Settings settings) {
    if (kind.needsQuantity() && !settings.quantity().isPresent()) {
      return Optional.of(" shows a quantity. Add --quantity.");
    }
    if (FLAT.contains(kind) && settings.planes() == Planes.VOLUME) {
      return Optional.of(" is flat, and has no meaning for boxes in a volume.");
    }
    if (kind == Output.MATRIX && !input.points.hasGroup()) {
      return Optional.of(" counts points by group. Add --group COLUMN.");
    }
    if (kind == Output.ASSIGNMENTS && !input.points.isGiven()) {
      return Optional.of(" is for point tables. For an image, use --write labels.");
    }
    if (kind == Output.NOISE && !input.hasNoise() && !settings.gain().isPresent()) {
      return Optional.of(" needs the noise. Add --variance, --sigma, --ivar or --gain.");
    }
    if (kind == Output.OBJECTS && !input.hasObjects() && !settings.hasThreshold()) {
      return Optional.of(" needs objects. Add --objects.");
    }
    return Optional.empty();
  }
}
