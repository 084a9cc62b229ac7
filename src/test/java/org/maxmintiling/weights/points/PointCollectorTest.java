package org.maxmintiling.weights.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.weights.SparseWeights;

class PointCollectorTest {

  private static PointCollector collector(double cell) {
    return new PointCollector(
        GridAxis.ofMultiples(cell, false), GridAxis.ofMultiples(cell, false), true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1", "0.07", "0.2125", "3", "1e-9", "7e-31", "1.1e25", "0.0625"})
  void aCoordinateWrittenAsABorderStartsItsCell(String size) {
    CellBorders doubles = new CellBorders(Double.parseDouble(size), false, 0);
    CellBorders floats = new CellBorders(Double.parseDouble(size), true, 0);
    Random random = new Random(1);
    for (int i = -2000; i < 4000; i++) {
      int cell = i < 2000 ? i : random.nextInt(2_000_000) - 1_000_000;
      String border = new BigDecimal(size).multiply(BigDecimal.valueOf(cell)).toString();
      assertEquals(cell, doubles.cellOf(Double.parseDouble(border)), 0, border);
      assertEquals(cell, floats.cellOf(Float.parseFloat(border)), 0, border);
      if (cell != 0) {
        assertEquals(cell - 1, doubles.cellOf(Math.nextDown(Double.parseDouble(border))), 0);
        assertEquals(cell - 1, floats.cellOf(Math.nextDown(Float.parseFloat(border))), 0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 200, 100_000})
  void sumsEachCellWhateverTheOrder(int side) {
    Random random = new Random(side);
    PointCollector collector = collector(1);
    Map<List<Integer>, double[]> expected = new HashMap<>();
    for (int i = 0; i < 100_000; i++) {
      int x = random.nextInt(side) - side / 2;
      int y = random.nextInt(side) - 7;
      int weight = random.nextInt(9) - 2;
      collector.add(x + 0.5, y, weight, i % 3);
      double[] sums = expected.computeIfAbsent(List.of(x, y), cell -> new double[2]);
      sums[0] += weight;
      sums[1] += i % 3;
    }
    PointCells cells = collector.finish();
    SparseWeights sums = cells.sums();
    assertEquals(expected.size(), sums.size());
    for (int row = 0; row < sums.height(); row++) {
      for (int i = sums.start(row); i < sums.start(row + 1); i++) {
        int x = (int) cells.columns().edge(sums.column(i));
        double[] want = expected.remove(List.of(x, (int) cells.rows().edge(row)));
        assertEquals(want[0], sums.value(i));
        assertEquals(want[1], cells.variances().orElseThrow().value(i));
      }
    }
  }

  @Test
  void roundsWeightsDownAndVariancesUp() {
    PointCollector collector = collector(1);
    collector.add(0, 0, 1, 1);
    collector.add(1, 0, 0.1, 0.1);
    collector.add(1, 0, 0.2, 0.7);
    PointCells cells = collector.finish();
    assertEquals(1, cells.sums().value(0));
    assertEquals(0.3, cells.sums().value(1));
    assertEquals(0.8, cells.variances().orElseThrow().value(1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, -17.23})
  void centresKeepACellEachWhereverTheLatticeLies(double shift) {
    PointCollector collector =
        new PointCollector(GridAxis.ofCentres(0.8), GridAxis.ofCentres(0.8), false);
    for (double x : new double[] {1.59999, 0, 2.40001, 0.80001}) {
      collector.add(x + shift, shift, 1, 0);
    }
    PointCells cells = collector.finish();
    assertEquals(4, cells.sums().width());
    assertEquals(4, cells.sums().size());
    assertEquals(shift - 0.4, cells.columns().edge(0), 1e-12);
    assertEquals(shift - 0.4, -0.8 * cells.rows().origin(), 1e-12);
    assertTrue(cells.columns().farthestFromCentre() < 1e-4);
  }

  @Test
  void refusesWhatCannotBeAGrid() {
    assertRefused(() -> collector(1).finish(), "no points");
    assertRefused(() -> collector(1).add(Double.NaN, 0, 1, 0), "no finite position");
    assertRefused(() -> collector(1).add(1, 2, 1e300, 0), "x=1, y=2", "weight");
    assertRefused(() -> collector(1).add(1, 2, 1, -1), "variance");
    PointCollector wide = collector(0.5);
    wide.add(0, 0, 1, 0);
    wide.add(-1e7, 0, 1, 0);
    assertRefused(wide::finish, "20000001 x 1 cells");
  }
}
