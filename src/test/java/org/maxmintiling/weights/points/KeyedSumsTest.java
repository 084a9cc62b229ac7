package org.maxmintiling.weights.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class KeyedSumsTest {

  @Test
  void keysOfAnyBitsComeOutInOrderWithTheirSums() {
    Random random = new Random(1);
    for (long bits :
        new long[] {0, 1, 0x7ff, 0x3_0000_0400_01ffL, (1L << KeyedSums.KEY_BITS) - 1}) {
      KeyedSums sums = new KeyedSums(true, "");
      Map<Long, Double> expected = new TreeMap<>();
      for (int i = 0; i < 30_000; i++) {
        long key = random.nextLong() & bits;
        sums.add(key, i, 2.0 * i);
        expected.merge(key, (double) i, Double::sum);
      }
      List<Map.Entry<Long, Double>> found = new ArrayList<>();
      sums.forEach(
          (key, weight, variance) -> {
            assertEquals(2 * weight, variance);
            found.add(Map.entry(key, weight));
          });
      assertEquals(new ArrayList<>(expected.entrySet()), found);
    }
  }
}
