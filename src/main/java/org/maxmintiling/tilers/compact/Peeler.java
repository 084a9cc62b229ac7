package org.maxmintiling.tilers.compact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.maxmintiling.weights.Box;

/**
 * Tiles a box by peeling strips off its sides, as one peels an onion.
 *
 * <p>A strip is a few tiles thick, and {@link Strip} tiles it from one end. What is left of the box
 * is peeled in turn. A strip that is tiled to its far end wastes half a tile there, on average. So
 * it may also stop short, and leave its end to the next strip, which turns the corner: the strips
 * then wind inwards.
 *
 * <p>Each step offers many strips: on four sides, and of any thickness. Each such choice is a
 * {@link Move}, and only the most promising are made: this is a beam search. Moves can be compared
 * only if about as much of the box is tiled before them, so they wait in stages, by that weight.
 * The stages run in order, each with an equal part of the steps. A stage makes first the moves
 * whose tiles so far have wasted least, compared with what is usual for such ground ({@link
 * WasteMap}). The moves that these lead to wait in later stages. A move that finishes the box gives
 * a tiling.
 *
 * <p>Weights and wastes count in tiles here, that is in multiples of the need.
 */
final class Peeler {

  /** A stage spans this many times the root of the box's tiles: about one strip. */
  private static final double STAGE = 2;

  /** The part of one stage's steps that is kept back for stages that overspend. */
  private static final double RESERVE = 0.5;

  /** A stage may overspend on a move that promises this many tiles more than any later one. */
  private static final double REGRET = 0.5;

  /** With overspending, the search may take this many times its steps, and one pass more. */
  private static final double OVERSPENDING = 1.5;

  /** A stage that overspends may use the steps of this many stages after it. */
  private static final int STAGES_BORROWED = 2;

  /** A move is hopeless once this share of the box's weight is wasted above the usual. */
  private static final double HOPELESS = 0.2;

  /** Steps for each tile that are ample to get through a box once. */
  private static final int ONE_PASS = 60;

  /** No stage overspends by more than this share of the whole: halving the box then costs less. */
  private static final double STUCK = 0.2;

  // Thicknesses are parts of the most that a strip's search copes with well; see thickness().

  /** Strips from this thickness up to 1 are tried first. */
  private static final double THIN = 0.55;

  /** No thicker strip is offered on the side of a box, unless it has very few tiles. */
  private static final double THICKEST_OFFERED = 1.5;

  /** No thicker strip is followed round a corner. */
  private static final double THICKEST_TURN = 2;

  /** Strips are offered at about this many thicknesses for each tile across. */
  private static final int THICKNESSES = 24;

  /** A thin box this many times longer than wide is only ever tiled as one strip. */
  private static final int RIBBON = 32;

  /** A strip that finishes the box gets this head start, as a whole tiling prunes other moves. */
  private static final double FINISHING_BONUS = 0.1;

  /** Before any strip is seen, the usual waste is taken to be this much in GUESSED_LOAD. */
  private static final double GUESSED_WASTE = 0.2;

  private static final double GUESSED_LOAD = 10;

  /** A strip that wastes a larger share has met a dark area, and says little about the usual. */
  private static final double MOST_USUAL_WASTE = 0.3;

  private final BoxGauge gauge;
  private final Box box;
  private final Allowance allowance;
  private final StepMeter meter;
  private final BlockSearch blocks;
  private final long spentBefore;

  /** The weight of the box. */
  private final double total;

  private final double stageTiles;
  private final WasteMap wasteMap;

  /** Turns a forecast of the waste map into a load. */
  private final double loadScale;

  /** The moves that wait for each stage. Those of the running stage are in a queue. */
  private final List<List<Move>> stages = new ArrayList<>();

  private final PriorityQueue<Move> current =
      new PriorityQueue<>(Comparator.comparingDouble(move -> move.rank));

  /** The most tiles cut so far around each box that has been left over. */
  private final Map<Box, Integer> leftovers = new HashMap<>();

  private int stage = -1;
  private TileTree best;

  // The waste and load of all strips so far, on top of a first guess.
  private double seenWaste = GUESSED_WASTE;
  private double seenLoad = GUESSED_LOAD;

