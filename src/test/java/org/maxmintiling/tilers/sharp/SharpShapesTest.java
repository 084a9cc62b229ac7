package org.maxmintiling.tilers.sharp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.io.read.SavedImages;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.testing.RowLists;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Signal;

/** What users would look for in the tiles: on cells, empty ground, and grids of points. */
class SharpShapesTest {

  private static final int HUGE_SIDE = 1 << 24;

  private static ImagePlus open(String name) {
    return SavedImages.open(Path.of("src/test/resources/cases", name));
  }

  private static Grid pixels(ImagePlus image) {
    double[] values = new double[image.getWidth() * image.getHeight()];
    Arrays.setAll(values, image.getProcessor()::getf);
    return new Grid(image.getWidth(), image.getHeight(), values);
  }

  /** The cells are over 200 pixels apart, and the ring is about 390 across. */
  @ParameterizedTest
  @ValueSource(strings = {"three-cells.tif", "ring.tif"})
  void joinsNoLightThatLiesFarApart(String name) {
    Grid grid = pixels(open(name));
    for (Effort effort : List.of(Effort.FAST, Effort.NORMAL)) {
      Rectangles tiles = SharpRuns.tile(Grids.of(grid).dense(), 200, 1, effort);
      for (int i = 0; i < tiles.size(); i++) {
        Box light = null;
        for (int y = tiles.y0(i); y < tiles.y1(i); y++) {
          for (int x = tiles.x0(i); x < tiles.x1(i); x++) {
            if (grid.at(x, y) > 0) {
              Box pixel = Box.ofSize(x, y, 1, 1);
              light = light == null ? pixel : light.union(pixel);
            }
          }
        }

        assertTrue(Math.max(light.x1 - light.x0, light.y1 - light.y0) < 20, effort + ", tile " + i);
      }
    }
  }

  @Test
  void givesSquareBinsOfTallPixels() {
    ImagePlus image = open("tall-pixels.tif");
    Calibration size = image.getCalibration();
    Signal signal = Grids.of(pixels(image)).dense();
    Rectangles tiles = SharpRuns.tile(signal, 4, size.pixelHeight / size.pixelWidth, Effort.NORMAL);
    assertEquals(4, tiles.size());
    for (int i = 0; i < tiles.size(); i++) {
      assertEquals(4, tiles.width(i) * size.pixelWidth);
      assertEquals(4, tiles.height(i) * size.pixelHeight);
    }
  }

  @Test
  void givesEqualSquaresOnFlatGround() {
    Rectangles tiles =
        SharpRuns.tile(Grids.of(Grid.filled(400, 300, () -> 1)).dense(), 100, 1, Effort.FAST);
    assertEquals(1200, tiles.size());
    assertTrue(IntStream.range(0, tiles.size()).allMatch(i -> tiles.width(i) == 10));
  }

  /** Squares of exactly 400 pixels would have a spread of 20 / sqrt(6). */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void comesNearIdealSquaresOnEvenNoise(boolean forSnr) {
    Random random = new Random(5);
    Grid grid = Grid.filled(700, 610, () -> 2 * random.nextDouble());
    Grids grids = forSnr ? Grids.of(grid, grid) : Grids.of(grid);
    Rectangles tiles = SharpRuns.tile(grids.dense(), forSnr ? 20 : 400, 1, Effort.FAST);
    assertEquals(1, new Spreads(grids, 1).of(tiles) * Math.sqrt(6) / 20, 0.03);
  }

  @Test
  void givesEachPixelItsOwnTileOnMaskedGround() {
    Random random = new Random(1);
    Grid grid = Grid.filled(200, 150, () -> random.nextInt(3) == 0 ? Double.NaN : 5);
    Rectangles tiles = SharpRuns.tile(Grids.of(grid).dense(), 1);
    assertEquals(Arrays.stream(grid.values()).filter(value -> value > 0).count(), tiles.size());
    assertTrue(IntStream.range(0, tiles.size()).allMatch(i -> tiles.area(i) < 16));
  }

  @Test
  void splitsABrightSpotOnGroundThatHoldsNoTile() {
    Grid grid = Grid.filled(2500, 300, () -> 1e-12);
    for (int i = 0; i < 100; i++) {
      grid.values()[(140 + i / 10) * 2500 + 1700 + i % 10] = 1;
    }
    assertEquals(25, SharpRuns.tile(Grids.of(grid).dense(), 4).size());
  }

  @Test
  void splitsABrightSourceInSkyThatHidesIt() {
    Random random = new Random(2);
    Grid values = Grid.filled(100, 100, random::nextGaussian);
    for (int i = 0; i < 100; i++) {
      values.values()[(40 + i / 10) * 100 + 60 + i % 10] = 40;
    }
    // The whole image has an S/N of about 40, which would be 16 tiles' worth.
    assertTrue(
        SharpRuns.tile(Grids.of(values, Grid.filled(100, 100, () -> 1)).dense(), 10).size() > 24);
  }

  @Test
  void tilesTightClustersOnAHugeGrid() {
    int clusters = 5;
    int points = clusters * 1600;
    int[] xs = new int[points + 2];
    int[] ys = new int[points + 2];
    Random random = new Random(3);
    int[] corners = random.ints(2 * clusters, 0, HUGE_SIDE - 40).toArray();
    for (int i = 0; i < points; i++) {
      xs[i] = corners[2 * (i % clusters)] + i / clusters % 40;
      ys[i] = corners[2 * (i % clusters) + 1] + i / clusters / 40;
    }
    xs[points] = HUGE_SIDE - 1;
    ys[points] = HUGE_SIDE - 1;
    double[] weights = new double[xs.length];
    Arrays.fill(weights, 1);
    Signal signal = Signal.of(RowLists.of(HUGE_SIDE, HUGE_SIDE, xs, ys, weights));
    int count = SharpRuns.tile(signal, 16, 1, Effort.FAST).size();
    assertTrue(count > 0.85 * points / 16, count + " tiles");
  }

  @Test
  void tilesRowListsAsItDoesTheirPixels() {
    Random random = new Random(4);
    Grids grids = Grids.of(Grid.filled(300, 200, () -> random.nextInt(5) == 0 ? 2 : 0));
    Spreads spreads = new Spreads(grids, 1);
    assertEquals(
        spreads.of(SharpRuns.tile(grids.dense(), 50, 1, Effort.FAST)),
        spreads.of(SharpRuns.tile(grids.sparse(), 50, 1, Effort.FAST)));
  }
}
