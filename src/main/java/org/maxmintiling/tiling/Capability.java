package org.maxmintiling.tiling;

import java.util.EnumSet;
import java.util.Set;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Key;

/** The options and floors that a tiler may honour. Every tiler honours a floor on a plain sum. */
public enum Capability {
  /** The option that limits a tile's aspect. Other tilers ignore it. */
  MAX_ASPECT(Key.MAXASPECT.mention()),
  /** The option that sets how long to search. Other tilers ignore it. */
  EFFORT(Key.EFFORT.mention()),
  /** A floor on a sum of values that may be negative. */
  SIGNED_SUM(Key.NEGATIVES.with("keep")),
  /** A floor on signal-to-noise, whose values may be negative too. */
  SNR("a floor on S/N"),
  /** A floor that holds in each of several channels. */
  EACH_CHANNEL(Key.CHANNEL.with("each")),
  /**
   * A floor on S/N whose noise grows with a bin's pixels, so that two bins may fail when joined.
   */
  CORRELATION(Key.CORRELATION.mention()),
  /** Boxes in three dimensions. */
  VOLUME(Key.PLANES.with(Planes.VOLUME));

  private final String words;

  Capability(String words) {
    this.words = words;
  }

  /** Returns how a message names this. */
  public String words() {
    return words;
  }

  /** Returns what a tiler must honour to tile a signal: nothing, for a plain sum. */
  public static Set<Capability> neededFor(Signal signal) {
    Set<Capability> needed = EnumSet.noneOf(Capability.class);
    if (signal.hasVariance()) {
      needed.add(SNR);
    } else if (signal.isSigned()) {
      needed.add(SIGNED_SUM);
    }
    if (signal.channels() > 1) {
      needed.add(EACH_CHANNEL);
    }
    return needed;
  }
}
