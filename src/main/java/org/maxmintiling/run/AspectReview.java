package org.maxmintiling.run;

import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/** Tells the user where the aspect limit gave way, and where it cost many tiles. */
final class AspectReview {

  /** A run loses many tiles if it has less than this share of what free shapes give. */
  private static final double KEPT_SHARE = 0.9;

  /** Free shapes miss the bound too, so under a loose limit this much of it raises no doubt. */
  private static final double USUAL_SHARE_OF_BOUND = 0.85;

  /** Up to this many pixels, a good count with free shapes takes no time to speak of. */
  private static final int SMALL_AREA = 256 * 256;

  /** Under a lower limit, tiles are lost a few at a time, which a rough count would not show. */
  private static final double LOOSE_LIMIT = 4;

  /** The share of a tiler's least amount of work that the run with free shapes gets. */
  private static final double QUICK = 0.05;

  private final Parts parts;
  private final PlaneResult result;
  private final Settings settings;
  private final long count;

  private AspectReview(Parts parts, PlaneResult result) {
    this.parts = parts;
    this.result = result;
    settings = result.settings;
    count = result.count();
  }

  /** Adds to a result's warnings and notes. */
  static void of(Parts parts, PlaneResult result, Work work) {
    if (binds(result.settings)) {
      AspectReview review = new AspectReview(parts, result);
      review.explainLongTiles(work.part(0, 0));
      review.warnOfLoss(work);
    }
  }

  /** Returns whether settings have an aspect limit that their tiler honours. */
  static boolean binds(Settings settings) {
    return Tilers.of(settings.algorithm()).honours(Capability.MAX_ASPECT)
        && Double.isFinite(settings.maxAspect());
  }

  private void explainLongTiles(Work work) {
    LongTiles found = new LongTiles(result.asked.level(), settings.maxAspect());
    for (int part = 0; part < parts.size(); part++) {
      found.addAll(parts.signal(part).values(0), result.tiles(part), work);
    }
    long thin = found.thin();
    long stretched = found.stretched();
    if (thin > 0) {
      result.remarks.warn(
          "No tiling within " + limit() + " was found, so " + share(thin) + " over that limit.");
    }
    if (stretched > 0) {
      result.remarks.note(
          share(stretched)
              + " stretched past "
              + limit()
              + ", over ground that is empty, masked or too faint to make a tile. Such a tile"
              + " still holds a rectangle within the limit that reaches W.");
    }
  }

  /** Compares with a quick run with free shapes. Its tiles exist, so there is no false alarm. */
  private void warnOfLoss(Work work) {
    boolean tight = settings.maxAspect() < LOOSE_LIMIT;
    if (count >= (tight ? KEPT_SHARE : USUAL_SHARE_OF_BOUND) * (double) result.upperBound()) {
      return;
    }
    boolean closely = parts.area() <= SMALL_AREA || tight;
    Settings free =
        settings
            .withAlgorithm(closely ? Algorithm.COMPACT : Algorithm.SLICE_DICE)
            .withMaxAspect(Double.POSITIVE_INFINITY)
            .withEffort(Effort.FAST);
    long possible = new Attempt(parts, free, result.asked.level()).count(QUICK, work);
    if (count < KEPT_SHARE * (double) possible) {
      result.remarks.warn(
          limit()
              + " costs many tiles: there "
              + (count == 1 ? "is " : "are ")
              + count
              + ", where free shapes give at least "
              + possible
              + ". Raise "
              + Key.MAXASPECT.mention()
              + (settings.algorithm() == Algorithm.COMPACT
                  ? ", or crop the image to the object."
                  : ", crop the image to the object, or use "
                      + Key.ALGORITHM.with(Algorithm.COMPACT)
                      + ", which lets tiles stretch over dark ground."));
    }
  }

  private String limit() {
    return Key.MAXASPECT.with(Numbers.text(settings.maxAspect()));
  }

  private String share(long some) {
    return some + " of " + Numbers.count(count, "tile") + (some == 1 ? " is" : " are");
  }
}
