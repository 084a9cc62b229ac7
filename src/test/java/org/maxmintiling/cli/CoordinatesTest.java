package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.Header;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;

/** What the shell writes lies on its input, as another field's programs would place it. */
class CoordinatesTest {
  private static final String CASES = "src/test/resources/cases/";
  private static final int EVENTS = 400;

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private BasicHDU<?> fitsImage(String name) throws IOException {
    try (Fits fits = new Fits(shell.file(name).toFile())) {
      BasicHDU<?> unit = fits.readHDU();
      unit.getKernel();
      return unit;
    }
  }

  private void save(String name, BasicHDU<?> unit) throws IOException {
    try (Fits fits = new Fits()) {
      fits.addHDU(unit);
      fits.write(shell.file(name).toFile());
    }
  }

  /** Whole coordinates put many events on the borders of cells. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void regionsAndLabelsHoldTheEventsOfTheirRows(boolean asIntegers) throws IOException {
    Random random = new Random(1);
    int[] xs = random.ints(EVENTS, 4090, 4130).toArray();
    int[] ys = random.ints(EVENTS, 3000, 3030).toArray();
    BasicHDU<?> events =
        Fits.makeHDU(
            asIntegers
                ? new Object[] {xs, ys}
                : new Object[] {
                  Arrays.stream(xs).asDoubleStream().toArray(),
                  Arrays.stream(ys).asDoubleStream().toArray()
                });
    events.addValue("EXTNAME", "EVENTS", null);
    events.addValue("TTYPE1", "x", null);
    events.addValue("TTYPE2", "y", null);
    save("e.fits", events);
    shell
        .run(
            "tile ~/e.fits --points x,y --cell 2 --min-weight 20 --out ~/out"
                + " --write table,regions,labels --image-format fits")
        .expect(0);
    double[] weights = shell.column("out/e.tiles.csv", "Weight");
    assertEquals(EVENTS, Arrays.stream(weights).sum());

    List<String> lines = shell.lines("out/e.tiles.reg");
    assertEquals("physical", lines.get(1));
    for (int tile = 0; tile < weights.length; tile++) {
      double[] box =
          Arrays.stream(lines.get(tile + 2).split("[()]", -1)[1].split(","))
              .mapToDouble(Double::parseDouble)
              .toArray();
      double[] outside =
          IntStream.range(0, EVENTS)
              .mapToDouble(
                  i ->
                      Math.max(
                          Math.abs(xs[i] - box[0]) - box[2] / 2,
                          Math.abs(ys[i] - box[1]) - box[3] / 2))
              .toArray();
      assertEquals(weights[tile], (double) Arrays.stream(outside).filter(d -> d < 0).count());
      assertTrue(Arrays.stream(outside).noneMatch(d -> d == 0));
    }

    BasicHDU<?> labels = fitsImage("out/e.labels.fits");
    double[] counts = new double[weights.length];
    for (int i = 0; i < EVENTS; i++) {
      int column = pixel(labels.getHeader(), 1, xs[i]);
      counts[((int[][]) labels.getKernel())[pixel(labels.getHeader(), 2, ys[i])][column] - 1]++;
    }
    assertArrayEquals(weights, counts);
  }

  private static int pixel(Header header, int axis, double physical) {
    double scale = header.getDoubleValue("LTM" + axis + "_" + axis);
    return (int) Math.round(scale * physical + header.getDoubleValue("LTV" + axis)) - 1;
  }

  @Test
  void anXrayImageGivesItsBoxAndItsSky() throws IOException {
    shell
        .run(
            ("tile @counts.fits --background-image @background.fits --exposure @exposure.fits"
                    + " --snr 4 --write regions,means --image-format fits --out ~/out")
                .replace("@", CASES + "xray-"))
        .expect(0);
    assertTrue(shell.lines("out/xray-counts.tiles.reg").get(2).startsWith("box(1.5,1.5,2,2,0)"));
    Header sky = fitsImage("out/xray-counts.means.fits").getHeader();
    assertEquals("RA---TAN", sky.getStringValue("CTYPE1"));
    assertEquals(-0.001, sky.getDoubleValue("CDELT1"));
  }

  @Test
  void aBinnedCubeKeepsItsRowsAndItsSpectralAxis() throws IOException {
    float[][][] cube = {{{1, 1}, {2, 2}, {4, 4}}, {{9, 9}, {8, 8}, {6, 6}}};
    BasicHDU<?> unit = Fits.makeHDU(cube);
    unit.addValue("CRVAL3", 4750.5, null);
    save("c.fits", unit);
    String fits = " --image-format fits --out ~/out";
    shell.run("tile ~/c.fits --planes sum --min-weight 10 --write labels" + fits).expect(0);
    shell.run("apply ~/out/c.labels.fits ~/c.fits" + fits).expect(0);
    BasicHDU<?> binned = fitsImage("out/c.binned.fits");
    assertArrayEquals(cube, (float[][][]) binned.getKernel());
    assertEquals(4750.5, binned.getHeader().getDoubleValue("CRVAL3"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodata-65535", "nodata-minus9999"})
  void resultsOfAGeoTiffStayOnItsMapAndLeaveOutNoData(String name) throws IOException {
    String input = CASES + name + ".tif";
    shell.run("tile " + input + " --min-weight 1 --write labels,means --out ~/out").expect(0);
    shell.run("apply ~/out/" + name + ".labels.tif " + input + " --out ~/out").expect(0);
    for (String column : List.of("Sum", "Pixels")) {
      assertEquals(
          8, Arrays.stream(shell.column("out/" + name + ".measurements.csv", column)).sum());
    }
    for (String result : List.of(".labels.tif", ".means.tif", ".binned.tif")) {
      var opened = ImageFiles.open(FileUnit.of(shell.file("out/" + name + result)));
      assertEquals(32633, opened.geometry().geoTags().orElseThrow().epsgCode().orElseThrow());
      assertEquals(3999900, opened.geometry().ownCoordinates().orElseThrow().y(0, 1));
    }
  }
}
