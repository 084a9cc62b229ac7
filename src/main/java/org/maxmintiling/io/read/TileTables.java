package org.maxmintiling.io.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.io.read.text.TextTable;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** Reads a table of tiles, also after ImageJ or a spreadsheet has saved it again. */
public final class TileTables {

  private static final List<ColumnChoice> NEEDED =
      numbers("Tile", "Slice", "X_px", "Y_px", "Width_px", "Height_px");
  private static final List<ColumnChoice> OPTIONAL =
      numbers("Object", "Z", "T", "Z_px", "Depth_px");

  /** The least value in each needed column, and then in each optional one. */
  private static final int[] LEAST = {1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0};

  /** Room is asked for after this many rows: for them, for parsing, and for the list to grow. */
  private static final int ROWS_PER_CHECK = 1 << 12;

  private static final int ROOM_TO_PARSE = 4 << 20;
  private static final int BYTES_TO_GROW_A_ROW = 12;

  private TileTables() {}

  private static List<ColumnChoice> numbers(String... names) {
    return Stream.of(names)
        .map(name -> new ColumnChoice(name, ColumnChoice.Use.NUMBERS))
        .collect(Collectors.toList());
  }

  /**
   * Returns at least one row, in the file's order. Whether they form a tiling is not checked.
   *
   * @throws TilingException with a message that does not name the file
   */
  public static List<TileRow> read(Path path) {
    TextTable table = InputFile.read(path, file -> TextTable.ofTiles(file, NEEDED, OPTIONAL));
    TileRowList list = table.scan(() -> new TileRowList(table.chosen()), Work.unwatched());
    if (list.firstFault != null) {
      throw new TilingException(list.firstFault);
    }
    return list.rows;
  }

  /** Gathers the rows. A fault waits for the end, where 1.200 may turn out to be whole. */
  private static final class TileRowList implements Consumer<TableRow> {
    final List<TileRow> rows = new ArrayList<>();
    String firstFault;
    private final List<ColumnChoice> chosen;

    TileRowList(List<ColumnChoice> chosen) {
      this.chosen = chosen;
    }

    @Override
    public void accept(TableRow row) {
      if (rows.size() % ROWS_PER_CHECK == 0) {
        Bytes.reserve(ROOM_TO_PARSE + (double) rows.size() * BYTES_TO_GROW_A_ROW);
      }
      int[] cells = new int[LEAST.length];
      for (int column = 0; column < chosen.size(); column++) {
        int place =
            column < NEEDED.size() ? column : NEEDED.size() + OPTIONAL.indexOf(chosen.get(column));
        cells[place] = whole(row, column);
      }
      rows.add(new TileRow(cells));
    }

    private int whole(TableRow row, int column) {
      double value = row.number(column);
      String name = chosen.get(column).name();
      if (!Double.isFinite(value)) {
        throw CellText.notANumber(
            row.text(column), row.place(), CellText.show(name), "Correct or delete that line.");
      }
      if (firstFault == null && (value != (int) value || value < LEAST[column])) {
        firstFault =
            row.place()
                + " gives "
                + name
                + " as "
                + Numbers.text(value)
                + ", but it must be a whole number from "
                + LEAST[column]
                + " to 2,147,483,647. Correct that line, or use the table as it was written.";
      }
      return (int) value;
    }
  }
}
