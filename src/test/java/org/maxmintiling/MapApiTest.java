package org.maxmintiling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Inputs.image;
import static org.maxmintiling.testing.Inputs.run;
import static org.maxmintiling.testing.Inputs.size;
import static org.maxmintiling.testing.Inputs.values;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Progress;

class MapApiTest {

  private static final Input BANDS = Input.of(image(size(2, 1, 2), 30, 10, 10, 40), "XYC");
  private static final Settings RATIO = Settings.ofMinWeight(40).withQuantity(Quantity.RATIO);

  @Test
  void givesValuesAndErrorsAsColumnsAndImages() {
    MapResult map = MaxMinTiling.map(BANDS, RATIO.withAlgorithm(Algorithm.SHARP), Progress.NONE);
    assertArrayEquals(new double[] {3, 0.25}, map.bins().column("Value"), 1e-12);
    assertArrayEquals(new double[] {3, 0.25}, values(map.values()), 1e-6);
    assertArrayEquals(new double[] {1.095, 0.0884}, values(map.errors()), 5e-4);
    assertEquals(2, values(map.smooth()).length);
    assertEquals(0, map.objectColumn("Value").length);
    MaxMinTiling.validate(BANDS, map.bins());
  }

  @Test
  void givesTheValueOfEachWholeObject() {
    MapResult map =
        MaxMinTiling.map(BANDS.withObjects(image(size(2, 1), 4, 4)), RATIO, Progress.NONE);
    assertArrayEquals(new double[] {4}, map.objectColumn("Object"));
    assertArrayEquals(new double[] {0.8}, map.objectColumn("Value"), 1e-12);
  }

  @Test
  void measuresAQuantityInTilesThatExist() {
    Sums sums =
        MaxMinTiling.measure(BANDS, run(BANDS, "minweight=40 channel=all"), RATIO, Progress.NONE);
    assertArrayEquals(new double[] {3, 0.25, 3, 0.25}, sums.column("Value"), 1e-12);
  }

  @Test
  void warnsWhereTheTilesHadABackgroundAndTheSumsHaveNone() {
    Result tiles = run(BANDS, "minweight=5 channel=all background=5");
    assertTrue(
        MaxMinTiling.measure(BANDS, tiles, 1, Progress.NONE)
            .warnings()
            .get(0)
            .contains("background=5"));
    Sums net = MaxMinTiling.measure(BANDS, tiles, tiles.settings(), Progress.NONE);
    assertArrayEquals(new double[] {25, 5, 5, 35}, net.column("Sum"));
    assertEquals(List.of(), net.warnings());
  }

  @Test
  void needsAQuantity() {
    assertRefused(
        () -> MaxMinTiling.map(BANDS, Settings.ofMinWeight(1), Progress.NONE), "quantity");
    assertRefused(() -> run(BANDS, "minweight=1 channel=all algorithm=guided"), "map");
  }

  @Test
  void cutsATinyImageWhereItPlainlyChangesAndNotWhereItIsFlat() {
    Random random = new Random(20);
    int flatButCut = 0;
    for (int trial = 0; trial < 200; trial++) {
      int width = 2 + trial % 4;
      int area = width * (1 + trial / 4 % 5);
      double[] step = new double[2 * area];
      Arrays.setAll(step, i -> (i % width < width / 2) == (i < area) ? 300 : 100);
      double[] flat = new double[2 * area];
      Arrays.setAll(flat, i -> Math.round(200 + Math.sqrt(200) * random.nextGaussian()));
      long[] size = size(width, area / width, 2);
      double[] ratios =
          values(
              MaxMinTiling.map(Input.of(image(size, step), "XYC"), RATIO, Progress.NONE).values());
      assertEquals(3, ratios[0], 1e-6);
      assertEquals(1 / 3.0, ratios[area - 1], 1e-6);
      Result bins =
          MaxMinTiling.map(Input.of(image(size, flat), "XYC"), RATIO, Progress.NONE).bins();
      flatButCut += bins.tiles().size() > 1 ? 1 : 0;
    }
    assertTrue(flatButCut <= 2, flatButCut + " flat images were cut");
  }
}
