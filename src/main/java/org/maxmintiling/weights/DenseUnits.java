package org.maxmintiling.weights;

/** Units that are worked out from the weights each time a row is read. */
final class DenseUnits implements Units {

  final Weights weights;
  private final Scale scale;

  /** Filled in by a {@link Tally}. */
  private final long[] rowTotals;

  DenseUnits(Weights weights, Scale scale) {
    this.weights = weights;
    this.scale = scale;
    rowTotals = new long[weights.height()];
  }

  @Override
  public int width() {
    return weights.width();
  }

  @Override
  public int height() {
    return weights.height();
  }

  @Override
  public long need() {
    return scale.need();
  }

  @Override
  public long[] rowTotals() {
    return rowTotals;
  }

  @Override
  public Reader reader() {
    if (weights instanceof Counts) {
      return (y, row) -> ((Counts) weights).readCapped(y, need(), row);
    }
    Weights.Reader reader = weights.reader();
    double[] values = new double[width()];
    return (y, row) -> {
      reader.read(0, y, values.length, values);

      for (int x = 0; x < values.length; x++) {
        row[x] = scale.units(values[x]);
      }
    };
  }
}
