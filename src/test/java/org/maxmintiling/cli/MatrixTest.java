package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.io.points.TableRows;

/** The matrix and the assignments, as a reader of their formats finds them. */
class MatrixTest {

  private static final String GENES =
      "tile src/test/resources/cases/genes.csv --points x,y --cell 1 --min-weight 2 --group gene"
          + " --out ~/out";
  private static final String MATRIX = "out/genes.matrix/";
  private static final List<String> FILES =
      List.of("barcodes.tsv.gz", "features.tsv.gz", "matrix.mtx.gz");

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private String unpacked(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(shell.file(name)))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Returns a Matrix Market file as rows of groups, after checking its count of entries. */
  private double[][] matrix(String folder) throws IOException {
    List<double[]> lines =
        unpacked(folder + "matrix.mtx.gz")
            .lines()
            .filter(line -> !line.startsWith("%"))
            .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    double[][] matrix = new double[(int) lines.get(0)[0]][(int) lines.get(0)[1]];
    assertEquals(lines.get(0)[2], lines.size() - 1);
    lines.stream().skip(1).forEach(at -> matrix[(int) at[0] - 1][(int) at[1] - 1] = at[2]);
    return matrix;
  }

  private List<String> features(String folder) throws IOException {
    return CsvReader.builder()
        .fieldSeparator('\t')
        .build(unpacked(folder + "features.tsv.gz"))
        .stream()
        .map(row -> row.getField(1))
        .toList();
  }

