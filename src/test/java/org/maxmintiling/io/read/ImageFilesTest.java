package org.maxmintiling.io.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.work.TilingException;

class ImageFilesTest extends ReaderTestBase {

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_USHORT_GRAY,
        BufferedImage.TYPE_BYTE_BINARY,
        BufferedImage.TYPE_4BYTE_ABGR
      })
  void aPngGivesItsSamplesAsStored(int type) throws IOException {
    BufferedImage picture = Encoders.picture(13, 9, type);
    assertValues(open(Encoders.encode(picture, "png", null, false)), samples(picture));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void aColourPictureIsRgb(String format) throws IOException {
    byte[] content =
        Encoders.encode(Encoders.picture(13, 9, BufferedImage.TYPE_3BYTE_BGR), format, null, false);
    assertValues(open(content), colours(ImageIO.read(new ByteArrayInputStream(content))));
  }

  @Test
  void aPngIsCheckedBeforeItIsDecoded() throws IOException {
    byte[] png =
        Encoders.encode(Encoders.picture(13, 9, BufferedImage.TYPE_BYTE_GRAY), "png", null, false);
    ByteBuffer.wrap(png).putInt(16, 40000).putInt(20, 40000);
    assertRefused(() -> open(png), "checksum");
    CRC32 checksum = new CRC32();
    checksum.update(png, 12, 17);
    ByteBuffer.wrap(png).putInt(29, (int) checksum.getValue());
    assertRefused(() -> open(png), "truncated");
  }

  @Test
  void noCutOfABinaryFileGivesOtherPixels() throws IOException {
    for (var specimen : Specimens.images().entrySet()) {
      byte[] whole = specimen.getValue();
      double[] expected = values(open(whole));
      for (int length = whole.length - 1; length > 0; length -= 1 + whole.length / 60) {
        try {
          assertArrayEquals(
              expected,
              values(open(Arrays.copyOf(whole, length))),
              specimen.getKey() + " at " + length);
        } catch (TilingException e) {
          assertTrue(e.getMessage().endsWith("."), e.getMessage());
        }
      }
    }
  }

  @Test
  void manyThreadsReadAtOnce() throws IOException {
    Map<Path, double[]> expected = new LinkedHashMap<>();
    for (var specimen : Specimens.images().entrySet()) {
      Path path = Files.write(folder.resolve(specimen.getKey()), specimen.getValue());
      expected.put(path, values(SavedImages.open(path)));
    }
    IntStream.range(0, 16)
        .parallel()
        .forEach(
            round ->
                expected.forEach((path, values) -> assertValues(SavedImages.open(path), values)));
  }

  @Test
  void whatIsNoImageIsNamed() {
    assertRefused(() -> SavedImages.open(folder.resolve("absent.tif")), "no such file");
    assertRefused(() -> SavedImages.open(folder), "folder");
    assertRefused(() -> open(new byte[0]), "empty");
    assertRefused(() -> open(Encoders.bytes('P', 'K', 3, 4, 20)), "ZIP", "TIFF");
    assertRefused(() -> open(Encoders.bytes(1, 2, 3, 0, 0, 200)), "not known");
    assertRefused(() -> open(Encoders.gzip(new TiffBuilder().dots(1).bytes())), "Unpack");
  }

  @ParameterizedTest
  @CsvSource({
    "a.b.TIF, a.b, true",
    "a.ome.tiff, a, true",
    "a.fits.gz, a, true",
    "a.fits.fz, a, true",
    "a.csv.gz, a, true",
    "a.tar.gz, a, false",
    "a.tif.gz, a, false",
    "._a.tif, ._a, false",
    "a, a, false",
    ".tif, .tif, false"
  })
  void namesAreTakenApart(String name, String stem, boolean image) {
    assertEquals(stem, ImageFiles.stem(name));
    assertEquals(image, ImageFiles.hasImageName(Path.of("in", name)));
    assertEquals(name.contains("csv"), TableFiles.hasTableName(Path.of(name)));
  }
}
