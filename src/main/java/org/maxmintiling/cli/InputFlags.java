package org.maxmintiling.cli;

import java.util.EnumMap;
import java.util.Map;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say what the inputs are, and which part of them is used. */
final class InputFlags {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--roi",
      paramLabel = "FILE",
      description =
          "Use only what lies in this region: an ImageJ .roi or .zip, a DS9 or CIAO region file, or GeoJSON.")
  private String roi;

  @Option(
      names = "--mask",
      paramLabel = "IMAGE",
      description =
          "Use only the pixels at which this image is not 0 or NaN. It has one plane, or one for each plane.")
  private String mask;

  @Option(
      names = "--combine",
      description =
          "All inputs are one data set: images are summed, tables joined. Outputs take the first one's name.")
  boolean combine;

  @Mixin PointFlags points;

  boolean hasNoise() {
    return Companion.noiseAmong(OptionFlags.companions(command).keySet()).isPresent();
  }

  boolean hasObjects() {
    return OptionFlags.companions(command).containsKey(Companion.OBJECTS);
  }

  /**
   * Checks the flags, and returns the kind of input that they describe.
   *
   * @param makesTiles false where tiles exist
   */
  FileSource source(Settings settings, boolean makesTiles) {
    Map<Companion, String> columns = OptionFlags.companions(command);
    if (!points.isGiven()) {
      return new ImageSource(new CompanionFiles(roi, mask, columns));
    }
    Map<Companion, String> files = new EnumMap<>(Companion.class);
    // A word with no ending, folder or unit is a column, such as each transcript's cell.
    if (columns.getOrDefault(Companion.OBJECTS, "").matches("(?s).*[./\\\\\\[{].*")) {
      files.put(Companion.OBJECTS, columns.remove(Companion.OBJECTS));
    }
    return points.source(columns, settings, new CompanionFiles(roi, mask, files), makesTiles);
  }

  /** Prints a warning about the whole call. */
  void warn(String sentence) {
    command.commandLine().getErr().println("Warning: " + sentence);
  }

  /** Returns the settings, with what these flags imply. */
  Settings complete(Settings typed) {
    return points.inDepth(typed, command.findOption("--planes").getValue() != null);
  }
}
