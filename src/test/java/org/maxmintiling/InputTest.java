package org.maxmintiling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Refusals.assertRefused;
import static org.maxmintiling.weights.Stacks.values;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Progress;

class InputTest {

  private static final int SIDE = 48;

  private static double[] valuesOf(Input input, int index) {
    return values(NetPlanes.asTheyAre(input.source().observation()).plane(index).values());
  }

  private static RandomAccessibleInterval<DoubleType> counting(long... sizes) {
    long size = Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
    return ArrayImgs.doubles(IntStream.range(0, (int) size).asDoubleStream().toArray(), sizes);
  }

  private static RandomAccessibleInterval<DoubleType> lazy(AtomicIntegerArray reads) {
    return Views.interval(
        new FunctionRandomAccessible<>(
            3,
            (at, value) -> {
              int index =
                  (at.getIntPosition(2) * SIDE + at.getIntPosition(1)) * SIDE
                      + at.getIntPosition(0);
              reads.incrementAndGet(index);
              value.set(0.3 + index * 31 % 7);
            },
            DoubleType::new),
        new FinalInterval(SIDE, SIDE, reads.length() / SIDE / SIDE));
  }

  static List<Settings> runs() {
    return List.of(
        Settings.ofMinWeight(50),
        Settings.ofMinWeight(50).withAlgorithm(Algorithm.SLICE_DICE),
        Settings.ofMinWeight(50).withAlgorithm(Algorithm.SHARP).withBackground(1),
        Settings.ofMinWeight(50).withAutoThreshold(),
        Settings.ofTiles(30),
        Settings.ofSnr(8));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aRunReadsALazyImageAndItsVarianceOnce(Settings settings) {
    for (Planes planes : List.of(Planes.SUM, Planes.EACH)) {
      AtomicIntegerArray reads = new AtomicIntegerArray(2 * SIDE * SIDE);
      AtomicIntegerArray varianceReads = new AtomicIntegerArray(reads.length());
      Input input = Input.of(lazy(reads)).withVariance(lazy(varianceReads));
      MaxMinTiling.run(input, settings.withPlanes(planes), Progress.NONE);
      for (int i = 0; i < reads.length(); i++) {
        assertEquals(1, reads.get(i));
        assertEquals(1, varianceReads.get(i));
      }
    }
  }

  @Test
  void summingAndMeasuringEachReadALazyStackOnce() {
    AtomicIntegerArray reads = new AtomicIntegerArray(3 * SIDE * SIDE);
    Input input = Input.of(lazy(reads));
    Result result =
        MaxMinTiling.run(input, Settings.ofMinWeight(50).withPlanes(Planes.SUM), Progress.NONE);
    MaxMinTiling.measure(input, result, 2, Progress.NONE);
    for (int i = 0; i < reads.length(); i++) {
      assertEquals(2, reads.get(i));
    }
  }

  @Test
  void axesMayComeInAnyOrder() {
    Input cube = Input.of(counting(4, 3, 2), "eyx").withAxis('E', 0.5, 2, "keV");
    StackShape shape = cube.source().shape();
    assertArrayEquals(new int[] {2, 3, 4}, new int[] {shape.width, shape.height, shape.planes()});
    assertEquals(3.5, shape.axis(shape.summed()).position(3));
    assertArrayEquals(new double[] {1, 13, 5, 17, 9, 21}, valuesOf(cube, 2));
    assertArrayEquals(
        new double[] {1, 10, 4, 13, 7, 16}, valuesOf(cube.withBackgroundImage(counting(3, 2)), 2));
    assertArrayEquals(
        new double[] {1, 10, 4, 13, 7, 16},
        valuesOf(cube.withBackgroundImage(counting(1, 3, 2)), 2));
  }

  @Test
  void axesThatCannotBeUsedAreRefused() {
    assertRefused(() -> Input.of(counting(2, 2, 2), "XY"), "3 dimensions");
    assertRefused(() -> Input.of(counting(2, 2, 2), "XYY"), "at most once");
    assertRefused(() -> Input.of(counting(2, 2, 2), "XZT"), "X and Y");
    assertRefused(() -> Input.of(counting(2, 2)).withAxis('E', 1, 0, ""), "no axis 'E'");
    assertRefused(() -> Input.of(counting(2, 2)).withAxis('X', 0, 0, ""), "step of 0");
    assertRefused(
        () -> Input.of(counting(2, 2, 2, 2), "XYCT").withVariance(counting(2, 2, 2)), "axes XYCT");
  }

  @Test
  void aPixelSizeKeepsTheOriginOfPoints() {
    Input points =
        Input.ofPoints(new double[] {100.1, 101.2}, new double[] {-7.3, -7.1}, null, 0.5);
    assertEquals(100, points.withPixelSize(0.5, 0.5).source().shape().axis(Dimension.X).start());
    StackShape inNanometres = points.withPixelSize(500, 500).source().shape();
    assertEquals(100_000, inNanometres.axis(Dimension.X).start());
    assertEquals(-7_500, inNanometres.axis(Dimension.Y).start());
  }

  @Test
  void otherPointsAreMeasuredWhereTheyLie() {
    Input first = Input.ofPoints(new double[] {10, 11, 12}, new double[3], null, 1);
    Result tiles = MaxMinTiling.run(first, Settings.ofMinWeight(1), Progress.NONE);
    Input second =
        Input.ofPoints(new double[] {11, 12, 13}, new double[3], new double[] {5, 7, 9}, 1);
    assertArrayEquals(new double[] {0, 5, 7}, valuesOf(second.onGridOf(first), 1));
    Sums sums = MaxMinTiling.measure(second, tiles, 1, Progress.NONE);
    assertArrayEquals(new double[] {0, 5, 7}, sums.column("Sum"));
    Input finer = Input.ofPoints(new double[] {11}, new double[1], null, 0.5);
    assertRefused(() -> MaxMinTiling.measure(finer, tiles, 1, Progress.NONE), "same cell size");
  }
}
