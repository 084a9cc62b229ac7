package org.maxmintiling.tilers;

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
  private final double minWeight;
  private final long upperBound;
  private final boolean binary;

  CheckedTiling(
      WeighedTiles tiles, Settings settings, double minWeight, long upperBound, boolean binary) {
    this.tiles = tiles;
    this.settings = settings;
    this.minWeight = minWeight;
    this.upperBound = upperBound;
    this.binary = binary;
  }

  /** Returns the same tiling for weights whose corner lies at (x, y) of the image. */
  public CheckedTiling at(long x, long y) {
    return new CheckedTiling(tiles.at(x, y), settings, minWeight, upperBound, binary);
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
    return minWeight;
  }

  @Override
  public double floor() {
    return settings.algorithm().floor(minWeight);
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
    return (int) weights().filter(weight -> weight < minWeight).count();
  }

  @Override
  public int tilesOverMaxAspect() {
    return settings.algorithm().keepsAspect()
        ? (int) aspects().filter(aspect -> aspect > settings.maxAspect()).count()
        : 0;
  }

  @Override
  public String guarantee() {
    String floor = Numbers.text(floor());
    String reachW = "Every tile weighs at least W = " + floor;
    switch (settings.algorithm()) {
      case COMPACT:
        return reachW + (Double.isInfinite(settings.maxAspect()) ? theoremOne() : ".");
      case SLICE_DICE:
        return reachW + theoremOne();
      case BSP:
        return reachW
            + ", and no tiling by edge-to-edge cuts"
            + (Double.isInfinite(settings.maxAspect()) ? "" : " within the aspect limit")
            + " has more tiles.";
      case BSP_THIRD:
        return relaxed("W/3 = " + floor, "4/9");
      case BSP_QUARTER:
        return relaxed("W/4 = " + floor, "1/2");
    }
    throw new AssertionError(settings.algorithm());
  }

  private String theoremOne() {
    return binary
        ? ". As the image is binary, the count is over (2p - 3)/5, where p is the best possible."
        : ". The count is over (p - 2)/3, where p is the best possible.";
  }

  private static String relaxed(String floor, String share) {
    return "Every tile weighs at least "
        + floor
        + ", not W, and there are at least "
        + share
        + " as many as in the best tiling at W.";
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
