package org.maxmintiling.tilers.descent;

import java.util.Optional;
import java.util.OptionalInt;
import org.maxmintiling.work.Work;

/** Solves a box on a lattice, and keeps the top cuts. It is one thread's, and is used again. */
final class BoxSplitter {

  private static final int NO_CUT = -1;

  /** The side of a lattice on which only single cuts are tried. */
  private static final int FINEST_SIDE = 85;

  /** Costs below this have too few digits left, and are worth solving again on a finer scale. */
  private static final int FEW_DIGITS = 1 << 14;

  /** By this share, an even cut of the longer side may cost more than the best on the lattice. */
  private static final double EVEN_PREFERENCE = 0.01;

  /** The side of the lattice on which a box gets a second chance to have any tiling. */
  private static final int SECOND_SIDE = 48;

  /** A tiling of a box that fails as a whole is sought up to so many times its cost. */
  private static final double HEADROOM = 64;

  private final Goal goal;
  private final Lattice lattice;
  private final CutProgram program;
  private final Optional<CourseLayer> courses;
  private Pieces pieces;
  private double mostCellsInPart;
  private double tilesAtLastCourses;

  BoxSplitter(Goal goal, PixelFeed feed, Work work) {
    lattice = new Lattice(goal, feed.open(), work);
    program = new CutProgram(lattice, work);
    this.goal = goal;
    courses = lattice.costs.courseLayer(lattice);
  }

  /** Gives a part its pieces: itself as one tile, or smaller ones. */
  void split(CutNode part, Fineness fineness) {
    pieces = new Pieces();
    part.pieces = pieces;
    tilesAtLastCourses = part.tilesAtLastCourses;
    lattice.survey(part.extent);
    part.occupied = lattice.profile.occupied();
    double room = lattice.profile.tiles();
    // Only a box's parent can tell what tiles are worth, or how much noise they share.
    boolean known = !goal.cost.cutsAreFree || !goal.joinable;
    double tiles = known && !part.isRoot() ? part.tiles : Math.max(part.tiles, room);
    // Any tiling has a cut into two tiles, if joined tiles pass.
    if (goal.joinable && Math.max(tiles, room) < 2 && findAnyCut() == NO_CUT) {
      addTile(lattice.all());
      return;
    }
    solve(fineness.side(part.extent, tiles, part.occupied));
    if (hasNoTiling() && part.isRoot()) {
      solve(SECOND_SIDE);
    }
    if (hasNoTiling()) {
      part.pieces = Pieces.impossible();
    } else if (bestCut(lattice.all(), 0) == NO_CUT) {
      cutOnce();
    } else {
      keepTopCuts(part, tiles, fineness);
    }
  }

  private boolean hasNoTiling() {
    return !goal.joinable && program.cost(lattice.all()) == CutProgram.NO_TILING;
  }

  private void keepTopCuts(CutNode part, double tiles, Fineness fineness) {
    OptionalInt along =
        courses.isPresent() && fineness.wantsCourses(tiles, part.occupied, tilesAtLastCourses)
            ? courses.get().evenAxis(tiles)
            : OptionalInt.empty();
    tilesAtLastCourses = along.isPresent() ? tiles : tilesAtLastCourses;
    mostCellsInPart =
        lattice.isComplete() ? 0 : Span.cells(lattice.all()) / fineness.branching(tiles);
    keep(lattice.all());
    along.ifPresent(axis -> part.offer(courses.get().lay(part.extent, tiles, axis)));
  }

  /** Deals with a box that passes, and is best without a cut on its lattice. */
  private void cutOnce() {
    int cut = isFinal(lattice.all()) ? NO_CUT : findAnyCut();
    long all = lattice.all();
    if (cut == NO_CUT) {
      addTile(all);
    } else {
      addPart(before(all, cut), lattice.tilesWanted(before(all, cut)));
      addPart(after(all, cut), lattice.tilesWanted(after(all, cut)));
    }
  }

