package org.maxmintiling.tilers.sharp;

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

  private final Lattice lattice;
  private final CutProgram program;
  private Pieces pieces;
  private double mostCellsInPart;

  BoxSplitter(Goal goal, PixelFeed feed, Work work) {
    lattice = new Lattice(goal, feed.open(), work);
    program = new CutProgram(lattice, work);
  }

  /** Returns the box as one tile, or cut into smaller pieces. */
  Pieces split(Part part, Fineness fineness, boolean first) {
    pieces = new Pieces();
    lattice.survey(part.extent);
    double tiles = Math.max(part.tiles, lattice.census.tiles());
    if (tiles < 2 && findAnyCut() == NO_CUT) {
      pieces.addTile(part.extent);
      return pieces;
    }
    Fineness own = first ? fineness.forTiles(tiles) : fineness;
    lattice.fill(own.side(part.extent, tiles, lattice.census.occupied()));
    solve();
    int all = lattice.all();
    if (bestCut(all, 0) != NO_CUT) {
      mostCellsInPart = lattice.isComplete() ? 0 : Span.cells(all) / own.branching(tiles);
      keep(all);
      return pieces;
    }
    int cut = lattice.isComplete() ? NO_CUT : findAnyCut();
    if (cut == NO_CUT) {
      pieces.addTile(part.extent);
    } else {
      addPart(before(lattice.all(), cut), lattice.tiles(before(lattice.all(), cut)));
      addPart(after(lattice.all(), cut), lattice.tiles(after(lattice.all(), cut)));
    }
    return pieces;
  }

  private void solve() {
    int all = lattice.all();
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

  private double unscaledCost(int span) {
    int cut = bestCut(span, 0);
    return cut == NO_CUT
        ? lattice.moments.cost(span)
        : unscaledCost(before(span, cut)) + unscaledCost(after(span, cut));
  }

  /** Follows the best cuts down to finished tiles, or to parts that deserve a finer lattice. */
  private void keep(int span) {
    boolean small = Span.cells(span) <= mostCellsInPart;
    int cut = bestCut(span, small || lattice.isComplete() ? 0 : EVEN_PREFERENCE);
    if (cut == NO_CUT && isFinished(span)) {
      pieces.addTile(lattice.extentOf(span));
    } else if (cut == NO_CUT || small) {
      addPart(span, lattice.goal.monotone ? lattice.tiles(span) : countTiles(span));
    } else {
      keep(before(span, cut));
      keep(after(span, cut));
    }
  }

  private boolean isFinished(int span) {
    return lattice.isComplete()
        || lattice.moments.occupied(span) == 1
        || (lattice.goal.monotone && lattice.tiles(span) < 2);
  }

  /**
   * Adds up over the best cuts, since a bright part may hold more tiles than the whole seems to.
   */
  private double countTiles(int span) {
    int cut = bestCut(span, 0);
    return cut == NO_CUT
        ? lattice.tiles(span)
        : countTiles(before(span, cut)) + countTiles(after(span, cut));
  }

  private void addPart(int span, double tiles) {
    pieces.parts.add(new Part(lattice.extentOf(span), tiles, lattice.moments.occupied(span)));
  }

  /** Returns a rectangle's best first cut. Of equal ones, as over empty ground, the most even. */
  private int bestCut(int span, double preference) {
    double longer = Math.max(lattice.length(span, 0), lattice.length(span, 1));
    double least = Double.POSITIVE_INFINITY;
    int best = NO_CUT;
    for (int axis = 0; axis < 2; axis++) {
      for (int line = Span.start(span, axis) + 1; line < Span.end(span, axis); line++) {
        int before = Span.before(span, axis, line);
        int after = Span.after(span, axis, line);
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
    int all = lattice.all();
    double least = Double.POSITIVE_INFINITY;
    int best = NO_CUT;
    for (int axis = 0; axis < 2; axis++) {
      for (int line = 1; line < Span.end(all, axis); line++) {
        int before = Span.before(all, axis, line);
        int after = Span.after(all, axis, line);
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
  private static int before(int span, int cut) {
    return Span.before(span, cut % 2, cut / 2);
  }

  private static int after(int span, int cut) {
    return Span.after(span, cut % 2, cut / 2);
  }
}
