package org.maxmintiling.io.read;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.io.read.SavedImages.picture;

import ij.measure.Calibration;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Affine;

/** What GDAL, GeoTIFF and OME say about the pixels, and what is told when it cannot be followed. */
class TiffMetadataTest extends ReaderTestBase {
  private static final int NO_DATA = 42113;
  private static final int SCALE = 33550;
  private static final int TIEPOINTS = 33922;
  private static final int KEYS = 34735;

  private OpenedImage read(TiffBuilder tiff) throws IOException {
    return opened(tiff.bytes());
  }

  private static TiffBuilder row(int... values) {
    return new TiffBuilder().page(values.length, 1, 8, Encoders.bytes(values));
  }

  private static TiffBuilder ome(int pages, String sizes, String modulo) {
    String annotation =
        "<AnnotationRef ID='m'/></Image><StructuredAnnotations><XMLAnnotation ID='m'><Value><Modulo>"
            + modulo
            + "</Modulo></Value></XMLAnnotation></StructuredAnnotations>";
    return new TiffBuilder()
        .dots(IntStream.range(0, pages).toArray())
        .description(
            Encoders.ome("DimensionOrder='XYCZT' " + sizes, "<TiffData/>")
                .replace("</Image>", annotation));
  }

  @Test
  void noDataIsMaskedBeforeTheScaleIsApplied() throws IOException {
    String metadata =
        "<GDALMetadata><Item name=\"OFFSET\" sample=\"0\" role=\"offset\">1</Item>"
            + "<Item name=\"SCALE\" sample=\"0\" role=\"scale\">0.1</Item></GDALMetadata>";
    OpenedImage opened = read(row(3, 255, 0).text(NO_DATA, "255").text(42112, metadata));
    assertValues(picture(opened), 1 + 0.1 * 3, NaN, 1);
    assertEquals(2, opened.notes().size());
    assertValues(open(row(1, 254).tag(339, 2).text(NO_DATA, "-2")), 1, NaN);
    assertEquals(8, open(row(1, 2).text(NO_DATA, "-9999")).getBitDepth());
  }

  @ParameterizedTest
  @CsvSource({"-3.40282e+38, -3.4028235e38", "-9999.9, -9999.9", "-inf, -Infinity", "nan, NaN"})
  void noDataMatchesAFloatThatItsTextOnlyComesCloseTo(String text, float stored)
      throws IOException {
    byte[] pixels =
        ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putFloat(stored).putFloat(2).array();
    assertValues(
        open(new TiffBuilder().page(2, 1, 32, pixels).tag(339, 3).text(NO_DATA, text)), NaN, 2);
  }

  @Test
  void aColourIsNoDataOnlyInAllThreeSamples() throws IOException {
    var picture = new TiffBuilder().page(2, 1, 8, Encoders.bytes(255, 0, 9, 255, 255, 255));
    picture.tag(277, 3).tag(262, 2);
    assertValues(open(picture.text(NO_DATA, "255")), 255, NaN, 0, NaN, 9, NaN);
    assertEquals(24, open(picture.text(NO_DATA, "0")).getBitDepth());
  }

  @Test
  void aMaskPageMasks() throws IOException {
    var tiff = row(5, 6, 7).page(3, 1, 1, Encoders.bytes(0b10100000)).tag(254, 4).tag(262, 4);
    assertValues(open(tiff), 5, NaN, 7);
  }

  @Test
  void anUnwrittenStripIsNoDataOrZero() throws IOException {
    var tiff = new TiffBuilder().page(1, 2, 8, Encoders.bytes(5)).tag(278, 1).tag(339, 2);
    tiff.tag(273, 16, 0).tag(279, 1, 0);
    assertValues(open(tiff), 5, 0);
    assertSays(read(tiff).warnings(), "leaves out 1 of its strips");
    assertValues(open(tiff.text(NO_DATA, "-1")), 5, NaN);
    assertValues(open(row(1, 2).tag(279, 0)), 1, 2);
  }

  @Test
  void aRasterOfPointsStartsHalfAPixelEarlier() throws IOException {
    var tiff = row(1).doubles(SCALE, 0.5, 0.25, 0).doubles(TIEPOINTS, 2, 4, 0, 11, -1.125, 0);
    tiff.tag(KEYS, 1, 1, 0, 2, 1024, 0, 1, 2, 1025, 0, 1, 2);
    Calibration scale = open(tiff).getCalibration();
    assertEquals(
        List.of(9.75, -2.0, "deg"), List.of(scale.getX(0), scale.getY(8, 100), scale.getUnit()));
  }

