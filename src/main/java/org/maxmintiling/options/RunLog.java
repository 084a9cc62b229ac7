package org.maxmintiling.options;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Summary;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Numbers;

/** A run as lines for a log, in which each {@link Mention} of an option is still to be worded. */
public final class RunLog {

  private static final int SKIPPED_PLANES_LISTED = 10;

  private RunLog() {}

  /** Returns the version of this software. */
  public static String version() {
    try (BufferedReader text =
        new BufferedReader(
            new InputStreamReader(
                RunLog.class.getResourceAsStream("version.txt"), StandardCharsets.UTF_8))) {
      return text.readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the result, the options that gave it, and all remarks. */
  public static List<String> of(Run run) {
    Summary summary = new Summary(run);
    List<String> lines = new ArrayList<>();
    lines.add(run.source().title() + ": " + summary.headline());
    lines.add(
        SettingsText.describe(run.settings()).entrySet().stream()
            .filter(option -> option.getKey().hasEffectOn(run.settings()))
            .map(option -> option.getKey().with(option.getValue()))
            .collect(Collectors.joining(" ", "  MAX-MIN Tiling " + version() + " with ", "")));
    summary
        .floorFound()
        .ifPresent(
            floor ->
                lines.add(
                    "  "
                        + floor.replace(" = ", " found: ")
                        + (run.planes().size() > 1 ? " or more" : "")));
    lines.add(
        String.format(
            Locale.ROOT,
            "  Lightest tile: %s. Aspect: median %.2f, worst %.2f. Spread: %s.",
            Numbers.text(summary.lightestWeight()),
            summary.medianAspect(),
            summary.worstAspect(),
            Numbers.rounded(summary.spread())));
    lines.add("  " + summary.guarantee());
    summary.notes().forEach(note -> lines.add("  Note: " + note));
    List<String> warnings = summary.warnings();
    int unlisted = Math.max(0, summary.skippedPlanes() - SKIPPED_PLANES_LISTED);
    warnings
        .subList(0, warnings.size() - unlisted)
        .forEach(warning -> lines.add("  Warning: " + warning));
    if (unlisted > 0) {
      lines.add("  Warning: the same holds for " + Numbers.count(unlisted, "more slice") + ".");
    }
    return lines;
  }
}
