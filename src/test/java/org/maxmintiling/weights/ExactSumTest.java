package org.maxmintiling.weights;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactSumTest {

  @Test
  void roundsOnceWhateverTheSizesAndSigns() {
    Random random = new Random(1);
    ExactSum sum = new ExactSum();
    for (int i = 0; i < 3000; i++) {
      sum.clear();
      BigDecimal exact = BigDecimal.ZERO;
      for (int n = random.nextInt(12); n >= 0; n--) {
        // Few bits at scattered exponents make ties common.
        double digits = i % 2 == 0 ? random.nextInt(7) - 3 : random.nextGaussian();
        double value = Math.scalb(digits, 53 * random.nextInt(4) + random.nextInt(2));
        sum.add(value);
        exact = exact.add(new BigDecimal(value));
      }
      double nearest = exact.doubleValue();
      assertEquals(nearest, sum.value(), 0);
      assertEquals(exact.compareTo(new BigDecimal(nearest)) >= 0, sum.reaches(nearest));
    }
  }

  @Test
  void addsWithoutEverRoundingUp() {
    Random random = new Random(2);
    for (int i = 0; i < 1000; i++) {
      double a = random.nextDouble();
      double b = random.nextGaussian();
      BigDecimal exact = new BigDecimal(a).add(new BigDecimal(b));
      double sum = ExactSum.addRoundingDown(a, b);
      assertTrue(new BigDecimal(sum).compareTo(exact) <= 0);
      assertTrue(new BigDecimal(Math.nextUp(sum)).compareTo(exact) > 0);
    }
  }
}
