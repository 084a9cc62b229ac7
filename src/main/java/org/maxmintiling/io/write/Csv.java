package org.maxmintiling.io.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.maxmintiling.measure.Table;
import org.maxmintiling.work.Numbers;

/** CSV in UTF-8, with commas, decimal points and full precision in every locale. */
public final class Csv {

  private static final String FORMULA_STARTS = "=+-@\t\r";

  private Csv() {}

  /** Writes a table with its header. */
  public static void write(Table table, OutputStream out) throws IOException {
    List<String> header = new ArrayList<>(table.columns());
    int before = table.columnsBeforeLabel();
    header.add(before, "Label");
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

  /** Puts an apostrophe before text that a spreadsheet would otherwise run as a formula. */
  static String text(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
