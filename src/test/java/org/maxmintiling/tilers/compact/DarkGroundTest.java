package org.maxmintiling.tilers.compact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.io.Opener;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.RowLists;
import org.maxmintiling.testing.Signals;
import org.maxmintiling.tilers.compact.Specimen.Shape;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;

/** The aspect limit gives way over ground that is empty, masked or too faint for a tile. */
class DarkGroundTest {

  private static final Path CASES = Path.of("src/test/resources/cases");

  private static Settings fast(double minWeight) {
    return Settings.ofMinWeight(minWeight).withEffort(Effort.FAST);
  }

  /**
   * Tiles, and checks that each stretched tile holds a rectangle within the limit that reaches W.
   */
  private static Tiling tile(Grid grid, Settings settings) {
    return CompactTest.checked(grid, settings);
  }

  private static Tiling tilePoints(int side, int[] xs, int[] ys, Settings settings) {
    double[] ones = new double[xs.length];
    Arrays.fill(ones, 1);
    return Signals.tile(
        Signal.of(RowLists.of(side, side, xs, ys, ones)), settings, Work.unwatched());
  }

  private static void assertNearlyAsMany(long expected, long actual, String context) {
    assertTrue(actual >= 0.95 * expected, actual + " tiles of " + expected + ": " + context);
  }

  /**
   * Returns the geometric mean of the aspects of the boxes around each tile's part of an object.
   */
  private static double meanAspect(Tiling tiling, Grid object, int left, int top) {
    double logs = 0;
    int parts = 0;
    for (Tile tile : tiling.tiles()) {
      Box lit = null;
      for (int i = 0; i < object.values().length; i++) {
        int x = left + i % object.width();
        int y = top + i / object.width();
        Box pixel = new Box(x, y, x + 1, y + 1);
        if (object.values()[i] > 0 && pixel.overlaps(boxOf(tile))) {
          lit = lit == null ? pixel : lit.union(pixel);
        }
      }
      if (lit != null) {
        logs += Math.log(AspectLimit.aspect(lit.length(0), lit.length(1)));
        parts++;
      }
    }
    return Math.exp(logs / parts);
  }

  /** The counts are those that free shapes give. */
  @ParameterizedTest
  @CsvSource({
    "dark-ground, 5, 4",
    "nan-ground, 5, 4",
    "cell-near-corner, 200, 109",
    "cell-on-edge, 200, 97",
    "fibre, 200, 140"
  })
  void comesCloseToFreeShapesOnTheCases(String name, double minWeight, int free) {
    ImageProcessor pixels =
        new Opener().openImage(CASES.resolve(name + ".tif").toString()).getProcessor();
    double[] values = new double[pixels.getPixelCount()];
    Arrays.setAll(values, pixels::getf);
    Tiling tiling =
        tile(
            new Grid(pixels.getWidth(), pixels.getHeight(), values),
            Settings.ofMinWeight(minWeight));
    assertNearlyAsMany(free, tiling.tiles().size(), name);
    assertTrue(tiling.tilesOverMaxAspect() > 0);
  }

