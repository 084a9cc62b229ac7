package org.maxmintiling.imagej;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.work.Numbers;

/** The figures of a run, over all its planes. */
public final class Summary {

  private static final int SKIPPED_PLANES_LISTED = 10;

  private final ImageTiling run;

  /** Summarises a run. */
  public Summary(ImageTiling run) {
    this.run = run;
  }

  /** Returns the version of this software. */
  public static String version() {
    try (BufferedReader text =
        new BufferedReader(
            new InputStreamReader(
                Summary.class.getResourceAsStream("version.txt"), StandardCharsets.UTF_8))) {
      return text.readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns W. With {@code tiles} and {@code planes=each} it varies, and this is the least. */
  public double minWeight() {
    return loosest().minWeight();
  }

  /** Returns the weight that every tile reaches. */
  public double floor() {
    return loosest().floor();
  }

  /** Returns the count that no tiling can pass. */
  public long upperBound() {
    return tilings().mapToLong(Tiling::upperBound).sum();
  }

  /** Returns the weight of all tiles. */
  public double totalWeight() {
    return tilings().mapToDouble(Tiling::totalWeight).sum();
  }

  /** Returns the weight of the lightest tile. */
  public double lightestWeight() {
    return tilings().mapToDouble(Tiling::lightestWeight).min().getAsDouble();
  }

  /** Returns the median aspect. */
  public double medianAspect() {
    double[] aspects =
        tilings().flatMap(tiling -> tiling.tiles().stream()).mapToDouble(Tile::aspect).toArray();
    return Numbers.median(aspects);
  }

  /** Returns the largest aspect. */
  public double worstAspect() {
    return tilings().mapToDouble(Tiling::worstAspect).max().getAsDouble();
  }

  /** Returns the number of tiles lighter than W, which only the relaxed tilers give. */
  public int tilesUnderMinWeight() {
    return tilings().mapToInt(Tiling::tilesUnderMinWeight).sum();
  }

  /** Returns the number of tiles that break the aspect limit. */
  public int tilesOverMaxAspect() {
    return tilings().mapToInt(Tiling::tilesOverMaxAspect).sum();
  }

  /** Returns what the algorithm guarantees. */
  public String guarantee() {
    if (run.planes().size() == 1) {
      return loosest().guarantee();
    }
    return tilings().map(Tiling::guarantee).distinct().count() == 1
        ? "In each plane: " + loosest().guarantee()
        : "Every tile weighs at least " + Numbers.text(floor()) + ".";
  }

  /** Returns what the user should know about how the pixels were read. */
  public List<String> notes() {
    return new ArrayList<>(run.notes);
  }

  /** Returns where the result falls short of what was asked: thin, light or missing tiles. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (tilesOverMaxAspect() > 0) {
      warnings.add(
          "No tiling within maxaspect="
              + run.settings().text(Option.MAXASPECT)
              + " was found, so "
              + share(tilesOverMaxAspect())
              + " over that limit.");
    }
    if (floor() < minWeight()) {
      warnings.add(
          run.settings().text(Option.ALGORITHM)
              + " promises only "
              + Numbers.text(floor())
              + " a tile: "
              + share(tilesUnderMinWeight())
              + " under W.");
    }
    warnings.addAll(run.skipped);
    return warnings;
  }

  /** Returns "N tiles, at most M possible". */
  public String headline() {
    return Numbers.count(run.size(), "tile") + ", at most " + upperBound() + " possible";
  }

  /** Returns the whole summary as lines for a log. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(run.frame.title + ": " + headline());
    lines.add(
        Arrays.stream(Option.values())
            .filter(option -> !run.settings().text(option).isEmpty())
            .map(option -> option.key() + "=" + run.settings().text(option))
            .collect(Collectors.joining(" ", "  MAX-MIN Tiling " + version() + " with ", "")));
    if (run.settings().tiling().tiles().isPresent()) {
      String least = run.planes().size() > 1 ? " or more" : "";
      lines.add("  W found: " + Numbers.text(minWeight()) + least);
    }
    lines.add(
        String.format(
            Locale.ROOT,
            "  Lightest tile: %s. Aspect: median %.2f, worst %.2f.",
            Numbers.text(lightestWeight()),
            medianAspect(),
            worstAspect()));
    lines.add("  " + guarantee());
    run.notes.forEach(note -> lines.add("  Note: " + note));
    List<String> warnings = warnings();
    int unlisted = Math.max(0, run.skipped.size() - SKIPPED_PLANES_LISTED);
    warnings.subList(0, warnings.size() - unlisted).forEach(w -> lines.add("  Warning: " + w));
    if (unlisted > 0) {
      lines.add("  Warning: the same holds for " + Numbers.count(unlisted, "more slice") + ".");
    }
    return lines;
  }

  private String share(int tiles) {
    return tiles + " of " + Numbers.count(run.size(), "tile") + (tiles == 1 ? " is" : " are");
  }

  private Tiling loosest() {
    return tilings().reduce((a, b) -> b.minWeight() < a.minWeight() ? b : a).get();
  }

  private Stream<Tiling> tilings() {
    return run.planes().stream().map(PlaneTiling::tiling);
  }
}
