package org.maxmintiling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Inputs.image;
import static org.maxmintiling.testing.Inputs.row;
import static org.maxmintiling.testing.Inputs.run;
import static org.maxmintiling.testing.Inputs.size;
import static org.maxmintiling.testing.Inputs.values;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.maxmintiling.measure.Table;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.testing.Images;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.work.Progress;

class RunApiTest {

  /** Two pixels in 2 Z and 3 T. Each plane's pixels are 10 Z + T. */
  private static final Input STACK =
      Input.of(image(size(2, 1, 1, 2, 3), 11, 11, 21, 21, 12, 12, 22, 22, 13, 13, 23, 23));

  @Test
  void givesTheTableOfFijiAndTheShell() {
    ImagePlus stack = Images.counts(20, 16, 3, 1);
    double[] pixels =
        IntStream.range(0, 960)
            .mapToDouble(i -> stack.getStack().getProcessor(i / 320 + 1).get(i % 320))
            .toArray();
    Result result = run(Input.of(image(size(20, 16, 3), pixels)), "minweight=90 planes=sum");
    Table expected = new TileTable(Images.tile(stack, "minweight=90 planes=sum").run());
    assertEquals(expected.columns(), result.columns());
    result
        .columns()
        .forEach(name -> assertArrayEquals(expected.column(name), result.column(name), name));
    assertRefused(() -> result.column("SNR"), "no column SNR", "Spread");
  }

  @Test
  void tilesEachZOrEachTAndMeasuresEachPlaneInItsOwnTiles() {
    Result byZ = run(STACK, "minweight=60 planes=each-z");
    assertArrayEquals(new double[] {72, 66, 66}, byZ.column("Weight"));
    assertArrayEquals(new double[] {1, 2, 2}, byZ.column("Z"));
    assertArrayEquals(new double[] {1, 1, 2, 3}, values(byZ.labels()));
    assertArrayEquals(
        new double[] {22, 21, 21, 24, 22, 22, 26, 23, 23},
        MaxMinTiling.measure(STACK, byZ, 1, Progress.NONE).column("Sum"));

    Result byT = run(STACK, "minweight=65 planes=each-t");
    assertArrayEquals(new double[] {68, 72}, byT.column("Weight"));
    assertArrayEquals(new double[] {2, 3}, byT.column("T"));
    assertArrayEquals(
        new double[] {24, 44, 26, 46},
        MaxMinTiling.measure(STACK, byT, 1, Progress.NONE).column("Sum"));
  }

  @Test
  void measuresOnlyThePlaneThatWasTiled() {
    Result last = run(STACK, "minweight=46 planes=each");
    assertArrayEquals(
        new double[] {6}, MaxMinTiling.measure(STACK, last, 1, Progress.NONE).column("Slice"));
  }

  @Test
  void asksWhichPlanesAndChannels() {
    assertRefused(() -> run(STACK, "minweight=1"), "6 planes", "planes=sum");
    assertRefused(
        () -> run(Input.of(image(size(1, 1, 2, 1), 1, 2)), "minweight=1"),
        "2 channels",
        "channel=all");
    assertRefused(() -> Input.of(ArrayImgs.bytes(4)), "1 dimension,", "XYCZT");
  }

  @Test
  void givesSpreadsInCalibratedUnits() {
    Input pair = Input.of(row(1, 0, 3)).withPixelSize(2, 6);
    // About the centre at 1.5 pixels, the variance is 0.75, and a pixel's own adds 1/12 on each
    // axis.
    assertEquals(
        Math.sqrt(4 * (0.75 + 1 / 12.0) + 36 / 12.0), run(pair, "minweight=4").spread(), 1e-12);
    Result two = run(Input.of(row(6, 1, 1)), "minweight=2");
    assertArrayEquals(
        new double[] {Math.sqrt(1 / 6.0), Math.sqrt(0.25 + 1 / 6.0)}, two.column("Spread"), 1e-12);
    assertEquals(Math.sqrt(1 / 6.0 + 0.25 * 2 / 8), two.spread(), 1e-12);
    assertEquals(
        Math.sqrt(1 / 6.0),
        run(Input.of(row(-1, 5)), "minweight=4 negatives=keep").spread(),
        1e-12);
  }

