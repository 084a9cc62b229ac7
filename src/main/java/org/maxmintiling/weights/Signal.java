package org.maxmintiling.weights;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a floor is tested on: one plane of values for each channel in which it must hold, and for a
 * floor on signal-to-noise, a plane of variances beside each.
 *
 * <p>All planes have one size, are finite, and are masked (NaN) at the same pixels. No variance is
 * negative. If one plane is {@link SparseWeights}, all are, on the same cells.
 */
public final class Signal {

  private final List<Weights> values;
  private final List<Weights> variances;
  private final boolean signed;

  /** 0 outside a volume. */
  private int slices;

  private double sliceStep = 1;

  private Signal(List<Weights> values, List<Weights> variances, boolean signed) {
    this.values = new ArrayList<>(values);
    this.variances = new ArrayList<>(variances);
    this.signed = signed;
  }

  /** Returns one plane of weights that are not negative, for a floor on their sum. */
  public static Signal of(Weights weights) {
    return of(Collections.singletonList(weights), Collections.emptyList(), false);
  }

  /**
   * Returns any signal.
   *
   * @param variances one for each plane of values, or none for a floor on sums
   * @param signed whether values may be negative
   */
  public static Signal of(List<Weights> values, List<Weights> variances, boolean signed) {
    return new Signal(values, variances, signed);
  }

  /** Returns the number of columns. */
  public int width() {
    return values.get(0).width();
  }

  /** Returns the number of rows. */
  public int height() {
    return values.get(0).height();
  }

  /**
   * Returns the same planes as the stacked {@link Slices} of a volume.
   *
   * @param step the distance between slices, over a pixel's width
   */
  public Signal asVolume(int depth, double step) {
    Signal volume = of(values, variances, signed);
    volume.slices = depth;
    volume.sliceStep = step;
    return volume;
  }

  /** Returns whether the planes are the stacked slices of a volume. */
  public boolean isVolume() {
    return slices > 0;
  }

  /** Returns the number of slices; 1 outside a volume. */
  public int depth() {
    return Math.max(1, slices);
  }

  /** Returns the number of rows in one slice. */
  public int sliceHeight() {
    return height() / depth();
  }

  /** Returns the distance between slices, over a pixel's width. */
  public double sliceStep() {
    return sliceStep;
  }

  /** Returns the number of channels, at least 1. */
  public int channels() {
    return values.size();
  }

  /** Returns the values of a channel, from 0. */
  public Weights values(int channel) {
    return values.get(channel);
  }

  /** Returns whether there are variances, so that the floor is one on signal-to-noise. */
  public boolean hasVariance() {
    return !variances.isEmpty();
  }

  /** Returns the variances of a channel, from 0. */
  public Weights variance(int channel) {
    return variances.get(channel);
  }

  /** Returns whether values may be negative. */
  public boolean isSigned() {
    return signed;
  }

  /** Returns the same values for a floor on their sums. */
  public Signal withoutVariance() {
    return of(values, Collections.emptyList(), signed).asVolume(slices, sliceStep);
  }

  /** Returns this signal with the same view, such as a crop or a mask, on every plane. */
  public Signal map(UnaryOperator<Weights> view) {
    Signal mapped = asVolume(slices, sliceStep);
    mapped.values.replaceAll(view);
    mapped.variances.replaceAll(view);
    return mapped;
  }
}