  @Test
  void tilesBothOfTwoTowns() throws IOException {
    List<String[]> rows =
        Files.readAllLines(CASES.resolve("two-towns.csv")).stream()
            .skip(1)
            .map(row -> row.split(","))
            .toList();
    int[] xs = rows.stream().mapToInt(row -> (int) Double.parseDouble(row[0])).toArray();
    int[] ys = rows.stream().mapToInt(row -> (int) Double.parseDouble(row[1])).toArray();
    assertEquals(8, tilePoints(100, xs, ys, Settings.ofMinWeight(1)).tiles().size());
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void tilesAnObjectAsIfCroppedWhereverItLies(Shape shape) {
    Random random = new Random(shape.name().hashCode());
    for (int i = 0; i < 6; i++) {
      Specimen specimen = Specimen.of(shape, 60, random);
      Grid object = specimen.cropped();
      Settings settings = fast(Pictures.weightFor(object, 20 + random.nextInt(100)));
      int width = 100 + random.nextInt(150);
      int height = 100 + random.nextInt(150);
      // The faint ground has the weight of up to three tiles in all.
      double faint = 3 * random.nextDouble() * settings.minWeight().getAsDouble() / width / height;
      DoubleSupplier[] grounds = {
        () -> 0, () -> Double.NaN, () -> random.nextDouble() < faint ? 1 : 0
      };
      Grid frame = Grid.filled(width, height, grounds[i % grounds.length]);
      int left = random.nextInt(3) == 0 ? 0 : random.nextInt(width - object.width());
      int top =
          height
              - object.height()
              - (random.nextInt(3) == 0 ? 0 : random.nextInt(height - object.height()));
      specimen.place(frame, left, top);

      Tiling cropped = object.tile(settings);
      Tiling framed = tile(frame, settings);
      assertNearlyAsMany(cropped.tiles().size(), framed.tiles().size(), "case " + i);
      double aspect = meanAspect(framed, object, left, top);
      assertTrue(
          aspect <= 1.5 * meanAspect(cropped, object, 0, 0), "aspect " + aspect + " in case " + i);
    }
  }

  @Test
  void tilesEachOfSeveralFarObjectsAsIfCropped() {
    Random random = new Random(1);
    int[][] corners = {{0, 0}, {540, 10}, {5, 530}, {300, 280}};
    // The first has so many tiles that losing all of the others would hardly show in the total.
    Specimen[] specimens = {
      new Specimen(Shape.BLOCK, Grid.filled(150, 150, () -> 5 + random.nextInt(10))),
      Specimen.of(Shape.DISC, 50, random),
      Specimen.of(Shape.BLOCK, 30, random),
      Specimen.of(Shape.ELL, 50, random)
    };
    Grid frame = Grid.filled(600, 600, () -> 0);
    for (int i = 0; i < specimens.length; i++) {
      specimens[i].place(frame, corners[i][0], corners[i][1]);
    }
    Tiling framed = tile(frame, fast(100));
    for (int i = 0; i < specimens.length; i++) {
      Grid object = specimens[i].cropped();
      Box box =
          new Box(
              corners[i][0],
              corners[i][1],
              corners[i][0] + object.width(),
              corners[i][1] + object.height());
      long count = framed.tiles().stream().filter(tile -> box.overlaps(boxOf(tile))).count();
      assertNearlyAsMany(object.tile(fast(100)).tiles().size(), count, "object " + i);
    }
  }

  private static Box boxOf(Tile tile) {
    return new Box(
        (int) tile.x(),
        (int) tile.y(),
        (int) tile.x() + tile.width(),
        (int) tile.y() + tile.height());
  }

  @Test
  void stretchesOverHolesAndBesideSlantedFibres() {
    Random random = new Random(2);
    Grid rim =
        Pictures.of(
            240,
            240,
            (x, y) ->
                Math.min(Math.min(x, y), 239 - Math.max(x, y)) < 4 ? 5 + random.nextInt(10) : 0);
    Grid slanted =
        Pictures.of(240, 240, (x, y) -> Math.abs(y - 20 - x / 5) < 2 ? 5 + random.nextInt(10) : 0);
    for (Grid grid : List.of(rim, slanted)) {
      Tiling free = grid.tile(fast(150).withMaxAspect(Double.POSITIVE_INFINITY));
      assertNearlyAsMany(free.tiles().size(), tile(grid, fast(150)).tiles().size(), "free shapes");
    }
  }

  /** A table of the whole grid would take 8 terabytes. */
  @Test
  void ignoresStrayPointsFarFromTheOthers() {
    Random random = new Random(3);
    int[] xs = random.ints(13_300, 0, 300).toArray();
    int[] ys = random.ints(xs.length, 0, 300).toArray();
    Tiling near = tilePoints(300, xs, ys, fast(100));
    Arrays.setAll(xs, i -> xs[i] + 400_000);
    Arrays.setAll(ys, i -> ys[i] + 1000);
    // One stray point lies in each of two opposite corners, and one level with the others.
    xs[0] = 0;
    ys[0] = 0;
    xs[1] = 999_999;
    ys[1] = 999_999;
    xs[2] = 700_000;
    Tiling far = tilePoints(1_000_000, xs, ys, fast(100));
    assertNearlyAsMany(near.tiles().size(), far.tiles().size(), "with stray points");
    assertTrue(far.medianAspect() < 2.5, "median aspect " + far.medianAspect());
  }

  @Test
  void keepsTheLimitWhereItCostsLittle() {
    Random random = new Random(4);
    Grid centred =
        Pictures.of(200, 200, (x, y) -> Math.hypot(x - 100, y - 100) < 70 ? random.nextInt(10) : 0);
    assertEquals(0, centred.tile(fast(100)).tilesOverMaxAspect());
    for (double ground : new double[] {0, 0.05, 0.5}) {
      Grid blobs = Pictures.blobs(150, 120, ground, random);
      assertEquals(0, blobs.tile(fast(Pictures.weightFor(blobs, 400))).tilesOverMaxAspect());
    }
  }
}
