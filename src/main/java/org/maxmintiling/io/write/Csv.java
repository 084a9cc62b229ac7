package org.maxmintiling.io.write;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRow;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.maxmintiling.measure.Table;
import org.maxmintiling.work.Numbers;

/** CSV in UTF-8, with commas, decimal points and full precision in every locale. */
public final class Csv {

  private static final String FORMULA_STARTS = "-=+@\t\r";
  private static final String LABEL = "Label";

  private Csv() {}

  /** Writes a table with its header. */
  public static void write(Table table, OutputStream out) throws IOException {
    List<String> header = new ArrayList<>(table.columns());
    int before = table.columnsBeforeLabel();
    header.add(before, LABEL);
    String[] cells = new String[header.size()];
    cells[before] = text(table.label());
    write(
        out,
        csv -> {
          csv.writeRow(header);
          table.forEachRow(
              row -> {
                for (int i = 0; i < row.length; i++) {
                  cells[i < before ? i : i + 1] = Numbers.text(row[i]);
                }
                csv.writeRow(cells);
              });
        });
  }

  static void write(OutputStream out, Consumer<CsvWriter> rows) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    rows.accept(CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text));
    text.flush();
  }

  /** Returns the text in the column Label of a table's first row, if the file is such a table. */
  public static Optional<String> labelIn(Path file) {
    List<List<String>> rows = firstRows(file, 2);
    int column = rows.size() < 2 || !rows.get(0).contains("Tile") ? -1 : rows.get(0).indexOf(LABEL);
    return column < 0 || column >= rows.get(1).size()
        ? Optional.empty()
        : Optional.of(rows.get(1).get(column).replaceFirst("^'(?=[" + FORMULA_STARTS + "])", ""));
  }

  /** Returns the first rows of a file, or none if it is not there or is no text. */
  static List<List<String>> firstRows(Path file, int count) {
    if (!Files.isRegularFile(file)) {
      return Collections.emptyList();
    }
    try (CsvReader csv = CsvReader.builder().build(file)) {
      return csv.stream().limit(count).map(CsvRow::getFields).collect(Collectors.toList());
    } catch (IOException | UncheckedIOException e) {
      return Collections.emptyList();
    }
  }

  /** Puts an apostrophe before text that a spreadsheet would otherwise run as a formula. */
  static String text(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
