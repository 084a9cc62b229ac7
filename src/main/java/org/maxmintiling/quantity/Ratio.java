package org.maxmintiling.quantity;

import org.maxmintiling.work.Key;

/** A / B, of the net sums of two bands. */
final class Ratio extends TwoBands {

  Ratio(PlaneFeed feed) {
    super(feed);
  }

  @Override
  public String title() {
    return "Ratio A / B";
  }

  @Override
  public double value(int channel, double[] means) {
    return means[0] < 1 ? means[0] / (1 - means[0]) : Double.NaN;
  }

  @Override
  public double[] slopes(int channel, double[] means) {
    return new double[] {1 / ((1 - means[0]) * (1 - means[0]))};
  }

  @Override
  public String whyNoAnswer() {
    return "band B, or the sum of both, is not above 0 there. Use "
        + Key.CHANNEL.with("each")
        + " to hold the floor in both bands, or "
        + Key.QUANTITY.with("fraction")
        + ".";
  }
}
