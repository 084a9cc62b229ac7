package org.maxmintiling.io.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiffPixelsTest extends ReaderTestBase {

  @ParameterizedTest
  @CsvSource({
    "1, 8, ff, 255, 8",
    "2, 8, 80, -128, 16",
    "1, 16, fffe, 65534, 16",
    "2, 16, 8001, -32767, 16",
    "1, 24, fffefd, 16776957, 32",
    "1, 32, fffffffe, 4294967294, 32",
    "2, 32, 80000001, -2147483647, 32",
    "1, 64, 001fffffffffffff, 9007199254740991, 32",
    "2, 64, fffffffffffffffe, -2, 32",
    "3, 16, c100, -2.5, 32",
    "3, 16, 0001, 5.9604644775390625e-8, 32",
    "3, 16, 7e00, NaN, 32",
    "3, 32, 3fc00000, 1.5, 32",
    "3, 64, 3fb999999999999a, 0.1, 32"
  })
  void everySampleTypeIsExactInBothByteOrders(
      int format, int bits, String hex, double value, int depth) throws IOException {
    long stored = Long.parseUnsignedLong(hex, 16);
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      byte[] row = new byte[bits / 4];
      for (int i = 0; i < bits / 8; i++) {
        row[order == ByteOrder.BIG_ENDIAN ? row.length - 1 - i : bits / 8 + i] =
            (byte) (stored >> (8 * i));
      }
      for (boolean big : List.of(false, true)) {
        ImagePlus image = open(new TiffBuilder(order, big).page(2, 1, bits, row).tag(339, format));
        assertValues(image, 0, value);
        assertEquals(depth, image.getBitDepth());
      }
    }
  }

  @Test
  void earlierPlanesSurviveWhenALaterOneNeedsDoubles() throws IOException {
    var tiff = new TiffBuilder().page(1, 1, 32, Encoders.bytes(7, 0, 0, 0));
    assertValues(open(tiff), 7);
    assertValues(open(tiff.page(1, 1, 32, Encoders.bytes(1, 0, 0, 1))), 7, 16777217);
  }

  @Test
  void anIntegerThatADoubleWouldRoundIsRefused() {
    assertRefused(
        () -> open(new TiffBuilder().page(1, 1, 64, Encoders.bytes(1, 0, 0, 0, 0, 0, 32, 0))),
        "9007199254740993",
        "rounding");
  }

  @Test
  void packedRowsStartOnAByte() throws IOException {
    assertValues(
        open(new TiffBuilder().page(1, 2, 12, Encoders.bytes(0xab, 0xc0, 0x12, 0x30))),
        0xabc,
        0x123);
    assertValues(open(new TiffBuilder().page(3, 1, 4, Encoders.bytes(0x1f, 0x70))), 1, 15, 7);
    ImagePlus bits =
        open(new TiffBuilder().page(3, 1, 1, Encoders.bytes(0x05)).tag(266, 2).tag(262, 0));
    assertValues(bits, 255, 0, 255);
    assertTrue(bits.isInvertedLut());
  }

  @ParameterizedTest
  @CsvSource(
      value = {"none", "LZW", "PackBits", "ZLib", "Deflate"},
      nullValues = "none")
  void readsWhatImageIoCompresses(String compression) throws IOException {
    for (boolean tiled : List.of(false, true)) {
      BufferedImage grey = Encoders.picture(701, 37, BufferedImage.TYPE_USHORT_GRAY);
      assertValues(open(Encoders.encode(grey, "tiff", compression, tiled)), samples(grey));
      BufferedImage colour = Encoders.picture(45, 37, BufferedImage.TYPE_3BYTE_BGR);
      assertValues(open(Encoders.encode(colour, "tiff", compression, tiled)), colours(colour));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"CCITT RLE", "CCITT T.4", "CCITT T.6"})
  void readsFaxRunsOfEveryCode(String compression) throws IOException {
    BufferedImage mask = Encoders.picture(5400, 400, BufferedImage.TYPE_BYTE_BINARY);
    for (int step = 0; step < 130; step++) {
      int run = step < 85 ? step : (step - 85) * 64 + 1;
      int[] row = IntStream.range(0, 5400).map(x -> x >= run && x < 2 * run ? 1 : 0).toArray();
      mask.getRaster().setPixels(0, 3 * step, 5400, 1, row);
    }
    ImagePlus image = open(Encoders.encode(mask, "tiff", compression, false));
    boolean inverted = image.isInvertedLut();
    assertValues(
        image, Arrays.stream(samples(mask)).map(bit -> 255 * (inverted ? 1 - bit : bit)).toArray());
  }

  @Test
  void jpegChunksAreJoinedToTheirTablesAndTurnedToRgb() throws IOException {
    BufferedImage colour = new BufferedImage(45, 37, BufferedImage.TYPE_3BYTE_BGR);
    for (int i = 0; i < 45 * 37; i++) {
      colour.setRGB(i % 45, i / 45, 0xc82850);
    }
    for (double rgb : values(open(Encoders.encode(colour, "tiff", "JPEG", false)))) {
      assertArrayEquals(
          new double[] {0xc8, 0x28, 0x50},
          new double[] {(int) rgb >> 16, ((int) rgb >> 8) & 255, (int) rgb & 255},
          2);
    }
    BufferedImage grey = Encoders.picture(45, 37, BufferedImage.TYPE_BYTE_GRAY);
    assertArrayEquals(samples(grey), values(open(Encoders.encode(grey, "tiff", "JPEG", true))), 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 31, 300, 5000, 400_000})
  void readsZstandardAndLzma(int length) throws IOException {
    Random random = new Random(length);
    for (int spread : new int[] {1, 2, 12, 90, 256}) {
      byte[] pixels = new byte[length];
      double[] expected = new double[length];
      for (int i = 0; i < length; i++) {
        pixels[i] =
            i > 200 && i / 40 % 3 == 0
                ? pixels[i - 50 - i / 500 % 3]
                : (byte) random.nextInt(1 + random.nextInt(spread));
        expected[i] = pixels[i] & 255;
      }
      assertValues(
          open(new TiffBuilder().page(length, 1, 8, Encoders.zstd(pixels)).tag(259, 50000)),
          expected);
      assertValues(
          open(new TiffBuilder().page(length, 1, 8, Encoders.xz(pixels)).tag(259, 34925)),
          expected);
    }
  }

  @Test
  void predictorsRestartInEachRow() throws IOException {
    byte[] steps = Encoders.deflate(Encoders.bytes(0, 255, 0, 2, 0, 5, 255, 255));
    assertValues(
        open(
            new TiffBuilder(ByteOrder.BIG_ENDIAN, false)
                .page(2, 2, 16, steps)
                .tag(259, 8)
                .tag(317, 2)),
        255,
        257,
        5,
        4);
    // 1.5 and -2 are 3fc00000 and c0000000.
    byte[] floats = Encoders.deflate(Encoders.bytes(0x3f, 0x81, 0, 0x40, 0, 0, 0, 0));
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      assertValues(
          open(
              new TiffBuilder(order, false)
                  .page(2, 1, 32, floats)
                  .tag(339, 3)
                  .tag(259, 8)
                  .tag(317, 3)),
          1.5,
          -2);
    }
  }

  @Test
  void samplesBecomeChannelsAndAlphaStaysUnlessItIsOpaque() throws IOException {
    ImagePlus planar =
        open(
            new TiffBuilder()
                .page(2, 1, 8, Encoders.bytes(1, 2), Encoders.bytes(3, 4))
                .tag(277, 2)
                .tag(284, 2));
    assertShape(planar, 2, 1, 2, 1, 1);
    assertValues(planar, 1, 2, 3, 4);
    assertValues(
        open(new TiffBuilder().page(2, 1, 8, Encoders.bytes(1, 3, 2, 4)).tag(277, 2)), 1, 2, 3, 4);
    assertValues(
        open(new TiffBuilder().page(1, 1, 8, Encoders.bytes(1, 2, 3, 255)).tag(277, 4).tag(262, 2)),
        0x010203);
    assertValues(
        open(new TiffBuilder().page(1, 1, 8, Encoders.bytes(1, 2, 3, 4)).tag(277, 4).tag(262, 2)),
        1,
        2,
        3,
        4);
  }

  @Test
  void aPaletteImageKeepsItsIndicesAndColours() throws IOException {
    BufferedImage indexed = Encoders.picture(9, 7, BufferedImage.TYPE_BYTE_INDEXED);
    for (String format : List.of("tiff", "png")) {
      ImagePlus image = open(Encoders.encode(indexed, format, null, false));
      assertValues(image, samples(indexed));
      assertEquals(
          indexed.getColorModel().getRGB(100), image.getProcessor().getColorModel().getRGB(100));
    }
  }

  @Test
  void aWrongChecksumIsAnError() throws IOException {
    byte[] pixels = Encoders.bytes(1, 2, 3, 4);
    for (var scheme :
        Map.of(8, Encoders.deflate(pixels), 50000, Encoders.zstd(pixels)).entrySet()) {
      byte[] strip = scheme.getValue();
      strip[strip.length - 1]++;
      assertRefused(
          () -> open(new TiffBuilder().page(4, 1, 8, strip).tag(259, scheme.getKey())), "damaged");
    }
  }

  @Test
  void aStripOfAnotherLengthIsAnError() throws IOException {
    byte[] strip = Encoders.deflate(new byte[4]);
    assertRefused(() -> open(new TiffBuilder().page(5, 1, 8, strip).tag(259, 8)), "truncated");
    assertRefused(() -> open(new TiffBuilder().page(3, 1, 8, strip).tag(259, 8)), "more pixels");
    assertRefused(() -> open(new TiffBuilder().dots(1).tag(273, 0)), "never written");
  }

  @Test
  void aHeaderThatClaimsTooMuchIsRefusedForThatAndNotForMemory() {
    assertRefused(
        () -> open(new TiffBuilder().page(50000, 50000, 8, new byte[9])),
        "50,000 x 50,000",
        "limit");
    assertRefused(
        () -> open(new TiffBuilder().page(40000, 40000, 64, new byte[9]).tag(259, 8)), "truncated");
    assertRefused(
        () -> open(new TiffBuilder().dots(1).description("ImageJ=1\nimages=2000000")),
        "1,000,000 planes");
  }

  @Test
  void whatIsNotSupportedIsNamed() {
    assertRefused(() -> open(new TiffBuilder().dots(1).tag(259, 34712)), "JPEG 2000");
    assertRefused(() -> open(new TiffBuilder().dots(1).tag(262, 5)), "CMYK");
    assertRefused(() -> open(new TiffBuilder().dots(1).tag(339, 6)), "complex");
    assertRefused(() -> open(new TiffBuilder().dots(1).tag(32997, 2)), "ImageDepth");
  }
}
