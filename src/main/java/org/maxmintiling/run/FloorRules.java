package org.maxmintiling.run;

import java.util.EnumSet;
import java.util.Set;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.FloorWeights;
import org.maxmintiling.weights.Signal;

/**
 * What settings come to for an image with certain companions: the floor, the tiler and negatives.
 */
public final class FloorRules {

  /** The settings, with the tiler named. */
  final Settings settings;

  final boolean isSnr;

  /** What becomes of a value that is below 0 once backgrounds are off and planes are summed. */
  final Negatives negatives;

  FloorRules(Settings given, Set<Companion> companions) {
    boolean values = given.weighting() == Weighting.VALUES;
    isSnr =
        given.snr().isPresent()
            || (given.tiles().isPresent() && Companion.noiseAmong(companions).isPresent());
    // Net counts are the point of a background image, so they stay signed if the tiler can take
    // that.
    boolean net =
        values
            && companions.contains(Companion.BACKGROUNDIMAGE)
            && given.negatives() == Negatives.STOP
            && given
                .namedAlgorithm()
                .map(named -> Tilers.of(named).honours(Capability.SIGNED_SUM))
                .orElse(true);
    if (isSnr || net || given.negatives() == Negatives.KEEP) {
      negatives = Negatives.KEEP;
    } else {
      negatives = values && given.background() > 0 ? Negatives.ZERO : given.negatives();
    }
    Set<Capability> needed = EnumSet.noneOf(Capability.class);
    if (negatives == Negatives.KEEP) {
      needed.add(isSnr ? Capability.SNR : Capability.SIGNED_SUM);
    }
    if (given.channels() == Channels.EACH) {
      needed.add(Capability.EACH_CHANNEL);
    }
    settings = given.withAlgorithm(Tilers.choose(given.namedAlgorithm(), needed).algorithm());
  }

  /**
   * Returns the settings with the tiler that will run, before any pixel is read.
   *
   * @throws TilingException if the tiler that was named cannot hold the floor, saying which can
   */
  public static Settings resolve(Settings given, Set<Companion> companions) {
    Companion.noiseAmong(companions);
    return new FloorRules(given, companions).settings;
  }

  /** Returns the signal on which the floor is tested. */
  Signal signalOf(FloorWeights weights) {
    return isSnr ? weights.signal() : weights.signal().withoutVariance();
  }
}
