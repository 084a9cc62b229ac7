package org.maxmintiling.tilers.compact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Tiles a box by peeling strips off its sides, in a beam search.
 *
 * <p>A strip that is tiled to its far end wastes half a tile there, on average. So it may also stop
 * short, and leave its end to the next strip, which turns the corner: the strips then wind inwards.
 *
 * <p>Moves wait in stages, by the weight that is tiled before them. Each stage gets an equal part
 * of the steps, and spends it on the moves that have wasted least, compared with the usual rate.
 */
final class Peeler {

  /** A stage is this many times the root of the box's tiles: about one strip. */
  private static final double STAGE = 2;

  /** A stage may overspend on a move that promises this many tiles more than any later one. */
  private static final double REGRET = 0.5;

  /** A move is hopeless once this share of the box's weight is wasted above the usual. */
  private static final double HOPELESS = 0.2;

  /** Steps for each tile that are ample to get through a box once. */
  private static final int ONE_PASS = 60;

  /** No stage overspends by more than this share of the whole: halving the box then costs less. */
  private static final double STUCK = 0.2;

  /** Strips from this part of the greatest advisable thickness up to it are tried first. */
  private static final double THIN = 0.55;

  /** Strips are offered at about this many thicknesses for each tile across. */
  private static final int THICKNESSES = 24;

  /** A thin box this many times longer than wide is only ever tiled as one strip. */
  private static final int RIBBON = 32;

  private final Field field;
  private final Box box;
  private final Allowance allowance;
  private final Meter meter;
  private final Blocks blocks;
  private final double total;
  private final double stageTiles;
  private final List<List<Move>> stages = new ArrayList<>();
  private final PriorityQueue<Move> current =
      new PriorityQueue<>(Comparator.comparingDouble(move -> move.rank));

  /** The most tiles cut so far around each box that has been left over. */
  private final Map<Box, Integer> leftovers = new HashMap<>();

  private int stage = -1;
  private Plan best;

  // The waste and weight, in tiles, of all strips so far, on top of a first guess.
  private double seenWaste = 0.2;
  private double seenTiles = 10;

  Peeler(Field field, Box box, Allowance allowance, Meter meter) {
    this.field = field;
    this.box = box;
    this.allowance = allowance;
    this.meter = meter;
    blocks = new Blocks(field, meter, allowance.breadth, allowance.steps(field, box));
    total = field.tiles(box);
    stageTiles = STAGE * Math.sqrt(total);
    for (int i = 0; i <= total / stageTiles; i++) {
      stages.add(new ArrayList<>());
    }
  }

  /** Returns the best tiling that it finds, or the one known, which may be null. */
  Plan tile(Plan known) {
    best = known;
    long start = meter.spent();
    double steps = allowance.steps(field, box);
    add(new Move(null, 0, null, box, 0));
    for (stage = 0; stage < stages.size(); stage++) {
      current.clear();
      stages.set(stage, null).forEach(this::enqueue);
      double due = start + steps * (stage + 1) / (stages.size() + 0.5);
      double overdue = start + (1.5 * steps + ONE_PASS * total) * (stage + 3) / stages.size();
      double stuck = Math.max(due, (double) meter.spent()) + STUCK * (steps + ONE_PASS * total);
      while (!current.isEmpty()
          && meter.spent() < stuck
          && (meter.spent() < due || isWorthOverspending(overdue, start))) {
        make(current.poll());
      }
    }
    return best;
  }

  /**
   * Returns whether the next move promises far more than all that wait in later stages. If those
   * are all hopeless, or there are none, the stage may take twice as long.
   */
  private boolean isWorthOverspending(double overdue, long start) {
    double later = best == null ? Double.POSITIVE_INFINITY : total - best.count - rate() * total;
    for (List<Move> moves : stages.subList(stage + 1, stages.size())) {
      for (Move move : moves) {
        later = Math.min(later, rank(move));
      }
    }
    double limit = later > HOPELESS * total ? 2 * overdue - start : overdue;
    return meter.spent() < limit && rank(current.peek()) + REGRET < later;
  }

  private void make(Move move) {
    int fewest = Plan.count(best) + 1 - Plan.count(move.done);
    if (move.lane == null) {
      if (field.capacity(move.leftover) >= fewest) {
        offerStrips(move);
      }
    } else if ((field.weight(move.lane.strip) + weight(move.lane.rest)) / field.need >= fewest) {
      follow(move, move.lane.rest == null ? fewest : fewest - field.capacity(move.lane.rest) - 1);
    }
  }

  private boolean canBeTiled(Box leftover) {
    return !field.isTooLong(leftover)
        && !new Lane(leftover, null, leftover.longAxis(), true).hasDarkEnd(field);
  }

  private long weight(Box part) {
    return part == null ? 0 : field.weight(part);
  }

