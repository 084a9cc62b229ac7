package org.maxmintiling.tilers.descent;

import java.util.Arrays;
import org.maxmintiling.weights.Box;

/** The first pass over a box: its totals, and its weight along each axis. */
final class BoxProfile {

  /** The least weight of an occupied pixel, so that one without mass can still get a line. */
  private static final double LEAST_WEIGHT = 0x1p-1000;

  /** Keeps sums of weights finite. */
  private static final double MOST_WEIGHT = 0x1p900;

  final Marginal columns = new Marginal();
  final Marginal rows = new Marginal();

  private final Criterion floor;
  private final int channels;
  private final boolean monotone;

  /** The most that a pixel weighs here. Under a monotone floor, no tile weighs less. */
  private final double heaviest;

  private final double[] totals;
  private final double[] noErrors;
  private double[] weights = new double[0];
  private double mass;
  private double occupied;
  private Box lit;

  BoxProfile(Goal goal) {
    floor = goal.floor;
    channels = goal.channels;
    monotone = goal.monotone;
    heaviest = Math.min(floor.ceiling() * channels, MOST_WEIGHT);
    totals = new double[goal.planes];
    noErrors = new double[goal.planes];
  }

  void take(Box box, PixelFeed.Cursor cursor) {
    columns.reset(box.x0, box.x1);
    rows.reset(box.y0, box.y1);
    Arrays.fill(totals, 0);
    mass = 0;
    occupied = 0;
    cursor.scan(box, this::add);
    columns.finish();
    rows.finish();
    lit =
        new Box(
            columns.first(),
            rows.first(),
            columns.first() + columns.span(),
            rows.first() + rows.span());
    if (monotone) {
      columns.dropMargins(heaviest);
      rows.dropMargins(heaviest);
    }
  }

  private void add(PixelBatch batch) {
    if (weights.length < batch.size) {
      weights = new double[batch.capacity()];
    }
    double ceiling = floor.ceiling();
    double batchMass = 0;
    for (int i = 0; i < batch.size; i++) {
      double pixel = batch.mass(i, channels);
      batchMass += pixel;
      weights[i] = (pixel < heaviest ? pixel : heaviest) + LEAST_WEIGHT;
    }
    for (int plane = 0; plane < totals.length; plane++) {
      double[] values = batch.values[plane];
      double total = 0;
      for (int i = 0; i < batch.size; i++) {
        total += values[i] < ceiling ? values[i] : ceiling;
      }
      totals[plane] += total;
    }
    mass += batchMass;
    occupied += batch.size;
    columns.add(batch.xs, batch.ys, weights, batch.size);
    rows.add(batch.ys, batch.xs, weights, batch.size);
  }

  /** Returns about how many tiles the box holds. */
  double tiles() {
    return Math.min(occupied, floor.tiles(totals, noErrors));
  }

  /** Returns the box without its empty margins; on a long side, about so. */
  Box lit() {
    return lit;
  }

  double occupied() {
    return occupied;
  }

  /** Returns a power of two that brings the mass near 1, so that no moment overflows. */
  double massScale() {
    return Math.scalb(1.0, -Math.getExponent(mass));
  }
}
