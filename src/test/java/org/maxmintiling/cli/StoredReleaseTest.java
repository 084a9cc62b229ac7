package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.io.read.RoiFiles;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Table;
import org.maxmintiling.testing.Images;

/** Files as release 40e13e0 stored them must open whole in every version. Never rewrite them. */
class StoredReleaseTest {
  private static final Path STORED = Path.of("src/test/resources/release-40e13e0");

  private Shell shell;

  @BeforeEach
  void copyStoredFiles(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, shell.file(STORED.relativize(file).toString()));
      }
    }
  }

  /** Adds up a long table's sums by tile. */
  private static double[] byTile(double[] tiles, double[] sums) {
    double[] totals = new double[(int) Arrays.stream(tiles).max().orElseThrow()];
    IntStream.range(0, sums.length).forEach(row -> totals[(int) tiles[row] - 1] += sums[row]);
    return totals;
  }

  @ParameterizedTest
  @CsvSource({
    "cells, ~/cells.tiles.csv ~/cells.tif --objects ~/objects.tif",
    "cells, ~/cells.labels.tif ~/cells.tif",
    "cube_DATA, ~/cube_DATA.tiles.csv ~/cube.fits[DATA] --variance [STAT]",
    "cube_DATA, ~/cube_DATA.labels.fits ~/cube.fits[DATA]"
  })
  void appliesTablesAndLabels(String name, String arguments) throws IOException {
    shell.run("apply " + arguments + " --out ~").expect(0);
    String measured = name + ".measurements.csv";
    assertArrayEquals(
        shell.column(name + ".tiles.csv", "Weight"),
        byTile(shell.column(measured, "Tile"), shell.column(measured, "Sum")),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cells | ~/cells.tif --objects ~/objects.tif --planes each-z --channel each --min-weight 30"
            + " --write table,rois,overlay,labels",
        "cube_DATA | ~/cube.fits[DATA] --variance [STAT] --planes sum --snr 10 --write table,labels"
            + " --image-format fits",
        "points | ~/points.csv --points x,y --cell 0.5 --where qv>=20 --group gene --min-weight 6"
            + " --write table,matrix,labels"
      })
  void resumesAndReplacesThemWithTheSameTable(String name, String arguments) throws IOException {
    Shell.Run run = shell.run("tile " + arguments + " --resume --out ~").expect(0);
    assertTrue(run.out().contains("1 already done"), run.out());
    assertEquals(Files.readAllLines(STORED.resolve("summary.csv")), shell.lines("summary.csv"));
    shell.run("tile " + arguments + " --out ~").expect(0);
    String table = name + ".tiles.csv";
    assertEquals(Files.readAllLines(STORED.resolve(table)), shell.lines(table));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void measuresInTheOverlayAndTheRois(boolean inOverlay) throws IOException {
    ImagePlus image =
        IJ.openImage(shell.file(inOverlay ? "cells.overlay.tif" : "cells.tif").toString());
    if (!inOverlay) {
      Overlay overlay = new Overlay();
      RoiFiles.read(shell.file("cells.rois.zip")).forEach(overlay::add);
      image.setOverlay(overlay);
    }
    Table sums = Images.measure(image, TileRois.read(image)).table(Layout.LONG);
    assertArrayEquals(
        shell.column("cells.tiles.csv", "Weight"), byTile(sums.column("Tile"), sums.column("Sum")));
  }
}
