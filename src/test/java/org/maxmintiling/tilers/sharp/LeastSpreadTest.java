package org.maxmintiling.tilers.sharp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.testing.FloorKind;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Rectangles;

/** The tiler against a brute force on small arrays, and against the exact program on larger. */
class LeastSpreadTest {

  private static final int CASES = 150;

  /** Returns whether there was anything to compare. */
  private static boolean equalsBruteForce(Grids grids, double floor, double aspect, int variant) {
    if (!grids.reaches(floor)) {
      return false;
    }
    Spreads spreads = new Spreads(grids, aspect);
    double least = spreads.bruteForce(grids, floor);
    Rectangles tiles =
        SharpRuns.tile(
            variant % 2 == 0 ? grids.dense() : grids.sparse(),
            floor,
            aspect,
            Effort.values()[variant % 3]);
    assertEquals(least, spreads.moment(tiles), 1e-4 * least, () -> floor + " on " + grids);
    return true;
  }

  @ParameterizedTest
  @EnumSource(FloorKind.class)
  void equalsBruteForceOnEveryFloor(FloorKind kind) {
    Random random = new Random(1);
    int compared = 0;
    for (int i = 0; i < CASES; i++) {
      Grids grids = kind.random(1 + random.nextInt(5), 1 + random.nextInt(4), random);
      double aspect = i % 5 == 0 ? 0.2 + 3 * random.nextDouble() : 1;
      compared += equalsBruteForce(grids, kind.floor(random), aspect, i) ? 1 : 0;
    }
    assertTrue(compared > CASES / 6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e17, 1e40, 1e150})
  void equalsBruteForceBesideHotPixels(double hot) {
    Random random = new Random(2);
    for (int i = 0; i < CASES / 5; i++) {
      Grid values = Grid.filled(4, 4, () -> 5 * random.nextDouble());
      Grid variances = Grid.filled(4, 4, () -> random.nextInt(4) == 0 ? 1 / hot : 1);
      for (int pixel : new int[] {random.nextInt(16), random.nextInt(16)}) {
        values.values()[pixel] = hot;
        variances.values()[pixel] = hot;
      }
      assertTrue(equalsBruteForce(Grids.of(values), 6, 1, i));
      assertTrue(equalsBruteForce(new Grids(List.of(values), List.of(), true), 6, 1, i));
      assertTrue(equalsBruteForce(Grids.of(values, variances), 4, 1, i));
    }
  }

  @Test
  void keepsExactTies() {
    assertEquals(16, count(Grids.of(constant(1), constant(1)), 4), "16 / sqrt(16)");
    assertEquals(16, count(Grids.of(constant(0.625), constant(1)), 2.5));
    assertEquals(16, count(Grids.of(constant(0.1), constant(0.0625)), 1.6));
    assertEquals(16, count(Grids.of(constant(0.1)), 1.6));
    assertEquals(16, count(Grids.of(constant(0.1f)), 16 * 0.1f));
  }

  @Test
  void refusesTilesThatMissByTheLastDigit() {
    assertTrue(count(Grids.of(constant(1), constant(1)), Math.nextUp(4.0)) < 16);
    assertTrue(count(Grids.of(constant(0.1)), Math.nextUp(1.6)) < 16);
  }

  private static Grid constant(double value) {
    return Grid.filled(16, 16, () -> value);
  }

  private static int count(Grids grids, double floor) {
    return SharpRuns.tile(grids.dense(), floor).size();
  }

  @Test
  void exactProgramEqualsBruteForce() {
    Random random = new Random(3);
    for (int i = 0; i < CASES / 5; i++) {
      Grids grids = Grids.of(Grid.filled(5, 4, () -> random.nextInt(9)));
      Spreads spreads = new Spreads(grids, 2);
      Rectangles tiles = SharpRuns.tile(grids.dense(), 12, 2, Effort.NORMAL);
      assertEquals(spreads.bruteForce(grids, 12), spreads.moment(tiles), 1e-6);
      assertEquals(spreads.of(tiles), spreads.exact(12), 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 1})
  void staysNearTheExactSpread(double ground) {
    Grids grids = Grids.of(blobs(64, ground, new Random(4)));
    Spreads spreads = new Spreads(grids, 1);
    double exact = spreads.exact(60);
    double[] limits = {1.10, 1.03, 1.015};
    for (Effort effort : Effort.values()) {
      double ratio = spreads.of(SharpRuns.tile(grids.dense(), 60, 1, effort)) / exact;
      assertTrue(ratio <= limits[effort.ordinal()], effort + " gives " + ratio);
    }
  }

  /** Returns noisy counts: a few round blobs, on a ground of so many counts a pixel. */
  private static Grid blobs(int side, double ground, Random random) {
    double[] pixels = new double[side * side];
    DoubleSupplier anywhere = () -> side * random.nextDouble();
    for (int i = 0; i < ground * pixels.length; i++) {
      pixels[random.nextInt(pixels.length)]++;
    }
    for (int blob = 0; blob < 6; blob++) {
      double centreX = anywhere.getAsDouble();
      double centreY = anywhere.getAsDouble();
      for (int i = 0; i < 700; i++) {
        int x = (int) (centreX + (1 + blob) * random.nextGaussian());
        int y = (int) (centreY + (1 + blob) * random.nextGaussian());
        pixels[Math.floorMod(y, side) * side + Math.floorMod(x, side)]++;
      }
    }
    return new Grid(side, side, pixels);
  }
}
