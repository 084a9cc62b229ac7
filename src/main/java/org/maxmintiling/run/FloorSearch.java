package org.maxmintiling.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Survey;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/**
 * Finds a large W that still gives the tiles asked for. It keeps a W that gave enough and a larger
 * one that did not, and narrows the gap until they are neighbours: whole numbers for whole weights,
 * numbers of five digits otherwise. The result is a plain run at its W, so it can be repeated.
 *
 * <p>A heuristic's count need not fall steadily as W rises, so a still larger W may exist.
 */
final class FloorSearch {

  private static final MathContext DIGITS = new MathContext(5, RoundingMode.FLOOR);

  /** Runs that follow the trend "count times W is constant" before any may halve the gap. */
  private static final int GUIDED_RUNS = 4;

  private final Weights weights;
  private final Settings settings;
  private final int wanted;
  private final Work work;
  private final Survey survey;
  private int runs;

  FloorSearch(Weights weights, Settings settings, Work work) {
    this.weights = weights;
    this.settings = settings;
    this.wanted = settings.tiles().getAsInt();
    this.work = work;
    this.survey = Survey.of(weights, Double.POSITIVE_INFINITY, work.part(0, 0));
  }

  CheckedTiling run() {
    if (survey.positives() < wanted) {
      throw tooMany("only " + Numbers.count(survey.positives(), "pixel") + " with weight");
    }
    double total = Engine.total(Signal.of(weights), work.part(0, 0));
    // No W above this is worth a run: the tiles would weigh more than the image.
    double ceiling = Math.min(total, total / settings.algorithm().floor(wanted) * (1 + 1e-12));
    double tooHigh = Math.nextUp(ceiling);
    CheckedTiling best = null;
    CheckedTiling last = null;
    double next = wanted == 1 ? total : Math.max(survey.least(), roundDown(ceiling));
    while (next < tooHigh) {
      last = attempt(next);
      if (last.tiles().size() >= wanted) {
        best = last;
      } else {
        tooHigh = next;
      }
      next = choose(last, best == null ? survey.least() : above(best.minWeight()), tooHigh);
    }
    if (best == null) {
      int most = last == null ? 0 : last.tiles().size();
      throw tooMany("at most " + Numbers.count(most, "tile") + " with these settings at any W");
    }
    work.report(1);
    return best;
  }

  /** Returns a W from {@code lowest} and below {@code tooHigh}, or more if none is left. */
  private double choose(CheckedTiling last, double lowest, double tooHigh) {
    double ratio = last.tiles().size() / (double) wanted;
    // Each guided run steps further past the target, so that it is soon bracketed.
    double overshoot = Math.scalb(1.0, runs - 12);
    double guess = last.minWeight() * ratio * (ratio >= 1 ? 1 + overshoot : 1 / (1 + overshoot));
    boolean guided = runs <= GUIDED_RUNS || tooHigh > 1.05 * lowest;
    if (!guided || guess < lowest || guess >= tooHigh) {
      guess = Math.min(Math.sqrt(lowest) * Math.sqrt(tooHigh), Math.nextDown(tooHigh));
    }
    double rounded = roundDown(guess);
    return rounded < tooHigh ? Math.max(lowest, rounded) : lowest;
  }

  private CheckedTiling attempt(double minWeight) {
    // The number of runs is not known, so each takes a fixed share of what is left of the bar.
    Work share = work.part(1 - Math.pow(0.75, runs), 1 - Math.pow(0.75, runs + 1));
    runs++;
    return Engine.tile(Signal.of(weights), settings, minWeight, 1, 1, share).get();
  }

  private double roundDown(double value) {
    return survey.isWhole()
        ? Math.floor(value)
        : BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }

  /** Returns the next larger W that is worth trying. */
  private double above(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).round(DIGITS);
    BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(digits.precision() - digits.scale() - 5);
    double next = survey.isWhole() ? value + 1 : digits.add(step).doubleValue();
    return Math.max(next, Math.nextUp(value));
  }

  private TooLightException tooMany(String reason) {
    return new TooLightException(
        "tiles="
            + wanted
            + " is more than is possible: the image has "
            + reason
            + ". Ask for fewer.");
  }
}
