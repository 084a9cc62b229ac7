package org.maxmintiling.tilers.descent;

import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.work.Work;

/** The {@linkplain TileCost#misfit misfits} of the rectangles of a lattice, with their noise. */
final class CellMisfits implements CellCosts {

  private static final int OCCUPIED = 0;
  private static final int MASS = 1;
  private static final int VARIANCE = 2;
  private static final int SQUARES = 3;

  /** From here on, each value has its sum, weighted by mass. */
  private static final int VALUES = 4;

  /** Keeps a tile without noise from being free. */
  private static final double LEAST_NOISE = 1e-6;

  /** A mass below this share of the lattice's is the table's rounding. */
  private static final double ROUNDING = 0x1p-44;

  private final CellTable table;
  private final int depth;
  private final int firstPlane;
  private final double correlation;
  private final double[] sums;
  private double[] slab = new double[0];
  private double leastMass;

  /** Of the rectangle last measured: its misfit, and the noise that each tile adds. */
  private double misfit;

  private double noise;

  CellMisfits(Goal goal, int values) {
    depth = VALUES + values;
    table = new CellTable(depth);
    sums = new double[depth];
    firstPlane = goal.planes;
    correlation = goal.noiseCorrelation;
  }

  @Override
  public void reset(int columns, int rows, BoxProfile profile) {
    table.reset(columns, rows);
  }

  @Override
  public void add(PixelBatch batch, int[] cells) {
    double[] totals = table.cells;
    double[] masses = batch.values[firstPlane];
    double[] variances = batch.values[firstPlane + 1];
    for (int i = 0; i < batch.size; i++) {
      int at = cells[i] * depth;
      totals[at + OCCUPIED]++;
      totals[at + MASS] += masses[i];
      totals[at + VARIANCE] += variances[i];
    }
    for (int sum = VALUES; sum < depth; sum++) {
      double[] values = batch.values[firstPlane + 2 + sum - VALUES];
      for (int i = 0; i < batch.size; i++) {
        int at = cells[i] * depth;
        double weighted = masses[i] * values[i];
        totals[at + sum] += weighted;
        totals[at + SQUARES] += weighted * values[i];
      }
    }
  }

  @Override
  public void finish(long all) {
    table.accumulate();
    leastMass = ROUNDING * table.lookUp(all, MASS);
  }

  @Override
  public double occupied(long span) {
    return table.lookUp(span, OCCUPIED);
  }

  @Override
  public double cost(long span) {
    table.lookUp(span, sums);
    return measure();
  }

  @Override
  public double trueCost(long span) {
    return cost(span);
  }

  /** In k tiles an even slope has 1 / k of its misfit. A second tile pays only above 1. */
  @Override
  public double tilesWorthHaving(long span) {
    cost(span);
    return misfit <= noise ? 1 : Math.max(2, Math.sqrt(misfit / noise));
  }

  @Override
  public double guess(long span, double tiles) {
    cost(span);
    return misfit / tiles + noise * tiles;
  }

  @Override
  public void enterSlab(int left, int right) {
    slab = table.slab(left, right, slab);
  }

  @Override
  public double quickCostInSlab(int top, int bottom) {
    int above = top * depth;
    int below = bottom * depth;
    sums[OCCUPIED] = slab[below + OCCUPIED] - slab[above + OCCUPIED];
    sums[MASS] = slab[below + MASS] - slab[above + MASS];
    sums[VARIANCE] = slab[below + VARIANCE] - slab[above + VARIANCE];
    sums[SQUARES] = slab[below + SQUARES] - slab[above + SQUARES];
    sums[VALUES] = slab[below + VALUES] - slab[above + VALUES];
    for (int sum = VALUES + 1; sum < depth; sum++) {
      sums[sum] = slab[below + sum] - slab[above + sum];
    }
    return measure();
  }

  @Override
  public double leastAround() {
    return misfit;
  }

  @Override
  public Rectangles polish(Rectangles tiles, PixelFeed.Cursor pixels, Work work) {
    return new Joiner(tiles, this, pixels, work).joined(work);
  }

  /** Adds one cell to another if they cost less as one tile than as two, and returns whether. */
  boolean joinIfCheaper(int cell, int other) {
    double[] cells = table.cells;
    System.arraycopy(cells, cell * depth, sums, 0, depth);
    double apart = measure();
    System.arraycopy(cells, other * depth, sums, 0, depth);
    apart += measure();
    for (int sum = 0; sum < depth; sum++) {
      sums[sum] += cells[cell * depth + sum];
    }
    if (measure() >= apart) {
      return false;
    }
    System.arraycopy(sums, 0, cells, cell * depth, depth);
    return true;
  }

  private double measure() {
    if (sums[MASS] <= leastMass) {
      misfit = 0;
      noise = 1;
      return noise;
    }
    double inverse = 1 / sums[MASS];
    double squares = sums[VALUES] * sums[VALUES];
    for (int sum = VALUES + 1; sum < depth; sum++) {
      squares += sums[sum] * sums[sum];
    }
    double factor = Floor.noiseFactor(correlation, (long) sums[OCCUPIED]);
    misfit = Math.abs(sums[SQUARES] - squares * inverse);
    noise = Math.abs(sums[VARIANCE]) * inverse * factor * factor + LEAST_NOISE;
    return misfit + noise;
  }
}
