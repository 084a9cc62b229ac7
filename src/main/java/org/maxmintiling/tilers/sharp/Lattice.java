package org.maxmintiling.tilers.sharp;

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
  final CellMoments moments;

  private final LatticeAxis columns = new LatticeAxis();
  private final LatticeAxis rows = new LatticeAxis();
  private final FloorSums floorSums;
  private final PixelFeed.Cursor cursor;
  private int slabLeft;
  private int slabRight;
  private Box box;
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
    profile = new BoxProfile(goal);
    moments = new CellMoments(goal);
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
    moments.reset(columns.strips(), rows.strips(), profile);
    floorSums.reset(columns.strips(), rows.strips());
    cursor.scan(extent, this::add);
    moments.finish(all());
    floorSums.finish(all(), profile.occupied());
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
    moments.add(batch, cells);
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

  /**
   * Returns the variance of the mass's density along an axis over its squared mean, within so many
   * bands, each of as many blocks. It is 0 for even light, and 1 if half the ground is empty.
   */
  double unevenness(int along, int blocks) {
    int across = 1 - along;
    int bands = Math.min(blocks, Span.end(all(), across));
    int steps = Math.min(blocks, Span.end(all(), along));
    double sum = 0;
    for (int i = 0; i < bands; i++) {
      long band = share(all(), across, i, bands);
      double mean = moments.mass(band) / litLength(band, along);
      for (int j = 0; j < steps && mean > 0; j++) {
        long block = share(band, along, j, steps);
        sum += moments.mass(block) * moments.mass(block) / litLength(block, along) / mean;
      }
    }
    return sum / moments.mass(all()) - 1;
  }

  private double litLength(long span, int axis) {
    Box lit = profile.lit();
    return Math.min(lit.end(axis), line(axis, Span.end(span, axis)))
        - Math.max(lit.start(axis), line(axis, Span.start(span, axis)));
  }

  private long share(long span, int axis, int index, int count) {
    int strips = Span.end(all(), axis);
    return Span.between(span, axis, index * strips / count, (index + 1) * strips / count);
  }

  /** Returns true if it is plain that no part of a rectangle reaches the floor. */
  boolean isHopeless(long span) {
    return goal.monotone && floorSums.tiles(span) < 1;
  }

  /** Returns about how many tiles a rectangle holds; below 1 only if it fails the floor. */
  double tiles(long span) {
    double tiles = floorSums.tiles(span);
    if (tiles < 1) {
      return tiles;
    }
    double occupied = moments.occupied(span);
    return tiles < occupied ? tiles : occupied;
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
    moments.enterSlab(left, right, rows.strips());
    floorSums.enterSlab(left, right, rows.strips());
  }

  boolean passesInSlab(int top, int bottom) {
    Criterion.Verdict verdict = floorSums.judgeInSlab(top, bottom);
    return verdict == Criterion.Verdict.TOO_CLOSE
        ? passes(Span.of(slabLeft, top, slabRight, bottom))
        : verdict == Criterion.Verdict.PASSES;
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
    long span = Span.of(slabLeft, top, slabRight, bottom);
    double cost = moments.cost(span);
    double tiles = Span.cells(span) == 1 && !complete ? tiles(span) : 1;
    return tiles < 2 ? cost : Math.min(cost, moments.guess(span, tiles));
  }
}
