package org.maxmintiling.io.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.weights.StackShape;

/** Regions on a turned FITS image of 40 x 30 pixels of 0.05 arcseconds, at declination 80. */
class SkyRegionsTest extends RegionTestBase {

  private static final StackShape SHAPE = new StackShape(40, 30, 1, 1, 1);
  private static final String CARDS =
      "SIMPLE=T BITPIX=8 NAXIS=2 NAXIS1=40 NAXIS2=30 CTYPE1='RA---TAN' CTYPE2='DEC--TAN' "
          + "CRVAL1=150 CRVAL2=80 CRPIX1=20 CRPIX2=15 CD1_1=-1.2E-5 CD1_2=0.7E-5 CD2_1=0.7E-5 "
          + "CD2_2=1.2E-5 RADESYS='ICRS' LTM1_1=0.5 LTM2_2=0.5 LTV1=-100 LTV2=-200";

  private Frame frame() throws IOException {
    StringBuilder header = new StringBuilder();
    for (String card : CARDS.split(" ", -1)) {
      header.append(String.format("%-8s= %-70s", (Object[]) card.split("=", 2)));
    }
    byte[] bytes = String.format("%-2880s", header + "END").getBytes(StandardCharsets.US_ASCII);
    return ImageFiles.open(file(Arrays.copyOf(bytes, 2 * 2880))).frame();
  }

  /** The table has the pixels' number and the sums of their FITS x, y and x y. */
  @ParameterizedTest
  @CsvFileSource(resources = "/sky-regions.txt", delimiter = '~')
  void selectsThePixelsThatAstropyDoes(String text, String moments) throws IOException {
    long[] sums = new long[4];
    read(text)
        .on(frame())
        .selection(SHAPE)
        .forEachRun(
            (row, x0, x1) -> {
              for (long x = x0 + 1, y = SHAPE.height - row; x <= x1; x++) {
                sums[0]++;
                sums[1] += x;
                sums[2] += y;
                sums[3] += x * y;
              }
            });

    assertEquals(moments, Arrays.toString(sums));
  }

  @Test
  void refusesAnotherFrameByName() {
    assertRefused(() -> read("galactic; circle(1,2,3)").on(frame()), "galactic", "icrs");
    assertRefused(() -> read("b1950; circle(150,80,3)").on(frame()), "fk4", "icrs");
    assertRefused(() -> read("fk5; circle(4096,4096,3)").on(frame()), "latitude 4096");
  }
}
