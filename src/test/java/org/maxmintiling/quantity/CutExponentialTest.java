package org.maxmintiling.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutExponentialTest {

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 64, 4096})
  void findsTheRateOfAnyDecayFromItsMean(int planes) {
    CutExponential model = new CutExponential(planes);
    for (double rate = 1e-4 / planes; rate < 20; rate *= 1.3) {
      double[] sums = new double[3];
      for (int k = 0; k < planes; k++) {
        double count = Math.exp(-rate * k);
        sums[0] += count;
        sums[1] += count * k;
        sums[2] += count * k * k;
      }
      double mean = sums[1] / sums[0];
      double variance = sums[2] / sums[0] - mean * mean;
      assertEquals(rate, model.rate(mean), 1e-5 * rate);
      assertEquals(variance, model.variance(rate), 1e-5 * variance);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0, 4.5, 7, Double.NaN})
  void hasNoRateForAMeanThatNoDecayGives(double mean) {
    assertEquals(Double.NaN, new CutExponential(10).rate(mean));
  }
}
