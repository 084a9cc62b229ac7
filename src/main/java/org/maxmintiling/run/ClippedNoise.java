package org.maxmintiling.run;

import java.util.BitSet;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.FloorWeights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/**
 * Finds out how much weight a run gained by counting negative pixels as 0. Zeroing keeps the half
 * of the noise that is above the background, so tiles can reach W on noise alone.
 */
final class ClippedNoise {

  private static final double TOLERATED_SHARE = 0.01;

  private final ExactSum clipped = new ExactSum();
  private final ExactSum unclipped = new ExactSum();
  private long tiles;
  private long tilesTrulyLight;

  /** Adds the tiles of a plane whose negative values were set to 0. */
  void add(TiledPlane plane, FloorWeights weights, Work work) {
    double minWeight = plane.tilings().findFirst().get().minWeight();
    BitSet light = new BitSet();
    for (int channel = 0; channel < weights.signal().channels(); channel++) {
      WeighedTiles sums = plane.bins().sum(weights.unclipped(channel), work);
      for (int tile = 0; tile < sums.size(); tile++) {
        double sum = sums.weight(tile) - weights.backgroundLeftIn() * (double) sums.pixels(tile);
        unclipped.add(sum);
        if (sum < minWeight) {
          light.set(tile);
        }
      }
    }
    plane.tiles().forEach(tile -> clipped.add(tile.weight()));
    tiles += plane.tiles().size();
    tilesTrulyLight += light.cardinality();
  }

  /** Warns if zeroing added more than 1% to the total. */
  void report(Remarks remarks) {
    if (clipped.value() - unclipped.value() > TOLERATED_SHARE * Math.abs(unclipped.value())) {
      remarks.warn(
          "Counting negative pixels as 0 raised the total from "
              + Numbers.rounded(unclipped.value())
              + " to "
              + Numbers.rounded(clipped.value())
              + ", so noise may pass as signal: the true sum of "
              + tilesTrulyLight
              + " of "
              + Numbers.count(tiles, "tile")
              + " is under W. Use "
              + Key.NEGATIVES.with(Negatives.KEEP)
              + " or "
              + Key.SNR.mention()
              + " for a floor on the true sums.");
    }
  }
}
