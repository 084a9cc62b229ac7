package org.maxmintiling.run;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.work.Numbers;

/** The engine's tiling. Its figures are worked out from the tiles when they are asked for. */
public final class CheckedTiling implements Tiling {

  private final WeighedTiles tiles;
  private final Settings settings;
  private final double asked;
  private final boolean isSnr;
  private final long upperBound;
  private final String guarantee;
  private final List<String> warnings;
  private final List<String> notes;

  CheckedTiling(
      WeighedTiles tiles,
      Settings settings,
      double asked,
      boolean isSnr,
      long upperBound,
      String guarantee) {
    this.tiles = tiles;
    this.settings = settings;
    this.asked = asked;
    this.isSnr = isSnr;
    this.upperBound = upperBound;
    this.guarantee = guarantee;
    warnings = Collections.emptyList();
    notes = Collections.emptyList();
  }

  private CheckedTiling(
      CheckedTiling base, WeighedTiles tiles, List<String> warnings, List<String> notes) {
    this.tiles = tiles;
    this.warnings = Collections.unmodifiableList(warnings);
    this.notes = Collections.unmodifiableList(notes);
    settings = base.settings;
    asked = base.asked;
    isSnr = base.isSnr;
    upperBound = base.upperBound;
    guarantee = base.guarantee;
  }

  /** Returns the same tiling with these warnings and notes. */
  CheckedTiling with(List<String> newWarnings, List<String> newNotes) {
    return new CheckedTiling(this, tiles, newWarnings, newNotes);
  }

  /** Returns the same tiling for weights whose corner lies at (x, y) of the image. */
  public CheckedTiling at(long x, long y) {
    return new CheckedTiling(this, tiles.at(x, y), warnings, notes);
  }

  /** Returns what a user should act on, as sentences whose options are still to be worded. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns what explains the result but needs no action, in the form of {@link #warnings}. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public WeighedTiles tiles() {
    return tiles;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public double minWeight() {
    return isSnr ? 0 : asked;
  }

  @Override
  public OptionalDouble snr() {
    return isSnr ? OptionalDouble.of(asked) : OptionalDouble.empty();
  }

  @Override
  public double floor() {
    return isSnr ? 0 : settings.algorithm().floor(asked);
  }

  @Override
  public long upperBound() {
    return upperBound;
  }

  @Override
  public double totalWeight() {
    ExactSum total = new ExactSum();
    weights().forEach(total::add);
    return total.value();
  }

  @Override
  public double lightestWeight() {
    return weights().min().getAsDouble();
  }

  @Override
  public double medianAspect() {
    return Numbers.median(aspects().toArray());
  }

  @Override
  public double worstAspect() {
    return aspects().max().getAsDouble();
  }

  @Override
  public int tilesUnderMinWeight() {
    return (int) weights().filter(weight -> weight < minWeight()).count();
  }

  @Override
  public int tilesOverMaxAspect() {
    return settings.algorithm().keepsAspect()
        ? (int) aspects().filter(aspect -> aspect > settings.maxAspect()).count()
        : 0;
  }

  @Override
  public String guarantee() {
    return guarantee;
  }

  private DoubleStream weights() {
    return IntStream.range(0, tiles.size()).mapToDouble(tiles::weight);
  }

  private DoubleStream aspects() {
    Rectangles shapes = tiles.rectangles();
    return IntStream.range(0, shapes.size())
        .mapToDouble(i -> AspectLimit.aspect(shapes.width(i), shapes.height(i)));
  }

  @Override
  public String toString() {
    return Numbers.count(tiles.size(), "tile") + ", at most " + upperBound + " possible";
  }
}
