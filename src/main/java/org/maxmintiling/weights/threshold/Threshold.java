package org.maxmintiling.weights.threshold;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.FloorWeights;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/**
 * Masks the ground: the pixels whose smoothed net value is under a level.
 *
 * <pre>{@code
 * ThresholdMask mask = Threshold.auto().apply(observation, weights, Optional.empty(), work);
 * LabelMap pieces = mask.pieces();
 * }</pre>
 *
 * <p>A pixel's smoothed value is the mean of the square around it, itself left out. So no pixel is
 * kept for its own noise, and the pixels on either side of a level are a fair sample of what lies
 * there. The square is the one, from 3 to 129 pixels wide, whose mean best predicts the pixel. It
 * does not depend on the level.
 */
public final class Threshold {

  /** Empty if it is to be found. */
  private final OptionalDouble level;

  private final LongToDoubleFunction noiseFactor;

  private Threshold(OptionalDouble level, LongToDoubleFunction noiseFactor) {
    this.level = level;
    this.noiseFactor = noiseFactor;
  }

  /** Returns a threshold at a finite level, or one that finds its level if there is none. */
  public static Threshold of(OptionalDouble level) {
    return new Threshold(level, pixels -> 1);
  }

  /** Returns a threshold that finds its level, as {@link AutoLevel} says. */
  public static Threshold auto() {
    return of(OptionalDouble.empty());
  }

  /** Returns the same for correlated noise, given what it multiplies that of some pixels by. */
  public Threshold withNoiseFactor(LongToDoubleFunction factor) {
    return new Threshold(level, factor);
  }

  /**
   * Finds what is left of one tiling's weights, all channels together. Those of a volume are its
   * slices one below the other; each is smoothed on its own, and pieces run through them.
   *
   * @param image what the weights came from
   * @param objects if there are any, only their pixels count, and no piece spans two
   * @throws NoSignalException if nothing is left
   */
  public ThresholdMask apply(
      Observation image, FloorWeights weights, Optional<LabelMap> objects, Work work) {
    NetRows scene = NetRows.of(image, weights, objects, noiseFactor, work.part(0, 0.1));
    NeighbourMeans calm = Smoothing.best(scene.withoutHotPixels(), work.part(0.1, 0.6));
    NeighbourMeans means = new NeighbourMeans(scene, calm.side() / 2);
    Work last = work.part(0.8, 1);
    if (level.isPresent()) {
      return atLevel(means, level.getAsDouble(), last);
    }
    AutoLevel found = AutoLevel.of(calm, work.part(0.6, 0.8));
    if (!found.hasSignal()) {
      throw new NoSignalException(
          Key.THRESHOLD.with("auto")
              + " finds no signal that stands clear of the noise. Check "
              + image.noise().map(Companion::mention).orElse("the noise")
              + " and any background, sum more data, or give a level.");
    }
    KeptRuns runs =
        found.hasGround()
            ? KeptRuns.above(means, found.level(), scene.hasNoise(), last)
            : KeptRuns.all(means, last);
    return new ThresholdMask(runs, found.level(), means.side(), true);
  }

  private static ThresholdMask atLevel(NeighbourMeans means, double level, Work work) {
    KeptRuns runs = KeptRuns.above(means, level, false, work);
    if (runs.keptPixels() == 0) {
      throw new NoSignalException(
          Key.THRESHOLD.with(level)
              + " leaves no pixel"
              + (Double.isFinite(runs.highest())
                  ? ": the highest smoothed net value is " + Numbers.rounded(runs.highest())
                  : "")
              + ". Give a lower level, or "
              + Key.THRESHOLD.with("auto")
              + ".");
    }
    return new ThresholdMask(runs, level, means.side(), false);
  }
}
