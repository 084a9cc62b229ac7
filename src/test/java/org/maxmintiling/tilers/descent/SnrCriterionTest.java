package org.maxmintiling.tilers.descent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxmintiling.weights.ExactSum;

class SnrCriterionTest {

  @Test
  void tiesAmongCountsAreDecidedFromTheSumsAndExactly() {
    Random random = new Random(1);
    int[] verdicts = new int[2];
    for (int trial = 0; trial < 5000; trial++) {
      double sum = 1 + random.nextInt(1 << (1 + random.nextInt(25)));
      double variance = trial % 2 == 0 ? sum : 1 + random.nextInt(1 << 20);
      double tie = sum / Math.sqrt(variance);
      SnrCriterion floor = new SnrCriterion(0, 1, tie + (random.nextInt(3) - 1) * Math.ulp(tie));
      ExactSum[] exact = {new ExactSum(), new ExactSum()};
      exact[0].add(sum);
      exact[1].add(variance);
      boolean holds = floor.holds(exact, 1);
      assertEquals(
          holds ? Criterion.Verdict.PASSES : Criterion.Verdict.FAILS,
          floor.judge(new double[] {sum, variance}, new double[2]),
          sum + " " + variance);
      verdicts[holds ? 1 : 0]++;
    }
    assertTrue(verdicts[0] > 1000 && verdicts[1] > 1000);
  }

  @Test
  void whereItClaimsToBeMonotoneNoAddedCellMakesCellsFail() {
    Random random = new Random(2);
    int claims = 0;
    int failures = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      double variance = 100 * random.nextDouble();
      double added = Math.pow(10, 4 * random.nextDouble() - 2);
      double[] cells = {3 * Math.sqrt(variance) * (1 + 1e-6), variance, 0, added};
      cells[2] = added * cells[0] / variance * (1.2 * random.nextDouble() - 0.1);
      SnrCriterion floor = new SnrCriterion(0, 1, 3);
      boolean passes = cells[0] + cells[2] >= 3 * Math.sqrt(variance + added);
      boolean claimed = floor.isMonotoneOn(cells, cells.length, 2);
      assertTrue(passes || !claimed, Arrays.toString(cells));
      claims += claimed ? 1 : 0;
      failures += passes ? 0 : 1;
    }
    assertTrue(claims > 5000 && failures > 5000);
  }

  @Test
  void aTieInRoundedSumsIsLeftToThePixels() {
    assertEquals(
        Criterion.Verdict.TOO_CLOSE,
        new SnrCriterion(0, 1, 2.5).judge(new double[] {25, 100}, new double[] {1e-14, 0}));
  }
}
