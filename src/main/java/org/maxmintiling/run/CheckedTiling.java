package org.maxmintiling.run;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Numbers;

/** The engine's tiling. Its figures are worked out from the tiles when they are asked for. */
public final class CheckedTiling implements Tiling {

  private final WeighedTiles tiles;
  private final Settings settings;
  private final Floor asked;
  private final long upperBound;
  private final String guarantee;
  private final Remarks remarks;

  CheckedTiling(
      WeighedTiles tiles, Settings settings, Floor asked, long upperBound, String guarantee) {
    this(tiles, settings, asked, upperBound, guarantee, new Remarks());
  }

  private CheckedTiling(
      WeighedTiles tiles,
      Settings settings,
      Floor asked,
      long upperBound,
      String guarantee,
      Remarks remarks) {
    this.tiles = tiles;
    this.settings = settings;
    this.asked = asked;
    this.upperBound = upperBound;
    this.guarantee = guarantee;
    this.remarks = remarks;
  }

  /** Returns the same tiling for weights whose corner lies at (x, y) of the image. */
  public CheckedTiling at(long x, long y) {
    return new CheckedTiling(tiles.at(x, y), settings, asked, upperBound, guarantee, remarks);
  }

  /** Returns the same tiling with the remarks of its run. */
  CheckedTiling with(Remarks ofRun) {
    return new CheckedTiling(tiles, settings, asked, upperBound, guarantee, ofRun);
  }

  /** Returns what explains the result but needs no action, with options still to be worded. */
  List<String> notes() {
    return remarks.notes();
  }

  /** Returns the floor that every tile reaches. */
  Floor held() {
    return asked.heldBy(settings.algorithm());
  }

  @Override
  public List<String> warnings() {
    return remarks.warnings().stream().map(Mention::asKeys).collect(Collectors.toList());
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
    return asked.isSnr() ? 0 : asked.level();
  }

  @Override
  public OptionalDouble snr() {
    return asked.isSnr() ? OptionalDouble.of(asked.level()) : OptionalDouble.empty();
  }

  @Override
  public double floor() {
    return asked.isSnr() ? 0 : held().level();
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
