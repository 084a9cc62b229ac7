package org.maxmintiling.weights;

/** Units that are worked out from the weights each time a row is read. */
final class DenseUnits extends Units {

  final Weights weights;

  DenseUnits(Weights weights, Scale scale) {
    super(weights, scale);
    this.weights = weights;
  }

  @Override
  public Reader reader() {
    if (weights.counts().isPresent()) {
      Counts counts = weights.counts().get();
      return (y, row) -> counts.readCapped(y, need(), row);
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
