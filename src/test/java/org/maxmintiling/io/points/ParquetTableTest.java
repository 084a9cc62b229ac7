package org.maxmintiling.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.io.points.TableRows.warningsOf;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.format.CompressionCodec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.work.Work;

class ParquetTableTest {

  private Path file;

  @BeforeEach
  void start(@TempDir Path folder) {
    file = folder.resolve("input.dat");
  }

  private ParquetBuilder table(String fields, CompressionCodec codec) throws IOException {
    return new ParquetBuilder(file, fields, codec, WriterVersion.PARQUET_1_0, 1000);
  }

  private PointFile read(PointQuery query) {
    return TableRows.points(FileUnit.of(file), query, Work.unwatched());
  }

  @ParameterizedTest
  @CsvSource({
    "UNCOMPRESSED, PARQUET_1_0", "SNAPPY, PARQUET_1_0", "GZIP, PARQUET_1_0", "ZSTD, PARQUET_1_0",
    "UNCOMPRESSED, PARQUET_2_0", "SNAPPY, PARQUET_2_0", "GZIP, PARQUET_2_0", "ZSTD, PARQUET_2_0"
  })
  void everyLayoutGivesTheSameRows(CompressionCodec codec, WriterVersion version)
      throws IOException {
    String fields =
        "required double x; optional int64 y; optional binary gene (STRING); required binary id;";
    List<List<String>> expected = new ArrayList<>();
    // Several pages in the first row group, and a second group.
    try (ParquetBuilder table = new ParquetBuilder(file, fields, codec, version, 21_000)) {
      for (int i = 0; i < 22_000; i++) {
        String gene = i % 11 == 0 ? null : "gène" + i % 7;
        table.add(i + 0.25, i % 5 == 0 ? null : (Long) (-3L * i), gene, "id" + i);
        expected.add(
            List.of("id" + i, gene == null ? "" : gene, i % 5 == 0 ? "" : "" + -3 * i, i + ".25"));
      }
    }
    assertEquals(expected, TableRows.of(file, "id", "gene", "y", "x").texts());
  }

  @Test
  void valuesHaveTheMeaningOfTheirType() throws IOException {
    String fields =
        "required int32 a (UINT_32); required int64 b (UINT_64); required int32 c (DECIMAL(5,2));"
            + "required boolean d; required fixed_len_byte_array(4) e; required float f;";
    table(fields, CompressionCodec.SNAPPY).add(-1, -1L, -30, true, "007\0", 0.7f).close();
    TableRows rows = TableRows.of(file, "a", "b", "c", "d", "e", "f");
    assertEquals(
        List.of("4294967295", "18446744073709551615", "-0.3", "true", "007", "0.7"),
        rows.texts().get(0));
    assertEquals(
        List.of(4294967295.0, 0x1p64, -0.3, 1.0, Double.NaN, (double) 0.7f), rows.numbers().get(0));
  }

  @Test
  void floatsMeetBordersAndLimitsAsTheyWereWritten() throws IOException {
    try (ParquetBuilder table =
        table("required float x; optional float y;", CompressionCodec.GZIP)) {
      for (int i = -10; i < 10; i++) {
        table.add(i / 10f, 0.7f);
      }
      table.add(5f, null);
    }
    assertEquals(20, read(new PointQuery("x", "y", 0.1, false)).cells().sums().size());
    assertTrue(warningsOf(read(new PointQuery("x", "y", 1, false))).get(0).contains("out 1 row "));
    PointFile limited = read(new PointQuery("x", "y", 0.1, false).where(RowFilter.parse("y>=0.7")));
    assertEquals(20, limited.rows().kept());
    assertEquals(0.7, limited.cells().rows().edge(0));
  }

  /** The file is a made-up data frame from write_parquet of that version. */
  @Test
  void readsTheLevelsThatNanoparquetLabelsPlain() {
    Path written = Path.of("src/test/resources/cases/nanoparquet-0.4.3.parquet");
    assertEquals(
        List.of(
            List.of("0.5", "1", "A", "u", "true"),
            List.of("", "2", "B", "v", ""),
            List.of("1.5", "3", "", "u", "false"),
            List.of("2.5", "4", "A", "", "true")),
        TableRows.of(written, "x", "y", "gene", "f", "ok").texts());
  }

  @Test
  void damageCountsOnlyInTheColumnsUsed() throws IOException {
    String fields = "required float x; required float y; required binary note;";
    table(fields, CompressionCodec.UNCOMPRESSED).add(1f, 2f, "unharmed").close();
    byte[] bytes = Files.readAllBytes(file);
    bytes[new String(bytes, "ISO-8859-1").indexOf("unharmed")] = 'U';
    Files.write(file, bytes);
    assertEquals(List.of(List.of(1.0, 2.0)), TableRows.of(file, "x", "y").numbers());
    assertRefused(() -> TableRows.of(file, "x", "note"), "checksum");
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 1));
    assertRefused(() -> TableRows.of(file, "x", "y"), "truncated");
  }

  @Test
  void refusesByNameWhatItCannotUse() throws IOException {
    String fields = "required float x; required binary gene; repeated float path;";
    table(fields, CompressionCodec.BROTLI).add(1f, "A", 2f).close();
    assertRefused(() -> TableRows.of(file, "x", "y"), "no column \"y\"", "\"x\", \"gene\"");
    assertRefused(() -> read(new PointQuery("x", "gene", 1, false)), "\"gene\" holds text");
    assertRefused(() -> TableRows.of(file, "x", "path"), "a list in each row");
    assertRefused(() -> TableRows.of(file, "x", "x"), "BROTLI", "Snappy");
    table(fields, CompressionCodec.ZSTD).close();
    assertRefused(() -> read(new PointQuery("x", "x", 1, false)), "no rows");
  }
}
