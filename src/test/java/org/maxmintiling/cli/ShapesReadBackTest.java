package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.io.points.EventListBuilder;
import org.maxmintiling.testing.Images;

/** Regions and GeoJSON that were written give the same bins when they are read as objects. */
class ShapesReadBackTest {
  private static final int SIDE = 24;

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private short[] labels(String file) throws IOException {
    return (short[]) IJ.openImage(shell.file(file).toString()).getProcessor().getPixels();
  }

  /** Scattered labels give bins with holes, islands, and pixels that meet at a corner. */
  @ParameterizedTest
  @CsvSource({"--mask, 1", "--mask, 2", "--objects, 3", "--objects, 4"})
  void raggedBinsAreTheSamePixelForPixel(String flag, long seed) throws IOException {
    Random random = new Random(seed);
    float[] scattered = new float[SIDE * SIDE];
    for (int i = 0; i < scattered.length; i++) {
      scattered[i] = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(5) / 4;
    }
    shell.save("m.tif", Images.floats(SIDE, scattered));
    shell.save("a.tif", Images.counts(SIDE, SIDE, 1, seed));
    shell
        .run(
            "tile ~/a.tif "
                + flag
                + " ~/m.tif --min-weight 150 --write labels,regions,geojson --out ~/one")
        .expect(0);
    for (String shapes : List.of("reg", "geojson")) {
      shell
          .run(
              "tile ~/a.tif --objects ~/one/a.tiles."
                  + shapes
                  + " --min-weight 150 --write labels --out ~/two")
          .expect(0);
      assertArrayEquals(labels("one/a.labels.tif"), labels("two/a.labels.tif"), shapes);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0", "0.2, 4090", "0.1, -3", "1, 100"})
  void eventsOnBordersStayInTheirTiles(double cell, double start) throws IOException {
    Random random = new Random(5);
    float[][] at = new float[2][600];
    for (float[] column : at) {
      for (int i = 0; i < column.length; i++) {
        column[i] = (float) (start + cell * random.nextInt(60));
      }
    }
    Files.write(
        shell.file("e.fits"), new EventListBuilder().table("EVENTS", "x,y", at[0], at[1]).bytes());
    assertSameTiles("~/e.fits --points x,y --cell " + cell, "e");
  }

  @Test
  void pointsOfATableStayInTheirTiles() throws IOException {
    Random random = new Random(6);
    StringBuilder rows = new StringBuilder("x,y\n");
    for (int i = 0; i < 600; i++) {
      rows.append((random.nextInt(90) - 30) / 10.0)
          .append(',')
          .append(random.nextInt(90) / 10.0)
          .append('\n');
    }
    shell.write("p.csv", rows.toString());
    assertSameTiles("~/p.csv --points x,y --cell 0.3", "p");
  }

  @Test
  void soDoThoseThatWereTiledInARegion() throws IOException {
    shell.write("p.csv", "x,y\n0,0\n" + "5,5\n6,5\n".repeat(10));
    shell.write("r.reg", "physical\ncircle(5,5,3)\n");
    shell
        .run(
            "tile ~/p.csv --points x,y --cell 1 --min-weight 10 --roi ~/r.reg --write regions --out ~/one")
        .expect(0);
    shell
        .run(
            "tile ~/p.csv --points x,y --cell 1 --min-weight 10 --objects ~/one/p.tiles.reg --out ~/two")
        .expect(0);
    assertArrayEquals(new double[] {1, 2}, shell.column("two/p.tiles.csv", "Object"));
  }

  private void assertSameTiles(String input, String name) throws IOException {
    String call = "tile " + input + " --min-weight 10 --write assignments";
    shell.run(call + ",regions,geojson --out ~/one").expect(0);
    for (String shapes : List.of("reg", "geojson")) {
      shell.run(call + " --objects ~/one/" + name + ".tiles." + shapes + " --out ~/two").expect(0);
      assertArrayEquals(
          shell.column("one/" + name + ".assignments.csv", "Tile"),
          shell.column("two/" + name + ".assignments.csv", "Tile"),
          shapes);
    }
  }
}
