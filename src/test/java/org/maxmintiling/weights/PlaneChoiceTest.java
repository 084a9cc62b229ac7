package org.maxmintiling.weights;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;
import static org.maxmintiling.weights.Stacks.numbered;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaneChoiceTest {

  /** Planes at 100, 200 and so on to 3000 eV. */
  private static final Observation SPECTRUM =
      Observation.of(numbered(1, 30, 1))
          .with(Dimension.Z, Axis.of(Axis.Kind.E).scaled(100, "eV").at(0, 100));

  private static int[] indices(Observation image, String window, String bands, int... channels) {
    return PlaneChoice.of(image, window, bands)
        .indices(channels, IntStream.range(0, image.shape().positions()).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "4-9, 4-9", "7, 7-7", "' 4 - 9 ', 4-9", "0.5-2keV, 5-20", "0.5keV-2keV, 5-20",
        "0.7-1.1 KEV, 7-11",
    "450-820eV, 5-8", "5e2-2e3eV, 5-20", "1e-1-2e-1keV, 1-2", "-5-250eV, 1-2", "2.5-10keV, 25-30",
        "300eV, 3-3"
  })
  void aRangeHoldsBothEnds(String text, String planes) {
    assertEquals(planes, PlaneChoice.of(SPECTRUM, text, "").window().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "0-5, planes 1 to 30", "5-31, add that unit", "9-4, lower one first", "0.5-2, whole numbers",
    "5-6nm, are in eV", "4-5keV, 100 to 3000 eV", "110-190eV, no plane", "1-2meV, no plane",
    "1eV-2keV, such as", "4-, such as", "all, such as", "1-1e999, planes 1 to 30"
  })
  void aWindowThatCannotBeUsedSaysWhy(String text, String why) {
    assertRefused(() -> PlaneChoice.of(SPECTRUM, text, ""), "window=" + text, why);
  }

  @Test
  void anAxisMayRunBackwardsAndHaveAnotherUnit() {
    Axis metres = Axis.of(Axis.Kind.E).scaled(-1e-8, "m").at(0, 6e-7);
    Observation cube = SPECTRUM.with(Dimension.Z, metres);
    assertEquals("6-11", PlaneChoice.of(cube, "5000-5500Angstrom", "").window().toString());
    assertRefused(() -> PlaneChoice.of(Observation.of(numbered(1, 9, 1)), "1-2ns", ""), "no unit");
  }

  @Test
  void bandsAreRangesOrChannelsWithinTheWindow() {
    assertArrayEquals(new int[] {2, 3, 9}, indices(SPECTRUM, "2-9", "1-3+9-12,0.5-0.6keV", 0));
    assertArrayEquals(new int[] {5, 6}, indices(SPECTRUM, "2-9", "1-3+9-12,0.5-0.6keV", 1));
    Observation decays = Observation.of(numbered(3, 1, 3));
    assertArrayEquals(new int[] {4, 6, 7, 9}, indices(decays, "2-3", "C2,c1+C3", 1));
    assertArrayEquals(new int[] {4, 5, 6}, indices(decays, "", "2,3", 0));
    assertArrayEquals(new int[] {5, 8}, indices(decays, "2-3", "", 1));
  }

  @Test
  void aPlaneInTwoBandsCountsOnceInTheirSum() {
    assertArrayEquals(new int[] {1, 2, 3}, indices(SPECTRUM, "", "1-2,2-3", 0, 1));
    assertTrue(PlaneChoice.of(SPECTRUM, "", "1-2,2-3").overlaps());
    assertFalse(PlaneChoice.of(SPECTRUM, "", "1-2,3-4").overlaps());
  }

  @Test
  void aWindowOverChannelsIsOneChannel() {
    assertArrayEquals(new int[] {2, 3}, indices(Observation.of(numbered(5, 1, 1)), "2-3", "", 0));
  }

  @Test
  void aBandWithNoPlaneIsRefused() {
    assertRefused(() -> indices(SPECTRUM, "", "1-3,", 0), "Band 2", "empty");
    assertRefused(() -> indices(SPECTRUM, "1-5", "1-3,8-9", 0), "'8-9'", "no plane in window");
    assertRefused(() -> indices(SPECTRUM, "", "C1,C2", 0), "'C2'", "1 channel");
  }
}
