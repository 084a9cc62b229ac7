package org.maxmintiling.tilers.descent;

import java.util.Arrays;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Work;

/**
 * A box, summed into a coarse grid of cells. It is all that the search sees of the pixels. One
 * thread fills it again and again.
 */
final class Lattice {

  /** How many times its side a lattice may be long. Long ones take more time for their cells. */
  private static final int MOST_STRETCH = 3;

  private static final int LEAST_STRIPS = 3;

  final Goal goal;
  final BoxProfile profile;
  final CellCosts costs;

  private final LatticeAxis columns = new LatticeAxis();
  private final LatticeAxis rows = new LatticeAxis();
  private final FloorSums floorSums;
  private final PixelFeed.Cursor cursor;
  private int slabLeft;
  private int slabRight;
  private Box box;
  private int[] cells = new int[0];
  private boolean complete;
  private boolean monotone;

  Lattice(Goal goal, PixelFeed.Cursor pixels, Work work) {
    this.goal = goal;
    cursor =
        (extent, sink) ->
            pixels.scan(
                extent,
                batch -> {
                  work.checkCancelled();
                  sink.accept(batch);
                });
    profile = new BoxProfile(goal);
    costs = goal.cost.table.apply(goal);
    floorSums = new FloorSums(goal);
  }

  /** Turns to a box, and takes its profile. */
  void survey(Box box) {
    this.box = box;
    profile.take(box, cursor);
  }

  /** Lays about {@code side} x {@code side} cells over the box, and sums its pixels into them. */
  void fill(int side) {
    chooseLines(side);
    sum(box);
  }

  /** Lays equal strips along a rectangle that spans the box on that axis, and sums its pixels. */
  void fillAlong(Box extent, int axis, int strips) {
    columns.set(evenLines(extent, 0, axis == 0 ? strips : 1));
    rows.set(evenLines(extent, 1, axis == 1 ? strips : 1));
    complete = false;
    sum(extent);
  }

  private int[] evenLines(Box extent, int axis, int strips) {
    Box lit = profile.lit();
    int last = Math.min(strips, lit.length(axis));
    int[] lines = new int[last + 1];
    Arrays.setAll(lines, i -> lit.start(axis) + (int) ((long) i * lit.length(axis) / last));
    lines[0] = extent.start(axis);
    lines[last] = extent.end(axis);
    return lines;
  }

  private void sum(Box extent) {
    costs.reset(columns.strips(), rows.strips(), profile);
    floorSums.reset(columns.strips(), rows.strips());
    cursor.scan(extent, this::add);
    costs.finish(all());
    floorSums.finish(all(), profile.occupied());
    floorSums.countPixels(extent, columns, rows);
    monotone = goal.monotone || floorSums.isMonotone(all());
  }

  /** Keeps the cells near square, and gives one axis the lines for which the other has no use. */
  private void chooseLines(int side) {
    double wanted = (double) side * side;
    double shape = profile.columns.span() / (goal.pixelAspect * profile.rows.span());
    int across = limit(side * Math.sqrt(shape), side, profile.columns);
    int down = limit(wanted / across, side, profile.rows);
    across = limit(wanted / down, side, profile.columns);
    complete = profile.columns.isResolvedBy(across) && profile.rows.isResolvedBy(down);
    columns.set(profile.columns.lines(across));
    rows.set(profile.rows.lines(down));
  }

  private static int limit(double strips, int side, Marginal marginal) {
    int most = Math.min(MOST_STRETCH * side, marginal.size());
    return (int) Math.max(1, Math.min(most, Math.max(LEAST_STRIPS, Math.ceil(strips))));
  }

  private void add(PixelBatch batch) {
    if (cells.length < batch.size) {
      cells = new int[batch.capacity()];
    }
    for (int i = 0; i < batch.size; i++) {
      cells[i] = rows.stripOf(batch.ys[i]) * columns.strips() + columns.stripOf(batch.xs[i]);
    }
    costs.add(batch, cells);
    floorSums.add(batch, cells);
  }

