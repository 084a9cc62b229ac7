package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import ij.ImageStack;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.SavedImages;

/** Small made-up files, each of a kind that people bring, with their right answers. */
class ImageCasesInShellTest {

  private static final String CASES = "src/test/resources/cases/";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  /** In a call, {@code @} is the folder of the cases. */
  private Shell.Run run(String call) {
    return shell.run(call.replace("@", CASES) + " --out ~");
  }

  private JsonObject tile(String call) throws IOException {
    run("tile @" + call).expect(0);
    List<String> summaries =
        shell.names("").stream().filter(name -> name.endsWith(".summary.json")).toList();
    assertEquals(1, summaries.size());
    return shell.json(summaries.get(0)).getAsJsonObject("result");
  }

  private static void assertWarns(JsonObject result, String... parts) {
    String warnings = result.get("warnings").toString();
    Arrays.stream(parts).forEach(part -> assertTrue(warnings.contains(part), warnings));
  }

  @ParameterizedTest
  @CsvSource({
    "dark-ground.tif --min-weight 5, 4",
    "nan-ground.tif --min-weight 5, 4",
    "cell-near-corner.tif --min-weight 200, 109",
    "cell-on-edge.tif --min-weight 200, 97",
    "fibre.tif --min-weight 200, 140"
  })
  void losesFewTilesToDarkGround(String call, int withFreeShapes) throws IOException {
    assertEquals(withFreeShapes, tile(call).get("tiles").getAsInt(), 0.05 * withFreeShapes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nodata-65535.tif | 8 |",
        "nodata-minus9999.tif | 8 |",
        "mm-binaryonly_Pos1.ome.tif --planes sum --channel 1 | 32 |",
        "mm-renamed.ome.tif --planes sum --channel 1 | 32 |",
        "flim-modulo-c.ome.tif --planes sum --channel 1 | 240 |",
        "two-sci.fits[SCI,2] | 80 |",
        "ones.tif --roi @cp437-name.zip | 4 |",
        "gdal-sparse.tif | 256 |",
        "old-lzw.tif | 160 |",
        "ome-stopped-early.ome.tif --planes sum | 48 | 2 of 5 planes",
        "int16-rows.fits --mask @int16-rows.mask.tif | 58 | --mask int16-rows.mask.tif is FITS"
      })
  void findsTheTrueTotal(String call, double total, String warning) throws IOException {
    JsonObject result = tile(call + " --min-weight 1");
    assertEquals(total, result.get("totalWeight").getAsDouble());
    if (warning != null) {
      assertWarns(result, warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "set-part0.ome.tif | 2 of 4 planes in the OME description are in another file",
        "two-sci.fits | [SCI,1] was read, and not [DQ,1], [SCI,2]",
        "int16-rows.fits | --image-format fits"
      })
  void warnsInTheSummaryAndWhenMeasuring(String file, String warning) throws IOException {
    JsonObject result = tile(file + " --min-weight 1 --write table,labels --planes sum");
    assertWarns(result, warning);
    run("apply ~/" + ImageFiles.stem(file) + ".tiles.csv @" + file).expect(0, "Warning: ", warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --negatives zero"})
  void sumsPlanesBeforeTheRuleForNegatives(String rule) throws IOException {
    tile("negatives-cube.tif --planes sum --min-weight 1" + rule);
    assertArrayEquals(new double[] {1, 1}, shell.column("negatives-cube.tiles.csv", "Weight"));
  }

  @Test
  void warnsWhenZeroingTurnsNoiseIntoSignal() throws IOException {
    assertWarns(
        tile("negatives.tif --negatives zero --min-weight 5"),
        "total from 0 to 10",
        "2 of 2 tiles is under W");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodata-65535", "nodata-minus9999"})
  void leavesNoDataOutOfTilesAndMeasurements(String name) throws IOException {
    tile(name + ".tif --min-weight 1");
    assertEquals(8 * 100 * 100, sum(name + ".tiles.csv", "Area"));
    run("apply ~/" + name + ".tiles.csv @" + name + ".tif").expect(0);
    assertEquals(8, sum(name + ".measurements.csv", "Sum"));
    assertEquals(8, sum(name + ".measurements.csv", "Pixels"));
  }

  private double sum(String table, String column) throws IOException {
    return Arrays.stream(shell.column(table, column)).sum();
  }

  @Test
  void doesNotTakeCdeltAloneForThePixelSize() throws IOException {
    tile("astropy-pc-matrix.fits --min-weight 1 --write labels");
    Calibration scale =
        SavedImages.open(shell.file("astropy-pc-matrix.labels.tif")).getCalibration();
    assertFalse(scale.scaled(), "a sky image stays in pixels, as in ImageJ");
  }

  @Test
  void writesTinyPixelsInUnitThatHoldsThem() throws IOException {
    tile("ome-metres.ome.tif --min-weight 1 --write labels");
    Calibration scale = SavedImages.open(shell.file("ome-metres.labels.tif")).getCalibration();
    assertEquals("nm", scale.getUnit());
    assertEquals(0.2, scale.pixelWidth, 1e-9);
  }

  @Test
  void takesTheEndingsOfXmmAndCiao() {
    String out = run("tile @xmm --min-weight 1").expect(0).out();
    assertTrue(out.contains("3 tiled, 0 failed"), out);
  }

  @Test
  void refusesLabByName() {
    run("tile @lab.tif --min-weight 1").expect(1, "Lab");
  }

  @Test
  void countsAndExplainsTilesThatStretchOverDarkGround() throws IOException {
    JsonObject result = tile("dark-ground.tif --min-weight 5");
    double[] widths = shell.column("dark-ground.tiles.csv", "Width_px");
    double[] heights = shell.column("dark-ground.tiles.csv", "Height_px");
    long stretched =
        IntStream.range(0, widths.length)
            .filter(i -> widths[i] > 4 * heights[i] || heights[i] > 4 * widths[i])
            .count();
    assertEquals(stretched, result.get("tilesOverMaxAspect").getAsLong());
    assertTrue(result.get("notes").toString().contains(stretched + " of 4 tiles"));
  }

  @Test
  void makesBinsSquareInCalibratedUnits() throws IOException {
    tile("tall-pixels.tif --algorithm sharp --min-weight 4");
    for (String side : List.of("Width", "Height")) {
      assertArrayEquals(new double[] {4, 4, 4, 4}, shell.column("tall-pixels.tiles.csv", side));
    }
  }

  @Test
  void keepsTouchingObjectsApart() throws IOException {
    tile("touching.tif --objects @touching-labels.tif --min-weight 6");
    assertArrayEquals(new double[] {9, 9}, shell.column("touching.tiles.csv", "Weight"));
    assertArrayEquals(new double[] {1, 2}, shell.column("touching.tiles.csv", "Object"));
  }

  @Test
  void reachesSignalToNoiseWithVarianceUnit() throws IOException {
    JsonObject result = tile("variance.fits --variance [STAT] --snr 4");
    // The last FITS row is at the top.
    assertArrayEquals(new double[] {0, 1, 1}, shell.column("variance.tiles.csv", "Y_px"));
    assertTrue(Arrays.stream(shell.column("variance.tiles.csv", "SNR")).allMatch(snr -> snr >= 4));
    assertEquals("[]", result.get("warnings").toString(), "both units are in use");
    assertEquals(4, result.get("snr").getAsDouble());
    assertArrayEquals(new double[] {4}, shell.column("summary.csv", "SNR"));
    assertEquals(result.get("spread").getAsDouble(), shell.column("summary.csv", "Spread")[0]);
  }

  @Test
  void measuresCubeWithErrors() throws IOException {
    tile("variance-cube.fits --planes sum --min-weight 28");
    run("apply ~/variance-cube.tiles.csv @variance-cube.fits --variance [STAT] --paint sum")
        .expect(0);
    String table = "variance-cube.measurements.csv";
    assertArrayEquals(new double[] {16, 12}, shell.column(table, "Sum"));
    assertArrayEquals(new double[] {4, 3}, shell.column(table, "Pixels"));
    assertArrayEquals(new double[] {2, Math.sqrt(3)}, shell.column(table, "Noise"));
    ImageStack noise = SavedImages.open(shell.file("variance-cube.noise.tif")).getStack();
    assertEquals(2, noise.getProcessor(1).getStats().max);
    assertEquals((float) Math.sqrt(3), noise.getProcessor(2).getStats().max);
  }

  @Test
  void givesNetCountsAndRates() throws IOException {
    String maps = " --background-image @xray-background.fits --exposure @xray-exposure.fits";
    tile("xray-counts.fits --snr 4 --write table,regions" + maps);
    assertArrayEquals(new double[] {32}, shell.column("xray-counts.tiles.csv", "Weight"));
    assertArrayEquals(new double[] {32 / 60.0}, shell.column("xray-counts.tiles.csv", "Rate"));
    assertTrue(shell.lines("xray-counts.tiles.reg").toString().contains("box(1.5,1.5,2,2,0)"));
    String apply = "apply ~/xray-counts.tiles.csv @xray-counts.fits";
    String gross = run(apply).expect(0).out();
    assertTrue(gross.contains("made with --background-image and --exposure"), gross);
    assertFalse(run(apply + maps).expect(0).out().contains("made with"));
    assertArrayEquals(new double[] {32}, shell.column("xray-counts.measurements.csv", "Sum"));
  }

  @Test
  void tilesEachDepthFromItsSumOverTime() throws IOException {
    tile("flim-z.tif --planes each-z --min-weight 4");
    assertArrayEquals(new double[] {1, 1, 1, 1, 2, 2, 2, 2}, shell.column("flim-z.tiles.csv", "Z"));
    Files.copy(shell.file("flim-z.tiles.csv"), shell.file("bare.csv"));
    for (String table : List.of("flim-z.tiles.csv", "bare.csv")) {
      assertEquals("", run("apply ~/" + table + " @flim-z.tif --layout wide").expect(0).err());
      assertArrayEquals(
          shell.column("flim-z.tiles.csv", "Z"), shell.column("flim-z.measurements.csv", "Z"));
      assertTrue(shell.lines("flim-z.measurements.csv").get(0).contains("Sum_T1,Sum_T2"));
    }
  }
}
