package org.maxmintiling.io.regions;

import java.util.List;
import org.maxmintiling.io.world.Affine;

/** A set of positions in a plane. Immutable. */
final class Area {

  static final Area NOWHERE = new Area(Extent.NOTHING, (x, y) -> false);
  static final Area EVERYWHERE = new Area(Extent.EVERYTHING, (x, y) -> true);

  private final Extent extent;
  private final PositionTest test;

  /** Decides on a position in the extent. */
  @FunctionalInterface
  private interface PositionTest {
    boolean holds(double x, double y);
  }

  private Area(Extent extent, PositionTest test) {
    this.extent = extent;
    this.test = test;
  }

  /** Returns the disc around the origin, without its edge. */
  static Area circle(double radius) {
    return new Area(around(radius, radius), (x, y) -> x * x + y * y < radius * radius);
  }

  /** Returns the upright ellipse around the origin with these half-axes, with its edge. */
  static Area ellipse(double across, double up) {
    return new Area(
        around(across, up), (x, y) -> (x / across) * (x / across) + (y / up) * (y / up) <= 1);
  }

  /** Returns the upright box around the origin, without its edge. */
  static Area box(double width, double height) {
    return new Area(
        around(width / 2, height / 2),
        (x, y) -> Math.abs(x) < width / 2 && Math.abs(y) < height / 2);
  }

  private static Extent around(double across, double up) {
    return new Extent(-across, -up, across, up);
  }

  /**
   * Returns what an odd number of rings enclose. An edge belongs to the side of greater x, or of
   * greater y if it is level, so polygons that share it share no position.
   *
   * @param rings each with x and y in turns; a ring need not repeat its first corner
   */
  static Area polygon(List<double[]> rings) {
    double[] edges = new double[2 * rings.stream().mapToInt(ring -> ring.length).sum()];
    Extent extent = Extent.NOTHING;
    int count = 0;
    for (double[] ring : rings) {
      for (int at = 0; at < ring.length; at += 2) {
        int next = (at + 2) % ring.length;
        extent = extent.with(ring[at], ring[at + 1]);
        if (ring[at + 1] != ring[next + 1]) {
          // Lower end first, so that an edge is rounded alike in both directions.
          boolean rises = ring[at + 1] < ring[next + 1];
          System.arraycopy(ring, rises ? at : next, edges, 4 * count, 2);
          System.arraycopy(ring, rises ? next : at, edges, 4 * count + 2, 2);
          count++;
        }
      }
    }
    BoxTree tree = new BoxTree(count, i -> Extent.ofRows(edges[4 * i + 1], edges[4 * i + 3]));
    return new Area(extent, (x, y) -> crossesOddly(tree, edges, x, y));
  }

  private static boolean crossesOddly(BoxTree tree, double[] edges, double x, double y) {
    boolean[] odd = {false};
    tree.find(
        x,
        y,
        edge -> {
          double x0 = edges[4 * edge];
          double y0 = edges[4 * edge + 1];
          double x1 = edges[4 * edge + 2];
          double y1 = edges[4 * edge + 3];
          odd[0] ^= y0 <= y && y < y1 && x < x0 + (x1 - x0) * (y - y0) / (y1 - y0);
          return false;
        });
    return odd[0];
  }

  /** Returns the positions that any of some areas holds. */
  static Area union(List<Area> areas) {
    BoxTree tree = new BoxTree(areas.size(), i -> areas.get(i).extent);
    return new Area(tree.extent(), (x, y) -> tree.find(x, y, i -> areas.get(i).holds(x, y)) >= 0);
  }

  /** Returns the positions that all of some areas hold. */
  static Area intersection(List<Area> areas) {
    if (areas.size() <= 1) {
      return areas.isEmpty() ? EVERYWHERE : areas.get(0);
    }
    return new Area(
        areas.get(areas.size() - 1).extent,
        (x, y) -> areas.stream().allMatch(area -> area.holds(x, y)));
  }

  Area without(Area other) {
    return new Area(extent, (x, y) -> test.holds(x, y) && !other.holds(x, y));
  }

  /** Returns this area turned anticlockwise about the origin, which then moves to a centre. */
  Area turnedAt(double degrees, double centreX, double centreY) {
    boolean square = degrees % 90 == 0;
    double angle = Math.toRadians(degrees);
    double cos = square ? Math.rint(Math.cos(angle)) : Math.cos(angle);
    double sin = square ? Math.rint(Math.sin(angle)) : Math.sin(angle);
    return new Area(
        extent.mapped(new Affine(cos, -sin, centreX, sin, cos, centreY)),
        (x, y) -> {
          double dx = x - centreX;
          double dy = y - centreY;
          return holds(cos * dx + sin * dy, cos * dy - sin * dx);
        });
  }

  /**
   * Returns this area's image under a map. Positions are mapped back, so its edges stay its own.
   */
  Area mapped(Affine map) {
    Affine back = map.inverse();
    return new Area(
        extent.mapped(map),
        (x, y) -> holds(back.xu * x + back.xv * y + back.x0, back.yu * x + back.yv * y + back.y0));
  }

  Extent extent() {
    return extent;
  }

  boolean holds(double x, double y) {
    return extent.holds(x, y) && test.holds(x, y);
  }
}
