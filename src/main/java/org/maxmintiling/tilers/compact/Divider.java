package org.maxmintiling.tilers.compact;

import java.util.Arrays;
import java.util.List;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Work;

/**
 * Chooses how to part a box so that the aspect limit strands little weight. Dark areas cause that
 * loss: a tile that covers one is large, so it cannot help taking much of the light beside it.
 *
 * <p>A choice is judged by halving its parts down to a few tiles each, and adding up the weight
 * that ends in boxes which cannot be halved. That halving is itself a tiling, and its first cut is
 * always among the choices: so the parts chosen never lose more than the whole did, and can be
 * tiled within the limit whenever the whole can be by halving.
 */
final class Divider {

  /** The loss of one tile that breaks the aspect limit: more than any image can lose otherwise. */
  static final double BREACH = 0x1p32;

  /** A tile counts as a loss by what it weighs above this many times the need. */
  static final int HEAVY = 4;

  /** The share of the weight whose loss is not worth a search. */
  static final double NEGLIGIBLE = 0.002;

  /** The share of the weight that a pinwheel must save, as the estimate of loss is rough. */
  private static final double PINWHEEL_MARGIN = 0.05;

  /** In a box this many times longer than wide, one cut changes too little to be worth a search. */
  private static final int RIBBON = 64;

  /** The cuts on offer part the length, and the weight, into this many equal steps. */
  private static final int STEPS = 8;

  private final BoxGauge gauge;
  private final Work work;
  private int visits;
  private List<Box> best;
  private double least;

  Divider(BoxGauge gauge, Work work) {
    this.gauge = gauge;
    this.work = work;
  }

  /** Returns the two sides of the best cut, or only the box if it is better as one tile. */
  List<Box> cut(Box box) {
    best = Arrays.asList(box);
    least = gauge.isAcceptable(box) ? gauge.tiles(box) - 1 : Double.POSITIVE_INFINITY;
    long weight = gauge.weight(box);
    int along = box.longAxis();
    // The median balances the threads, but only halving by length keeps a tight limit.
    if (gauge.maxAspect >= 2 && gauge.capacity(box) > 16 * HEAVY) {
      offer(
          box, along, roundCut(box, along, gauge.reach(box, along, box.start(along), weight / 2)));
    }
    int natural = naturalAxis(box);
    offer(box, natural, naturalCut(box, natural));
    if (box.length(along) / RIBBON > box.length(1 - along) && gauge.capacity(box) > RIBBON) {
      return best;
    }
    for (int axis : new int[] {along, 1 - along}) {
      int start = box.start(axis);
      for (int i = 0; i <= STEPS && !isGood(box); i++) {
        offer(box, axis, start + (int) ((long) box.length(axis) * i / STEPS));
        offer(box, axis, gauge.reach(box, axis, start, weight / STEPS * i));
      }
      offer(box, axis, start + box.length(1 - axis));
      offer(box, axis, box.end(axis) - box.length(1 - axis));
    }
    return best;
  }

  /**
   * Returns the five parts of a pinwheel if that loses much less than any cut, else as cut does.
   */
  List<Box> cutOrPinwheel(Box box) {
    List<Box> sides = cut(box);
    least -= 1 + PINWHEEL_MARGIN * gauge.tiles(box);
    if (least > 0 && !gauge.stretches) {
      offer(Pinwheel.around(gauge, box, false));
      offer(Pinwheel.around(gauge, box, true));
    }
    return best.size() > 2 ? best : sides;
  }

  /** Returns the cut near this one that comes closest to leaving whole tiles' weight before it. */
  private int roundCut(Box box, int axis, int near) {
    int reach = Math.min(STEPS, box.length(axis) / 16);
    int last = Math.min(box.end(axis), near + reach);
    int round = near;
    for (int cut = Math.max(box.start(axis), near - reach); cut <= last; cut++) {
      if (gauge.weightBefore(box, axis, cut) % gauge.need
          < gauge.weightBefore(box, axis, round) % gauge.need) {
        round = cut;
      }
    }
    return round;
  }

  private boolean isGood(Box box) {
    return least <= NEGLIGIBLE * gauge.tiles(box);
  }

  private void offer(Box box, int axis, int wanted) {
    int cut = gauge.nearestCut(box, axis, wanted);
    if (cut >= 0 && !isGood(box)) {
      offer(Arrays.asList(box.before(axis, cut), box.after(axis, cut)));
    }
  }

  private void offer(List<Box> parts) {
    double loss = parts.isEmpty() ? least : 0;
    for (int i = 0; i < parts.size() && loss < least; i++) {
      loss += loss(parts.get(i));
    }
    if (loss < least) {
      least = loss;
      best = parts;
    }
  }

  /** Returns the weight, in tiles, that halving loses in a box that holds at least one. */
  private double loss(Box box) {
    if ((++visits & 4095) == 0) {
      work.checkCancelled();
    }
    boolean allowed = gauge.isAcceptable(box);
    double whole = allowed ? Math.max(0, gauge.tiles(box) - HEAVY) : BREACH;
    if (whole == 0) {
      return 0;
    }
    int axis = naturalAxis(box);
    int cut = gauge.nearestCut(box, axis, naturalCut(box, axis));
    if (cut < 0) {
      return whole;
    }
    double parts = loss(box.before(axis, cut)) + loss(box.after(axis, cut));
    return allowed ? Math.min(whole, parts) : parts;
  }

  private int naturalAxis(Box box) {
    int axis = box.longAxis();
    return gauge.nearestCut(box, axis, box.start(axis) + box.length(axis) / 2) < 0
        ? 1 - axis
        : axis;
  }

  /** Returns the cut that leads to the squarest parts, whatever the weights. */
  private int naturalCut(Box box, int axis) {
    int length = box.length(axis);
    int across = box.length(1 - axis);
    int squares = (int) Math.round(length / (double) across);
    int offset = length / 2;
    if (gauge.isTight() && !gauge.allows(box)) {
      // Only squares will do: take them off as Euclid's algorithm does.
      offset = Math.max(1, length / across / 2) * across;
    } else if (squares > 2) {
      offset = (int) ((long) length * (squares / 2) / squares);
    } else if (gauge.maxAspect == 1) {
      int factor = smallestFactor(length);
      offset = length / factor * (factor / 2);
    }
    return box.start(axis) + offset;
  }

  private static int smallestFactor(int number) {
    for (int factor = 2; factor <= number / factor; factor++) {
      if (number % factor == 0) {
        return factor;
      }
    }
    return number;
  }
}
