package org.maxmintiling.weights;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

class PixelRunsTest {

  /** It has several bands of rows, and objects with holes that cross them. */
  private static final int WIDTH = 1 << 16;

  private static final int HEIGHT = 20;

  private final short[] counts = new short[WIDTH * HEIGHT];
  private final int[] labels = new int[counts.length];
  private final PixelRuns objects;

  PixelRunsTest() {
    Random random = new Random(1);
    for (int i = 0; i < labels.length; i++) {
      counts[i] = (short) random.nextInt(1 << 16);
      labels[i] = random.nextInt(4) == 0 ? 0 : 1 + i % WIDTH / 64;
    }
    objects =
        LabelMap.of(
                ArrayWeights.of(labels, WIDTH, HEIGHT),
                Filters.Place.from(0, 0, ""),
                Work.start(Progress.NONE, 3))
            .pixels();
  }

  @Test
  void aBoxHoldsJustThePixelsOfItsObject() {
    Random random = new Random(2);
    for (int set = 0; set < objects.size(); set += 7) {
      Box box =
          Box.ofSize(
              64 * set + random.nextInt(30),
              random.nextInt(5),
              1 + random.nextInt(30),
              1 + random.nextInt(15));
      List<Integer> found = new ArrayList<>();
      objects.forEachIn(
          set, box, (y, x0, x1) -> IntStream.range(x0, x1).forEach(x -> found.add(y * WIDTH + x)));
      List<Integer> expected =
          IntStream.range(box.y0, box.y1)
              .flatMap(y -> IntStream.range(y * WIDTH + box.x0, y * WIDTH + box.x1))
              .filter(i -> labels[i] > 0)
              .boxed()
              .toList();
      assertEquals(expected, found);
    }
  }

  @Test
  void theCopyOfAnObjectReadsAsItsViewDoes() {
    for (int set = 0; set < objects.size(); set += 7) {
      Weights view = objects.cut(set, ArrayWeights.of(counts, WIDTH, HEIGHT));
      Weights copy = view.maskedCounts().orElseThrow();
      double[] expected = new double[view.width()];
      double[] found = new double[view.width()];
      for (int y = 0; y < view.height(); y++) {
        view.reader().read(0, y, expected.length, expected);
        copy.reader().read(0, y, found.length, found);
        assertArrayEquals(expected, found);
      }
    }
  }
}