  Peeler(BoxGauge gauge, Box box, Allowance allowance, StepMeter meter) {
    this.gauge = gauge;
    this.box = box;
    this.allowance = allowance;
    this.meter = meter;
    blocks = new BlockSearch(gauge, meter, allowance.breadth, allowance.steps(gauge, box));
    spentBefore = meter.spent();
    total = gauge.tiles(box);
    wasteMap = new WasteMap(gauge, box);
    loadScale = total / wasteMap.of(box);
    stageTiles = STAGE * Math.sqrt(total);
    for (int i = 0; i <= total / stageTiles; i++) {
      stages.add(new ArrayList<>());
    }
  }

  /** Returns the best tiling that it finds, or the one known, which may be null. */
  TileTree tile(TileTree known) {
    best = known;
    double steps = allowance.steps(gauge, box);
    double onePass = ONE_PASS * Allowance.paidTiles(gauge, box);
    add(new Move(null, 0, 0, null, box, 0));
    for (stage = 0; stage < stages.size(); stage++) {
      current.clear();
      stages.set(stage, null).forEach(this::enqueue);
      // Three marks on the steps spent: the stage's fair part ends at the first, it may overspend
      // up to the second with good reason, and it never passes the third.
      double fairEnd = steps * (stage + 1) / (stages.size() + RESERVE);
      double lateEnd =
          (OVERSPENDING * steps + onePass) * (stage + 1 + STAGES_BORROWED) / stages.size();
      double hardEnd = Math.max(fairEnd, spent()) + STUCK * (steps + onePass);
      while (!current.isEmpty()
          && spent() < hardEnd
          && (spent() < fairEnd || isWorthOverspending(lateEnd))) {
        make(current.poll());
      }
    }
    return best;
  }

  private double spent() {
    return (double) (meter.spent() - spentBefore);
  }

  /**
   * Returns whether the next move promises far more than all that wait in later stages. If those
   * are all hopeless, or there are none, the stage may take twice as long.
   */
  private boolean isWorthOverspending(double lateEnd) {
    double later =
        best == null ? Double.POSITIVE_INFINITY : total - best.count - usualWaste() * total;
    for (List<Move> moves : stages.subList(stage + 1, stages.size())) {
      for (Move move : moves) {
        later = Math.min(later, rank(move));
      }
    }
    double end = later > HOPELESS * total ? 2 * lateEnd : lateEnd;
    return spent() < end && rank(current.peek()) + REGRET < later;
  }

  /** Makes a move, unless too little weight is left for it to beat the best tiling. */
  private void make(Move move) {
    int fewest = TileTree.count(best) + 1 - TileTree.count(move.done);
    if (move.route == null) {
      if (gauge.capacity(move.leftover) >= fewest) {
        offerStrips(move);
      }
    } else if ((gauge.weight(move.route.strip) + weight(move.route.rest)) / gauge.need >= fewest) {
      follow(move, move.route.rest == null ? fewest : fewest - gauge.capacity(move.route.rest) - 1);
    }
  }

  private boolean canBeTiled(Box leftover) {
    return !gauge.isTooLong(leftover)
        && !new StripRoute(leftover, null, leftover.longAxis(), true).hasDarkEnd(gauge);
  }

  /** Returns the weight of a part, with its bright pixels counted more and its dim ones less. */
  private double load(Box part) {
    return loadScale * wasteMap.of(part);
  }

  private long weight(Box part) {
    return part == null ? 0 : gauge.weight(part);
  }

  /** Tiles the strip of a move, and adds the moves that go on from its end and its corners. */
  private void follow(Move move, int fewest) {
    StripRoute route = move.route;
    Strip strip = new Strip(gauge, route, blocks, allowance, meter);
    TileTree whole = strip.tile(Math.max(1, fewest));
    Box tiled = route.part(0, strip.stop(strip.front()));
    double reached = gauge.tiles(tiled);
    seenLoad += load(tiled);

    seenWaste += Math.min(MOST_USUAL_WASTE * reached, reached - strip.front());
    if (whole != null) {
      TileTree done = TileTree.join(move.done, whole);
      if (route.rest == null) {
        best = TileTree.better(best, done);
      } else if (leftovers.getOrDefault(route.rest, 0) < done.count && canBeTiled(route.rest)) {
        leftovers.put(route.rest, done.count);
        add(
            new Move(
                done,
                total - gauge.tiles(route.rest),
                total - load(route.rest),
                null,
                route.rest,
                0));
      }
    }
    for (int count = strip.front(); count > 0; count--) {
      if (strip.tilesUpTo(count) != null) {
        StripRoute next = route.turn(strip.stop(count));
        if (next == null || thickness(next) > THICKEST_TURN) {
          break;
        }
        if (gauge.capacity(next.rest) > 0
            && !gauge.isTooLong(next.strip)
            && !next.hasDarkEnd(gauge)) {
          double taken = total - gauge.tiles(next.strip) - gauge.tiles(next.rest);
          add(
              new Move(
                  TileTree.join(move.done, strip.tilesUpTo(count)),
                  taken,
                  total - load(next.strip) - load(next.rest),
                  next,
                  null,
                  doubt(next)));
        }
      }
    }
  }

