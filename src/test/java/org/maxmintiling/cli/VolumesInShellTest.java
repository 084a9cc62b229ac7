package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.testing.Images;

/** Every output and {@code apply}, in boxes. */
class VolumesInShellTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    ImagePlus stack = Images.counts(6, 5, 8, 1);
    stack.setDimensions(2, 4, 1);
    stack.getCalibration().setUnit("um");
    stack.getCalibration().pixelDepth = 1.5;
    shell.save("v.tif", stack);
    Random random = new Random(2);
    StringBuilder rows = new StringBuilder("x,y,z,gene\n");
    for (int i = 0; i < 200; i++) {
      rows.append(
          random.nextInt(9)
              + ".5,"
              + random.nextInt(9)
              + ".5,"
              + (random.nextInt(12) - 3)
              + ",g"
              + i % 3
              + "\n");
    }
    shell.write("p.csv", rows.toString());
  }

  private static double[] counted(double[] tiles, double[] weights, int size) {
    double[] sums = new double[size];
    IntStream.range(0, tiles.length)
        .forEach(i -> sums[(int) tiles[i] - 1] += weights == null ? 1 : weights[i]);
    return sums;
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiles.csv", "labels.tif"})
  void boxesAreMeasuredAgain(String tiles) throws IOException {
    shell
        .run(
            "tile ~/v.tif --planes volume --channel all --min-weight 100 --write table,labels,means,overlay --out ~")
        .expect(0);
    ImagePlus labels = IJ.openImage(shell.file("v.labels.tif").toString());
    assertEquals(4, labels.getNSlices());
    assertEquals(1.5, labels.getCalibration().pixelDepth);
    shell.run("apply ~/v." + tiles + " ~/v.tif --out ~").expect(0);
    double[] weights = shell.column("v.tiles.csv", "Weight");
    assertArrayEquals(
        weights,
        counted(
            shell.column("v.measurements.csv", "Tile"),
            shell.column("v.measurements.csv", "Sum"),
            weights.length));
  }

  @Test
  void aMapIsAStack() throws IOException {
    shell.run("map ~/v.tif --planes volume --quantity fraction --out ~/out").expect(0);
    assertEquals(
        List.of("summary.csv", "v.error.tif", "v.map.tif", "v.summary.json", "v.tiles.csv"),
        shell.names("out"));
    ImagePlus map = IJ.openImage(shell.file("out/v.map.tif").toString());
    assertEquals(4, map.getNSlices());
    assertEquals(shell.column("out/v.tiles.csv", "Value")[0], map.getProcessor().getf(0), 1e-6);
  }

  @Test
  void pointsGiveAMapInBoxesToo() throws IOException {
    String data =
        " ~/p.csv --points x,y --z z --bands gene=g0,gene!=g0 --quantity fraction --layout wide";
    shell.run("map" + data.replace("--layout wide", "--cell 1 --min-weight 40 --out ~")).expect(0);
    assertEquals(12, IJ.openImage(shell.file("p.map.tif").toString()).getNSlices());
    shell.run("apply ~/p.tiles.csv" + data + " --out ~/again").expect(0);
    assertArrayEquals(
        shell.column("p.tiles.csv", "Value"),
        shell.column("again/p.measurements.csv", "Value"),
        1e-12);
  }

  @Test
  void eachPointIsInOneBox() throws IOException {
    shell
        .run(
            "tile ~/p.csv --points x,y --z z --cell 1 --cell-z 2 --group gene --min-weight 10 --write table,matrix,assignments --out ~")
        .expect(0);
    double[] weights = shell.column("p.tiles.csv", "Weight");
    assertTrue(Arrays.stream(shell.column("p.tiles.csv", "Z_px")).max().orElseThrow() > 0);
    assertArrayEquals(
        weights, counted(shell.column("p.assignments.csv", "Tile"), null, weights.length));
    shell.run("apply ~/p.tiles.csv ~/p.csv --points x,y --z z --out ~").expect(0);
    assertArrayEquals(weights, shell.column("p.measurements.csv", "Sum"));
    shell.run("apply ~/p.tiles.csv ~/p.csv --points x,y --out ~").expect(1, "--z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tile ~/v.tif --planes volume --write regions | can write table, overlay, labels",
        "tile ~/v.tif --planes volume --write preview | no meaning",
        "map ~/v.tif --planes volume --quantity ratio --write smooth | no meaning",
        "tile ~/v.tif --planes volume --algorithm compact | sharp",
        "tile ~/p.csv --points x,y --cell 1 --cell-z 2 | --z",
        "tile ~/p.csv --points x,y --cell 1 --planes volume | --z",
        "tile ~/v.tif --z z | --points"
      })
  void refusesWhatHasNoMeaning(String call, String words) {
    shell.run(call + " --min-weight 5 --out ~").expect(2, words);
  }
}
