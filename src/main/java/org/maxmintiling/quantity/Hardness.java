package org.maxmintiling.quantity;

/** (A - B) / (A + B), of the net sums of two bands. */
final class Hardness extends TwoBands {

  Hardness(PlaneFeed feed) {
    super(feed);
  }

  @Override
  public String title() {
    return "Hardness (A - B) / (A + B)";
  }

  @Override
  public double value(int channel, double[] means) {
    return 2 * means[0] - 1;
  }

  @Override
  public double[] slopes(int channel, double[] means) {
    return new double[] {2};
  }
}
