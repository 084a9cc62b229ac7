package org.maxmintiling.run;

import java.util.EnumSet;
import java.util.Set;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.PlaneChoice;

/**
 * What settings come to for an image with certain companions: the floor, the tiler and negatives.
 */
public final class FloorRules {

  /** The settings, with the tiler named. */
  final Settings settings;

  /** The floor; for a number of tiles, its kind. */
  final Floor floor;

  /** What becomes of a value that is below 0 once backgrounds are off and planes are summed. */
  final Negatives negatives;

  FloorRules(Settings given, Set<Companion> companions) {
    boolean values = given.weighting() == Weighting.VALUES;
    floor =
        Floor.of(given, Companion.noiseAmong(companions).isPresent() || given.gain().isPresent());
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
    if (floor.isSnr() || net || given.negatives() == Negatives.KEEP) {
      negatives = Negatives.KEEP;
    } else {
      negatives = values && given.background() > 0 ? Negatives.ZERO : given.negatives();
    }
    Set<Capability> needed = EnumSet.noneOf(Capability.class);
    if (negatives == Negatives.KEEP) {
      needed.add(floor.isSnr() ? Capability.SNR : Capability.SIGNED_SUM);
    }
    if (given.channels() == Channels.EACH) {
      needed.add(Capability.EACH_CHANNEL);
    }
    if (floor.correlation() > 0) {
      needed.add(Capability.CORRELATION);
    }
    if (given.planes() == Planes.VOLUME) {
      needed.add(Capability.VOLUME);
    }
    boolean choosesPlanes = !given.window().isEmpty() || PlaneChoice.hasRange(given.bands());
    boolean summed = given.planes() == Planes.CURRENT && choosesPlanes;
    settings =
        (summed ? given.withPlanes(Planes.SUM) : given)
            .withAlgorithm(Tilers.choose(given.namedAlgorithm(), needed).algorithm());
  }

  /**
   * Returns the settings with the tiler that will run, before any pixel is read.
   *
   * @throws TilingException if the tiler that was named cannot hold the floor, saying which can
   */
  public static Settings resolve(Settings given, Set<Companion> companions) {
    return new FloorRules(given, companions).settings;
  }
}
