package org.maxmintiling.weights;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.weights.Stacks.plane;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

class ReadOnceTest {

  private static final int WIDTH = 1100;
  private static final int HEIGHT = 130;

  private final AtomicIntegerArray reads = new AtomicIntegerArray(WIDTH * HEIGHT);

  /** The blocks need shorts, floats and doubles in turn. */
  private static double value(int index) {
    int x = index % WIDTH;
    return x < 512
        ? index % 65536
        : x == 600 ? Double.NaN : x < 1024 ? -index * 0.5 : index < 9000 ? 7 : index * 0.1;
  }

  private Weights counted() {
    return ArrayWeights.of(
        index -> {
          reads.incrementAndGet(index);
          return value(index);
        },
        WIDTH,
        HEIGHT);
  }

  private int mostReads() {
    return IntStream.range(0, reads.length()).map(reads::get).max().getAsInt();
  }

  private static void readAtRandom(Weights plane) {
    Work.start(Progress.NONE, 4)
        .forEach(
            8,
            seed -> {
              Random random = new Random(seed);
              Weights.Reader reader = plane.reader();
              double[] run = new double[WIDTH];
              for (int i = 0; i < 200; i++) {
                int x = random.nextInt(WIDTH);
                int y = random.nextInt(HEIGHT);
                int length = 1 + random.nextInt(WIDTH - x);
                reader.read(x, y, length, run);
                assertArrayEquals(
                    IntStream.range(0, length)
                        .mapToDouble(at -> value(y * WIDTH + x + at))
                        .toArray(),
                    Arrays.copyOf(run, length));
              }
            });
  }

  @Test
  void threadsReadEachPixelOnceAndExactly() {
    readAtRandom(new ReadOnce.Budget().keep(counted()));
    assertEquals(1, mostReads());
  }

  @Test
  void aPlaneBeyondTheBudgetIsReadFromItsSource() {
    readAtRandom(new ReadOnce.Budget(200_000).keep(counted()));
    assertTrue(mostReads() > 1);
  }

  @Test
  void olderPlanesMakeRoomForNewerOnes() {
    ReadOnce.Budget budget = new ReadOnce.Budget(700_000);
    Weights older = budget.keep(ArrayWeights.of(ReadOnceTest::value, WIDTH, HEIGHT));
    readAtRandom(older);
    readAtRandom(budget.keep(counted()));
    assertEquals(1, mostReads());
    readAtRandom(older);
  }
}