  @Test
  void liesWhereTheImageDoes() {
    Result result =
        run(Input.of(Views.translate(row(7, 3, 3), 10, -5)).withMask(row(0, 1, 1)), "minweight=3 ");
    assertEquals(List.of(11L, 12L), result.tiles().stream().map(Tile::x).toList());
    assertArrayEquals(new double[] {11.5, 12.5}, result.column("XM"));
    assertEquals(2, result.labels().getAt(12, -5).get());
    assertArrayEquals(new double[] {Double.NaN, 3, 3}, values(result.means()));
  }

  @Test
  void weighsForeground() {
    assertEquals(2, run(Input.of(row(7, 0, -3)), "minweight=1 weights=foreground").tiles().size());
  }

  @Test
  void tilesPointsOnExactBorders() {
    Result result =
        run(
            Input.ofPoints(new double[] {0.2, 0.3, 0.3}, new double[] {-1, -1, -1}, null, 0.1),
            "minweight=1");
    assertArrayEquals(new double[] {0.2, 0.3}, result.column("BX"));
    assertArrayEquals(new double[] {1, 2}, result.column("Weight"));
    assertRefused(() -> Input.ofPoints(new double[2], new double[1], null, 1), "differ in length");
    assertRefused(() -> Input.ofPoints(new double[1], new double[1], null, 0), "cell size of 0");
  }

  @Test
  void validatesWithTheSettingsThatMadeTheTiling() {
    Tiling tiling = MaxMinTiling.tile(row(5, -9, 5), Settings.ofMinWeight(4).withBackground(1));
    MaxMinTiling.validate(row(5, -9, 5), tiling);
    assertRefused(
        () -> MaxMinTiling.validate(row(4.5, -9, 5), tiling), "x=0, y=0 weighs less than 4");
    Result result = run(Input.of(row(8, 8)).withVariance(row(4, 4)), "snr=4");
    assertRefused(
        () -> MaxMinTiling.validate(Input.of(row(8, 8)).withVariance(row(4, 5)), result),
        "x=1, y=0 has an S/N under 4");
  }

  @Test
  void measuresOnTheCallingThreadAloneAndCanBeCancelled() {
    Set<Thread> readers = ConcurrentHashMap.newKeySet();
    Input lazy =
        Input.of(
            Views.interval(
                new FunctionRandomAccessible<DoubleType>(
                    2,
                    (at, pixel) -> {
                      readers.add(Thread.currentThread());
                      pixel.set(1);
                    },
                    DoubleType::new),
                new FinalInterval(1100, 1000)));
    Result tiles =
        MaxMinTiling.run(
            lazy, Images.settings("minweight=1e4 algorithm=slice-dice"), Progress.NONE);
    readers.clear();
    List<Double> reports = new ArrayList<>();
    MaxMinTiling.measure(lazy, tiles, 1, reports::add);
    assertEquals(Set.of(Thread.currentThread()), readers);
    assertEquals(1, reports.get(reports.size() - 1));
    assertThrows(
        CancellationException.class,
        () -> MaxMinTiling.measure(lazy, tiles, 1, fraction -> Thread.currentThread().interrupt()));
    assertTrue(Thread.interrupted());
  }

  @Test
  void measuresOtherPointsWhereTheyLie() {
    double[] ys = {0.5, 0.5, 0.5};
    Input first = Input.ofPoints(new double[] {10.5, 11.5, 12.5}, ys, new double[] {1, 1, 1}, 1);
    Input second = Input.ofPoints(new double[] {11.5, 12.5, 13.5}, ys, new double[] {2, 3, 4}, 1);
    Sums sums = MaxMinTiling.measure(second, run(first, "minweight=1"), 1, Progress.NONE);
    assertArrayEquals(new double[] {0, 2, 3}, sums.column("Sum"));
    assertTrue(sums.warnings().get(0).contains("outside the tiles"));
  }

  @Test
  void warnsThatCompactCountsItsAspectInPixels() {
    Input stretched = Input.of(image(size(2, 1), 1, 1)).withPixelSize(1, 3);
    String warning = run(stretched, "minweight=1").warnings().get(0);
    assertTrue(warning.contains("3 times the other") && warning.contains("algorithm=sharp"));
    assertEquals(List.of(), run(stretched, "minweight=1 algorithm=sharp").warnings());
  }
}
