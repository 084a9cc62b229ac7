package org.maxmintiling.tilers.compact;

import java.util.Arrays;
import org.maxmintiling.work.Work;

/** Searches for edge-to-edge cuts of a box into a few tiles. */
final class Blocks {
  static final int BREADTH = 6;
  static final double ALPHA = 0.2;
  static final int BITS = 14;
  static final int MEMO = 4;
  static final double BAL = 1;
  static final double SHAPE = 1;

  private final Field field;
  private final Work work;
  private final long need;
  long spent;
  private long limit;
  private final Box[] keys = new Box[1 << BITS];
  private final Plan[] plans = new Plan[1 << BITS];
  private final int[] refused = new int[1 << BITS];

  private long[] cuts = new long[256];
  private int top;

  Blocks(Field field, Work work) {
    this.field = field;
    this.work = work;
    need = field.need;
  }

  Plan find(Box box, int count, int steps) {
    limit = spent + (long) steps * count;
    return search(box, count);
  }

  private Plan search(Box box, int wanted) {
    if (wanted == 1 && field.allows(box)) {
      return new Plan(box);
    }
    int count = Math.max(2, wanted);
    long weight = field.weight(box);
    if (weight < count * need) {
      return null;
    }
    if (count < MEMO) {
      return split(box, weight, count);
    }
    int slot = box.hashCode() & (keys.length - 1);
    if (box.equals(keys[slot])) {
      if (Plan.count(plans[slot]) >= count) {
        return plans[slot];
      }
      if (refused[slot] <= count) {
        return null;
      }
    }
    Plan plan = split(box, weight, count);
    if (!box.equals(keys[slot])) {
      keys[slot] = box;
      plans[slot] = null;
      refused[slot] = Integer.MAX_VALUE;
    }
    if (plan != null) {
      plans[slot] = plan;
    } else if (spent < limit) {
      refused[slot] = count;
    }
    return plan;
  }

  private Plan split(Box box, long weight, int count) {
    if ((++spent & 1023) == 0) {
      work.checkCancelled();
    }
    int base = top;
    collect(box, 0, weight, count);
    collect(box, 1, weight, count);
    Plan plan = null;
    for (int tried = 0; plan == null && top > base && tried < BREADTH && spent <= limit; tried++) {
      int best = base;
      for (int i = base + 2; i < top; i += 2) {
        if (cuts[i] > cuts[best]) {
          best = i;
        }
      }
      int axis = (int) cuts[best] & 1;
      int cut = (int) cuts[best + 1];
      int j = (int) (cuts[best + 1] >> 32);
      top -= 2;
      cuts[best] = cuts[top];
      cuts[best + 1] = cuts[top + 1];
      Box a = box.before(axis, cut);
      Box b = box.after(axis, cut);
      plan = 2 * j <= count ? both(a, j, b, count) : both(b, count - j, a, count);
    }
    top = base;
    return plan;
  }

  private Plan both(Box one, int share, Box other, int count) {
    Plan first = search(one, share);
    Plan second = first == null ? null : search(other, Math.max(1, count - first.count));
    return second == null ? null : new Plan(first, second);
  }

  private void collect(Box box, int axis, long weight, int count) {
    int start = box.start(axis);
    int end = box.end(axis);
    int across = box.length(1 - axis);
    long slack = weight - count * need;
    double aspect = field.maxAspect;
    int step = 1 + (end - start) / 32;
    int cut = start + 1;
    for (int j = 1; j < count; j++) {
      cut = field.reach(box, axis, cut, j * need);
      int k = count - j;
      for (int at = cut; at < end; at += step) {
        long extra = field.weightBefore(box, axis, at) - j * need;
        if (extra > slack) {
          break;
        }
        double a = at - start;
        double b = end - at;
        double ra = Math.max(a, across) / Math.min(a, across);
        double rb = Math.max(b, across) / Math.min(b, across);
        if (ra > aspect * j || rb > aspect * k) {
          continue;
        }
        double fair = 1;
        if (count > 2) {
          double unit = (count - 2) / (slack + 1.0);
          double fa = j == 1 ? 9 : (extra + 0.5) * unit / (j - 1);
          double fb = k == 1 ? 9 : (slack - extra + 0.5) * unit / (k - 1);
          fair = Math.min(fa, fb);
          if (fair < ALPHA && count > 4) {
            continue;
          }
        }
        double thin = Math.max(ra / j, rb / k);
        float score = (float) (fair / (1 + SHAPE * thin + BAL * Math.abs(j - k) / count));
        if (top == cuts.length) {
          cuts = Arrays.copyOf(cuts, 2 * top);
        }
        cuts[top++] = (long) Float.floatToRawIntBits(score) << 1 | axis;
        cuts[top++] = (long) j << 32 | at;
      }
    }
  }
}
