package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Images.floats;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which bins {@code apply} measures in, and in which planes. */
class GivenTilesTest {

  private static final String SUMS = "out/s.measurements.csv";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private Shell.Run apply(String tiles, String options) {
    return shell.run("apply ~/" + tiles + " ~/s.tif --out ~/out" + options);
  }

  private void tileOneOfThreePlanes() throws IOException {
    shell.save("s.tif", floats(2, new float[] {1, 0}, new float[] {5, 6}, new float[] {0, 2}));
    shell
        .run("tile ~/s.tif --planes each --min-weight 5 --write table,labels --out ~/out")
        .expect(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out/s.tiles.csv", "out/s.labels.tif"})
  void measuresOnlyThePlaneThatWasTiled(String tiles) throws IOException {
    tileOneOfThreePlanes();
    assertTrue(apply(tiles, "").expect(0).out().contains("in 1 of 3 planes"));
    assertArrayEquals(new double[] {5, 6}, shell.column(SUMS, "Sum"));
  }

  @Test
  void knowsThatFromSummaryWithOnlyTheFirstReleasesFields() throws IOException {
    tileOneOfThreePlanes();
    JsonObject summary = shell.json("out/s.summary.json");
    Stream.of("slices", "frames", "rowsFlipped", "spread")
        .forEach(summary.getAsJsonObject("result")::remove);
    shell.write("out/s.summary.json", summary.toString());
    assertEquals("", apply("out/s.tiles.csv", "").expect(0).err());
    assertArrayEquals(new double[] {5, 6}, shell.column(SUMS, "Sum"));
  }

  @Test
  void warnsOfBareTableUntilThePlanesAreGiven() throws IOException {
    tileOneOfThreePlanes();
    Files.copy(shell.file("out/s.tiles.csv"), shell.file("bare.csv"));
    apply("bare.csv", "").expect(0, "slice 2 alone", "--planes each");
    assertEquals("", apply("bare.csv", " --planes each").expect(0).err());
    assertArrayEquals(new double[] {5, 6}, shell.column(SUMS, "Sum"));
    assertEquals("", apply("bare.csv", " --planes sum").expect(0).err());
    assertArrayEquals(new double[] {1, 0, 5, 6, 0, 2}, shell.column(SUMS, "Sum"));
  }

  @Test
  void refusesToShareTilesThatDifferFromPlaneToPlane() throws IOException {
    shell.save("s.tif", floats(2, new float[] {5, 5}, new float[] {1, 4}));
    shell.run("tile ~/s.tif --planes each --min-weight 5 --out ~/out").expect(0);
    apply("out/s.tiles.csv", " --planes sum").expect(1, "--planes sum", "2 planes");
  }

  @Test
  void measuresEveryPlaneInTheTilesOfSingleImage() throws IOException {
    shell.save("sum.tif", floats(2, new float[] {5, 5}));
    shell.save("s.tif", floats(2, new float[] {1, 2}, new float[] {4, 3}));
    shell.run("tile ~/sum.tif --planes each --min-weight 5 --out ~/out").expect(0);
    assertEquals("", apply("out/sum.tiles.csv", "").expect(0).err());
    assertArrayEquals(new double[] {1, 2, 4, 3}, shell.column(SUMS, "Sum"));
  }

  @Test
  void warnsIfTheMaskOfTheTilingIsLeftOut() throws IOException {
    shell.save("s.tif", floats(3, new float[] {5, 7, 5}));
    shell.save("mask.tif", floats(3, new float[] {1, 0, 1}));
    shell.run("tile ~/s.tif --mask ~/mask.tif --min-weight 10 --out ~/out").expect(0);
    apply("out/s.tiles.csv", "").expect(0, "made with --mask");
    assertEquals("", apply("out/s.tiles.csv", " --mask ~/mask.tif").expect(0).err());
  }

  @Test
  void takesAnyLabelImage() throws IOException {
    shell.save("s.tif", floats(4, new float[] {1, 2, 4, 8}));
    shell.save("bins.tif", floats(4, new float[] {7, 0, 3, 7}));
    apply("bins.tif", "").expect(0);
    assertArrayEquals(new double[] {3, 7}, shell.column(SUMS, "Tile"));
    assertArrayEquals(new double[] {4, 9}, shell.column(SUMS, "Sum"));
  }

  @Test
  void keepsBinZeroWhereMinusOneMarksTheRest() throws IOException {
    shell.save("s.tif", floats(4, new float[] {1, 2, 4, 8}));
    shell.save("bins.tif", floats(4, new float[] {1, 0, -1, 1}));
    assertTrue(apply("bins.tif", "").expect(0).out().contains("label plus 1"));
    assertArrayEquals(new double[] {2, 9}, shell.column(SUMS, "Sum"));
  }

  @Test
  void keepsBinZeroOfContbin() throws IOException {
    shell.save("s.tif", floats(4, new float[] {1, 2, 4, 8}));
    try (Fits fits = new Fits()) {
      BasicHDU<?> map = Fits.makeHDU(new int[][] {{1, 0, 0, 1}});
      map.getHeader().insertHistory("Generated by contbin");
      fits.addHDU(map);
      fits.write(shell.file("binmap.fits").toFile());
    }
    apply("binmap.fits", "").expect(0);
    assertArrayEquals(new double[] {6, 9}, shell.column(SUMS, "Sum"));
  }

  @Test
  void laysOurFitsLabelsOfTiffTheRightWayUp() throws IOException {
    shell.save("s.tif", floats(2, new float[] {5, 6, 3, 4}));
    String tile =
        "tile ~/s.tif --min-weight 5 --write table,labels --image-format fits --out ~/out";
    assertTrue(shell.run(tile).expect(0).out().contains("Fiji and DS9 show them upside down"));
    assertEquals("", apply("out/s.labels.fits", "").expect(0).err());
    assertArrayEquals(new double[] {5, 6, 7}, shell.column(SUMS, "Sum"));
  }

  @Test
  void warnsIfOnlyTheTilesOrOnlyTheImageComeFromFits() throws IOException {
    shell.save("s.tif", floats(2, new float[] {5, 6, 3, 4}));
    try (Fits fits = new Fits()) {
      fits.addHDU(Fits.makeHDU(new int[][] {{1, 1}, {2, 2}}));
      fits.write(shell.file("other.fits").toFile());
    }
    apply("other.fits", "").expect(0, "label image other.fits is FITS");
    shell.run("tile ~/other.fits --min-weight 2 --out ~/out").expect(0);
    apply("out/other.tiles.csv", "").expect(0, "the one that was tiled, other.fits");
  }
}
