package org.maxmintiling.io.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The extensions by which inputs are found in a folder. */
final class Extensions {

  static final List<String> TEXT = Arrays.asList(".txt", ".csv", ".tsv");
  static final List<String> TIFF = Arrays.asList(".tif", ".tiff", ".btf", ".tf2", ".tf8");
  static final List<String> PICTURE = Arrays.asList(".png", ".jpg", ".jpeg");

  /** XMM-Newton's gzipped files end in .FTZ, and CIAO and HEASoft name theirs by their content. */
  private static final List<String> FITS =
      Arrays.asList(".fits", ".fit", ".fts", ".ftz", ".fz", ".img", ".evt", ".expmap");

  /** Of those, the one that Analyze, ERDAS and disk images use too. */
  static final List<String> SHARED = Collections.singletonList(".img");

  /** Of those, the one that names a table and no image. */
  static final List<String> EVENTS = Collections.singletonList(".evt");

  private Extensions() {}

  /**
   * Returns whether a file has one of the extensions, perhaps before a suffix, and is not hidden.
   */
  static boolean has(Path path, List<String> extensions, String... suffixes) {
    String name = String.valueOf(path.getFileName());
    String bare = without(name, suffixes).toLowerCase(Locale.ROOT);
    return !name.startsWith(".") && extensions.stream().anyMatch(bare::endsWith);
  }

  /** Returns whether a file is named as FITS files are, packed or not, and is not hidden. */
  static boolean isFits(Path path) {
    return has(path, FITS, ".gz");
  }

  /** Returns the name less the first of these endings that it has, in any case. */
  static String without(String name, String... endings) {
    for (String ending : endings) {
      int start = name.length() - ending.length();
      if (start > 0 && name.regionMatches(true, start, ending, 0, ending.length())) {
        return name.substring(0, start);
      }
    }
    return name;
  }
}
