package org.maxmintiling.io.read.fits;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.file.UnitName;

/** A FITS binary table that is held in memory, and whose cells may be arrays of a fixed length. */
public final class VectorTable {

  private final Header header;
  private final Map<String, TableColumn> columns;
  private final byte[] data;
  private final int rowLength;

  private VectorTable(UnitWalk walk) throws IOException {
    header = walk.header();
    columns = columns(header);
    rowLength = (int) header.integer("NAXIS1");
    data = Bytes.take(walk.data(), rowLength * header.integer("NAXIS2"));
  }

  /** Reads the chosen unit, or else the first, if it is a table with a column of this name. */
  public static Optional<VectorTable> read(InputFile file, UnitName unit, String column)
      throws IOException {
    try (UnitWalk walk = new UnitWalk(file)) {
      return find(walk, unit, column) ? Optional.of(new VectorTable(walk)) : Optional.empty();
    }
  }

  /** Returns whether {@link #read} finds a table. */
  public static boolean isIn(InputFile file, UnitName unit, String column) throws IOException {
    try (UnitWalk walk = new UnitWalk(file)) {
      return find(walk, unit, column);
    }
  }

  /** An image that comes first is what the file stands for. */
  private static boolean find(UnitWalk walk, UnitName unit, String column) throws IOException {
    while (walk.next()) {
      Header header = walk.header();
      String kind = header.text("XTENSION");
      boolean image = kind.matches("|IMAGE") || header.text("ZIMAGE").equals("T");
      if (walk.is(unit) && image && header.dataBytes() > 0) {
        return false;
      }
      if (walk.is(unit) && kind.equals("BINTABLE") && columns(header).containsKey(column)) {
        return true;
      }
    }
    return false;
  }

  private static Map<String, TableColumn> columns(Header header) {
    Map<String, TableColumn> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    TableColumn.all(header).forEach(column -> columns.putIfAbsent(column.name(), column));
    return columns;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rowLength == 0 ? 0 : data.length / rowLength;
  }

  /** Returns whether there is a column of this name, in any case. */
  public boolean has(String column) {
    return columns.containsKey(column);
  }

  /** Returns a column's unit, which may be empty. */
  public String unit(String column) {
    return header.text("TUNIT" + columns.get(column).number());
  }

  /** Returns the text in a cell. Rows count from 0. */
  public String text(int row, String name) {
    TableColumn column = columns.get(name);
    if (column.code() != 'A') {
      throw Refusals.damaged("the column " + name + " holds no text");
    }
    String text =
        new String(
            data, row * rowLength + column.offset(), column.repeat(), StandardCharsets.ISO_8859_1);
    int end = text.indexOf(0);
    return (end < 0 ? text : text.substring(0, end)).trim();
  }

  /** Returns the numbers in a cell, scaled by TSCAL and TZERO. */
  public double[] numbers(int row, String name) {
    TableColumn column = columns.get(name);
    int start = row * rowLength + column.offset();
    ByteBuffer cell = ByteBuffer.wrap(data, start, data.length - start).slice();
    Bytes.reserve((double) column.repeat() * Double.BYTES);
    double[] values = new double[column.repeat()];
    column.type().decode(cell, 0, 1, values, values.length);
    double scale = header.real("TSCAL" + column.number(), 1);
    double zero = header.real("TZERO" + column.number(), 0);
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] * scale + zero;
    }
    return values;
  }
}
