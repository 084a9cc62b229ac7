package org.maxmintiling.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Inputs.image;
import static org.maxmintiling.testing.Inputs.run;
import static org.maxmintiling.testing.Inputs.size;
import static org.maxmintiling.testing.Inputs.values;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.DoubleType;
import org.junit.jupiter.api.Test;
import org.maxmintiling.Input;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.Result;
import org.maxmintiling.tiling.Settings;

/** Thresholds in a run, and the warnings where one is wanting. */
class GroundTest {

  private static final int SIDE = 96;

  private static RandomAccessibleInterval<DoubleType> drawn(IntBinaryOperator pixel) {
    return image(
        size(SIDE, SIDE),
        IntStream.range(0, SIDE * SIDE)
            .mapToDouble(i -> pixel.applyAsInt(i % SIDE, i / SIDE))
            .toArray());
  }

  /** Returns a scene under Gaussian noise of 100. */
  private static Input noisy(long seed, IntBinaryOperator scene) {
    Random random = new Random(seed);
    return Input.of(
            drawn((x, y) -> scene.applyAsInt(x, y) + (int) Math.round(100 * random.nextGaussian())))
        .withSigma(drawn((x, y) -> 100));
  }

  private static int square(int x, int y, int left, int side, int value) {
    return x >= left && x < left + side && y >= 40 && y < 40 + side ? value : 0;
  }

  @Test
  void warnsThatTheSkyUsesUpTheSignalAndAThresholdMendsIt() {
    Input galaxy = noisy(1, (x, y) -> square(x, y, 40, 16, 300));
    Result whole = run(galaxy, "snr=6");
    assertTrue(
        whole.warnings().get(0).matches(".*sky.*threshold=auto.*"), whole.warnings().toString());
    Result clear = run(galaxy, "snr=6 threshold=auto");
    assertTrue(clear.tiles().size() > 25 && clear.tiles().size() > 2 * whole.tiles().size());
    assertEquals(0, values(clear.labels())[0]);
    assertTrue(clear.warnings().stream().noneMatch(warning -> warning.contains("sky")));
  }

  @Test
  void namesANoisyPixelThatCostsTheTiles() {
    Input input =
        Input.of(drawn((x, y) -> 10)).withSigma(drawn((x, y) -> x == 70 && y == 9 ? 8500 : 5));
    String warning = run(input, "snr=10").warnings().get(0);
    assertTrue(warning.startsWith("The pixel at x=70, y=9,") && warning.contains("mask"), warning);
  }

  @Test
  void raisesNoAlarmWhereAllPixelsHaveSignal() {
    for (int seed = 0; seed < 3; seed++) {
      assertEquals(List.of(), run(noisy(seed, (x, y) -> 40 + x * x / 10), "snr=10").warnings());
    }
  }

  @Test
  void tilesEachPieceAloneAndCountsThoseLeftOut() {
    Input spots =
        Input.of(
            drawn(
                (x, y) ->
                    square(x, y, 5, 12, 10) + square(x, y, 40, 12, 10) + square(x, y, 80, 4, 10)));
    Result result = run(spots, "minweight=900 threshold=3");
    assertArrayEquals(new double[] {1, 2}, result.column("Object"));
    assertTrue(result.warnings().get(0).startsWith("1 of 3 pieces"), result.warnings().toString());

    Result inObjects =
        run(spots.withObjects(drawn((x, y) -> x < 70 ? 7 : 9)), "minweight=900 threshold=3");
    assertArrayEquals(new double[] {7, 7}, inObjects.column("Object"));
    assertTrue(inObjects.warnings().get(0).matches("1 of 2 objects.*label 0: 9.*"));
  }

  @Test
  void warnsOfASourceOfOnePixelThatAThresholdLeavesOut() {
    IntBinaryOperator scene =
        (x, y) -> square(x, y, 40, 16, 300) + (x == 70 && y == 9 ? 200_000 : 0);
    for (Input input : List.of(Input.of(drawn(scene)), noisy(1, scene))) {
      Result result = run(input, "minweight=3000 negatives=keep threshold=100");
      assertEquals(0, values(result.labels())[9 * SIDE + 70]);
      assertTrue(
          result.warnings().stream()
              .anyMatch(text -> text.matches(".*1 bright pixel.*x=70, y=9.*")),
          result.warnings().toString());
    }
    for (int seed = 0; seed < 10; seed++) {
      Result plain = run(noisy(seed, (x, y) -> square(x, y, 40, 16, 300)), "snr=6 threshold=auto");
      assertTrue(plain.warnings().stream().noneMatch(text -> text.contains("bright pixel")));
    }
  }

  @Test
  void aHotPixelOnTheSkyChangesNoTileOfTheSource() {
    double[] plain =
        run(noisy(3, (x, y) -> square(x, y, 40, 16, 300)), "snr=6 threshold=auto").column("Weight");
    for (int heat : new int[] {300_000, 30_000_000}) {
      Input hot = noisy(3, (x, y) -> square(x, y, 40, 16, 300) + (x == 70 && y == 9 ? heat : 0));
      assertArrayEquals(plain, run(hot, "snr=6 threshold=auto").column("Weight"));
    }
  }

  @Test
  void refusesPureNoiseAndAPlainCover() {
    assertRefused(() -> run(noisy(2, (x, y) -> 0), "snr=3 threshold=auto"), "no signal");
    assertRefused(
        () -> MaxMinTiling.tile(drawn((x, y) -> 1), Settings.ofMinWeight(1).withAutoThreshold()),
        "MaxMinTiling.run");
  }
}
