package org.maxmintiling.imagej;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.options.RunLog;

/**
 * Keeps in an image's Info how it was made, one line a step, so that a TIFF file tells. Image &gt;
 * Show Info lists the lines, and a macro reads one with {@code getInfo(step)}.
 */
public final class Provenance {

  /** The step that made the tiles. */
  public static final String TILING = "MAX-MIN tiling";

  /** The step that measured in them. */
  public static final String MEASURING = "MAX-MIN measuring";

  private static final String VERSION = "MAX-MIN version";
  private static final String INFO = "Info";
  private static final String IS = " = ";

  private Provenance() {}

  /** Sets a step's macro options in each image that is not null, and keeps its other lines. */
  public static void note(String step, String options, ImagePlus... images) {
    for (ImagePlus image : images) {
      if (image != null) {
        set(image, VERSION, RunLog.version());
        set(image, step, options);
      }
    }
  }

  /** Hands a step's line on to some results, if the source has it. */
  public static void copy(String step, ImagePlus source, ImagePlus... results) {
    lines(source)
        .filter(line -> line.startsWith(step + IS))
        .forEach(line -> note(step, line.substring((step + IS).length()), results));
  }

  private static void set(ImagePlus image, String key, String value) {
    Stream<String> others = lines(image).filter(line -> !line.startsWith(key + IS));
    image.setProperty(
        INFO,
        Stream.concat(others, Stream.of(key + IS + value.replaceAll("\\R", " ")))
            .collect(Collectors.joining("\n", "", "\n")));
  }

  private static Stream<String> lines(ImagePlus image) {
    String info = image.getInfoProperty();
    return info == null ? Stream.empty() : Arrays.stream(info.split("\n"));
  }
}
