package org.maxmintiling.tilers.compact;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.weights.Box;

/**
 * Parts an image into islands of light, by cropping dark margins and cutting through dark gaps. An
 * object is then tiled as if it had been cropped, wherever it lies.
 *
 * <p>Margins and gaps are found alike, as the longest run of dark columns or rows. The sides of the
 * run become islands, or are parted further. A side that is too faint for a tile is left as ground.
 */
final class IslandFinder {

  /** Lines are dark if, on average, they hold less than this share of a typical lit line. */
  private static final double DARK = 1.0 / 32;

  /** A line with this share ends a run, however long the dark on its two sides. */
  private static final double LIT = 1.0 / 4;

  /** A dark run that is shorter than this share of the box is left to the search. */
  private static final double SHORTEST_RUN = 1.0 / 8;

  /** An object keeps faint ground beside it up to this share of its length, as its own rim. */
  private static final double RIM = 1.0 / 8;

  /** Land is kept thick enough for tiles of this many times the mean length to keep the limit. */
  private static final double SPARE_THICKNESS = 2;

  private final BoxGauge gauge;
  private final List<Island> islands = new ArrayList<>();

  private IslandFinder(BoxGauge gauge) {
    this.gauge = gauge;
  }

  /** Returns islands whose grounds cover the image. */
  static List<Island> find(BoxGauge gauge, Box image) {
    IslandFinder finder = new IslandFinder(gauge);
    finder.part(image, image);
    return finder.islands;
  }

  private void part(Box box, Box ground) {
    Box lit = gauge.lit(box);
    Box[] runs = {darkestRun(lit, 0), darkestRun(lit, 1)};
    int first = runs[0].area() >= runs[1].area() ? 0 : 1;
    if (!partAt(runs[first], first, lit, ground)
        && !partAt(runs[1 - first], 1 - first, lit, ground)) {
      islands.add(new Island(thickened(lit, ground), ground));
    }
  }

  /** Parts a box at a dark run across an axis, and returns whether that was worth doing. */
  private boolean partAt(Box run, int axis, Box box, Box ground) {
    int from = run.start(axis) + (int) Math.ceil(RIM * (run.start(axis) - box.start(axis)));
    int to = run.end(axis) - (int) Math.ceil(RIM * (box.end(axis) - run.end(axis)));
    if (to - from < SHORTEST_RUN * box.length(axis)) {
      return false;
    }
    // A margin is cut off beside the light, and a gap is shared.
    int cut = from == box.start(axis) ? to : to == box.end(axis) ? from : from + (to - from) / 2;
    Box before = ground.before(axis, cut);
    Box after = ground.after(axis, cut);
    boolean tileBefore = holdsTile(box.before(axis, cut), before);
    boolean tileAfter = holdsTile(box.after(axis, cut), after);
    if (tileBefore) {
      part(box.before(axis, cut), tileAfter ? before : ground);
    }
    if (tileAfter) {
      part(box.after(axis, cut), tileBefore ? after : ground);
    }
    return tileBefore || tileAfter;
  }

  private boolean holdsTile(Box side, Box ground) {
    return gauge.capacity(side) > 0 && gauge.holdsCore(ground);
  }

  /** Returns the run of lines that falls furthest short of the dark level, by Kadane's scan. */
  private Box darkestRun(Box box, int axis) {
    double squares = 0;
    for (int at = box.start(axis); at < box.end(axis); at++) {
      double line = lineWeight(box, axis, at);
      squares += line * line;
    }
    // The typical line is the mean by weight, which empty lines do not lower.
    double typical = squares / (double) gauge.weight(box);
    int start = box.start(axis);
    int darkestStart = start;
    int darkestEnd = start;
    double shortfall = 0;
    double greatest = 0;
    for (int at = start; at < box.end(axis); at++) {
      double line = lineWeight(box, axis, at);
      shortfall += DARK * typical - line;
      if (shortfall <= 0 || line >= LIT * typical) {
        shortfall = 0;
        start = at + 1;
      } else if (shortfall > greatest) {
        greatest = shortfall;
        darkestStart = start;
        darkestEnd = at + 1;
      }
    }
    return box.slice(axis, darkestStart, darkestEnd);
  }

  private double lineWeight(Box box, int axis, int at) {
    return (double) (gauge.weightBefore(box, axis, at + 1) - gauge.weightBefore(box, axis, at));
  }

  /** Returns a thin box with enough ground beside it for its tiles to keep the limit. */
  private Box thickened(Box lit, Box ground) {
    int across = 1 - lit.longAxis();
    double tileLength = lit.length(1 - across) * Math.min(1, SPARE_THICKNESS / gauge.capacity(lit));
    int thickness = Math.min(ground.length(across), (int) Math.ceil(tileLength / gauge.maxAspect));
    if (thickness <= lit.length(across)) {
      return lit;
    }
    int from = Math.max(ground.start(across), lit.end(across) - thickness);
    return lit.slice(across, from, from + thickness);
  }
}
