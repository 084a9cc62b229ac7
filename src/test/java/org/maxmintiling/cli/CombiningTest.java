package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several files as one data set. */
class CombiningTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write("in/a.txt", "1 2\n3 4\n");
    shell.write("in/b.txt", "10 20\n30 40\n");
  }

  @Test
  void imagesAndTheirOwnNoiseAreSummed() throws IOException {
    shell.write("in/a-var.txt", "1 1\n1 1\n");
    shell.write("in/b-var.txt", "3 3\n3 3\n");
    String data = " --combine --variance {name}-var.txt --out ~/out";
    shell.run("tile ~/in --min-weight 110 --write table,overlay" + data).expect(0);
    assertArrayEquals(new double[] {110}, shell.column("out/a.tiles.csv", "Weight"));
    assertArrayEquals(new double[] {4}, shell.column("out/a.tiles.csv", "Noise"));
    assertEquals(
        44, IJ.openImage(shell.file("out/a.overlay.tif").toString()).getProcessor().getf(3));
    shell.run("apply ~/out/a.tiles.csv ~/in/a.txt ~/in/b.txt" + data).expect(0);
    assertArrayEquals(new double[] {110}, shell.column("out/a.measurements.csv", "Sum"));
  }

  @Test
  void aChangeInAnyFileIsDoneAgain() throws IOException {
    String call = "tile ~/in --combine --min-weight 1 --resume --out ~/out";
    shell.run(call).expect(0);
    assertTrue(shell.run(call).out().contains("1 already done"));
    shell.write("in/b.txt", "10 20\n30 41\n");
    assertTrue(shell.run(call).out().contains("1 tiled"));
    assertEquals(
        "[\"a.txt\",\"b.txt\"]", shell.json("out/a.summary.json").get("combined").toString());
  }

  @Test
  void refusesAFileTwiceOrAnotherGrid() throws IOException {
    shell.run("tile ~/in ~/in/a.txt --combine --min-weight 1 --out ~/out").expect(2, "twice");
    shell.write("in/c.txt", "1 2 3\n4 5 6\n");
    shell
        .run("tile ~/in --combine --min-weight 1 --out ~/out")
        .expect(1, "c.txt", "cannot be combined");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/data/spots.parquet", "~/data", "~/data --recursive"})
  void aFolderOfParquetPartsIsOneTable(String input) throws IOException {
    for (String part : List.of("fov=1/part-0", "fov=2/part-0")) {
      Files.copy(
          Path.of("samples/simulated-transcripts.parquet"),
          shell.file("data/spots.parquet/" + part + ".parquet"));
    }
    String call =
        "tile "
            + input
            + " --points x_location,y_location --cell 5 --group fov --min-weight 24000 --resume --out ~/out";
    shell.run(call).expect(0);
    assertArrayEquals(new double[] {24000}, shell.column("out/spots.tiles.csv", "Weight"));
    assertTrue(shell.run(call).out().contains("1 already done"));
    Files.move(shell.file("data/spots.parquet/fov=2"), shell.file("data/spots.parquet/fov=3"));
    assertTrue(shell.run(call).out().contains("1 tiled"));
  }
}