  /** Tiles the strip of a move, and adds the moves that go on from its end and its corners. */
  private void follow(Move move, int fewest) {
    Lane lane = move.lane;
    Strip strip = new Strip(field, lane, blocks, allowance, meter);
    Plan whole = strip.tile(Math.max(1, fewest));
    double reached = field.tiles(lane.part(0, strip.stop(strip.front())));
    seenTiles += reached;
    // A strip that met a dark area says little about the usual rate.
    seenWaste += Math.min(0.3 * reached, reached - strip.front());
    if (whole != null) {
      Plan done = Plan.join(move.done, whole);
      if (lane.rest == null) {
        best = Plan.better(best, done);
      } else if (leftovers.getOrDefault(lane.rest, 0) < done.count && canBeTiled(lane.rest)) {
        leftovers.put(lane.rest, done.count);
        add(new Move(done, total - field.tiles(lane.rest), null, lane.rest, 0));
      }
    }
    for (int count = strip.front(); count > 0; count--) {
      if (strip.plan(count) != null) {
        Lane next = lane.turn(strip.stop(count));
        if (next == null || thickness(next) > 2) {
          break;
        }
        if (field.capacity(next.rest) > 0
            && !field.isTooLong(next.strip)
            && !next.hasDarkEnd(field)) {
          double taken = total - field.tiles(next.strip) - field.tiles(next.rest);
          add(new Move(Plan.join(move.done, strip.plan(count)), taken, next, null, doubt(next)));
        }
      }
    }
  }

  /** Adds moves for the strips on all sides of a leftover, and for all of it as one strip. */
  private void offerStrips(Move from) {
    Box left = from.leftover;
    Lane lengthwise = new Lane(left, null, left.longAxis(), true);
    if (thickness(lengthwise) < THIN && lengthwise.length() / RIBBON > lengthwise.thickness()) {
      offer(from, lengthwise);
      return;
    }
    int step = 1 + (int) (Math.sqrt(left.area() / field.tiles(left)) / THICKNESSES);
    for (int axis = 0; axis < 2; axis++) {
      offer(from, new Lane(left, null, axis, true));
      for (int side = 0; side < 2; side++) {
        boolean forward = false;
        for (int depth = 1; depth < left.length(axis); depth += step) {
          int cut = side == 0 ? left.start(axis) + depth : left.end(axis) - depth;
          Box before = left.before(axis, cut);
          Box after = left.after(axis, cut);
          forward = !forward;
          Lane lane =
              new Lane(side == 0 ? before : after, side == 0 ? after : before, 1 - axis, forward);
          if (field.weight(lane.rest) < field.need || !offer(from, lane)) {
            break;
          }
        }
      }
    }
  }

  /** Adds a move for a lane if it can be tiled, and returns whether a thicker one might be. */
  private boolean offer(Move from, Lane lane) {
    meter.spend(1);
    double tiles = field.tiles(lane.strip);
    if (tiles > allowance.blockTiles && thickness(lane) > 1.5) {
      return false;
    }
    if (!field.isTooLong(lane.strip) && !lane.hasDarkEnd(field)) {
      double usual = 1 + rate();
      double endWaste = tiles - Math.max(1, Math.floor(tiles / usual)) * usual;
      // A strip that finishes the box goes first, since a whole tiling prunes other moves.
      double doubt = doubt(lane) + (lane.rest == null ? -0.1 : endWaste);
      add(new Move(from.done, from.taken, lane, null, doubt));
    }
    return true;
  }

  /** Returns a strip's thickness as a part of the most that its search can cope with. */
  private double thickness(Lane lane) {
    double across = Math.sqrt(field.tiles(lane.strip) * lane.thickness() / lane.length());
    double searched = across / allowance.tilesAcross;
    double banded = lane.thickness() / (double) allowance.bandThickness;
    return banded > 1 ? searched : Math.min(searched, banded);
  }

  /** Returns the waste, in tiles, to be feared from a strip that is too thin or too thick. */
  private double doubt(Lane lane) {
    double thickness = thickness(lane);
    return Math.max(0, Math.max(lane.rest == null ? 0 : THIN / thickness, thickness) - 1)
        * rate()
        * field.tiles(lane.strip);
  }

  private double rate() {
    return seenWaste / seenTiles;
  }

  /** Returns the waste before a move, above what is usual, and what it is feared to add. */
  private double rank(Move move) {
    return move.taken * (1 - rate()) - Plan.count(move.done) + move.doubt;
  }

  private void add(Move move) {
    int due = Math.min(stages.size() - 1, (int) (move.taken / stageTiles));
    if (due > stage) {
      stages.get(due).add(move);
    } else {
      enqueue(move);
    }
  }

  private void enqueue(Move move) {
    move.rank = rank(move);
    current.add(move);
  }

  /** A way to go on from some tiles: a lane to follow, or else a leftover to choose lanes in. */
  private static final class Move {
    final Plan done;

    /** The weight of the tiles done, in units of the need. */
    final double taken;

    final Lane lane;
    final Box leftover;
    final double doubt;
    double rank;

    Move(Plan done, double taken, Lane lane, Box leftover, double doubt) {
      this.done = done;
      this.taken = taken;
      this.lane = lane;
      this.leftover = leftover;
      this.doubt = doubt;
    }
  }
}
