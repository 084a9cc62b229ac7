package org.maxmintiling.tilers.sharp;

import org.maxmintiling.work.Work;

/** Solves a box on a lattice, and keeps the top cuts. It is one thread's, and is used again. */
final class BoxSplitter {

  private static final int NO_CUT = -1;
  private static final int NO_AXIS = -1;

  /** Beyond this {@link Lattice#unevenness}, bricks are too far from square to win. */
  private static final double MOST_UNEVENNESS = 0.2;

  /** The side of a lattice on which only single cuts are tried. */
  private static final int FINEST_SIDE = 85;

  /** Costs below this have too few digits left, and are worth solving again on a finer scale. */
  private static final int FEW_DIGITS = 1 << 14;

  /** By this share, an even cut of the longer side may cost more than the best on the lattice. */
  private static final double EVEN_PREFERENCE = 0.01;

  private final Lattice lattice;
  private final CutProgram program;
  private Pieces pieces;
  private double mostCellsInPart;
  private double tilesAtLastCourses;

  BoxSplitter(Goal goal, PixelFeed feed, Work work) {
    lattice = new Lattice(goal, feed.open(), work);
    program = new CutProgram(lattice, work);
  }

  /** Gives a part its pieces: itself as one tile, or smaller ones. */
  void split(CutNode part, Fineness fineness) {
    pieces = new Pieces();
    part.pieces = pieces;
    tilesAtLastCourses = part.tilesAtLastCourses;
    lattice.survey(part.extent);
    part.occupied = lattice.profile.occupied();
    double tiles = Math.max(part.tiles, lattice.profile.tiles());
    if (tiles < 2 && findAnyCut() == NO_CUT) {
      addTile(lattice.all());
      return;
    }
    lattice.fill(fineness.side(part.extent, tiles, part.occupied));
    solve();
    if (bestCut(lattice.all(), 0) == NO_CUT) {
      cutOnce();
      return;
    }
    int along =
        fineness.wantsCourses(tiles, part.occupied, tilesAtLastCourses) ? evenAxis(tiles) : NO_AXIS;
    tilesAtLastCourses = along == NO_AXIS ? tilesAtLastCourses : tiles;
    mostCellsInPart =
        lattice.isComplete() ? 0 : Span.cells(lattice.all()) / fineness.branching(tiles);
    keep(lattice.all());
    if (along != NO_AXIS) {
      part.courses = new CourseLayer(lattice).lay(part.extent, tiles, along);
    }
  }

  /** Returns the axis along which the light is more even, if it is even enough for courses. */
  private int evenAxis(double tiles) {
    int blocks = (int) Math.sqrt(tiles);
    double alongX = lattice.unevenness(0, blocks);
    double alongY = lattice.unevenness(1, blocks);
    if (lattice.isComplete() || !(Math.min(alongX, alongY) < MOST_UNEVENNESS)) {
      return NO_AXIS;
    }
    return alongX <= alongY ? 0 : 1;
  }

  /** Deals with a box that has no cut on its lattice. */
  private void cutOnce() {
    int cut = lattice.isComplete() ? NO_CUT : findAnyCut();
    long all = lattice.all();
    if (cut == NO_CUT) {
      addTile(all);
    } else {
      addPart(before(all, cut), lattice.tiles(before(all, cut)));
      addPart(after(all, cut), lattice.tiles(after(all, cut)));
    }
  }

  private void solve() {
    long all = lattice.all();
    double bound = lattice.moments.cost(all);
    program.solve(bound);
    // Clusters far apart, or hot pixels, make the box's moment dwarf that of its tiles.
    while (program.cost(all) < FEW_DIGITS) {
      double found = unscaledCost(all);
      if (!(found > 0 && found < bound / 2)) {
        return;
      }
      bound = found;
      program.solve(bound);
    }
  }

  private double unscaledCost(long span) {
    int cut = bestCut(span, 0);
    return cut == NO_CUT
        ? lattice.moments.cost(span)
        : unscaledCost(before(span, cut)) + unscaledCost(after(span, cut));
  }

  /** Follows the best cuts down to finished tiles, or to parts that deserve a finer lattice. */
  private void keep(long span) {
    boolean small = Span.cells(span) <= mostCellsInPart;
    int cut = bestCut(span, small || lattice.isComplete() ? 0 : EVEN_PREFERENCE);
    if (cut == NO_CUT && isFinished(span)) {
      addTile(span);
    } else if (cut == NO_CUT || small) {
      addPart(span, lattice.goal.monotone ? lattice.tiles(span) : countTiles(span));
    } else {
      keep(before(span, cut));
      keep(after(span, cut));
    }
  }

  private boolean isFinished(long span) {
    return lattice.isComplete()
        || lattice.moments.occupied(span) == 1
        || (lattice.goal.monotone && lattice.tiles(span) < 2);
  }

  /**
   * Adds up over the best cuts, since a bright part may hold more tiles than the whole seems to.
   */
  private double countTiles(long span) {
    int cut = bestCut(span, 0);
    return cut == NO_CUT
        ? lattice.tiles(span)
        : countTiles(before(span, cut)) + countTiles(after(span, cut));
  }

  private void addTile(long span) {
    pieces.addTile(lattice.boxOf(span), lattice.moments.trueCost(span));
  }

  private void addPart(long span, double tiles) {
    pieces.parts.add(
        new CutNode(
            lattice.boxOf(span), tiles, lattice.moments.occupied(span), tilesAtLastCourses));
  }

  /** Returns a rectangle's best first cut. Of equal ones, as over empty ground, the most even. */
  private int bestCut(long span, double preference) {
    double longer = Math.max(lattice.length(span, 0), lattice.length(span, 1));
    double least = Double.POSITIVE_INFINITY;
    int best = NO_CUT;
    for (int axis = 0; axis < 2; axis++) {
      for (int line = Span.start(span, axis) + 1; line < Span.end(span, axis); line++) {
        long before = Span.before(span, axis, line);
        long after = Span.after(span, axis, line);
        int cost = program.cost(before) + program.cost(after);
        if (cost < CutProgram.NO_TILING) {
          double evenness =
              2 * Math.min(lattice.length(before, axis), lattice.length(after, axis)) / longer;
          double score = cost - evenness * (1 + preference * cost);
          if (score < least) {
            least = score;
            best = 2 * line + axis;
          }
        }
      }
    }
    return best;
  }

  /** Fills a very fine lattice, and returns its best cut into two tiles. Any tiling has one. */
  private int findAnyCut() {
    lattice.fill(FINEST_SIDE);
    long all = lattice.all();
    double least = Double.POSITIVE_INFINITY;
    int best = NO_CUT;
    for (int axis = 0; axis < 2; axis++) {
      for (int line = 1; line < Span.end(all, axis); line++) {
        long before = Span.before(all, axis, line);
        long after = Span.after(all, axis, line);
        if (lattice.passes(before) && lattice.passes(after)) {
          double cost = lattice.moments.cost(before) + lattice.moments.cost(after);
          if (cost < least) {
            least = cost;
            best = 2 * line + axis;
          }
        }
      }
    }
    return best;
  }

  /** A cut is twice the number of its line, plus its axis. */
  private static long before(long span, int cut) {
    return Span.before(span, cut % 2, cut / 2);
  }

  private static long after(long span, int cut) {
    return Span.after(span, cut % 2, cut / 2);
  }
}
