package org.maxmintiling.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.io.read.SavedImages.picture;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;

/** Small files as other programs write them, each with its right value. */
class ImageCasesTest extends ReaderTestBase {

  private static OpenedImage sample(String name) {
    return ImageFiles.open(FileUnit.parse(Path.of("src/test/resources/cases", name)));
  }

  private static double totalOfFirstChannel(ImagePlus image) {
    double[] values = values(image);
    int area = image.getWidth() * image.getHeight();
    return IntStream.range(0, values.length)
        .filter(i -> i / area % image.getNChannels() == 0 && !Double.isNaN(values[i]))
        .mapToDouble(i -> values[i])
        .sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mm-binaryonly_Pos1.ome.tif | 32 |",
        "mm-renamed.ome.tif | 32 |",
        "flim-modulo-c.ome.tif | 240 |",
        "two-sci.fits[SCI,2] | 80 |",
        "two-sci.fits[3] | 80 |",
        "gdal-sparse.tif | 256 |",
        "old-lzw.tif | 160 |",
        "ome-stopped-early.ome.tif | 48 | 2 of 5 planes in the OME description are missing"
      })
  void theFirstChannelHasItsTotal(String name, double total, String warning) {
    OpenedImage opened = sample(name);
    assertEquals(total, totalOfFirstChannel(picture(opened)));
    assertSays(opened.warnings(), warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodata-65535.tif", "nodata-minus9999.tif"})
  void noDataIsMaskedAndPixelsLieOnTheMap(String name) {
    ImagePlus image = picture(sample(name));
    assertEquals(8, totalOfFirstChannel(image));
    assertEquals(8, Arrays.stream(values(image)).filter(value -> !Double.isNaN(value)).count());
    Calibration scale = image.getCalibration();
    assertEquals(
        List.of(100.0, 100.0, "m", 500100.0, 3999800.0),
        List.of(
            scale.pixelWidth, scale.pixelHeight, scale.getUnit(), scale.getX(1), scale.getY(2, 4)));
  }

  @Test
  void lifetimeBinsAreFramesOfTheirDetector() {
    assertShape(picture(sample("flim-modulo-c.ome.tif")), 4, 4, 2, 1, 4);
  }

  @Test
  void partOfASetSaysSo() {
    assertSays(
        sample("set-part0.ome.tif").warnings(),
        "2 of 4 planes in the OME description are in another file");
  }

  @Test
  void theUnitThatWasReadIsNamedWithTheOthers() {
    assertSays(sample("two-sci.fits").warnings(), "[SCI,1] was read, and not [DQ,1], [SCI,2].");
    assertRefused(() -> sample("two-sci.fits[ERR]"), "no unit [ERR]", "[0], [SCI,1], [DQ,1]");
    assertRefused(() -> sample("two-sci.fits[0]"), "unit [0] holds no image");
    assertRefused(() -> sample("ones.tif[SCI]"), "Only a FITS file");
  }

  @Test
  void aSkyImageWithAPcMatrixStaysInPixels() {
    assertFalse(picture(sample("astropy-pc-matrix.fits")).getCalibration().scaled());
  }

  @Test
  void fitsBesideTiffWarnsOfTheFlip() {
    OpenedImage fits = sample("int16-rows.fits");
    OpenedImage tiff = sample("int16-rows.mask.tif");
    assertTrue(fits.rowOrderWarning(tiff, "the mask").orElseThrow().contains("flipped"));
    assertTrue(tiff.rowOrderWarning(fits, "the mask").isPresent());
    assertTrue(fits.rowOrderWarning(fits, "the mask").isEmpty());
    assertTrue(fits.tiffResultWarning().orElseThrow().contains("--image-format fits"));
    assertTrue(tiff.tiffResultWarning().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"IMAGE_8000.FTZ", "a.fits", "broad_thresh.img"})
  void xrayMissionsHaveTheirOwnExtensions(String name) {
    assertTrue(ImageFiles.hasImageName(Path.of("src/test/resources/cases/xmm", name)));
    assertTrue(sample("xmm/" + name).geometry().rowsFlipped());
  }

  @Test
  void eventListsAndOtherKindsOfImgAreNoImages() throws IOException {
    assertFalse(ImageFiles.hasImageName(Files.writeString(folder.resolve("a.img"), "EHFA_HEADER")));
    assertFalse(ImageFiles.hasImageName(Path.of("a.evt.gz")));
  }

  @Test
  void labIsRefusedByName() {
    assertRefused(() -> sample("lab.tif"), "colour space Lab");
  }
}
