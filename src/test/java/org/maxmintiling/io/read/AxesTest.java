package org.maxmintiling.io.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.io.read.SavedImages.picture;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.io.points.EventListBuilder;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.io.world.Sky;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;

/** Files say what their axes are, and where they lie. */
class AxesTest extends ReaderTestBase {
  private static final String EXTENSION = "XTENSION='IMAGE' BITPIX=8 ";

  private static OpenedImage sample(String name) {
    return ImageFiles.open(FileUnit.parse(Path.of("src/test/resources/cases", name)));
  }

  private static byte[] counting(int count) {
    return Encoders.bytes(IntStream.range(0, count).toArray());
  }

  private static byte[] primary(String cards, int samples) {
    return Encoders.fitsUnit("SIMPLE=T BITPIX=8 " + cards, counting(samples));
  }

  private OpenedImage cube(String cards) throws IOException {
    return opened(primary("NAXIS=3 NAXIS1=1 NAXIS2=1 NAXIS3=3 " + cards, 3));
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static String keys(OpenedImage image) {
    return image.geometry().fitsFrame().orElseThrow().cards().stream()
        .map(card -> card.replaceAll(" +|/.*", ""))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @Test
  void anEnergyAxisThatIsStoredLastGivesThePlanes() {
    OpenedImage cube = sample("energy-last.tif");
    assertShape(picture(cube), 3, 2, 1, 8, 1);
    assertEquals(Axis.Kind.E, cube.planes().shape().axis(Dimension.Z).kind());
  }

  @ParameterizedTest
  @CsvSource({
    "YXE, '2, 3, 2', 2, 3, 1, 3 2 1 2 1, 0 2 4 6 8 10 1 3 5 7 9 11",
    "XYH, '2, 3, 2', 2, 3, 1, 2 3 1 2 1, 0 6 2 8 4 10 1 7 3 9 5 11",
    "YXE, '2, 2, 3', 2, 2, 3, 2 2 1 3 1, 0 3 6 9 1 4 7 10 2 5 8 11",
    "CTYX, '2, 3, 1, 2', 2, 1, 1, 2 1 2 1 3, 0 1 6 7 2 3 8 9 4 5 10 11",
    "ZYXS, '3, 1, 2, 2', 2, 1, 2, 2 1 2 3 1, 0 2 1 3 4 6 5 7 8 10 9 11",
    "ZYXH, '2, 1, 2, 3', 3, 2, 1, 2 1 1 2 3, 0 3 6 9 1 4 7 10 2 5 8 11"
  })
  void tifffileNamesTheAxesOfItsArray(
      String axes, String shape, int width, int height, int samples, String sizes, String values)
      throws IOException {
    TiffBuilder tiff = new TiffBuilder();
    int length = width * height * samples;
    for (int at = 0; at < 12; at += length) {
      tiff.page(width, height, 8, Arrays.copyOfRange(counting(12), at, at + length))
          .tag(277, samples);
      if (at == 0) {
        tiff.description("{\"axes\": \"" + axes + "\", \"shape\": [" + shape + "]}");
      }
    }
    ImagePlus image = open(tiff);
    assertShape(image, Arrays.stream(numbers(sizes)).mapToInt(size -> (int) size).toArray());
    assertValues(image, numbers(values));
  }

  @Test
  void aSeriesIsChosenByNameOrNumber() {
    assertValues(picture(sample("phasor.ome.tif[Real]")), 0.2f, 0.6f);
    assertValues(picture(sample("phasor.ome.tif[0]")), 1, 3);
    assertSays(sample("phasor.ome.tif[mean]").warnings(), null);
    assertSays(sample("phasor.ome.tif[2]").notes(), "\"imag\"");
    assertRefused(
        () -> sample("phasor.ome.tif"), "3 separate images", "[0] \"mean\", [1] \"real\"");
    assertRefused(() -> sample("phasor.ome.tif[3]"), "no series [3]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "CTYPE3='AWAV' CRVAL3=4750 CRPIX3=1 CD3_3=1.25 CUNIT3='Angstrom' | E | 4752.5 | Angstrom",
        "CTYPE3='FREQ' CRVAL3=10 CRPIX3=2 CDELT3=-2 PC3_3=2 CUNIT3='GHz' | E | 6 | GHz",
        "CTYPE3='WAVE-LOG' CRVAL3=100 CRPIX3=1 CDELT3=50 CUNIT3='nm' | E | 271.828 | nm",
        "CTYPE3='WAVE' DC-FLAG=1 CRVAL3=2 CRPIX3=1 CDELT3=0.5 | E | 1000 | \"\"",
        "CTYPE3='WAVE-TAB' CRVAL3=7 CDELT3=1 CUNIT3='um' | E | 2 | \"\"",
        "CTYPE3='TIME' CRPIX3=1 CDELT3=0.5 CUNIT3='s' | T | 1 | s",
        "OBJECT='M82' | PLANES | 2 | \"\""
      })
  void theThirdAxisOfACubeFollowsItsKeywords(String cards, Axis.Kind kind, double last, String unit)
      throws IOException {
    Axis axis = cube(cards).planes().shape().axis(Dimension.Z);
    assertEquals(List.of(kind, unit), List.of(axis.kind(), axis.unit()));
    assertEquals(last, axis.position(2), 1e-3);
  }

  @Test
  void aCubeWhoseFirstAxisIsTheWavelengthHasPlanesOfSky() throws IOException {
    String sizes = "NAXIS=3 NAXIS1=2 NAXIS2=3 NAXIS3=2";
    Path path =
        file(
            Encoders.join(
                primary(
                    sizes + " CTYPE1='WAVE' CTYPE2='RA---TAN' CTYPE3='DEC--TAN' CDELT1=4 PC2_3=0.5",
                    12),
                Encoders.fitsUnit(EXTENSION + sizes, counting(12))));
    OpenedImage cube = ImageFiles.open(FileUnit.parse(Path.of(path + "[0]")));
    assertShape(picture(cube), 3, 2, 1, 2, 1);
    assertValues(picture(cube), 6, 8, 10, 0, 2, 4, 7, 9, 11, 1, 3, 5);
    assertEquals(
        "CDELT3=4 CTYPE1='RA---TAN' CTYPE2='DEC--TAN' CTYPE3='WAVE' PC1_2=0.5", keys(cube));
    assertEquals(4, cube.planes().shape().axis(Dimension.Z).step());
    assertValues(
        picture(ImageFiles.open(FileUnit.parse(Path.of(path + "[1]")))), values(picture(cube)));
  }

  @Test
  void aSpectrumIsRefusedAndASlitWarns() throws IOException {
    assertRefused(() -> sample("spectrum.msa"), "single spectrum");
    assertRefused(() -> open(primary("NAXIS=1 NAXIS1=4 CTYPE1='WAVE'", 4)), "single spectrum");
    assertSays(
        opened(primary("NAXIS=2 NAXIS1=4 NAXIS2=3 CTYPE1='WAVE'", 12)).warnings(), "along WAVE");
    assertSays(opened("7\n".repeat(64).getBytes(StandardCharsets.UTF_8)).warnings(), "spectrum");
  }

  @Test
  void aShearedPixelHasTheAreaOfItsParallelogram() throws IOException {
    TiffBuilder sheared =
        new TiffBuilder().dots(1).doubles(34264, 2, 4, 0, 0, 0, -3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1);
    assertEquals(6, opened(sheared.bytes()).planes().shape().pixelArea());
    assertEquals(6, cube("CTYPE1='X' CDELT1=2 CDELT2=3 PC1_2=2").planes().shape().pixelArea());
    assertSays(cube("CTYPE1='X' CDELT1=2 CDELT2=3 CUNIT1='nm' CUNIT2='um'").warnings(), "one unit");
  }

  @Test
  void aSumHasNotTheExposureOfItsFirstFile() throws IOException {
    assertEquals(
        1, cube("EXPOSURE=5 FILTER=1").geometry().ofSum().fitsFrame().orElseThrow().cards().size());
  }

  @ParameterizedTest
  @CsvSource({
    "INHERIT=T, BUNIT=1 EXPTIME=2 FILTER=3",
    "EXTVER=1, EXPTIME=2 FILTER=3",
    "INHERIT=F, EXPTIME=2"
  })
  void anExtensionKeepsWhatThePrimaryHeaderSays(String card, String kept) throws IOException {
    assertEquals(
        kept,
        keys(
            opened(
                Encoders.join(
                    primary("NAXIS=0 EXPTIME=1 FILTER=3 BUNIT=1 CHECKSUM='0' BROKEN=word", 0),
                    Encoders.fitsUnit(
                        EXTENSION + "NAXIS=2 NAXIS1=1 NAXIS2=1 EXPTIME=2 DATAMAX=9 " + card,
                        new byte[1])))));
  }

  @Test
  void theBandsOfACubeCalibrateItAndGoWithIt() throws IOException {
    byte[] tables =
        new EventListBuilder()
            .table("EBOUNDS", "E_MIN,E_MAX", new float[] {1, 2, 4}, new float[] {2, 4, 8})
            .cards("TUNIT1='keV'")
            .table("OTHER", "A", new float[5])
            .bytes();
    OpenedImage cube =
        opened(
            Encoders.join(
                primary("NAXIS=3 NAXIS1=1 NAXIS2=1 NAXIS3=3", 3),
                Arrays.copyOfRange(tables, 2880, tables.length)));
    Axis energy = cube.planes().shape().axis(Dimension.Z);
    assertEquals(
        List.of(1.5, 3.0, 6.0, "keV"),
        List.of(energy.position(0), energy.position(1), energy.position(2), energy.unit()));
    assertArrayEquals(
        Arrays.copyOfRange(tables, 2880, 3 * 2880),
        Encoders.join(
            cube.geometry().fitsFrame().orElseThrow().planeTables().toArray(byte[][]::new)));
  }

  /** The positions are those that astropy 5 gives for pixel (90, 40). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "CTYPE1='RA---TAN' CTYPE2='DEC--TAN' CDELT1=-0.1 CDELT2=0.1 CROTA2=30 | 323.4793509309 | 75.5584285259",
        "CTYPE1='RA---SIN' CTYPE2='DEC--SIN' CD1_1=-0.1 CD1_2=0.03 CD2_1=0.02 CD2_2=0.1 | 305.1290962899 | 80.9951823714",
        "CTYPE1='RA---ARC' CTYPE2='DEC--ARC' CDELT1=-0.1 CDELT2=0.1 LONPOLE=150 | 323.2709110072 | 75.5033177103",
        "CTYPE1='RA---STG' CTYPE2='DEC--STG' CDELT1=-0.1 CDELT2=0.1 PC1_2=0.2 | 307.8872044049 | 78.7017231109",
        "CTYPE1='DEC--ZEA' CTYPE2='RA---ZEA' CDELT1=-0.1 CDELT2=0.1 | 83.3127143121 | -6.5075963514",
        "CTYPE1='GLON-CAR' CTYPE2='GLAT-CAR' CDELT1=-0.1 CDELT2=0.1 | 309.8735995104 | 79.2257373603",
        "CTYPE1='RA---TAN-SIP' CTYPE2='DEC--TAN-SIP' CDELT1=-0.1 CDELT2=0.1 A_ORDER=2 B_ORDER=2 A_2_0=1E-4 B_1_1=-2E-4 | 310.2371072260 | 79.1587194100",
      })
  void pixelsLieOnTheSkyAndComeBack(String cards, double longitude, double latitude)
      throws IOException {
    Frame frame = cube(cards + " CRPIX1=5 CRPIX2=7 CRVAL1=2 CRVAL2=80").frame();
    double[] pixel = frame.fromImage().apply(90, 40);
    Sky sky = frame.sky().orElseThrow();
    assertArrayEquals(new double[] {longitude, latitude}, sky.toSky(pixel[0], pixel[1]), 1e-9);
    assertArrayEquals(pixel, sky.toInput(longitude, latitude), 1e-7);
  }

  @Test
  void anotherProjectionIsRefusedOnlyWhenItIsNeeded() throws IOException {
    OpenedImage cube = cube("CTYPE1='GLON-AIT' CTYPE2='GLAT-AIT'");
    cube.requireSameGrid(cube);
    assertRefused(() -> cube.frame().sky().orElseThrow().toInput(0, 0), "AIT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {"CRVAL1=0.001 | sky frames", "EQUINOX=1950 | sky frames", "CDELT3=2 | along Z"})
  void imagesOfOtherPlacesAreNotCombined(String card, String cause) throws IOException {
    String sky = "CTYPE1='RA---TAN' CTYPE2='DEC--TAN' ";
    OpenedImage first = cube(sky + "CDELT1=-0.01 CDELT2=0.01");
    first.requireSameGrid(cube(sky + "CD1_1=-0.01 CD2_2=0.01 EQUINOX=2000"));
    assertRefused(
        () -> first.requireSameGrid(cube(sky + "CDELT1=-0.01 CDELT2=0.01 " + card)), cause);
  }
}
