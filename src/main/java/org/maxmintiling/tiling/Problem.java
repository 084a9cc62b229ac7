package org.maxmintiling.tiling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.maxmintiling.weights.ScaledWeights;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Work;

/** What a {@link Tiler} is asked to tile: an image, or one object of it, and the floor to reach. */
public final class Problem {

  private final Signal signal;
  private final Floor floor;
  private final Optional<Guide> guide;
  private final Settings settings;
  private final double pixelAspect;
  private final double share;
  private ScaledWeights scaled;

  /** Creates a problem. Each argument is described at the method that returns it. */
  public Problem(
      Signal signal,
      Floor floor,
      Optional<Guide> guide,
      Settings settings,
      double pixelAspect,
      double share) {
    this.guide = guide;
    this.signal = signal;
    this.floor = floor;
    this.settings = settings;
    this.pixelAspect = pixelAspect;
    this.share = share;
  }

  /** Returns the pixels. */
  public Signal signal() {
    return signal;
  }

  /** Returns what each tile must reach. For the relaxed tilers it is already W/3 or W/4. */
  public Floor floor() {
    return floor;
  }

  /** Returns the floor's W or S/N. */
  public double level() {
    return floor.level();
  }

  /** Returns the correlation of the floor's noise. */
  public double correlation() {
    return floor.correlation();
  }

  /** Returns the quantity to follow, if there is one. */
  public Optional<Guide> guide() {
    return guide;
  }

  /** Returns the options, such as the effort. The floor is {@link #floor}, whatever they ask. */
  public Settings settings() {
    return settings;
  }

  /** Returns a pixel's height over its width. */
  public double pixelAspect() {
    return pixelAspect;
  }

  /**
   * Returns this problem's share of the run, above 0 and at most 1. A tiler that spends a least
   * amount of work on a small image scales it by this, so that it is not paid once for each object.
   */
  public double share() {
    return share;
  }

  /** Returns whether the floor is on the sum of one plane of values that are not negative. */
  public boolean isPlainSum() {
    return Capability.neededFor(signal).isEmpty();
  }

  /** Returns a plain sum's image in whole numbers, for the tilers that count. */
  public Units units(Work work) {
    return scaled(work).units();
  }

  /** Returns a plain sum's units with what is known of them. Only the first call reads pixels. */
  public synchronized ScaledWeights scaled(Work work) {
    if (scaled == null) {
      scaled = ScaledWeights.of(signal.values(0), level(), work);
    }
    return scaled;
  }

  /** Returns whether all weights of a plain sum are 0 or one other value, once capped at W. */
  public boolean isBinary() {
    return scaled(Work.unwatched()).isBinary();
  }

  /**
   * Returns the sentence, after a space, that must end any claim about the number of tiles made
   * from {@link #units}; nothing if they are exact.
   */
  public String proviso() {
    double slack = scaled(Work.unwatched()).slack();
    return slack == 0
        ? ""
        : " As the pixels had to be rounded, that comparison is with tiles that pass their floor by "
            + new BigDecimal(slack).round(new MathContext(1, RoundingMode.UP))
            + " of it.";
  }

  /** Returns the start of a guarantee, such as "Every tile weighs at least W = 5". */
  public String promise() {
    return "Every tile "
        + (floor.isSnr() ? floor.promise() : "weighs at least " + floor)
        + (signal.channels() > 1 ? " in each channel" : "");
  }
}
