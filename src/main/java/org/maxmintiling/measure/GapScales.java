package org.maxmintiling.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxmintiling.weights.Weights;

/**
 * Works out, for one bin, by how much to scale up the planes in which some of its pixels are
 * masked.
 *
 * <p>A pixel's value in a plane is taken to be its share of the bin's light times the plane's true
 * sum. Shares and sums are found from each other in turn, so a pixel that is masked in a bright
 * plane does not seem dim for it. Where noise leaves no positive light to share, pixels count
 * alike.
 */
final class GapScales {

  private static final int MOST_ROUNDS = 200;
  private static final double SETTLED = 1e-13;

  /** For each pixel of the bin, its sum over the planes, and at least 0. */
  private final double[] totals;

  /** For each plane, its sum, and the pixels that it lacks but another has. */
  private final double[] sums;

  private final int[][] missing;

  private GapScales(double[] totals, double[] sums, int[][] missing) {
    this.totals = totals;
    this.sums = sums;
    this.missing = missing;
  }

  /**
   * Returns the factor of a bin in each of some planes.
   *
   * @param total reads the sum of those planes, which is masked only where all are
   */
  static double[] of(int bin, List<MeasuredPlane> planes, Weights.Reader total) {
    Bins bins = planes.get(0).bins;
    DoubleStream.Builder values = DoubleStream.builder();
    bins.forEachRun(
        bin,
        (y, x0, x1) -> {
          double[] run = new double[x1 - x0];
          total.read(x0, y, run.length, run);
          Arrays.stream(run).forEach(values);
        });
    double[] all = values.build().toArray();
    long usual = Arrays.stream(all).filter(value -> !Double.isNaN(value)).count();
    double[] sums = new double[planes.size()];
    int[][] missing = new int[planes.size()][];
    for (int k = 0; k < sums.length; k++) {
      MeasuredPlane plane = planes.get(k);
      boolean partial = plane.pixels(bin) > 0 && plane.pixels(bin) < (double) usual;
      sums[k] = plane.pixels(bin) > 0 ? plane.sum(bin) : 0;
      missing[k] = partial ? missing(plane, bin, all) : new int[0];
    }
    Arrays.setAll(all, pixel -> all[pixel] > 0 ? all[pixel] : 0);
    double[] factors = new double[sums.length];
    Arrays.setAll(factors, k -> (double) usual / (double) (usual - missing[k].length));
    return new GapScales(all, sums, missing).refine(factors);
  }

  /** Returns the pixels that a plane lacks and another has, by their place in the bin's runs. */
  private static int[] missing(MeasuredPlane plane, int bin, double[] totals) {
    boolean[] present = new boolean[totals.length];
    int[] before = {0};
    plane.bins.forEachRun(
        bin,
        (y, x0, x1) -> {
          int shift = before[0] - x0;
          plane
              .masked
              .skipping((row, from, to) -> Arrays.fill(present, shift + from, shift + to, true))
              .accept(y, x0, x1);
          before[0] += x1 - x0;
        });
    return IntStream.range(0, totals.length)
        .filter(pixel -> !present[pixel] && !Double.isNaN(totals[pixel]))
        .toArray();
  }

  private double[] refine(double[] byArea) {
    double[] factors = byArea.clone();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] shares = shares(factors);
      double whole = Arrays.stream(shares).sum();
      double change = 0;
      for (int k = 0; k < sums.length; k++) {
        double kept = whole;
        for (int pixel : missing[k]) {
          kept -= shares[pixel];
        }
        if (!(kept > SETTLED * whole)) {
          return byArea;
        }
        change = Math.max(change, Math.abs(factors[k] * kept / whole - 1));
        factors[k] = whole / kept;
      }
      if (change < SETTLED) {
        break;
      }
    }
    return factors;
  }

  /** Returns each pixel's total over the true sums of the planes that have it; NaN without any. */
  private double[] shares(double[] factors) {
    double[] seen = new double[totals.length];
    Arrays.fill(seen, IntStream.range(0, sums.length).mapToDouble(k -> sums[k] * factors[k]).sum());
    for (int k = 0; k < sums.length; k++) {
      for (int pixel : missing[k]) {
        seen[pixel] -= sums[k] * factors[k];
      }
    }
    Arrays.setAll(seen, pixel -> seen[pixel] > 0 ? totals[pixel] / seen[pixel] : Double.NaN);
    return seen;
  }
}
