package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small point tables of the kinds that people bring, each with its right answer. */
class PointCasesTest {

  private static final String CASES = "src/test/resources/cases/";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private Shell.Run tile(String file, String flags) {
    return shell.run("tile " + CASES + file + " --write table --out ~ " + flags);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          two-towns; .csv; --points x,y --cell 1 --min-weight 1; 1 1 1 1 1 1 1 1
          decimal-lattice; .csv; --points x,y,n --cell 0.1 --min-weight 1; 1 1 1 1 1 1 1 1 1 1
          nul-trailer; .txt; --points position_x_[nm],position_y_[nm] --cell 100 --min-weight 2; 2 2
          events; .fits; --points x,y --cell 1 --min-weight 2; 2 3
          events; .fits[EVENTS]; --points x,y --cell 1 --min-weight 2 --where energy<7000; 2 2
          lattice; .csv; --points x,y,n --cell 0.8 --cell-centres --min-weight 1; 1 1 1 1
          no-header; .txt; --points 1,2 --cell 100 --min-weight 2; 2 2
          """)
  void givesTheRightTiles(String name, String ending, String flags, String weights)
      throws IOException {
    assertFalse(tile(name + ending, flags).expect(0).out().contains("Warning"));
    String table = shell.names(".").stream().filter(n -> n.endsWith(".tiles.csv")).findAny().get();
    assertArrayEquals(
        List.of(weights.split(" ")).stream().mapToDouble(Double::parseDouble).toArray(),
        shell.column(table, "Weight"));
  }

  @Test
  void bordersInTheTableAreTheDecimalsThemselves() throws IOException {
    tile("decimal-lattice.csv", "--points x,y,n --cell 0.1 --min-weight 1").expect(0);
    assertArrayEquals(
        new double[] {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9},
        shell.column("decimal-lattice.tiles.csv", "BX"));
  }

  @Test
  void aLatticesTilesAreCentredOnItsPoints() throws IOException {
    tile("lattice.csv", "--points x,y,n --cell 0.8 --cell-centres --min-weight 1").expect(0);
    assertArrayEquals(
        new double[] {0, 0.8, 1.6, 2.4}, shell.column("lattice.tiles.csv", "XM"), 1e-12);
  }

  @Test
  void warnsThatZBecameTheWeight() {
    String printed = tile("genes.csv", "--points x,y,z --cell 1 --min-weight 2").expect(0).out();
    assertTrue(printed.contains("Warning: The column \"z\" became the weight"), printed);
  }

  @Test
  void anUnknownColumnListsTheRealOnes() {
    for (String flag : List.of("--where QV20>1", "--group QV20", "--sigma QV20")) {
      tile("genes.csv", "--points x,y --cell 1 --min-weight 2 " + flag)
          .expect(1, "no column \"QV20\"", "\"x\", \"y\", \"z\", \"gene\", \"qv\"");
    }
  }

  @Test
  void aFolderGivesItsTablesAndEventListsButNotItsImages() throws IOException {
    for (String name : List.of("genes.csv", "events.fits", "variance.fits", "ones.tif")) {
      Files.copy(Path.of(CASES, name), shell.file("in/" + name));
    }
    String command = "tile ~/in --points x,y --cell 1 --min-weight 2 --out ~/out";
    assertTrue(shell.run(command).expect(0).out().contains("2 tiled, 0 failed"));
  }

  @Test
  void anotherConditionIsAnotherRunToResume() {
    String flags = "--points x,y --cell 1 --min-weight 2 --resume --where ";
    tile("genes.csv", flags + "qv>=20").expect(0);
    assertTrue(tile("genes.csv", flags + "qv>=20").expect(0).out().contains("already done"));
    assertTrue(tile("genes.csv", flags + "qv>=0").expect(0).out().contains("3 tiles"));
  }

  @Test
  void spaxelsReachTheirSignalToNoise() throws IOException {
    shell.write("s.txt", "# x y signal noise\n0.4 0.4 8 2\n1.2 0.4 -1 3\n2.0 0.4 21 4\n");
    String flags = " --points 1,2,3 --sigma 4 --cell 0.8 --cell-centres --snr 4 --out ~";
    shell.run("tile ~/s.txt" + flags).expect(0);
    assertArrayEquals(new double[] {8, 20}, shell.column("s.tiles.csv", "Weight"));
    assertArrayEquals(new double[] {2, 5}, shell.column("s.tiles.csv", "Noise"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --group gene; Add --points
          --points x,y --cell 1 --write matrix; --group
          --write assignments; for point tables
          --points x,y --cell 1 --where qv; one of = !=
          --points x,y --cell 1 --exposure e.tif; --exposure is for images
          --points x,y --cell 1 --sigma z --ivar z; Give only one
          """)
  void aCallThatMakesNoSenseIsRefusedAtOnce(String flags, String remedy) {
    shell.run("tile " + CASES + "genes.csv --min-weight 2 --out ~ " + flags).expect(2, remedy);
  }

  @Test
  void aConditionThatRemovesNothingIsShown() {
    String flags = "--points x,y --cell 1 --min-weight 2 --where gene!=neg*";
    String printed = tile("genes.csv", flags).expect(0).out();
    assertTrue(printed.contains("Kept 6 of 6 rows: 'gene!=neg*' removed 0."), printed);
  }

  @Test
  void parquetWithoutPointsIsToldTheFlags() {
    shell
        .run("tile samples/simulated-transcripts.parquet --min-weight 2 --out ~")
        .expect(1, "Parquet", "--points X,Y --cell SIZE");
  }
}
