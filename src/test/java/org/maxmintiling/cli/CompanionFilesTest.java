package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Images.floats;

import com.google.gson.JsonObject;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompanionFilesTest {

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.save("in/a.tif", floats(4, new float[] {1, 2, 4, 8}));
  }

  private double total(String name) throws IOException {
    return Arrays.stream(shell.column("out/" + name + ".tiles.csv", "Weight")).sum();
  }

  private void saveRois(String name, Roi... rois) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(shell.file(name)))) {
      for (int i = 0; i < rois.length; i++) {
        zip.putNextEntry(new ZipEntry(i + ".roi"));
        zip.write(RoiEncoder.saveAsByteArray(rois[i]));
      }
    }
  }

  @Test
  void findsEachInputsOwnMaskAndDoesNotTileIt() throws IOException {
    shell.save("in/a-mask.tif", floats(4, new float[] {1, 1, 0, 0}));
    shell.save("in/day2/a.tif", floats(4, new float[] {1, 2, 4, 8}));
    shell.save("in/day2/a-mask.tif", floats(4, new float[] {0, 0, 1, 1}));
    String rest = " --mask {name}-mask.tif --min-weight 1 --resume --out ~/out";
    String out = shell.run("tile ~/in --recursive" + rest).expect(0).out();
    assertTrue(out.contains("2 companion files") && out.contains("2 tiled"), out);
    assertEquals(List.of(3.0, 12.0), List.of(total("a"), total("day2/a")));

    shell.save("in/a-mask.tif", floats(4, new float[] {1, 1, 1, 0}));
    out = shell.run("tile ~/in --recursive" + rest).expect(0).out();
    assertTrue(out.contains("1 tiled, 1 already done"), out);
    assertEquals(7, total("a"));
  }

  @Test
  void failsOnlyTheInputWhoseCompanionIsMissing() throws IOException {
    shell.save("in/b.tif", floats(4, new float[] {1, 2, 4, 8}));
    saveRois("rois/a.zip", new Roi(1, 0, 2, 1));
    shell
        .run("tile ~/in --roi ~/rois/{name}.zip --min-weight 1 --out ~/out")
        .expect(1, "b.tif: --roi b.zip: There is no such file");
    assertEquals(6, total("a"));
  }

  @Test
  void warnsIfInputsOfOneNameGetOneCompanion() throws IOException {
    shell.save("in/day2/a.tif", floats(4, new float[] {8, 4, 2, 1}));
    shell.save("masks/a.tif", floats(4, new float[] {1, 1, 0, 0}));
    shell
        .run("tile ~/in --recursive --mask ~/masks/{name}.tif --min-weight 1 --out ~/out")
        .expect(0, "Warning: a.tif and day2/a.tif", "masks/a.tif");
  }

  @Test
  void neverWritesOverCompanion() throws IOException {
    shell.save("in/a.labels.tif", floats(4, new float[] {1, 1, 2, 2}));
    shell
        .run("tile ~/in --objects {name}.labels.tif --min-weight 1 --write labels --out ~/in")
        .expect(2, "would replace the input", "a.labels.tif");
    shell.save("in/a.noise.tif", floats(4, new float[] {1, 1, 1, 1}));
    shell
        .run("apply ~/in/a.labels.tif ~/in/a.tif --sigma {name}.noise.tif --out ~/in")
        .expect(2, "would replace the input", "a.noise.tif");
  }

  @Test
  void takesRoisAsObjectsInTilingAndMeasuring() throws IOException {
    saveRois("cells.zip", new Roi(2, 0, 2, 1), new Roi(0, 0, 2, 1));
    shell.run("tile ~/in/a.tif --objects ~/cells.zip --min-weight 3 --out ~/out").expect(0);
    assertArrayEquals(new double[] {1, 1, 2}, shell.column("out/a.tiles.csv", "Object"));
    String apply = "apply ~/out/a.tiles.csv ~/in/a.tif --out ~/out";
    shell.run(apply).expect(1, "Give the same --objects");
    shell.run(apply + " --objects ~/cells.zip").expect(0);
    assertArrayEquals(new double[] {4, 8, 3}, shell.column("out/a.measurements.csv", "Sum"));
  }

  @ParameterizedTest
  @CsvSource({"--variance, 4", "--sigma, 2", "--ivar, 0.25"})
  void takesEachFormOfNoise(String flag, float value) throws IOException {
    shell.save("noise.tif", floats(4, new float[] {value, value, value, value}));
    shell.run("tile ~/in/a.tif " + flag + " ~/noise.tif --snr 3.7 --out ~/out").expect(0);
    assertArrayEquals(new double[] {15 / 4.0}, shell.column("out/a.tiles.csv", "SNR"));
    JsonObject summary = shell.json("out/a.summary.json");
    assertEquals("sharp", summary.getAsJsonObject("settings").get("algorithm").getAsString());
    assertEquals(
        "noise.tif", summary.getAsJsonObject("companions").get(flag.substring(2)).getAsString());
  }

  @Test
  void refusesWhatCannotGoTogetherBeforeAnyWork() throws IOException {
    String call = "tile ~/in --snr 2 --out ~/out";
    shell.run(call + " --variance [V] --sigma [S]").expect(2, "--variance and --sigma");
    shell.run(call + " --algorithm compact").expect(2, "sharp");
    shell.run(call + " --write matrix").expect(2, "--group");
    shell.run(call + " --write assignments").expect(2, "point tables");
    assertEquals(List.of("in"), shell.names(""));
  }

  @Test
  void keepsTwoUnitsOfOneFileApart() throws IOException {
    Files.copy(Path.of("src/test/resources/cases/two-sci.fits"), shell.file("f.fits"));
    shell.run("tile ~/f.fits[SCI,1] ~/f.fits[SCI,2] --min-weight 1 --out ~/out").expect(0);
    assertEquals(80, total("f_SCI_2"));
    assertNotEquals(80, total("f_SCI_1"));
    shell.run("apply ~/out/f_SCI_1.tiles.csv ~/f.fits[SCI,2] --out ~/out").expect(0);
    assertEquals(80, Arrays.stream(shell.column("out/f_SCI_2.measurements.csv", "Sum")).sum());
  }

  @Test
  void countsAnotherUnitAsAnotherSetting() throws IOException {
    Files.copy(Path.of("src/test/resources/cases/two-sci.fits"), shell.file("f.fits"));
    String call = "tile ~/f.fits --min-weight 1 --resume --out ~/out --exposure ";
    shell.run(call + "[SCI,1]").expect(0);
    assertTrue(shell.run(call + "[SCI,1]").expect(0).out().contains("1 already done"));
    assertTrue(shell.run(call + "[SCI,2]").expect(0).out().contains("1 tiled"));
  }

  @Test
  void refusesRoiSetThatIsCutBetweenTwoRois() throws IOException {
    saveRois("cells.zip", new Roi(0, 0, 2, 1), new Roi(2, 0, 2, 1));
    byte[] whole = Files.readAllBytes(shell.file("cells.zip"));
    int second = new String(whole, StandardCharsets.ISO_8859_1).lastIndexOf("PK\3\4");
    Files.write(shell.file("cells.zip"), Arrays.copyOf(whole, second + 12));
    for (String flag : List.of("--objects", "--roi")) {
      shell
          .run("tile ~/in/a.tif --min-weight 1 --out ~/out " + flag + " ~/cells.zip")
          .expect(2, flag + " cells.zip", "cut short");
    }
  }
}
