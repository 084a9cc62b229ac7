package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import ij.IJ;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small made-up inputs, each of a kind that people bring, with the answers that are right. */
class KnownAnswersTest {
  private static final String FILES = "src/test/resources/known-answers/";

  private Shell shell;
  private String name;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  /** In a call, {@code @} is the folder of the inputs. */
  private Shell.Run attempt(String call) {
    return shell.run(call.replace("@", FILES) + " --out ~");
  }

  private JsonObject run(String call) throws IOException {
    attempt(call).expect(0);
    String summary =
        shell.names("").stream()
            .filter(file -> file.endsWith(".summary.json"))
            .findFirst()
            .orElseThrow();
    name = summary.replace(".summary.json", "");
    return shell.json(summary).getAsJsonObject("result");
  }

  private double[] column(String column) throws IOException {
    return shell.column(name + ".tiles.csv", column);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "czt.tif --planes sum --channel 1 --variance @czt.variance-z.tif --snr 3 | SNR | 3.45",
        "spaxels.csv --points x,y,flux --sigma noise --cell 0.8 --cell-centres --snr 13 | Pixels | 5",
        "spaxels.csv --points x,y,flux --sigma noise --cell 0.8 --cell-centres --snr 13 | Mean | 6",
        "wrap.fits --points L,B --cell 0.5 --min-weight 4 | Width | 2",
        "source.fits --roi @source.reg --min-weight 15 | Weight | 15",
        "source.fits --roi @source-sky.reg --min-weight 15 | Weight | 15",
        "flags.fits --points x,y --cell 1 --bands energy<2000,energy>=2000 --channel each --min-weight 1 | Weight_C1 | 1 1",
        "flags.fits --points x,y --cell 1 --bands energy<2000,energy>=2000 --channel each --min-weight 1 | Weight_C2 | 1 1",
        "volume.tif --planes volume --min-weight 8 | Width_px | 2 2 2 2 2 2 2 2",
        "volume.tif --planes volume --min-weight 8 | Height_px | 2 2 2 2 2 2 2 2",
        "volume.tif --planes volume --min-weight 8 | Depth_px | 2 2 2 2 2 2 2 2"
      })
  void theTableHolds(String call, String column, String values) throws IOException {
    run("tile @" + call);
    assertArrayEquals(numbers(values), column(column), 0.005);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lattice.csv --points x,y --cell 0.8 --cell-centres --min-weight 1 | tiles | 36",
        "flags.fits --points x,y --cell 1 --where flag!=0x10 --min-weight 1 | totalWeight | 2",
        "trackmate.csv --points POSITION_X,POSITION_Y --cell 1 --min-weight 2 | tiles | 2",
        "r-table.txt --points x,y --cell 1 --min-weight 2 | tiles | 2",
        "quality.fits[SCI] --planes sum --flags [DQ] --min-weight 1 | totalWeight | 6",
        "quality.fits[SCI] --planes sum --flags [DQ] --flag-bits 1 --min-weight 1 | totalWeight | 7"
      })
  void theSummaryHolds(String call, String field, double value) throws IOException {
    assertEquals(value, run("tile @" + call).get(field).getAsDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lattice.csv --points x,y --cell 0.8 --min-weight 1 | --cell-centres",
        "sky.tif --variance @sky.variance.tif --snr 7 | --threshold auto",
        "noisy-pixel.tif --variance @noisy-pixel.variance.tif --snr 10 | x=12, y=7",
        "genes.csv --points x,y --cell 1 --group gene --min-weight 2 | BLANK_0006",
        "genes.csv --points x,y --cell 1 --group gene --min-weight 2 | nan is named group-nan"
      })
  void warns(String call, String words) throws IOException {
    String warnings = run("tile @" + call).get("warnings").toString();
    assertTrue(warnings.contains(words), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "phasor.ome.tif[mean] --quantity mean --values [real] --min-weight 4 | Value | 0.5 | 1e-6",
        "bands.tif --quantity ratio --algorithm sharp --min-weight 40 | Value | 3 0.25 | 1e-9",
        "bands.tif --quantity ratio --algorithm sharp --min-weight 40 | Error | 1.095 0.0884 | 5e-4",
        "bands.tif --quantity fraction --algorithm sharp --min-weight 40 | Value | 0.75 0.2 | 1e-9",
        "bands.tif --quantity fraction --algorithm sharp --min-weight 40 | Error | 0.0685 0.0566 | 5e-5",
        "decay.tif --quantity lifetime | Value | 1 4 | 0.005"
      })
  void theMapHolds(String call, String column, String values, double tolerance) throws IOException {
    run("map @" + call);
    assertArrayEquals(numbers(values), column(column), tolerance);
  }

  @Test
  void aThinFilmKeepsItsRatio() throws IOException {
    run("map @film.tif --quantity ratio --write table,map");
    ImageProcessor map = IJ.openImage(shell.file("film.map.tif").toString()).getProcessor();
    map.setRoi(22, 0, 4, 48);
    assertTrue(map.getStats().mean > 6, map.getStats().toString());
  }

  @Test
  void aThresholdLeavesTheSkyOut() throws IOException {
    JsonObject result = run("tile @sky.tif --variance @sky.variance.tif --snr 7 --threshold auto");
    assertTrue(result.get("tiles").getAsInt() >= 60, result.toString());
    attempt("apply ~/sky.tiles.csv @sky.tif").expect(0);
    assertArrayEquals(column("Weight"), shell.column("sky.measurements.csv", "Sum"), 1e-9);
    assertArrayEquals(column("Object"), shell.column("sky.measurements.csv", "Object"));
  }

  @Test
  void maskingANoisyPixelGivesTheTilesBack() throws IOException {
    shell.write("pixel.reg", "image\n-box(13,8,1,1,0)\n");
    JsonObject result =
        run(
            "tile @noisy-pixel.tif --variance @noisy-pixel.variance.tif --snr 10 --roi ~/pixel.reg");
    assertEquals(99, result.get("tiles").getAsInt());
  }

  @ParameterizedTest
  @CsvSource({
    "--mask, regions, reg",
    "--mask, geojson, geojson",
    "--objects, regions, reg",
    "--objects, geojson, geojson"
  })
  void shapesLeaveAMaskedSourceOut(String flag, String output, String ending) throws IOException {
    run("tile @source.fits " + flag + " @source.mask.fits --min-weight 15 --write " + output);
    run("tile @source.fits --roi ~/source.tiles." + ending + " --min-weight 15 --write table");
    assertArrayEquals(new double[] {15}, column("Weight"));
  }

  @ParameterizedTest
  @CsvSource({"sum, 20 15 NaN", "scale, 20 20 NaN"})
  void aGapIsNoAbsorptionLine(String gaps, String sums) throws IOException {
    run("tile @gaps.fits[DATA] --planes sum --min-weight 35");
    Shell.Run run =
        attempt(
            "apply ~/gaps_DATA.tiles.csv @gaps.fits[DATA] --variance [STAT] --write measurements --gaps "
                + gaps);
    run.expect(0, gaps.equals("sum") ? "--gaps scale" : "");
    assertArrayEquals(numbers(sums), shell.column("gaps_DATA.measurements.csv", "Sum"), 1e-9);
  }

  @Test
  void cellsOfEventsLieOnTheBordersOfTheirColumns() throws IOException {
    run("tile @flags.fits --points x,y --cell 1 --min-weight 1");
    assertEquals(0.5, column("BX")[0]);
    assertEquals(1, column("Width")[0]);
  }

  @Test
  void anEnergyAxisMayComeLast() throws IOException {
    JsonObject result = run("tile @energy-last.tif --planes sum --min-weight 1");
    assertEquals(3, result.get("width").getAsInt());
    assertEquals(2, result.get("height").getAsInt());
    assertEquals(8, result.get("slices").getAsInt() * result.get("frames").getAsInt());
  }

  @Test
  void aSingleSpectrumIsRefused() {
    attempt("tile @spectrum.msa --min-weight 10").expect(1, "spectrum");
  }

  @Test
  void twoEventListsAreOneDataSet() throws IOException {
    Files.copy(Path.of(FILES, "flags.fits"), shell.file("in/again.fits"));
    JsonObject result =
        run("tile @flags.fits ~/in/again.fits --points x,y --cell 1 --combine --min-weight 2");
    assertEquals("flags", name);
    assertEquals(4, result.get("tiles").getAsInt());
  }
}