  @Test
  void countsEachGeneInEachTileByDefault() throws IOException {
    shell.run(GENES + " --where qv>=20 --where gene!=Neg*").expect(0);
    assertEquals(FILES, shell.names(MATRIX));
    assertArrayEquals(new double[][] {{1, 2}, {1, 0}}, matrix(MATRIX));
    assertTrue(
        unpacked(MATRIX + "matrix.mtx.gz")
            .startsWith("%%MatrixMarket matrix coordinate integer general\n"));
    assertEquals(
        "A\tA\tGene Expression\nB\tB\tGene Expression\n", unpacked(MATRIX + "features.tsv.gz"));
    assertEquals("1\n2\n", unpacked(MATRIX + "barcodes.tsv.gz"));
    assertEquals(
        JsonParser.parseString(
            "{read: 6, kept: 4, masked: 0, incomplete: 0,"
                + " removed: [{where: 'qv>=20', rows: 1}, {where: 'gene!=Neg*', rows: 1}]}"),
        shell.json("out/genes.summary.json").getAsJsonObject("result").get("rows"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sharp --cell 0.001", "slice-dice --cell 0.01", "compact --cell 2"})
  void everyRowIsCountedInTheTileThatHoldsIt(String tiler) throws IOException {
    Path sample = Files.copy(Path.of("samples/simulated-transcripts.parquet"), shell.file("t.pq"));
    String flags = " --points x_location,y_location --group feature_name --where qv>=20";
    String outputs = " --write table,matrix,assignments --out ~";
    shell.run("tile ~/t.pq --min-weight 80 --algorithm " + tiler + flags + outputs).expect(0);
    TableRows rows = TableRows.of(sample, "x_location", "y_location", "qv", "feature_name");
    double[] tiles = shell.column("t.assignments.csv", "Tile");
    assertArrayEquals(
        IntStream.rangeClosed(1, rows.texts().size()).asDoubleStream().toArray(),
        shell.column("t.assignments.csv", "Row"));
    double[][] corners = {shell.column("t.tiles.csv", "BX"), shell.column("t.tiles.csv", "BY")};
    double[][] sides = {
      shell.column("t.tiles.csv", "Width"), shell.column("t.tiles.csv", "Height")
    };
    List<String> genes = features("t.matrix/");
    double[][] counts = new double[genes.size()][sides[0].length];
    double[] weights = new double[sides[0].length];
    for (int row = 0; row < tiles.length; row++) {
      List<Double> values = rows.numbers().get(row);
      int tile = (int) tiles[row] - 1;
      assertEquals(values.get(2) >= 20, tile >= 0);
      if (tile >= 0) {
        for (int axis = 0; axis < 2; axis++) {
          assertTrue(values.get(axis) >= (float) corners[axis][tile]);
          assertTrue(values.get(axis) < corners[axis][tile] + sides[axis][tile]);
        }
        counts[genes.indexOf(rows.texts().get(row).get(3))][tile]++;
        weights[tile]++;
      }
    }
    assertArrayEquals(counts, matrix("t.matrix/"));
    assertArrayEquals(weights, shell.column("t.tiles.csv", "Weight"));
  }

  @Test
  void namesStayTextWhateverTheyHold() throws IOException {
    List<String> names =
        List.of("#x", "007", "1e5", "2-Sep", "5'\"UTR", "7", "=1+1", "NA", "a\tb", "c\nd", "β2m");
    String rows =
        names.stream()
            .map(name -> "0,0,\"" + name.replace("\"", "\"\"") + "\"\n")
            .collect(Collectors.joining());
    shell.write("p.csv", "x,y,gene\n" + rows);
    shell.run("tile ~/p.csv --points x,y --cell 1 --min-weight 1 --group gene --out ~").expect(0);
    assertEquals(
        names.stream().map(name -> name.equals("NA") ? "group-NA" : name).toList(),
        features("p.matrix/"));
  }

  @ParameterizedTest
  @CsvSource({
    "1 2.5 3e4, group-1 group-2.5 group-3e4",
    "FALSE TRUE, group-FALSE group-TRUE",
    "7 NA, group-7 group-NA",
    "None nan wg, group-None group-nan wg",
    "group-nan nan, group-nan group-group-nan"
  })
  void namesThatScanpyOrSeuratWouldNotReadAsTextGetAPrefix(String groups, String expected)
      throws IOException {
    shell.write("p.csv", "x,y,gene\n0,0," + groups.replace(" ", "\n0,0,") + "\n");
    Shell.Run run =
        shell.run("tile ~/p.csv --points x,y --cell 1 --min-weight 1 --group gene --out ~");
    assertTrue(run.expect(0).out().contains(" is named group-"), run.out());
    assertEquals(List.of(expected.split(" ")), features("p.matrix/"));
  }

  @Test
  void aWeightColumnIsSummed() throws IOException {
    shell.write("p.csv", "x,y,n,gene\n0,0,2,A\n0,0,0.5,A\n0,0,0,B\n");
    shell.run("tile ~/p.csv --points x,y,n --cell 1 --min-weight 1 --group gene --out ~").expect(0);
    assertArrayEquals(new double[][] {{2.5}, {0}}, matrix("p.matrix/"));
    assertTrue(unpacked("p.matrix/matrix.mtx.gz").contains("coordinate real general"));
  }

  @Test
  void aRerunReplacesTheWholeFolderAndClearsOldDrafts() throws IOException {
    shell.run(GENES).expect(0);
    List<String> names = shell.names("out");
    shell.write("out/.genes.matrix.0123abcd.part/matrix.mtx.gz", "of a run that was killed");
    shell.write(MATRIX + ".DS_Store", "");
    shell.run(GENES + " --where gene=A").expect(0);
    assertEquals(List.of("A"), features(MATRIX));
    assertEquals(names, shell.names("out"));
    shell.run(GENES + " --where gene=none").expect(1, "No row is left");
    assertEquals(List.of("A"), features(MATRIX));
  }

  @Test
  void aFolderWithFilesOfTheUsersIsLeftAlone() throws IOException {
    shell.run(GENES).expect(0);
    shell.write(MATRIX + "clusters.h5ad", "days of work");
    assertTrue(shell.run(GENES + " --where gene=A").err().contains("holds clusters.h5ad"));
    assertEquals(List.of("days of work"), shell.lines(MATRIX + "clusters.h5ad"));
    assertEquals(3, features(MATRIX).size());
  }

  @Test
  void anotherProgramsMatrixIsLeftAlone() throws IOException {
    Path theirs = shell.file(MATRIX + "matrix.mtx.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(theirs))) {
      out.write("%%MatrixMarket\n".getBytes(StandardCharsets.UTF_8));
    }
    assertTrue(shell.run(GENES).err().contains("not from an earlier run"));
    assertEquals("%%MatrixMarket\n", unpacked(MATRIX + "matrix.mtx.gz"));
  }
}
