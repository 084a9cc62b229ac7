package org.maxmintiling.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Inputs.image;
import static org.maxmintiling.testing.Inputs.row;
import static org.maxmintiling.testing.Inputs.run;
import static org.maxmintiling.testing.Inputs.size;
import static org.maxmintiling.testing.Inputs.values;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.Input;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.Result;
import org.maxmintiling.Sums;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Variances;
import org.maxmintiling.work.Progress;

class NoiseAndBackgroundTest {

  private static final double NAN = Double.NaN;

  private static void assertColumn(Result result, String name, double... expected) {
    assertArrayEquals(expected, result.column(name), 1e-12, name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " negatives=zero"})
  void sumsPlanesBeforeItJudgesNegatives(String rule) {
    Result result =
        run(Input.of(image(size(2, 1, 2), 4, -3, -3, 4)), "minweight=1 planes=sum" + rule);
    assertColumn(result, "Weight", 1, 1);
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void takesTheBackgroundOffEachPlaneWithoutClipping() {
    assertColumn(
        run(Input.of(image(size(1, 1, 3), 9, 0, 0)), "minweight=1 planes=sum background=2"),
        "Weight",
        3);
  }

  @Test
  void namesANegativeSum() {
    assertRefused(
        () -> run(Input.of(image(size(2, 1, 2), 4, 1, 1, -3)), "minweight=1 planes=sum"),
        "x=1, y=0 of the summed planes is negative (-2)",
        "negatives=keep",
        "negatives=zero");
  }

  @Test
  void warnsWhenZeroingAddsMoreThanOnePercent() {
    String warning =
        run(Input.of(row(5, -5, 5, -5)), "minweight=5 negatives=zero algorithm=slice-dice")
            .warnings()
            .get(0);
    assertTrue(
        warning.contains("from 0 to 10") && warning.contains("of 2 tiles is under W"), warning);
    assertEquals(List.of(), run(Input.of(row(101, -1)), "minweight=5 negatives=zero").warnings());
    assertTrue(
        run(Input.of(row(100, -1)), "minweight=100 negatives=zero")
            .warnings()
            .get(0)
            .contains("1 of 1 tile"));
    assertTrue(
        run(Input.of(row(9, 0, 0)), "minweight=5 background=2")
            .warnings()
            .get(0)
            .contains("from 3 to 7"));
  }

  @Test
  void countsTheBackgroundOfEmptyCellsAsAnImageWould() {
    Input points = Input.ofPoints(new double[] {0.5, 2.5}, new double[2], new double[] {9, 3}, 1);
    for (String options :
        List.of(
            "minweight=5 background=2",
            "minweight=5 background=2 negatives=keep",
            "snr=1 background=2")) {
      Result dense = run(Input.of(row(9, 0, 3)), options);
      assertEquals(dense.tiles(), run(points, options).tiles(), options);
      assertEquals(dense.warnings(), run(points, options).warnings(), options);
    }
  }

  @Test
  void keepsNegativesWithSharpByDefault() {
    Result result = run(Input.of(row(5, -2, 5, 5)), "minweight=4 negatives=keep");
    assertEquals(Algorithm.SHARP, result.settings().algorithm());
    assertEquals(
        List.of(2, 13.0),
        List.of(result.tiles().size(), Arrays.stream(result.column("Weight")).sum()));
    assertRefused(
        () -> run(Input.of(row(5)), "minweight=4 negatives=keep algorithm=compact"),
        "algorithm=compact",
        "algorithm=sharp");
  }

  @Test
  void takesCountsAsTheirOwnVariance() {
    Result result = run(Input.of(row(16, 9, 7)), "snr=4");
    assertColumn(result, "Noise", 4, 4);
    assertColumn(result, "SNR", 4, 4);
    assertColumn(run(Input.of(row(16)), "snr=3 background=4"), "SNR", 3);
    assertRefused(
        () -> run(Input.of(row(16, -1)), "snr=1"), "x=1, y=0 is negative", "Poisson", "variance");
  }

  @Test
  void readsEachFormOfNoiseAlike() {
    Input signal = Input.of(row(8, 8, -100));
    for (Input input :
        List.of(
            signal.withVariance(row(4, 4, NAN)),
            signal.withSigma(row(2, 2, NAN)),
            signal.withInverseVariance(row(0.25, 0.25, 0)))) {
      Result result = run(input, "snr=4");
      assertColumn(result, "Noise", 2, 2);
      assertArrayEquals(new double[] {1, 2, 0}, values(result.labels()));
    }
  }

  @Test
  void neverUnderstatesAVariance() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double value = Math.scalb(random.nextDouble() + 0.5, random.nextInt(80) - 40);
      double square = Variances.of(Companion.SIGMA, value);
      double inverse = Variances.of(Companion.IVAR, value);
      BigDecimal exact = new BigDecimal(value);
      assertTrue(
          new BigDecimal(square).compareTo(exact.pow(2)) >= 0
              && new BigDecimal(Math.nextDown(square)).compareTo(exact.pow(2)) < 0);
      assertTrue(new BigDecimal(inverse).multiply(exact).compareTo(BigDecimal.ONE) >= 0);
      assertTrue(
          new BigDecimal(Math.nextDown(inverse)).multiply(exact).compareTo(BigDecimal.ONE) < 0);
    }
  }

  @Test
  void refusesNoiseThatCannotBe() {
    Input input = Input.of(row(8, 8, NAN));
    assertRefused(() -> input.withVariance(row(1, 1)), "variance", "2 x 1", "3 x 1");
    assertRefused(
        () -> input.withVariance(image(size(3, 1, 2), new double[6])), "2 planes", "1 plane");
    assertRefused(
        () -> input.withVariance(row(1, 1, 1)).withSigma(row(1, 1, 1)), "variance and sigma");
    assertRefused(
        () -> run(input.withVariance(row(1, -2, 1)), "snr=1"),
        "x=1, y=0 in variance is negative (-2)");
    assertEquals(2, run(input.withVariance(row(1, 1, -2)), "snr=1").tiles().size());
  }

  @Test
  void reportsNoiseUnderAFloorOnSumsAndSearchesForTheSnr() {
    Input input = Input.of(row(8, 8)).withVariance(row(4, 16));
    assertColumn(run(input, "minweight=8"), "SNR", 4, 2);
    assertEquals(Algorithm.COMPACT, run(input, "minweight=8").settings().algorithm());
    assertEquals(2, run(input, "tiles=2").floor(), 1e-3);
  }

  @Test
  void givesNetCountsAndRates() {
    Input input =
        Input.of(row(20, 1, 19, 500))
            .withBackgroundImage(row(2, 3, 3, 0))
            .withExposure(row(10, 20, 30, 0));
    for (String floor : List.of("snr=5", "minweight=30")) {
      Result result = run(input, floor);
      assertColumn(result, "Weight", 32);
      assertColumn(result, "Pixels", 3);
      assertColumn(result, "Rate", 32 / 60.0);
    }
    assertRefused(() -> run(input, "minweight=30 algorithm=compact"), "x=1, y=0 is negative (-2)");
    assertColumn(run(input, "minweight=30 negatives=zero"), "Weight", 34);
  }

  @Test
  void countsOneExposureOnceInASumOfPlanes() {
    Input cube = Input.of(image(size(1, 1, 2), 6, 4));
    assertColumn(run(cube.withExposure(row(5)), "minweight=1 planes=sum"), "Rate", 2);
    assertColumn(
        run(cube.withExposure(image(size(1, 1, 2), 5, 15)), "minweight=1 planes=sum"), "Rate", 0.5);
  }

  @Test
  void holdsTheFloorInEveryChannel() {
    Input input = Input.of(image(size(5, 1, 2, 1), 9, 9, 9, 9, 9, 2, 2, 2, 2, NAN));
    Result result = run(input, "minweight=4 channel=each");
    assertColumn(result, "Weight_C1", 18, 18);
    assertColumn(result, "Weight_C2", 4, 4);
    assertColumn(result, "Weight", 22, 22);
    assertColumn(run(input, "snr=2 channel=each"), "SNR_C2", 2, 2);
  }

  @Test
  void measuresWithErrors() {
    Input cube = Input.of(image(size(2, 1, 2), 6, 4, 3, -1));
    Result tiles = run(cube, "minweight=12 planes=sum");
    Sums sums =
        MaxMinTiling.measure(
            cube.withVariance(image(size(2, 1, 2), 9, 16, 4, NAN)), tiles, 1, Progress.NONE);
    assertArrayEquals(new double[] {10, 3}, sums.column("Sum"));
    assertArrayEquals(new double[] {2, 1}, sums.column("Pixels"));
    assertArrayEquals(new double[] {5, 2}, sums.column("Noise"));
    assertArrayEquals(new double[] {5, 5, 3, NAN}, values(sums.means()));
  }

  @ParameterizedTest
  @CsvSource({
    "snr=1 planes=sum, not whole numbers",
    "minweight=1 planes=sum channel=each, If its 2 planes are channels",
    "minweight=1 planes=each-t, they lie along Z"
  })
  void warnsOfOptionsThatDoNotSuitTheImage(String options, String warning) {
    List<String> warnings = run(Input.of(image(size(1, 1, 2), 4.25, 3)), options).warnings();
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(warning), warnings.toString());
    assertEquals(List.of(), run(Input.of(row(4, 3)), "snr=1 background=0.5").warnings());
  }
}
