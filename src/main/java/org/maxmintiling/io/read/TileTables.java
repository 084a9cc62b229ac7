package org.maxmintiling.io.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.text.Columns;
import org.maxmintiling.work.TilingException;

/** Reads a table of tiles, also after ImageJ or a spreadsheet has saved it again. */
public final class TileTables {

  private static final List<String> NAMES =
      Arrays.asList("Tile", "Slice", "X_px", "Y_px", "Width_px", "Height_px");
  private static final int[] LEAST = {1, 0, 0, 0, 1, 1};
  private static final int BYTES_IN_A_ROW = 48;

  private TileTables() {}

  /**
   * Returns at least one row, in the file's order. Whether they form a tiling is not checked.
   *
   * @throws TilingException with a message that does not name the file
   */
  public static List<TileRow> read(Path path) {
    Columns columns = Columns.ofTiles(path, NAMES);
    Bytes.reserve((double) columns.size() * BYTES_IN_A_ROW);
    List<TileRow> rows = new ArrayList<>(columns.size());
    int[] cells = new int[NAMES.size()];
    for (int row = 0; row < columns.size(); row++) {
      for (int column = 0; column < cells.length; column++) {
        cells[column] = whole(columns, column, row);
      }
      rows.add(new TileRow(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]));
    }
    return rows;
  }

  private static int whole(Columns columns, int column, int row) {
    double value = columns.value(column, row);
    if (value != (int) value || value < LEAST[column]) {
      throw new TilingException(
          "Line "
              + columns.line(row)
              + " gives "
              + NAMES.get(column)
              + " as "
              + Double.toString(value).replaceFirst("\\.0$", "")
              + ", but it must be a whole number from "
              + LEAST[column]
              + " to 2,147,483,647. Correct that line, or use the table as it was written.");
    }
    return (int) value;
  }
}
