package org.maxmintiling.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.measure.Calibration;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiffStacksTest extends ReaderTestBase {

  private static String describe(Calibration c) {
    return List.of(
            c.pixelWidth,
            c.pixelHeight,
            c.pixelDepth,
            c.getUnit(),
            c.getYUnit(),
            c.getZUnit(),
            c.getTimeUnit(),
            c.getValueUnit(),
            c.frameInterval,
            c.xOrigin,
            c.yOrigin,
            c.zOrigin,
            c.getInvertY())
        .toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"8-bit", "16-bit", "32-bit", "RGB"})
  void aHyperstackFromImagejIsReadAsImagejReadsIt(String type) throws IOException {
    ImagePlus saved = IJ.createImage("saved", type + " random", 9, 7, 24);
    saved.setDimensions(2, 3, 4);
    Calibration calibration = saved.getCalibration();
    calibration.pixelWidth = 0.25;
    calibration.pixelHeight = 0.5;
    calibration.pixelDepth = 3;
    calibration.frameInterval = 0.04;
    calibration.xOrigin = -2.5;
    calibration.yOrigin = 4;
    calibration.setUnit("um");
    calibration.setZUnit("nm");
    calibration.setTimeUnit("ns");
    calibration.setInvertY(true);
    if (saved.getBitDepth() <= 16) {
      calibration.setFunction(Calibration.POLY2, new double[] {-50, 0.5, 0.01}, "photons", true);
    }
    saved.setOverlay(new Overlay(new Roi(1, 2, 3, 4)));
    saved.setRoi(new OvalRoi(2, 1, 5, 4));
    Path path = file(new FileSaver(saved).serialize());

    ImagePlus image = open(Files.readAllBytes(path));
    ImagePlus reference = new Opener().deserialize(Files.readAllBytes(path));
    assertEquals("input.dat", image.getTitle());
    assertShape(image, 9, 7, 2, 3, 4);
    assertValues(image, values(reference));
    assertEquals(describe(calibration), describe(image.getCalibration()));
    assertEquals(new Rectangle(1, 2, 3, 4), image.getOverlay().get(0).getBounds());
    assertEquals(saved.getRoi(), image.getRoi());
  }

  @ParameterizedTest
  @CsvSource({
    "2, 72, 1, pixel",
    "2, 200, 0.005, inch",
    "3, 40, 0.025, cm",
    "3, 20000, 0.5, µm",
    "1, 1, 1, pixel",
    "3, 0, 1, pixel"
  })
  void resolutionTagsCalibrate(int unit, int resolution, double size, String name)
      throws IOException {
    Calibration calibration =
        open(new TiffBuilder().dots(1).tag(282, resolution).tag(283, resolution).tag(296, unit))
            .getCalibration();
    assertEquals(size, calibration.pixelHeight, 1e-12);
    assertEquals(name, calibration.getUnit());
  }

  @Test
  void onlyEntriesThatChangeThePixelsMustBeNumbers() throws IOException {
    assertEquals(
        1,
        open(new TiffBuilder().dots(1).description("ImageJ=1\nspacing=(1, 2)"))
            .getCalibration()
            .pixelDepth);
    assertRefused(
        () -> open(new TiffBuilder().dots(1).description("ImageJ=1\ncf=0\nc0=0\nc1=0,5\nvunit=e")),
        "\"c1\"");
  }

  @Test
  void planesMayFollowASingleDirectory() throws IOException {
    for (String description :
        List.of(
            "ImageJ=1.54\nimages=3\nslices=3",
            "{\"truncated\": true, \"shape\": [3, 1, 2]}",
            "{\"shape\": [3, 1, 2, 1]}")) {
      assertValues(
          open(
              new TiffBuilder()
                  .page(2, 1, 8, Encoders.bytes(1, 2, 3, 4, 5, 6))
                  .tag(279, 2)
                  .description(description)),
          1,
          2,
          3,
          4,
          5,
          6);
      assertRefused(
          () -> open(new TiffBuilder().page(2, 1, 8, new byte[2]).description(description)),
          "3 planes",
          "fewer");
    }
    assertValues(
        open(new TiffBuilder().page(1, 1, 8, Encoders.bytes(1, 2)).tag(33629, 0, 0)), 1, 2);
  }

  @Test
  void thumbnailsAndLevelsAreLeftOut() throws IOException {
    var tiff =
        new TiffBuilder()
            .dots(9)
            .page(2, 1, 8, Encoders.bytes(1, 2))
            .page(2, 1, 8, new byte[2])
            .tag(254, 4)
            .page(2, 1, 8, Encoders.bytes(3, 4))
            .dots(8)
            .tag(259, 34712);
    assertValues(open(tiff), 1, 2, 3, 4);
    assertRefused(
        () -> open(tiff.page(3, 1, 8, new byte[3]).page(3, 2, 8, new byte[6])), "differ in size");
  }

  @ParameterizedTest
  @CsvSource({
    "XYCZT, 0 1 2 3 4 5 6 7",
    "XYZCT, 0 2 1 3 4 6 5 7",
    "XYZTC, 0 4 1 5 2 6 3 7",
    "XYTZC, 0 4 2 6 1 5 3 7",
    "XYTCZ, 0 2 4 6 1 3 5 7",
    "XYCTZ, 0 1 4 5 2 3 6 7"
  })
  void omeDimensionOrderIsUndone(String order, String pages) throws IOException {
    String pixels =
        "SizeC='2' SizeZ='2' SizeT='2' PhysicalSizeX='65' PhysicalSizeXUnit='nm' TimeIncrement='2' DimensionOrder='"
            + order
            + "'";
    ImagePlus image =
        open(
            new TiffBuilder()
                .dots(0, 1, 2, 3, 4, 5, 6, 7)
                .description(Encoders.ome(pixels, "<TiffData/>")));
    assertShape(image, 1, 1, 2, 2, 2);
    assertValues(image, Arrays.stream(pages.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertEquals(
        "[65.0, 65.0, 1.0, nm, nm, nm, sec, Gray Value, 2.0, 0.0, 0.0, 0.0, false]",
        describe(image.getCalibration()));
  }

  @Test
  void aFileOfAnOmeSetGivesThePlanesItHolds() throws IOException {
    String runs =
        "<TiffData FirstT='1' IFD='1'><UUID>urn:uuid:a</UUID></TiffData><TiffData FirstT='1' FirstC='1' IFD='0'><UUID>urn:uuid:a</UUID></TiffData>";
    String pixels = "SizeC='2' SizeZ='1' SizeT='2' DimensionOrder='XYCZT'";
    ImagePlus image =
        open(
            new TiffBuilder()
                .dots(5, 6)
                .description(
                    Encoders.ome(pixels, runs + "<TiffData><UUID>urn:uuid:b</UUID></TiffData>")));
    assertShape(image, 1, 1, 2, 1, 1);
    assertValues(image, 6, 5);
    assertSays(
        opened(new TiffBuilder().dots(5, 6).description(Encoders.ome(pixels, runs)).bytes())
            .warnings(),
        "2 of 4 planes in the OME description are missing");
  }

  @Test
  void omeDescriptionsThatCannotBeFollowedAreRefused() {
    String one = Encoders.ome("DimensionOrder='XYCZT'", "<TiffData IFD='0'/>");
    String two = one.replaceAll("(<Image>.*</Image>)", "$1$1");
    assertRefused(() -> open(new TiffBuilder().dots(1, 2).description(two)), "2 separate images");
    assertRefused(
        () -> open(new TiffBuilder().dots(1).description(one.replace("</OME>", ""))),
        "OME description");
    assertRefused(
        () -> open(new TiffBuilder().dots(1).description(one.replace("?><", "?><!DOCTYPE OME><"))),
        "OME description");
  }
}
