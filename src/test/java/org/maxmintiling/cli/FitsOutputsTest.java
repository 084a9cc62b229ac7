package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.BinaryTable;
import nom.tam.fits.Fits;
import nom.tam.fits.NullDataHDU;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A FITS result keeps what its field needs of the input, and nothing that is no longer true. */
class FitsOutputsTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private void saveCube(String unit) throws IOException {
    int[][][] counts = new int[3][4][4];
    for (int plane = 0; plane < counts.length; plane++) {
      for (int[] row : counts[plane]) {
        Arrays.fill(row, 40 >> plane);
      }
    }
    try (Fits fits = new Fits()) {
      BasicHDU<?> primary = new NullDataHDU();
      primary.addValue("TELESCOP", "CHANDRA", null);
      BasicHDU<?> cube = Fits.makeHDU(counts);
      cube.addValue("INHERIT", true, null);
      cube.addValue("BUNIT", unit, null);
      cube.addValue("CTYPE1", "RA---TAN", null);
      cube.addValue("CTYPE2", "DEC--TAN", null);
      cube.addValue("CRVAL1", 150.25, null);
      cube.addValue("CTYPE3", "ENER", null);
      cube.addValue("CUNIT3", "keV", null);
      cube.addValue("CDELT3", 0.5, null);
      BasicHDU<?> bounds =
          BinaryTable.fromColumnMajor(new Object[] {new float[] {1, 2, 3}}).toHDU();
      bounds.addValue("EXTNAME", "EBOUNDS", null);
      Stream.of(primary, cube, bounds).forEach(fits::addHDU);
      fits.write(shell.file("c.fits").toFile());
    }
  }

  private BasicHDU<?>[] read(String what) throws IOException {
    try (Fits fits = new Fits(shell.file("c." + what + ".fits").toFile())) {
      return fits.read();
    }
  }

  private String card(String what, String key) throws IOException {
    return read(what)[0].getHeader().getStringValue(key, "");
  }

  private void run(String call) {
    shell.run(call + " --image-format fits --out ~").expect(0);
  }

  @Test
  void aBinnedCubeKeepsItsEnergiesAndThePrimaryHeader() throws IOException {
    saveCube("count");
    run("tile ~/c.fits --planes sum --min-weight 200 --write table,labels");
    run("apply ~/c.tiles.csv ~/c.fits");
    assertEquals("EBOUNDS", read("binned")[1].getHeader().getStringValue("EXTNAME"));
    assertEquals("CHANDRA", card("binned", "TELESCOP"));
    assertEquals("CHANDRA", card("labels", "TELESCOP"));
    assertEquals(1, read("labels").length);
  }

  @ParameterizedTest
  @CsvSource({
    "count, --planes sum, count",
    "count, --planes sum --weights foreground, ''",
    "Jy/beam, --planes each, Jy/beam",
    "Jy/beam, --planes sum, ''"
  })
  void meansKeepOnlyATrueUnit(String unit, String flags, String kept) throws IOException {
    saveCube(unit);
    run("tile ~/c.fits --min-weight 4 --write means " + flags);
    assertEquals(kept, card("means", "BUNIT"));
  }

  @ParameterizedTest
  @CsvSource({
    "MJy/sr, mean, MJy/sr",
    "MJy/sr, sum, ''",
    "erg/s/cm2/Angstrom, sum, erg/s/cm2/Angstrom"
  })
  void aBinnedCubeKeepsOnlyATrueUnit(String unit, String paint, String kept) throws IOException {
    saveCube(unit);
    run("tile ~/c.fits --planes sum --min-weight 200");
    run("apply ~/c.tiles.csv ~/c.fits --paint " + paint);
    assertEquals(kept, card("binned", "BUNIT"));
  }

  @Test
  void aMapLiesOnTheSkyInItsOwnUnit() throws IOException {
    saveCube("count");
    run("map ~/c.fits --quantity centroid");
    for (String image : List.of("map", "error", "smooth")) {
      assertEquals("keV", card(image, "BUNIT"));
      assertEquals("RA---TAN", card(image, "CTYPE1"));
      assertEquals("", card(image, "CTYPE3"));
      assertEquals(150.25, read(image)[0].getHeader().getDoubleValue("CRVAL1"));
    }
    assertTrue(
        Files.readString(shell.file("c.map.fits"), StandardCharsets.ISO_8859_1)
            .contains("HISTORY MAX-MIN tiling = input=c.fits"));
  }

  @Test
  void aPhasorsChannelsAreNoEnergies() throws IOException {
    saveCube("count");
    run("map ~/c.fits --quantity phasor --plane-step 1 --write map");
    assertEquals(3, read("map")[0].getHeader().getIntValue("NAXIS3"));
    assertEquals("", card("map", "CTYPE3"));
    assertEquals(1, read("map").length);
  }
}
