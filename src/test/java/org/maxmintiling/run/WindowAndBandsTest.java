package org.maxmintiling.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Inputs.image;
import static org.maxmintiling.testing.Inputs.run;
import static org.maxmintiling.testing.Inputs.size;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxmintiling.Input;
import org.maxmintiling.Result;

class WindowAndBandsTest {

  /** Two pixels in four planes, of 1, 10, 100 and 1000. */
  private static final Input STACK =
      Input.of(image(size(2, 1, 4), 1, 1, 10, 10, 100, 100, 1000, 1000));

  @Test
  void sumsTheWindowWithoutBeingToldToSum() {
    assertArrayEquals(
        new double[] {110, 110}, run(STACK, "minweight=1 window=2-3").column("Weight"));
  }

  @Test
  void tilesOnlyThePlanesInTheWindow() {
    Result result = run(STACK, "minweight=1 planes=each window=2-3");
    assertArrayEquals(new double[] {2, 2, 3, 3}, result.column("Slice"));
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void makesAChannelOfEachBand() {
    String bands = "bands=1-2,4 ";
    Result each = run(STACK, bands + "minweight=12 channel=each");
    assertArrayEquals(new double[] {22}, each.column("Weight_C1"));
    assertArrayEquals(new double[] {2000}, each.column("Weight_C2"));
    assertArrayEquals(
        new double[] {11, 11}, run(STACK, bands + "minweight=1 channel=1").column("Weight"));
    assertRefused(
        () -> run(STACK, bands + "minweight=1"), "bands makes 2 channels", "channel=each");
    assertRefused(() -> run(STACK, bands + "minweight=1 channel=3"), "bands makes only 2");
  }

  @Test
  void refusesBandsOfPlanesThatAreTiledApart() {
    assertRefused(
        () -> run(STACK, "minweight=1 planes=each bands=1-2,3-4 channel=each"), "planes=sum");
  }
}
