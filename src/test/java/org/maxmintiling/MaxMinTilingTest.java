package org.maxmintiling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.ImgFactory;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.loops.LoopBuilder;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.LongType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Inputs;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiling;

class MaxMinTilingTest {

  private static Settings greedy(double minWeight) {
    return Settings.ofMinWeight(minWeight).withAlgorithm(Algorithm.SLICE_DICE);
  }

  private static Interval box(int x, int y, int width, int height) {
    return FinalInterval.createMinSize(new long[] {x, y}, new long[] {width, height});
  }

  @Test
  void givesEqualTilesForEveryPixelTypeAndLayout() {
    Random random = new Random(1);
    Grid grid = Grid.filled(23, 17, () -> random.nextInt(200));
    for (double minWeight : new double[] {150, 700.5}) {
      Settings settings = Settings.ofMinWeight(minWeight);
      Tiling expected = grid.tile(settings);
      for (var image :
          List.of(
              copy(grid, new ArrayImgFactory<>(new UnsignedByteType())),
              copy(grid, new ArrayImgFactory<>(new UnsignedShortType())),
              copy(grid, new ArrayImgFactory<>(new FloatType())),
              copy(grid, new CellImgFactory<>(new LongType(), 5)))) {
        Tiling tiling = MaxMinTiling.tile(image, settings);
        assertEquals(expected.tiles(), tiling.tiles());
        assertEquals(expected.upperBound(), tiling.upperBound());
      }
    }
  }

  private static <T extends RealType<T>> RandomAccessibleInterval<? extends RealType<?>> copy(
      Grid grid, ImgFactory<T> factory) {
    RandomAccessibleInterval<T> copy = factory.create(grid.width(), grid.height());
    LoopBuilder.setImages(grid.image(), copy).forEachPixel((from, to) -> to.setReal(from.get()));
    return copy;
  }

  @Test
  void givesTilesInTheCoordinatesOfTheImage() {
    var image = Views.translate(Grid.row(1, 2, 3).image(), -10, 5_000_000_000L);
    Tile last = MaxMinTiling.tile(image, greedy(3)).tiles().get(1);
    assertEquals(List.of(-8L, 5_000_000_000L), List.of(last.x(), last.y()));
    assertEquals(3, Views.interval(image, last).firstElement().get());
  }

  @Test
  void masksNan() {
    Tiling tiling = Grid.of(new double[] {0, 5}, new double[] {Double.NaN, 5}).tile(greedy(5));
    assertEquals(List.of(2L, 1L), tiling.tiles().stream().map(Tile::pixels).toList());
    assertEquals(List.of(2.5, 5.0), tiling.tiles().stream().map(Tile::mean).toList());
  }

  @Test
  void namesTheFirstNegativeOrInfinitePixel() {
    Grid grid = Grid.filled(1000, 1100, () -> 1);
    grid.values()[1000 * 520 + 7] = -2.5;
    grid.values()[1000 * 530] = -1;
    assertRefused(() -> grid.tile(greedy(9)), "x=7, y=520 is negative (-2.5)", "negatives=zero");
    assertEquals(1_099_998, grid.tile(greedy(9).withNegatives(Negatives.ZERO)).totalWeight());
    for (double value : new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
      assertRefused(
          () -> Grid.row(1, value).tile(greedy(1).withNegatives(Negatives.ZERO)),
          "x=1, y=0 is infinite");
    }
  }

