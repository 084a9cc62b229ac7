package org.maxmintiling.quantity;

/** A / (A + B), of the net sums of two bands. */
final class Fraction extends TwoBands {

  Fraction(PlaneFeed feed) {
    super(feed);
  }

  @Override
  public String title() {
    return "Fraction A / (A + B)";
  }

  @Override
  public double value(int channel, double[] means) {
    return means[0];
  }

  @Override
  public double[] slopes(int channel, double[] means) {
    return new double[] {1};
  }
}