  @Test
  void aTurnedRasterKeepsItsMapAndControlPointsGiveNone() throws IOException {
    OpenedImage turned =
        read(row(1).doubles(34264, 3, 8, 0, 10, 4, -6, 0, 20, 0, 0, 0, 0, 0, 0, 0, 1));
    Affine map = turned.geometry().ownCoordinates().orElseThrow();
    assertEquals(List.of(29.0, 12.0), List.of(map.x(1, 2), map.y(1, 2)));
    assertEquals(5, picture(turned).getCalibration().pixelWidth);
    assertSays(turned.notes(), "turned");
    OpenedImage tied = read(row(1).doubles(TIEPOINTS, 0, 0, 0, 5, 5, 0, 1, 1, 0, 7, 8, 0));
    assertTrue(tied.geometry().ownCoordinates().isEmpty());
    assertSays(tied.notes(), "control points");
  }

  @ParameterizedTest
  @CsvSource({"input.dat.aux.xml, NoData", "input.dat.msk, mask", "input.tfw, georeferencing"})
  void sidecarsAreNotPassedOverSilently(String name, String word) throws IOException {
    Files.writeString(folder.resolve(name), "<NoDataValue>1</NoDataValue>");
    assertSays(read(row(1)).warnings(), word);
  }

  @ParameterizedTest
  @CsvSource({
    "C, 4, 1, 2, 2 2 2, 0 2 1 3 4 6 5 7",
    "C, 4, 2, 1, 2 2 2, 0 2 4 6 1 3 5 7",
    "Z, 2, 4, 1, 2 2 2, 0 1 4 5 2 3 6 7",
    "T, 1, 1, 8, 1 2 4, 0 1 2 3 4 5 6 7",
    "T, 4, 1, 2, 4 1 2, 0 1 2 3 4 5 6 7"
  })
  void lifetimeBinsGetAnAxisOfTheirOwn(String axis, int c, int z, int t, String shape, String pages)
      throws IOException {
    OpenedImage opened =
        read(
            ome(
                8,
                "SizeC='" + c + "' SizeZ='" + z + "' SizeT='" + t + "'",
                "<ModuloAlong" + axis + " Type='lifetime' Start='0.1' Step='0.2' End='0.3'/>"));
    assertShape(
        picture(opened),
        Arrays.stream(("1 1 " + shape).split(" ")).mapToInt(Integer::parseInt).toArray());
    assertValues(
        picture(opened),
        Arrays.stream(pages.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertSays(opened.warnings(), null);
  }

  @Test
  void binsThatAreTheFramesGiveTheirWidth() throws IOException {
    String bins = "<ModuloAlongC Type='lifetime' Unit='ps' Start='0' Step='50' End='150'/>";
    Calibration scale = open(ome(4, "SizeC='4'", bins)).getCalibration();
    assertEquals(List.of(50.0, "ps"), List.of(scale.frameInterval, scale.getTimeUnit()));
  }

  @Test
  void otherFoldedAxesStayAndAreNamed() throws IOException {
    String views = "<ModuloAlongZ Type='angle'><Label>0</Label><Label>90</Label></ModuloAlongZ>";
    assertSays(read(ome(4, "SizeZ='4'", views)).warnings(), "different views");
    OpenedImage spectrum =
        read(ome(4, "SizeC='4'", "<ModuloAlongC Type='lambda' Start='1' End='4'/>"));
    assertShape(picture(spectrum), 1, 1, 4, 1, 1);
    assertSays(spectrum.notes(), "lambda");
  }

  @Test
  void anAcquisitionThatStopsWithinAFrameLosesThatFrame() throws IOException {
    OpenedImage opened = read(ome(5, "SizeC='2' SizeT='4'", ""));
    assertShape(picture(opened), 1, 1, 2, 1, 2);
    assertValues(picture(opened), 0, 1, 2, 3);
    assertSays(opened.warnings(), "Only 4 from this file were read, without an incomplete frame");
  }

  @Test
  void aDescriptionThatDoesNotSortThePagesWarns() throws IOException {
    assertSays(read(ome(3, "SizeT='2'", "")).warnings(), "leaves out 1 page");
    for (String description :
        List.of(
            "<OME><BinaryOnly MetadataFile='a.companion.ome'/></OME>",
            "ImageJ=1.51\nchannels=2\nframes=9",
            "{\"axes\": \"CYX\", \"shape\": [2, 1, 1]}")) {
      assertSays(
          read(new TiffBuilder().dots(1, 2, 3).description(description)).warnings(), "mixed");
    }
  }

  @Test
  void oldLzwWidensItsCodesAStepLater() throws IOException {
    int[] pixels = new Random(1).ints(3000, 0, 256).toArray();
    BitSet stream = new BitSet();
    int at = 0;
    for (int i = -1; i <= pixels.length; i++) {
      int code = i < 0 ? 256 : i < pixels.length ? pixels[i] : 257;
      int width = 32 - Integer.numberOfLeadingZeros(257 + Math.max(1, i));
      for (int bit = 0; bit < width; bit++) {
        stream.set(at++, (code >> bit & 1) == 1);
      }
    }
    assertValues(
        open(new TiffBuilder().page(pixels.length, 1, 8, stream.toByteArray()).tag(259, 5)),
        Arrays.stream(pixels).asDoubleStream().toArray());
  }
}
