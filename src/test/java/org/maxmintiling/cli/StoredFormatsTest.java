package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.io.RoiDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.testing.Images;

/** Files as users stored them in format 1 must open whole in every version. Never rewrite them. */
class StoredFormatsTest {

  private Shell shell;
  private double[] weights;

  @BeforeEach
  void copyStoredFiles(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/format-1"))) {
      for (Path file : files.toList()) {
        Files.copy(file, shell.file(file.getFileName().toString()));
      }
    }
    weights = shell.column("stack.tiles.csv", "Weight");
  }

  private static double[] sumsInOverlay(ImagePlus image) {
    return Images.measure(image, TileRois.read(image)).table(Layout.LONG).column("Sum");
  }

  @Test
  void appliesTheTable() throws IOException {
    shell.run("apply ~/stack.tiles.csv ~/stack.tif --mask ~/mask.tif --out ~").expect(0);
    assertArrayEquals(weights, shell.column("stack.measurements.csv", "Sum"));
  }

  @Test
  void resumesFromTheSummaryAndListsIt() throws IOException {
    String options = " --planes each --min-weight 15 --algorithm slice-dice --write table,rois";
    Shell.Run run = shell.run("tile ~/stack.tif --mask ~/mask.tif --resume --out ~" + options);
    assertTrue(run.expect(0).out().contains("1 already done"), run.out());
    assertEquals(weights.length, shell.column("summary.csv", "Tiles")[0]);
  }

  @Test
  void measuresInTheOverlay() throws IOException {
    assertArrayEquals(
        weights, sumsInOverlay(IJ.openImage(shell.file("stack.overlay.tif").toString())));
  }

  @Test
  void measuresInTheRois() throws IOException {
    ImagePlus image = IJ.openImage(shell.file("stack.tif").toString());
    Overlay overlay = new Overlay();
    try (ZipFile zip = new ZipFile(shell.file("stack.rois.zip").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        overlay.add(RoiDecoder.openFromByteArray(zip.getInputStream(entry).readAllBytes()));
      }
    }
    image.setOverlay(overlay);
    assertArrayEquals(weights, sumsInOverlay(image));
  }
}
