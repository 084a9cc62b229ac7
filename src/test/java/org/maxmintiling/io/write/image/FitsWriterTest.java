package org.maxmintiling.io.write.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.HeaderCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.SavedImages;
import org.maxmintiling.io.read.TableFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.fits.EventTable;
import org.maxmintiling.io.read.pixels.ImagePluses;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.world.Geometry;

/** The reader of nom-tam-fits is the judge of what is written. */
class FitsWriterTest {
  private static final String PLANE_CARDS =
      "CTYPE1='RA---TAN-SIP' CRVAL1=150.12345678901234 CD1_1=-1.0E-4 CD1_2=2.0E-5 A_ORDER=2 "
          + "A_2_0=1.0E-6 LTM1_1=0.5 LTV1=-3.25 CRVAL1P=7.5 PC2_1A=0.25 PV2_3=1.5 RADESYS='FK5'";
  private static final String SPECTRAL_CARDS =
      "CTYPE3='AWAV' CRVAL3=4750.0 CD3_3=1.25 CD1_3=0.0 CRPIX3A=2.0 LTM3_3=1.0";

  @TempDir Path folder;

  private static BasicHDU<?> unit(Object data, String cards) {
    BasicHDU<?> unit = Fits.makeHDU(data);
    cards(cards).forEach(unit.getHeader()::addLine);
    return unit;
  }

  private static Stream<HeaderCard> cards(String cards) {
    return Stream.of(cards.split(" "))
        .map(card -> HeaderCard.create(String.format("%-8s= %s", (Object[]) card.split("="))));
  }

  private Path input(BasicHDU<?>... units) throws IOException {
    Path path = folder.resolve("input.fits");
    try (Fits fits = new Fits()) {
      Stream.of(units).forEach(fits::addHDU);
      fits.write(path.toFile());
    }
    return path;
  }

  private OpenedImage opened(BasicHDU<?>... units) throws IOException {
    return ImageFiles.open(FileUnit.of(input(units)));
  }

  private BasicHDU<?>[] write(ImagePlus image, PixelMeaning meaning, Geometry geometry)
      throws IOException {
    Path path = folder.resolve("result.fits");
    try (OutputStream out = Files.newOutputStream(path)) {
      FitsWriter.write(ResultSamples.of(image, meaning), geometry, out);
    }
    assertEquals(0, Files.size(path) % 2880);
    try (Fits fits = new Fits(path.toFile())) {
      BasicHDU<?>[] units = fits.read();
      Stream.of(units).forEach(BasicHDU::getKernel);
      return units;
    }
  }

  private static void assertCards(String cards, BasicHDU<?> unit) {
    cards(cards)
        .forEach(
            card -> {
              HeaderCard found = unit.getHeader().getCard(card.getKey());
              if (card.isDecimalType()) {
                assertEquals(
                    card.getValue(Double.class, null),
                    found.getValue(Double.class, null),
                    card.getKey());
              } else {
                assertEquals(card.getValue(), found.getValue(), card.getKey());
              }
            });
  }

  @Test
  void aCubeKeepsItsRowOrderAndAllItsCoordinates() throws IOException {
    float[][][] cube = {{{1, 2}, {3, Float.NaN}}, {{5, 6}, {7, 8}}};
    String cards = "WCSAXES=3 BUNIT='Jy' " + PLANE_CARDS + " " + SPECTRAL_CARDS;
    OpenedImage input = opened(unit(cube, cards + " DATAMAX=8"));
    BasicHDU<?> result = write(ImagePluses.of(input), PixelMeaning.VALUES, input.geometry())[0];
    assertArrayEquals(cube, (float[][][]) result.getKernel());
    assertCards(cards, result);
    assertFalse(result.getHeader().containsKey("DATAMAX"));
  }

  @Test
  void labelsOfASummedCubeAreIntegersWithoutTheSpectralAxis() throws IOException {
    String cards = "WCSAXES=3 BUNIT='Jy' " + PLANE_CARDS + " " + SPECTRAL_CARDS;
    Geometry geometry = opened(unit(new float[2][2][1], cards)).geometry();
    ImagePlus labels = IJ.createImage("a", "16-bit black", 1, 2, 1);
    labels.getProcessor().set(0, 65535);
    BasicHDU<?> result = write(labels, PixelMeaning.LABELS, geometry)[0];
    assertArrayEquals(new int[][] {{0}, {65535}}, (int[][]) result.getKernel());
    assertCards("WCSAXES=2 " + PLANE_CARDS, result);
    cards("BUNIT='Jy' " + SPECTRAL_CARDS)
        .forEach(card -> assertFalse(result.getHeader().containsKey(card.getKey()), card.getKey()));
  }

