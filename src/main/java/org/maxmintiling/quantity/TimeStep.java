package org.maxmintiling.quantity;

import java.util.OptionalDouble;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.UnitNames;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;

/** The time from one plane of a decay to the next. */
final class TimeStep {

  /** A millisecond a plane is more likely the interval of a time lapse than a delay. */
  private static final double SUSPECT_NANOSECONDS = 1e6;

  private TimeStep() {}

  /** Returns the step in ns, if the axis has a unit of time. */
  static OptionalDouble of(Axis axis) {
    double step = axis.step() * UnitNames.factor(axis.unit(), "ns").orElse(Double.NaN);
    return step > 0 ? OptionalDouble.of(step) : OptionalDouble.empty();
  }

  /** Warns if there is no step, so that lifetimes are in planes, or if it is hard to believe. */
  static void review(OptionalDouble step, PlaneFeed feed) {
    String remedy = " Give the ns a plane with " + Key.PLANESTEP.mention() + ".";
    if (!step.isPresent()) {
      feed.remarks.warn("The image has no time step, so lifetimes are in planes." + remedy);
    } else if (step.getAsDouble() >= SUSPECT_NANOSECONDS
        && !feed.settings.planeStep().isPresent()) {
      feed.remarks.warn(
          "The image's time step is "
              + Numbers.rounded(step.getAsDouble() / 1e9)
              + " s, which may be the interval of a time lapse."
              + remedy);
    }
  }
}
