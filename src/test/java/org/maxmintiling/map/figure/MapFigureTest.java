package org.maxmintiling.map.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.Stacks;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.PlaneStack;

class MapFigureTest {

  /**
   * The share in A is 0.2 in the top half and 0.8 below. The right half is faint; a corner masked.
   */
  private static final BinMap MAP =
      Stacks.map(
              Stacks.channels(
                  16,
                  16,
                  2,
                  (x, y, k) ->
                      x + y < 2 ? Double.NaN : ((y < 8) == (k == 0) ? 1 : 4) * (x < 8 ? 1000 : 20)),
              Stacks.sharp(Quantity.FRACTION, 100))
          .map();

  /** Returns the colour at the middle of one of the image's pixels in a panel. */
  private static int at(BufferedImage figure, int panel, int x, int y) {
    return figure.getRGB(28 + 796 * panel + 48 * x + 24, 112 + 48 * y + 24) & 0xffffff;
  }

  @Test
  void showsBothMapsInOneScaleDimmedByTheLight() {
    BufferedImage figure = draw(MAP);
    for (int panel = 0; panel < 2; panel++) {
      assertEquals(Palette.rgb(0), at(figure, panel, 3, 3));
      assertEquals(Palette.rgb(1), at(figure, panel, 3, 12));
      assertEquals(0, at(figure, panel, 0, 0));
      assertEquals(0.17, (at(figure, panel, 12, 12) >> 16) / (double) (Palette.rgb(1) >> 16), 0.02);
    }
  }

  @Test
  void writesAPngThatMayHaveTheFirstRowAtTheBottom() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MapFigure.write(MAP, out, true, MAP.shape().axis(Dimension.X));
    BufferedImage figure = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
    assertEquals(Palette.rgb(1), at(figure, 0, 3, 3));
    assertEquals(0, at(figure, 0, 0, 15));
  }

  @Test
  void showsTheLitPartOfADarkField() {
    Box spot = Box.ofSize(800, 100, 16, 16);
    PlaneStack stack =
        Stacks.channels(
            1000,
            200,
            2,
            (x, y, k) -> !spot.contains(x, y) ? 0 : (y < 108) == (k == 0) ? 100 : 400);
    BufferedImage figure =
        draw(Stacks.map(stack, Stacks.sharp(Quantity.FRACTION, 500).withEffort(Effort.FAST)).map());
    assertEquals(Palette.rgb(0), at(figure, 0, 7, 7));
    assertEquals(Palette.rgb(1), at(figure, 0, 7, 8));
    assertTrue(
        IntStream.range(0, 256).anyMatch(i -> Palette.rgb(i / 255.0) == at(figure, 1, 7, 7)));
    assertEquals(0, at(figure, 1, 2, 2) & 0xe0e0e0);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3000, 1", "1, 3000"})
  void drawsAnImageOfAnyShape(int width, int height) {
    PlaneStack stack = Stacks.channels(width, height, 2, (x, y, k) -> 100);
    BufferedImage figure = draw(Stacks.map(stack, Stacks.sharp(Quantity.RATIO, 100)).map());
    assertEquals(Palette.rgb(0.5), figure.getRGB(28, 112) & 0xffffff);
  }

  @Test
  void growsLighterAlongThePalette() {
    byte[][] table = {Palette.reds(), Palette.greens(), Palette.blues()};
    double[] luminances = {0.2126, 0.7152, 0.0722};
    double last = 0;
    for (int i = 0; i < 256; i += 5) {
      double luminance = 0;
      for (int c = 0; c < 3; c++) {
        luminance += luminances[c] * Math.pow((table[c][i] & 0xff) / 255.0, 2.2);
      }
      assertTrue(luminance > last, "at " + i);
      last = luminance;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.83, 2.4, '1.0 1.2 1.4 1.6 1.8 2.0 2.2 2.4'",
    "-1, 1, '-1.0 -0.5 0.0 0.5 1.0'",
    "6500, 6900, '6500 6600 6700 6800 6900'",
    "0, 4e-18, '0 1E-18 2E-18 3E-18 4E-18'"
  })
  void ticksAtRoundNumbers(double low, double high, String expected) {
    assertEquals(
        expected,
        RoundNumbers.ticks(low, high).stream()
            .map(RoundNumbers::text)
            .collect(Collectors.joining(" ")));
  }

  private static BufferedImage draw(BinMap map) {
    return MapFigure.draw(map, false, map.shape().axis(Dimension.X));
  }
}
