package org.maxmintiling.quantity;

import java.util.function.IntToDoubleFunction;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.PlaneRange;
import org.maxmintiling.work.Work;

/**
 * The weighted mean position along the summed axis, in its unit, or else as a plane number from 1.
 * The feature is the distance from the window's middle, so that a large offset costs no digits.
 */
final class Centroid implements Estimator {

  private final AxisPlanes axis;
  private final PlaneFactors factors;
  private final double middle;
  private final double reach;

  Centroid(PlaneFeed feed) {
    axis = new AxisPlanes(feed);
    Axis scale = axis.axis();
    IntToDoubleFunction position = scale.isCalibrated() ? scale::position : plane -> plane + 1;
    int first = axis.window().map(PlaneRange::first).orElse(0);
    int last = axis.window().map(PlaneRange::last).orElse(axis.length - 1);
    middle = (position.applyAsDouble(first) + position.applyAsDouble(last)) / 2;
    reach = Math.abs(position.applyAsDouble(last) - middle) + Math.abs(scale.step()) / 2;
    factors =
        new PlaneFactors(
            axis.length,
            first,
            last,
            axis.baseline(),
            plane -> new double[] {position.applyAsDouble(plane) - middle});
  }

  @Override
  public String title() {
    return "Centroid";
  }

  @Override
  public String method() {
    return "The weighted mean position in planes " + factors.window() + axis.lessBaseline() + ".";
  }

  @Override
  public String unit() {
    return axis.axis().isCalibrated() ? axis.axis().unit() : "plane";
  }

  @Override
  public PixelSums sum(int[] positions, Work work) {
    return axis.sum(factors, false, positions, work);
  }

  @Override
  public double value(int channel, double[] means) {
    return Math.abs(means[0]) <= reach ? middle + means[0] : Double.NaN;
  }

  @Override
  public double[] slopes(int channel, double[] means) {
    return new double[] {1};
  }

  @Override
  public String whyNoAnswer() {
    return "their net sum is not above 0, or noise puts their centroid outside the window. Raise"
        + " the floor.";
  }
}