  @Test
  void subtractsTheBackground() {
    assertEquals(4.5, Grid.row(-1, 1, 3, 4.5).tile(greedy(1).withBackground(1.5)).totalWeight());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesWeightThatIsNotPositive(double minWeight) {
    assertRefused(() -> Settings.ofMinWeight(minWeight), "minweight=", "positive number");
  }

  @Test
  void hasNoTolerance() {
    // As doubles, 0.1 + 0.2 is above 0.3, and 0.7 + 0.3 is below 1 although it rounds to 1.
    assertEquals(2, Grid.row(0.1, 0.2, 0.2, 0.1).tile(greedy(0.3)).tiles().size());
    assertEquals(1, Grid.row(0.7, 0.3, 0.7, 0.3).tile(greedy(1)).tiles().size());
    assertRefused(() -> Grid.row(0.7, 0.3).tile(greedy(1)), "0.9999999999999999, is below W = 1");
    assertEquals(1000, Grid.filled(3000, 1, () -> 0.1).tile(greedy(0.3)).tiles().size());
  }

  @Test
  void tilesTotalThatOnlyExactArithmeticReaches() {
    Grid grid = Grid.row(1 - 0x1p-53, 0x1p-53 - 0x1p-100, 0x1p-100);
    assertEquals(1, grid.tile(greedy(1)).tiles().size());
  }

  @Test
  void refusesHugeWeightOnCounts() {
    assertRefused(
        () -> MaxMinTiling.tile(ArrayImgs.unsignedShorts(2, 2), greedy(1e300)), "below W");
  }

  @Test
  void refusesOtherThanTwoDimensions() {
    assertRefused(() -> MaxMinTiling.tile(ArrayImgs.bytes(2, 2, 2), greedy(1)), "3 dimensions");
  }

  @Test
  void findsWeightForFractionalPixelsAndRefusesTooManyTiles() {
    Grid grid = Grid.filled(4, 4, () -> 0.1);
    assertEquals(0.1, grid.tile(Settings.ofTiles(16)).minWeight());
    assertEquals(0.4, grid.tile(Settings.ofTiles(4)).minWeight());
    assertRefused(() -> grid.tile(Settings.ofTiles(17)), "tiles=17", "only 16 pixels");
    Grid corner = Grid.of(new double[] {1, 1}, new double[] {0, 0});
    assertRefused(() -> corner.tile(Settings.ofTiles(2).withMaxAspect(1)), "at most 1 tile");
  }

  @Test
  void cannotBeChanged() {
    List<Tile> tiles = Grid.row(1, 1).tile(greedy(1)).tiles();
    assertThrows(UnsupportedOperationException.class, () -> tiles.remove(0));
  }

  @Test
  void measuresAnotherImageInTheTiles() {
    List<Tile> tiles = Grid.row(4, 1, 1, 1, 1).tile(greedy(4)).tiles();
    List<Tile> measured = MaxMinTiling.measure(Grid.row(-1, 1, 2, 3, 4).image(), tiles);
    assertEquals(List.of(-1.0, 10.0), measured.stream().map(Tile::weight).toList());
  }

  @Test
  void validatorNamesGapsOverlapsAndLightTiles() {
    var image = Grid.filled(3, 3, () -> 1).image();
    List<Interval> pinwheel =
        List.of(
            box(2, 0, 1, 2), box(0, 0, 2, 1), box(1, 2, 2, 1), box(0, 1, 1, 2), box(1, 1, 1, 1));
    MaxMinTiling.validate(image, pinwheel, 1);
    assertRefused(() -> MaxMinTiling.validate(image, pinwheel, 2), "x=1, y=1 weighs less than 2");
    assertRefused(
        () -> MaxMinTiling.validate(image, pinwheel.subList(0, 4), 1), "none covers", "x=1, y=1");
    assertRefused(
        () -> MaxMinTiling.validate(image, List.of(box(0, 0, 3, 2), box(0, 1, 3, 2)), 1),
        "overlap",
        "x=0, y=1");
    assertRefused(() -> MaxMinTiling.validate(image, List.of(box(0, 0, 4, 3)), 1), "inside");
    assertRefused(() -> MaxMinTiling.validate(image, List.of(), 1), "none covers");
  }

  @Test
  void boundStaysTrueUnderRounding() {
    // The first three add up to exactly 1, but no scale of 60 bits holds the smallest.
    Grid grid = Grid.row(1 - 0x1p-53, 0x1p-53 - 0x1p-99, 0x1p-99, 0.5, 0.5);
    assertTrue(grid.tile(greedy(1)).upperBound() >= 2);
  }

  @Test
  void givesTheWarningsOfItsRun() {
    Settings clipping = Settings.ofMinWeight(4).withNegatives(Negatives.ZERO);
    List<String> warnings = MaxMinTiling.tile(Inputs.row(5, -3, 5, -3), clipping).warnings();
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.get(0).contains("from 4 to 10") && warnings.get(0).contains("negatives=keep"));
  }
}
