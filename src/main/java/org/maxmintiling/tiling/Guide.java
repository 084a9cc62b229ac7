package org.maxmintiling.tiling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.maxmintiling.weights.Weights;

/**
 * A quantity, in the one form that bins can follow: each pixel has a weight n, and a sum s for each
 * of a few <i>features</i>, such as being in band A, or the delay. A bin's mean of a feature is its
 * sum of s over its sum of n, and the quantity is a function of those means. Immutable.
 *
 * <p>Features are scaled so that the variance of s - n x mean is n, or else {@link #variance}. The
 * <i>misfit</i> of a box, the sum of n (a pixel's mean - the box's mean)^2 over pixels and
 * features, is then in units of the noise. Features need not be centred.
 *
 * <p>All planes have one size, are finite, and are masked (NaN) at the same pixels. Weights and
 * sums may be negative. If one plane is sparse, all are, on the same cells.
 */
public final class Guide {

  private final Weights weight;
  private final List<Weights> sums;
  private final Weights variance;
  private final List<Weights> means;
  private final Weights noise;

  private Guide(
      Weights weight, List<Weights> sums, Weights variance, List<Weights> means, Weights noise) {
    this.weight = weight;
    this.sums = new ArrayList<>(sums);
    this.variance = variance;
    this.means = new ArrayList<>(means);
    this.noise = noise;
  }

  /** Returns the guide of plain counts, with at least one feature of variance 1 a count. */
  public static Guide of(Weights weight, List<Weights> sums) {
    return new Guide(weight, sums, null, Collections.emptyList(), null);
  }

  /** Returns this guide with other noise than that of its counts, as under a background. */
  public Guide withVariance(Weights variance) {
    return new Guide(weight, sums, variance, means, noise);
  }

  /**
   * Returns this guide with its smooth map.
   *
   * @param means a plane for each feature
   * @param noise the variance that each pixel was found to have, over the one that was given
   */
  public Guide withMeans(List<Weights> means, Weights noise) {
    return new Guide(weight, sums, variance, means, noise);
  }

  /** Returns the weight n of each pixel. */
  public Weights weight() {
    return weight;
  }

  /** Returns the number of features. */
  public int features() {
    return sums.size();
  }

  /** Returns each pixel's sum s of a feature, from 0. */
  public Weights sum(int feature) {
    return sums.get(feature);
  }

  /** Returns each pixel's variance of s - n x mean, averaged over the features, unless it is n. */
  public Optional<Weights> variance() {
    return Optional.ofNullable(variance);
  }

  /** Returns whether the smooth map has been made. */
  public boolean isSmooth() {
    return !means.isEmpty();
  }

  /** Returns the smooth map of a feature: each pixel's mean, or NaN where there is none. */
  public Weights mean(int feature) {
    return means.get(feature);
  }

  /** Returns the variance that smoothing found at each pixel, over the one that was given. */
  public Weights noise() {
    return noise;
  }

  /** Returns this guide with the same view, such as a crop or a mask, on every plane. */
  public Guide map(UnaryOperator<Weights> view) {
    Weights mappedNoise = isSmooth() ? view.apply(noise) : null;
    Guide mapped =
        new Guide(view.apply(weight), sums, variance().map(view).orElse(null), means, mappedNoise);
    mapped.sums.replaceAll(view);
    mapped.means.replaceAll(view);
    return mapped;
  }
}