  /** Returns the rectangle of all cells. */
  long all() {
    return Span.of(0, 0, columns.strips(), rows.strips());
  }

  /** Returns whether every cut that could matter has a line, so that no finer lattice helps. */
  boolean isComplete() {
    return complete;
  }

  /** Returns whether a rectangle of its cells that passes still does when it grows. */
  boolean isMonotone() {
    return monotone;
  }

  /** Returns the pixel edge of a line on an axis: 0 for x, or 1 for y. */
  int line(int axis, int index) {
    return (axis == 0 ? columns : rows).line(index);
  }

  Box boxOf(long span) {
    return new Box(
        columns.line(Span.left(span)),
        rows.line(Span.top(span)),
        columns.line(Span.right(span)),
        rows.line(Span.bottom(span)));
  }

  /** Returns a rectangle's length on an axis, in pixel widths. */
  double length(long span, int axis) {
    int pixels = line(axis, Span.end(span, axis)) - line(axis, Span.start(span, axis));
    return axis == 0 ? pixels : pixels * goal.pixelAspect;
  }

  /** Returns true if it is plain that no part of a rectangle reaches the floor. */
  boolean isHopeless(long span) {
    return monotone && floorSums.tiles(span) < 1;
  }

  /** Returns about how many tiles a rectangle holds; below 1 only if it fails the floor. */
  double tiles(long span) {
    double tiles = floorSums.tiles(span);
    if (tiles < 1) {
      return tiles;
    }
    double occupied = costs.occupied(span);
    return tiles < occupied ? tiles : occupied;
  }

  /** Like {@link #tiles}, but no more than the cost makes worth having. */
  double tilesWanted(long span) {
    return Math.min(tiles(span), costs.tilesWorthHaving(span));
  }

  /** Returns whether a rectangle reaches the floor, exactly. */
  boolean passes(long span) {
    Criterion.Verdict verdict = floorSums.judge(span);
    return verdict == Criterion.Verdict.TOO_CLOSE
        ? floorSums.holds(boxOf(span), cursor)
        : verdict == Criterion.Verdict.PASSES;
  }

  /** Turns to the rectangles between two vertical lines, which the next methods are about. */
  void enterSlab(int left, int right) {
    slabLeft = left;
    slabRight = right;

    floorSums.enterSlab(left, right);
  }

  boolean passesInSlab(int top, int bottom) {
    if (goal.joinable && floorSums.plainlyPassesInSlab(top, bottom)) {
      return true;
    }
    return !floorSums.plainlyFailsInSlab(top, bottom)
        && passes(Span.of(slabLeft, top, slabRight, bottom));
  }

  /**
   * Returns the first line down to which a rectangle may have a tiling, or one past the last line.
   *
   * @param below the answer for the next top line down
   */
  int firstPassingBottom(int top, int below) {
    if (monotone) {
      int bottom = below;
      while (bottom > top + 1 && passesInSlab(top, bottom - 1)) {
        bottom--;
      }
      return bottom;
    }
    return goal.joinable ? floorSums.skipFailingInSlab(top, rows.strips()) : top + 1;
  }

  /**
   * Returns the cost of a rectangle that passes, without a cut: that of one tile, or for a single
   * cell with several tiles, a guess. Guesses for larger rectangles would underrate dim ground.
   */
  double costInSlab(int top, int bottom) {
    if (slabRight - slabLeft + bottom - top > 2) {
      double quick = costs.quickCostInSlab(top, bottom);
      if (quick > 0) {
        return quick;
      }
    }
    long span = Span.of(slabLeft, top, slabRight, bottom);
    double cost = costs.cost(span);
    double tiles = Span.cells(span) == 1 && !complete ? tilesWanted(span) : 1;
    return tiles < 2 ? cost : Math.min(cost, costs.guess(span, tiles));
  }
}
