package org.maxmintiling.io.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.io.read.SavedImages.picture;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nom.tam.fits.Fits;
import nom.tam.image.compression.hdu.CompressedImageHDU;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.io.read.file.FileUnit;

class FitsTest extends ReaderTestBase {

  private static byte[] primary(String cards, int... data) {
    return Encoders.fitsUnit("SIMPLE=T " + cards, Encoders.bytes(data));
  }

  private ImagePlus pair(String cards, int... data) throws IOException {
    return open(primary("NAXIS=2 NAXIS1=2 NAXIS2=1 " + cards, data));
  }

  @Test
  void eachPlaneIsFlippedAndFurtherAxesAreSlicesAndFrames() throws IOException {
    ImagePlus image =
        open(
            primary(
                "BITPIX=8 NAXIS=4 NAXIS1=1 NAXIS2=2 NAXIS3=3 NAXIS4=2",
                IntStream.range(0, 12).toArray()));
    assertShape(image, 1, 2, 1, 3, 2);
    assertValues(image, 1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10);
  }

  @Test
  void valuesAreScaledWithoutRoundingAndBlankIsNan() throws IOException {
    assertValues(pair("BITPIX=16", 255, 254, 1, 0), -2, 256);
    ImagePlus unsigned = pair("BITPIX=16 BZERO=3.2768D4", 128, 0, 127, 255);
    assertValues(unsigned, 0, 65535);
    assertEquals(16, unsigned.getBitDepth());
    assertValues(
        pair("BITPIX=16 BZERO=1000000 BSCALE=0.1 BLANK=-1", 255, 255, 0, 3),
        Double.NaN,
        1000000 + 0.1 * 3);
    assertValues(
        pair("BITPIX=32 BZERO=2147483648", 128, 0, 0, 1, 127, 255, 255, 255), 1, 4294967295.0);
    assertValues(
        pair(
            "BITPIX=64 BZERO=9223372036854775808",
            128,
            0,
            0,
            0,
            0,
            0,
            0,
            1,
            128,
            0,
            0,
            0,
            0,
            0,
            1,
            1),
        1,
        257);
    assertValues(pair("BITPIX=-32 BLANK=0", 0x3f, 0xc0, 0, 0, 0, 0, 0, 0), 1.5, 0);
  }

  @Test
  void theFirstImageIsFoundBehindTablesAndGzip() throws IOException {
    byte[] events =
        Encoders.join(
            primary("BITPIX=8 NAXIS=0"),
            Encoders.fitsUnit(
                "XTENSION='BINTABLE' BITPIX=8 NAXIS=2 NAXIS1=8 NAXIS2=3 PCOUNT=3000",
                new byte[3024]));
    String image = "XTENSION='IMAGE' BITPIX=8 NAXIS=2 NAXIS1=1 NAXIS2=1";
    byte[] packed =
        Encoders.gzip(
            Encoders.join(
                events,
                Encoders.fitsUnit(image, Encoders.bytes(7)),
                Encoders.fitsUnit(image, Encoders.bytes(8))));
    assertValues(open(packed), 7);
    assertRefused(() -> open(events), "no image", "event list");
    packed[packed.length - 6]++;
    assertRefused(() -> open(packed), "damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RICE_1", "GZIP_1", "GZIP_2", "HCOMPRESS_1", "PLIO_1"})
  void compressedTilesAreExact(String algorithm) throws IOException {
    int[][] rows = Encoders.counts();
    assertValues(
        open(Encoders.tiledFits(rows, algorithm)),
        IntStream.range(0, 800).mapToDouble(i -> rows[19 - i / 40][i % 40]).toArray());
  }

  @Test
  void quantisedTilesLoseTheirDither() throws IOException {
    byte[] packed = Encoders.tiledFits(Encoders.noise(), "RICE_1");
    try (Fits fits = new Fits(new ByteArrayInputStream(packed))) {
      float[][] rows = (float[][]) ((CompressedImageHDU) fits.getHDU(1)).asImageHDU().getKernel();
      assertArrayEquals(
          IntStream.range(0, 800).mapToDouble(i -> rows[19 - i / 40][i % 40]).toArray(),
          values(open(packed)),
          1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "CDELT1=2 CDELT2=3, 2, 3",
    "CDELT1=1 CDELT2=1 PC1_1=0.25 PC2_2=0.5, 0.25, 0.5",
    "CDELT1=2 CDELT2=2 PC1_1=3 PC1_2=-4 PC2_1=4 PC2_2=3, 10, 10",
    "CDELT1=1 CDELT2=1 CD1_1=0.25 CD2_2=0.5, 0.25, 0.5",
    "CDELT1=2 CDELT2=2 CD1_1=-0.25 CD2_2=0.25, 1, 1",
    "CDELT1=unknown CDELT2=2, 1, 1"
  })
  void thePixelSizeComesFromTheWholeMatrix(String cards, double width, double height)
      throws IOException {
    Calibration scale = pair("BITPIX=8 CTYPE1='X' " + cards, 1, 2).getCalibration();
    assertEquals(List.of(width, height), List.of(scale.pixelWidth, scale.pixelHeight));
  }

  @Test
  void aUnitIsChosenByNameVersionOrNumberUnlessAFileHasThatName() throws IOException {
    String image = "XTENSION='IMAGE' BITPIX=8 NAXIS=2 NAXIS1=1 NAXIS2=1 EXTNAME='SCI'";
    byte[] units =
        Encoders.join(
            primary("BITPIX=8 NAXIS=2 NAXIS1=1 NAXIS2=1", 5),
            Encoders.fitsUnit(image, Encoders.bytes(6)),
            Encoders.fitsUnit(image + " EXTVER=7", Encoders.bytes(7)));
    Path path = file(Encoders.gzip(units));
    Map.of("[primary]", 5, "[sci]", 6, "[SCI,1]", 6, "[ SCI , 7 ]", 7, "[2]", 7)
        .forEach(
            (unit, value) ->
                assertValues(
                    picture(ImageFiles.open(FileUnit.parse(Path.of(path + unit)))), value));
    Path bracketed = Files.writeString(Path.of(path + "[2]"), "9");
    assertValues(picture(ImageFiles.open(FileUnit.parse(bracketed))), 9);
    assertSays(opened(Arrays.copyOf(units, 2 * 2880 + 100)).warnings(), "[0] is whole");
  }

  @Test
  void aHeaderThatClaimsTooMuchIsRefused() {
    assertRefused(
        () -> open(primary("BITPIX=-64 NAXIS=3 NAXIS1=40000 NAXIS2=40000 NAXIS3=99", 1)),
        "truncated");
    assertRefused(() -> open(primary("BITPIX=8 NAXIS=2 NAXIS1=99999999999 NAXIS2=1", 1)), "limit");
    assertRefused(() -> pair("BITPIX=12", 1, 2, 3), "BITPIX is 12");
  }
}
