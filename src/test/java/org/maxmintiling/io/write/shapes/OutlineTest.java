package org.maxmintiling.io.write.shapes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Polygon;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutlineTest {
  private static final int SIDE = 7;

  @Test
  void polygonsHoldExactlyThePixelsAndNoRingTouchesItself() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      boolean[] pixels = new boolean[SIDE * SIDE];
      Outline outline = new Outline();
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = random.nextInt(10) < 3 + round % 7;
        if (pixels[i]) {
          outline.add(i / SIDE, i % SIDE, i % SIDE + 1);
        }
      }
      int[] cover = new int[pixels.length];
      for (List<List<int[]>> piece : outline.polygons()) {
        for (List<int[]> ring : piece) {
          int sign = ring == piece.get(0) ? 1 : -1;
          assertEquals(sign, Integer.signum(twiceTheArea(ring)));
          assertEquals(ring.size(), ring.stream().map(Arrays::toString).distinct().count());
          Polygon shape = new Polygon();
          ring.forEach(corner -> shape.addPoint(corner[0], corner[1]));
          for (int i = 0; i < cover.length; i++) {
            int row = i / SIDE;
            cover[i] += shape.contains(i % SIDE + 0.5, row + 0.5) ? sign : 0;
          }
        }
      }
      for (int i = 0; i < cover.length; i++) {
        assertEquals(pixels[i] ? 1 : 0, cover[i]);
      }
    }
  }

  private static int twiceTheArea(List<int[]> ring) {
    int sum = 0;
    for (int i = 0; i < ring.size(); i++) {
      int[] next = ring.get((i + 1) % ring.size());
      sum += ring.get(i)[0] * next[1] - next[0] * ring.get(i)[1];
    }
    return sum;
  }
}
