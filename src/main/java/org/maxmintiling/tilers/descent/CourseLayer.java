package org.maxmintiling.tilers.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.maxmintiling.weights.Box;

/**
 * Tiles an evenly lit box as a wall is built: in parallel courses, each cut into bricks.
 *
 * <p>A coarse lattice cannot place a cut so that both sides hold a whole number of tiles, and loses
 * about a tenth of them on smooth ground. Here each step has only one axis to choose on, so its
 * lines can be ten times as dense. Each is a shortest path from the first line to the last.
 */
final class CourseLayer {

  private static final int LINES_PER_TILE = 40;
  private static final int MOST_LINES = 4096;

  /** No brick holds more tiles than this, and no course has bricks that are so much too tall. */
  private static final double MOST_TILES = 1.4;

  private static final double MOST_ASPECT = 1.6;

  /** Beyond this {@link #unevenness}, bricks are too far from square to win. */
  private static final double MOST_UNEVENNESS = 0.2;

  private final Lattice lattice;
  private final CellMoments moments;

  /** Takes a lattice that has surveyed the box, and which is then filled anew. */
  CourseLayer(Lattice lattice, CellMoments moments) {
    this.moments = moments;
    this.lattice = lattice;
  }

  /** Returns the axis along which the light is more even, if it is even enough for courses. */
  OptionalInt evenAxis(double tiles) {
    int blocks = (int) Math.sqrt(tiles);
    double alongX = unevenness(0, blocks);
    double alongY = unevenness(1, blocks);
    if (lattice.isComplete() || !(Math.min(alongX, alongY) < MOST_UNEVENNESS)) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(alongX <= alongY ? 0 : 1);
  }

  /**
   * Returns the variance of the mass's density along an axis over its squared mean, within so many
   * bands, each of as many blocks. It is 0 for even light, and 1 if half the ground is empty.
   */
  private double unevenness(int along, int blocks) {
    int across = 1 - along;
    int bands = Math.min(blocks, Span.end(lattice.all(), across));
    int steps = Math.min(blocks, Span.end(lattice.all(), along));
    double sum = 0;
    for (int i = 0; i < bands; i++) {
      long band = share(lattice.all(), across, i, bands);
      double mean = moments.mass(band) / litLength(band, along);
      for (int j = 0; j < steps && mean > 0; j++) {
        long block = share(band, along, j, steps);
        sum += moments.mass(block) * moments.mass(block) / litLength(block, along) / mean;
      }
    }
    return sum / moments.mass(lattice.all()) - 1;
  }

  private double litLength(long span, int axis) {
    Box lit = lattice.profile.lit();
    return Math.min(lit.end(axis), lattice.line(axis, Span.end(span, axis)))
        - Math.max(lit.start(axis), lattice.line(axis, Span.start(span, axis)));
  }

  private long share(long span, int axis, int index, int count) {
    int strips = Span.end(lattice.all(), axis);
    return Span.between(span, axis, index * strips / count, (index + 1) * strips / count);
  }

  /** Returns a tiling of a box with about so many tiles, whose courses run along an axis. */
  Pieces lay(Box box, double tiles, int along) {
    int across = 1 - along;
    Box lit = lattice.profile.lit();
    double shape = lit.length(1) * lattice.goal.pixelAspect / lit.length(0);
    double courses = Math.max(1, Math.sqrt(across == 1 ? tiles * shape : tiles / shape));
    int lines = lines(tiles / courses);
    lattice.fillAlong(box, across, lines(courses));
    List<Box> extents = new ArrayList<>();
    for (long course :
        cheapestPath(across, new Courses(along, Math.min(lines, lit.length(along))))) {
      extents.add(lattice.boxOf(course));
    }
    Pieces wall = extents.isEmpty() ? Pieces.impossible() : new Pieces();
    for (Box course : extents) {
      lattice.fillAlong(course, along, lines);
      for (long brick : cheapestPath(along, new Bricks())) {
        wall.addTile(lattice.boxOf(brick), moments.trueCost(brick));
      }
    }
    return wall;
  }

  private static int lines(double tiles) {
    return (int) Math.min(MOST_LINES, LINES_PER_TILE * Math.max(1, tiles));
  }

  /**
   * Returns stretches of the lattice that each pass, and cover it at the least price, if any do.
   */
  private List<Long> cheapestPath(int axis, Pricing pricing) {
    long all = lattice.all();
    int last = Span.end(all, axis);
    double[] costs = new double[last + 1];
    int[] previous = new int[last + 1];
    Arrays.fill(costs, 1, last + 1, Double.POSITIVE_INFINITY);
    int firstEnd = 0;
    for (int start = 0; start < last; start++) {
      if (costs[start] == Double.POSITIVE_INFINITY) {
        continue;
      }
      firstEnd = Math.max(firstEnd, start + 1);
      while (firstEnd < last && !lattice.passes(Span.between(all, axis, start, firstEnd))) {
        firstEnd++;
      }
      for (int end = firstEnd; end <= last; ) {
        long span = Span.between(all, axis, start, end);
        double cost = costs[start] + pricing.price(span);
        if (cost < costs[end] && lattice.passes(span)) {
          costs[end] = cost;
          previous[end] = start;
        }
        // The rest as one stretch is always tried, so that the path has an end.
        end = end < last && pricing.isTooLong(span) ? last : end + 1;
      }
    }
    List<Long> path = new ArrayList<>();
    for (int end = last; end > 0 && costs[end] < Double.POSITIVE_INFINITY; end = previous[end]) {
      path.add(Span.between(all, axis, previous[end], end));
    }
    return path;
  }

  /** The price of one step of a path. */
  private interface Pricing {
    double price(long span);

    /** Returns whether no longer stretch than the one just priced is worth a try. */
    boolean isTooLong(long span);
  }

  /** A brick costs its moment. */
  private final class Bricks implements Pricing {
    @Override
    public double price(long span) {
      return moments.cost(span);
    }

    @Override
    public boolean isTooLong(long span) {
      return lattice.tiles(span) > MOST_TILES;
    }
  }

  /** A course costs what its bricks would if they were equal, and each wasted half a line. */
  private final class Courses implements Pricing {
    private final int along;
    private final double lines;
    private boolean tooTall;

    Courses(int along, int lines) {
      this.along = along;
      this.lines = lines;
    }

    @Override
    public double price(long span) {
      double tiles = lattice.tiles(span);
      double bricks = Math.max(1, Math.floor(tiles / (1 + (tiles - 1) / (2 * lines))));
      double length = moments.withExtent(span, along) / (bricks * bricks);
      double height = moments.withExtent(span, 1 - along);
      tooTall = height > MOST_ASPECT * MOST_ASPECT * length;
      return length + height;
    }

    @Override
    public boolean isTooLong(long span) {
      return tooTall;
    }
  }
}