  @Test
  void aSummedThirdAxisStaysIfTheFourthDoes() throws IOException {
    Geometry geometry = opened(unit(new float[3][2][1][1], "CTYPE4='TIME'")).geometry();
    ImagePlus labels = IJ.createImage("a", "16-bit black", 1, 1, 3);
    labels.setDimensions(1, 1, 3);
    assertCards("NAXIS3=1 NAXIS4=3 CTYPE4='TIME'", write(labels, PixelMeaning.LABELS, geometry)[0]);
  }

  @Test
  void tablesOfDistortionsComeAlong() throws IOException {
    float[][] table = {{0.25f, 0.5f}};
    OpenedImage input =
        opened(unit(new float[1][1], "CPDIS1='Lookup'"), unit(table, "EXTNAME='WCSDVARR'"));
    assertEquals(List.of(), input.warnings());
    BasicHDU<?>[] result = write(ImagePluses.of(input), PixelMeaning.VALUES, input.geometry());
    assertArrayEquals(table, (float[][]) result[1].getKernel());
  }

  private BasicHDU<?> gridOver(Object xs, Object ys) throws IOException {
    Path events =
        input(
            unit(
                new Object[] {xs, ys},
                "TTYPE1='x' TCTYP1='RA---TAN' TCRVL1=150.0 TCRPX1=100.5 TCDLT1=-0.25 "
                    + "TTYPE2='y' TCTYP2='DEC--TAN' TCRVL2=2.0 TCRPX2=200.5 TCDLT2=0.25 TCROT2=30.0"));
    List<ColumnChoice> columns =
        Stream.of("x", "y").map(name -> new ColumnChoice(name, ColumnChoice.Use.NUMBERS)).toList();
    Geometry geometry =
        ((EventTable) TableFiles.open(FileUnit.of(events), columns)).geometry(96, 192, 4);
    return write(IJ.createImage("a", "16-bit black", 2, 2, 1), PixelMeaning.LABELS, geometry)[0];
  }

  @Test
  void aGridOverEventsTakesTheCoordinatesOfItsColumns() throws IOException {
    assertCards(
        "CTYPE1='RA---TAN' CRVAL1=150.0 CRPIX1=1.625 CRPIX2=2.625 CDELT1=-1.0 CDELT2=1.0 "
            + "CROTA2=30.0 LTM1_1=0.25 LTV1=-23.5 LTV2=-47.5 CTYPE1P='x' CRVAL1P=96.0",
        gridOver(new float[1], new float[1]));
  }

  @Test
  void cellsOverWholeNumbersStartHalfAPixelBeforeThem() throws IOException {
    assertCards("CRPIX1=1.75 CRVAL1P=95.5 CRVAL2P=191.5", gridOver(new int[1], new int[1]));
  }

  @Test
  void anImageThatWasNotFitsKeepsItsRowsAlsoWhenReadBack() throws IOException {
    ImagePlus image = IJ.createImage("a", "32-bit black", 1, 2, 1);
    image.getProcessor().setf(0, 7);
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().setUnit("um");
    BasicHDU<?> result = write(image, PixelMeaning.VALUES, Geometry.PIXELS)[0];
    assertArrayEquals(new float[][] {{7}, {0}}, (float[][]) result.getKernel());
    assertCards("CDELT1=0.5 CUNIT1='um' CRPIX1=0.5 CRVAL1=0.0", result);
    assertEquals(7, SavedImages.open(folder.resolve("result.fits")).getProcessor().getf(0));
    assertCards(
        "CRVAL1=-0.3 CRVAL2=8.0 CDELT2=0.1",
        write(image, PixelMeaning.VALUES, Geometry.ofCells(-0.3, 8, 0.1))[0]);
  }

  @Test
  void aTitleStaysText() throws IOException {
    String plain = "a long / title = 1; ".repeat(5);
    ImagePlus image = IJ.createImage(plain + "é\nEND '&", "32-bit black", 1, 1, 1);
    assertEquals(
        plain + "\\u00e9\\u000aEND \\u0027\\u0026",
        write(image, PixelMeaning.VALUES, Geometry.PIXELS)[0].getHeader().getStringValue("TITLE"));
  }
}
