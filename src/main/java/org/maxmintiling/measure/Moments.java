package org.maxmintiling.measure;

import java.util.List;
import org.maxmintiling.tiling.TileScan;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * Each bin's centre of mass and its spread: the RMS distance of its weight from that weight's
 * centre. A pixel's weight lies evenly over it, and in the spread a negative pixel counts as 0.
 */
public final class Moments {

  /** The variance of a position spread evenly over a length of 1. */
  private static final double PIXEL_VARIANCE = 1.0 / 12;

  private final double[] xs;
  private final double[] ys;

  /** Null outside a volume. */
  private final double[] zs;

  private final double[] spreads;
  private final double[] masses;

  private Moments(int size, boolean isVolume) {
    zs = isVolume ? new double[size] : null;
    xs = new double[size];
    ys = new double[size];
    spreads = new double[size];
    masses = new double[size];
  }

  /** Finds the moments of bins in the weights that gave their sums. */
  public static Moments of(
      Weights weights, Bins bins, WeighedTiles sums, Coordinates scale, Depths depths, Work work) {
    Moments moments = new Moments(bins.size(), bins.isVolume());
    bins.visit(weights, () -> moments.new Gatherer(sums, scale, depths.step()), work);
    return moments;
  }

  /** Returns the centre's distance from the left edge of a bin's rectangle, in pixels. */
  public double x(int bin) {
    return xs[bin];
  }

  /** Returns the centre's distance from the top edge of a bin's rectangle, in pixels. */
  public double y(int bin) {
    return ys[bin];
  }

  /** Returns the centre's distance from the front of a box, in slices. */
  public double z(int bin) {
    return zs[bin];
  }

  /** Returns a bin's spread, in calibrated units. */
  public double spread(int bin) {
    return spreads[bin];
  }

  /**
   * Returns the spread of many bins: the root of the mean of its square, weighted by their mass.
   */
  public static double spread(List<Moments> all) {
    double mass = 0;
    double squares = 0;
    for (Moments moments : all) {
      for (int bin = 0; bin < moments.masses.length; bin++) {
        mass += moments.masses[bin];
        squares += moments.masses[bin] * moments.spreads[bin] * moments.spreads[bin];
      }
    }
    return Math.sqrt(squares / mass);
  }

  /** Gathers one bin after another. */
  private final class Gatherer implements TileScan.Visitor {
    private final WeighedTiles sums;
    private final Coordinates scale;
    private final Axis across = new Axis();
    private final Axis down = new Axis();
    private final Axis deep = new Axis();
    private final double sliceStep;
    private double mass;

    Gatherer(WeighedTiles sums, Coordinates scale, double sliceStep) {
      this.sliceStep = sliceStep;
      this.sums = sums;
      this.scale = scale;
    }

    @Override
    public void run(int x, int row, int length, double[] values) {
      int height = sums.rectangles().sliceHeight();
      int z = zs == null ? 0 : row / height;
      int y = row - z * height;
      for (int i = 0; i < length; i++) {
        double value = values[i];
        if (Math.abs(value) > 0) {
          across.add(value, x + i, mass == 0);
          down.add(value, y, mass == 0);
          if (zs != null) {
            deep.add(value, z, mass == 0);
          }
          mass += Math.max(0, value);
        }
      }
    }

    @Override
    public void end(int bin) {
      xs[bin] = across.signed / sums.weight(bin) + 0.5 - sums.rectangles().x0(bin);
      ys[bin] = down.signed / sums.weight(bin) + 0.5 - sums.rectangles().y0(bin);
      spreads[bin] =
          StrictMath.hypot(
              across.deviation(mass) * scale.pixelWidth(),
              down.deviation(mass) * scale.pixelHeight());
      if (zs != null) {
        zs[bin] = deep.signed / sums.weight(bin) + 0.5 - sums.rectangles().z0(bin);
        spreads[bin] = StrictMath.hypot(spreads[bin], deep.deviation(mass) * sliceStep);
        deep.clear();
      }
      masses[bin] = mass;
      mass = 0;
      across.clear();
      down.clear();
    }
  }

  /**
   * The moments along one axis. Those for the spread are about a pixel of the bin, or they cancel.
   */
  private static final class Axis {
    double signed;
    private int origin;
    private double first;
    private double second;

    void add(double value, int position, boolean isFirst) {
      signed += value * position;
      if (value > 0) {
        origin = isFirst ? position : origin;
        double distance = position - origin;
        first += value * distance;
        second += value * distance * distance;
      }
    }

    double deviation(double mass) {
      double mean = first / mass;
      return Math.sqrt(Math.max(0, second / mass - mean * mean) + PIXEL_VARIANCE);
    }

    void clear() {
      signed = 0;
      first = 0;
      second = 0;
    }
  }
}