  /** Adds moves for the strips on all sides of a leftover, and for all of it as one strip. */
  private void offerStrips(Move from) {
    Box left = from.leftover;
    StripRoute lengthwise = new StripRoute(left, null, left.longAxis(), true);
    if (thickness(lengthwise) < THIN && lengthwise.length() / RIBBON > lengthwise.thickness()) {
      offer(from, lengthwise);
      return;
    }
    int step = 1 + (int) (Math.sqrt(left.area() / gauge.tiles(left)) / THICKNESSES);
    for (int axis = 0; axis < 2; axis++) {
      offer(from, new StripRoute(left, null, axis, true));
      for (int side = 0; side < 2; side++) {
        boolean forward = false;
        for (int depth = 1; depth < left.length(axis); depth += step) {
          int cut = side == 0 ? left.start(axis) + depth : left.end(axis) - depth;
          Box before = left.before(axis, cut);
          Box after = left.after(axis, cut);
          forward = !forward;
          StripRoute route =
              new StripRoute(
                  side == 0 ? before : after, side == 0 ? after : before, 1 - axis, forward);
          if (gauge.weight(route.rest) < gauge.need || !offer(from, route)) {
            break;
          }
        }
      }
    }
  }

  /** Adds a move for a route if it can be tiled, and returns whether a thicker one might be. */
  private boolean offer(Move from, StripRoute route) {
    meter.spend(1);
    double tiles = gauge.tiles(route.strip);
    if (tiles > allowance.blockTiles && thickness(route) > THICKEST_OFFERED) {
      return false;
    }
    if (!gauge.isTooLong(route.strip) && !route.hasDarkEnd(gauge)) {
      // The waste that is left at the far end, if each tile before it wastes the usual.
      double usual = 1 + usualWaste() * load(route.strip) / tiles;
      double endWaste = tiles - Math.max(1, Math.floor(tiles / usual)) * usual;

      double doubt = doubt(route) + (route.rest == null ? -FINISHING_BONUS : endWaste);
      add(new Move(from.done, from.taken, from.load, route, null, doubt));
    }
    return true;
  }

  /** Returns a strip's thickness as a part of the most that its search can cope with. */
  private double thickness(StripRoute route) {
    Box shape = gauge.capacity(route.strip) > 0 ? gauge.shapeOf(route.strip) : route.strip;
    double across =
        Math.sqrt(gauge.tiles(shape) * shape.length(1 - route.axis) / shape.length(route.axis));
    double searched = across / allowance.tilesAcross;
    double tabled = route.thickness() / (double) allowance.tableThickness;
    return tabled > 1 ? searched : Math.min(searched, tabled);
  }

  /** Returns the waste, in tiles, to be feared from a strip that is too thin or too thick. */
  private double doubt(StripRoute route) {
    double thickness = thickness(route);
    return Math.max(0, Math.max(route.rest == null ? 0 : THIN / thickness, thickness) - 1)
        * usualWaste()
        * load(route.strip);
  }

  /** Returns the usual waste for each unit of load. */
  private double usualWaste() {
    return seenWaste / seenLoad;
  }

  /** Returns the waste before a move, above what is usual, and what it is feared to add. */
  private double rank(Move move) {
    return move.taken - move.load * usualWaste() - TileTree.count(move.done) + move.doubt;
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

  /** A way to go on from some tiles: a route to follow, or else a leftover to choose routes in. */
  private static final class Move {
    /** The tiles cut so far, or null for none. */
    final TileTree done;

    /** The weight of the tiles done, in units of the need. */
    final double taken;

    /** Their load, to which their usual waste is in proportion. */
    final double load;

    final StripRoute route;
    final Box leftover;

    /** The waste that the route is feared to add, above the usual. */
    final double doubt;

    /** Moves of a lower rank are made first. */
    double rank;

    Move(TileTree done, double taken, double load, StripRoute route, Box leftover, double doubt) {
      this.done = done;
      this.taken = taken;
      this.load = load;
      this.route = route;
      this.leftover = leftover;
      this.doubt = doubt;
    }
  }
}
