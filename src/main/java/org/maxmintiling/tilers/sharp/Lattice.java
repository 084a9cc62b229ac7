package org.maxmintiling.tilers.sharp;

import java.util.List;
import org.maxmintiling.work.Work;

/**
 * A box, or a group of tiles, summed into a coarse grid of cells. It is all that the search sees of
 * the pixels. One thread fills it again and again.
 */
final class Lattice {

  /** Leaves room for the edges of a group's tiles. */
  private static final int MOST_CHOSEN_STRIPS = 128;

  final Goal goal;
  final Census census;
  final Moments moments;

  private final LatticeAxis columns = new LatticeAxis();
  private final LatticeAxis rows = new LatticeAxis();
  private final FloorSums floorSums;
  private final PixelFeed.Cursor cursor;
  private int slabLeft;
  private int slabRight;
  private List<Extent> pieces;
  private Extent bounds;
  private int[] cells = new int[0];
  private boolean complete;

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
    census = new Census(goal);
    moments = new Moments(goal);
    floorSums = new FloorSums(goal);
  }

  /** Turns to the union of some rectangles that do not overlap, and takes its census. */
  void survey(List<Extent> pieces) {
    this.pieces = pieces;
    bounds = pieces.get(0);
    for (Extent piece : pieces) {
      bounds = bounds.around(piece);
    }
    census.take(pieces, bounds, cursor);
  }

  /**
   * Lays about {@code side} x {@code side} cells over what was surveyed, with lines on the edges of
   * its pieces too, and sums the pixels into them.
   *
   * @param phase from 0 to 1; each value gives other lines
   */
  void fill(int side, double phase) {
    chooseLines(side, phase);
    moments.reset(columns.strips(), rows.strips(), census);
    floorSums.reset(columns.strips(), rows.strips());
    for (Extent piece : pieces) {
      cursor.scan(piece, this::add);
    }
    moments.finish(all());
    floorSums.finish(all(), census.occupied() + 4.0);
  }

  private void chooseLines(int side, double phase) {
    double wanted = (double) side * side;
    double shape = census.columns.span() / (goal.pixelAspect * census.rows.span());
    int across = limit(side * Math.sqrt(shape), census.columns);
    int down = limit(wanted / across, census.rows);
    across = limit(wanted / down, census.columns);
    complete = census.columns.isResolvedBy(across) && census.rows.isResolvedBy(down);
    columns.clear();
    rows.clear();
    census.columns.addLines(across, phase, columns);
    census.rows.addLines(down, phase, rows);
    for (Extent piece : pieces) {
      columns.add(piece.x0);
      columns.add(piece.x1);
      rows.add(piece.y0);
      rows.add(piece.y1);
    }
    columns.finish();
    rows.finish();
  }

  private static int limit(double strips, Marginal marginal) {
    int most = Math.min(MOST_CHOSEN_STRIPS, Math.max(1, marginal.size()));
    return (int) Math.min(most, Math.max(3, Math.ceil(strips)));
  }

  private void add(PixelBatch batch) {
    if (cells.length < batch.size) {
      cells = new int[batch.capacity()];
    }
    for (int i = 0; i < batch.size; i++) {
      cells[i] = rows.stripOf(batch.ys[i]) * columns.strips() + columns.stripOf(batch.xs[i]);
    }
    moments.add(batch, cells);
    floorSums.add(batch, cells);
  }

  /** Returns the rectangle of all cells. */
  int all() {
    return Span.of(0, 0, columns.strips(), rows.strips());
  }

  /** Returns whether no cell holds more than one occupied pixel, so that no finer lattice helps. */
  boolean isComplete() {
    return complete;
  }

  /** Returns the pixel edge of a line on an axis: 0 for x, or 1 for y. */
  int line(int axis, int index) {
    return (axis == 0 ? columns : rows).line(index);
  }

  Extent extentOf(int span) {
    return new Extent(
        columns.line(Span.left(span)),
        rows.line(Span.top(span)),
        columns.line(Span.right(span)),
        rows.line(Span.bottom(span)));
  }

  /** Returns a rectangle's length on an axis, in pixel widths. */
  double length(int span, int axis) {
    int pixels = line(axis, Span.end(span, axis)) - line(axis, Span.start(span, axis));
    return axis == 0 ? pixels : pixels * goal.pixelAspect;
  }

  /** Returns true if it is plain that no part of a rectangle reaches the floor. */
  boolean isHopeless(int span) {
    return goal.monotone && floorSums.tiles(span) < 1;
  }

  /** Returns about how many tiles a rectangle holds; below 1 only if it fails the floor. */
  double tiles(int span) {
    double tiles = floorSums.tiles(span);
    if (tiles < 1) {
      return tiles;
    }
    double occupied = moments.occupied(span);
    return tiles < occupied ? tiles : occupied;
  }

  /** Returns whether a rectangle reaches the floor, exactly. */
  boolean passes(int span) {
    Floor.Verdict verdict = floorSums.judge(span);
    return verdict == Floor.Verdict.TOO_CLOSE
        ? floorSums.holds(extentOf(span), cursor)
        : verdict == Floor.Verdict.PASSES;
  }

  /** Turns to the rectangles between two vertical lines, which the next methods are about. */
  void enterSlab(int left, int right) {
    slabLeft = left;
    slabRight = right;
    moments.enterSlab(left, right, rows.strips());
    floorSums.enterSlab(left, right, rows.strips());
  }

  boolean passesInSlab(int top, int bottom) {
    Floor.Verdict verdict = floorSums.judgeInSlab(top, bottom);
    return verdict == Floor.Verdict.TOO_CLOSE
        ? passes(Span.of(slabLeft, top, slabRight, bottom))
        : verdict == Floor.Verdict.PASSES;
  }

  /**
   * Returns the first line down to which a rectangle passes, or one past the last line.
   *
   * @param below the answer for the next top line down
   */
  int firstPassingBottom(int top, int below) {
    if (goal.monotone) {
      int bottom = below;
      while (bottom > top + 1 && passesInSlab(top, bottom - 1)) {
        bottom--;
      }
      return bottom;
    }
    int bottom = top + 1;
    while (bottom <= rows.strips() && !passesInSlab(top, bottom)) {
      bottom++;
    }
    return bottom;
  }

  /**
   * Returns the cost of a rectangle that passes and has no cut: its moment, or for a single cell
   * with several tiles, a guess. Guesses for larger rectangles would underrate dim ground.
   */
  double costInSlab(int top, int bottom) {
    if (slabRight - slabLeft + bottom - top > 2) {
      double quick = moments.quickCostInSlab(top, bottom);
      if (quick > 0) {
        return quick;
      }
    }
    int span = Span.of(slabLeft, top, slabRight, bottom);
    double cost = moments.cost(span);
    double tiles = Span.cells(span) == 1 && !complete ? tiles(span) : 1;
    return tiles < 2 ? cost : Math.min(cost, moments.guess(span, tiles));
  }
}