  private void solve(int side) {
    lattice.fill(side);
    long all = lattice.all();
    double bound =
        lattice.costs.cost(all) * (goal.joinable || goal.cost.cutsAreFree ? 1 : HEADROOM);
    program.solve(bound);
    // Clusters far apart, or hot pixels, make the box's cost dwarf that of its tiles.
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
        ? lattice.costs.cost(span)
        : unscaledCost(before(span, cut)) + unscaledCost(after(span, cut));
  }

  /** Follows the best cuts down to finished tiles, or to parts that deserve a finer lattice. */
  private void keep(long span) {
    boolean small = Span.cells(span) <= mostCellsInPart;
    int cut =
        bestCut(
            span, small || lattice.isComplete() || !goal.cost.cutsAreFree ? 0 : EVEN_PREFERENCE);
    if (cut == NO_CUT && isFinished(span)) {
      addTile(span);
    } else if (cut == NO_CUT || small) {
      CutNode part =
          addPart(
              span,
              goal.monotone && goal.cost.cutsAreFree ? lattice.tiles(span) : countTiles(span));
      if (!goal.joinable) {
        // A finer lattice has other lines, on which the part may have no tiling.
        part.offer(followCuts(span, new Pieces()));
      }
    } else {
      keep(before(span, cut));
      keep(after(span, cut));
    }
  }

  private Pieces followCuts(long span, Pieces tiling) {
    int cut = bestCut(span, 0);
    if (cut != NO_CUT) {
      return followCuts(after(span, cut), followCuts(before(span, cut), tiling));
    }
    tiling.addTile(lattice.boxOf(span), lattice.costs.trueCost(span));
    return tiling;
  }

  /** Returns whether a rectangle that is best without a cut on this lattice is so on any. */
  private boolean isFinal(long span) {
    return lattice.isComplete() || lattice.costs.tilesWorthHaving(span) < 2;
  }

  private boolean isFinished(long span) {
    return isFinal(span)
        || lattice.costs.occupied(span) == 1
        || (goal.monotone && lattice.tiles(span) < 2);
  }

  /**
   * Adds up over the best cuts, since a bright part may hold more tiles than the whole seems to.
   */
  private double countTiles(long span) {
    int cut = bestCut(span, 0);
    return cut == NO_CUT
        ? lattice.tilesWanted(span)
        : countTiles(before(span, cut)) + countTiles(after(span, cut));
  }

  private void addTile(long span) {
    pieces.addTile(lattice.boxOf(span), lattice.costs.trueCost(span));
  }

  private CutNode addPart(long span, double tiles) {
    CutNode part =
        new CutNode(lattice.boxOf(span), tiles, lattice.costs.occupied(span), tilesAtLastCourses);
    pieces.parts.add(part);
    return part;
  }

  /**
   * Returns a rectangle's best first cut, if one pays. Of equal ones, as over empty ground, the
   * most even.
   */
  private int bestCut(long span, double preference) {
    int alone =
        goal.cost.cutsAreFree || !lattice.passes(span)
            ? CutProgram.NO_TILING
            : program.scaled(lattice.costs.cost(span));
    double longer = Math.max(lattice.length(span, 0), lattice.length(span, 1));
    double least = Double.POSITIVE_INFINITY;
    int best = NO_CUT;
    for (int axis = 0; axis < 2; axis++) {
      for (int line = Span.start(span, axis) + 1; line < Span.end(span, axis); line++) {
        long before = Span.before(span, axis, line);
        long after = Span.after(span, axis, line);
        int cost = program.cost(before) + program.cost(after);
        if (cost < alone) {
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

  /** Fills a very fine lattice, and returns its best cut into two tiles, if one pays. */
  private int findAnyCut() {
    lattice.fill(FINEST_SIDE);
    long all = lattice.all();
    double least = goal.cost.cutsAreFree ? Double.POSITIVE_INFINITY : lattice.costs.cost(all);
    int best = NO_CUT;
    for (int axis = 0; axis < 2; axis++) {
      for (int line = 1; line < Span.end(all, axis); line++) {
        long before = Span.before(all, axis, line);
        long after = Span.after(all, axis, line);
        if (lattice.passes(before) && lattice.passes(after)) {
          double cost = lattice.costs.cost(before) + lattice.costs.cost(after);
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
