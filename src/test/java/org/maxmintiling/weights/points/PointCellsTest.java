package org.maxmintiling.weights.points;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Refusals.assertRefused;
import static org.maxmintiling.weights.Stacks.plane;
import static org.maxmintiling.weights.Stacks.values;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Work;

class PointCellsTest {

  private static PointCollector collector(boolean withVariances) {
    return new PointCollector(
        GridAxis.ofMultiples(1, false), GridAxis.ofMultiples(1, false), withVariances);
  }

  @Test
  void aLatticeCellWithNoPointWasNotObserved() {
    PointCollector points =
        new PointCollector(GridAxis.ofCentres(0.8), GridAxis.ofCentres(0.8), true);
    points.add(0.8, 0, 0, 4);
    points.add(2.4, 0, 6, 9);
    NetPlane plane = NetPlanes.asTheyAre(points.finish().observation()).plane(1);
    assertArrayEquals(new double[] {0, Double.NaN, 6}, values(plane.values()));
    assertArrayEquals(new double[] {4, Double.NaN, 9}, values(plane.variance().get()));
  }

  @Test
  void bandsAndSlicesHoldEachPointAndStaySparseWhenSummed() {
    Random random = new Random(1);
    PointCollector points =
        collector(true)
            .withDepth(GridAxis.ofMultiples(0.5, false))
            .withBands(List.of("soft", "hard"));
    double[][] expected = new double[8][30 * 20];
    double[] total = new double[30 * 20];
    for (int i = 0; i < 30_000; i++) {
      int x = random.nextInt(30);
      int y = random.nextInt(20);
      int z = new int[] {3, 0, 1}[i % 3];
      int band = random.nextInt(2);
      if (x * y % 7 != 3) {
        points.add(x - 7.5, y, z * 0.5 - 1, band, 2, 3, 0);
        expected[2 * z + band][30 * y + x] += 2;
        total[30 * y + x] += 2;
      }
    }
    Observation cells = points.finish().observation();
    assertEquals("hard", cells.shape().axis(Dimension.C).label(1));
    assertEquals(-1, cells.shape().axis(Dimension.Z).start());
    NetPlanes planes = NetPlanes.asTheyAre(cells);
    for (int index = 1; index <= 8; index++) {
      assertArrayEquals(expected[index - 1], values(planes.plane(index).values()));
    }
    NetPlane sum = planes.sum(IntStream.rangeClosed(1, 8).toArray(), Work.unwatched());
    assertArrayEquals(total, values(sum.values().sparse().get()));
    assertArrayEquals(
        Arrays.stream(total).map(w -> 1.5 * w).toArray(),
        values(sum.variance().get().sparse().get()));
  }

  @Test
  void valuesKeepTheirMeanAndScatterFarFromZero() {
    PointCollector points = collector(false).withValues();
    points.add(0, 0, 0, 0, 1, 0, 1e9 + 1);
    points.add(0, 0, 0, 0, 3, 0, 1e9 + 5);
    NetPlanes planes = NetPlanes.asTheyAre(points.finish().observation());
    assertArrayEquals(new double[] {1e9 + 4}, values(planes.companion(Companion.VALUES, 1)));
    assertArrayEquals(new double[] {12}, values(planes.valueScatter(1).get()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPointOnABorderStartsTheSameCellOnAGrowingAndAFixedGrid(boolean floats) {
    GridAxis growing = GridAxis.ofMultiples(0.2, floats, 0.5);
    double[] borders =
        IntStream.range(-300, 300)
            .mapToDouble(i -> BigDecimal.valueOf(5 + 2L * i, 1).doubleValue())
            .map(border -> floats ? (float) border : border)
            .toArray();
    Arrays.stream(borders).forEach(growing::include);
    GridAxis fixed = growing.frozen();
    assertEquals(-59.5, fixed.edge(0));
    for (int i = 0; i < borders.length; i++) {
      assertEquals(i, growing.indexOf(borders[i]));
      assertEquals(i, fixed.indexOf(borders[i]));
      assertEquals(i - 1, fixed.indexOf(borders[i] - 1e-4));
    }
  }

  @Test
  void aFixedGridCountsThePointsBeyondIt() {
    StackShape grid =
        new StackShape(2, 2, 1, 1, 1)
            .with(Dimension.Y, Axis.of(Axis.Kind.Y).scaled(-1, "").at(0, 10));
    PointCollector points = PointCollector.onGridOf(grid, false);
    points.add(1, 8, 5, 0);
    points.add(2, 9, 7, 0);
    points.add(0, 10, 7, 0);
    PointCells cells = points.finish();
    assertArrayEquals(new double[] {0, 0, 0, 5}, values(cells.sums()));
    assertEquals(2, cells.outside());
    PointCollector far = PointCollector.onGridOf(grid, false);
    far.add(50, 50, 1, 0);
    assertRefused(far::finish, "No point lies on the grid", "x=0 to 2");
  }

  @Test
  void tooManySlicesAreRefused() {
    PointCollector points = collector(false).withDepth(GridAxis.ofMultiples(1, false));
    points.add(0, 0, 0, 0, 1, 0, 0);
    points.add(0, 0, 1e6, 0, 1, 0, 0);
    assertRefused(points::finish, "1000001 slices");
  }
}
