package org.maxmintiling.io.read.fits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.SampleType;

/** The binary table that holds a compressed image: a row for each tile, and a heap of arrays. */
final class TileTable {

  private static final Pattern FORM = Pattern.compile("(\\d{0,9})([LXBIJKAEDCMPQ])([BIJKED]?).*");
  private static final String CODES = "LXBIJKAEDCMPQ";
  private static final int[] BITS = {8, 1, 8, 16, 32, 64, 8, 32, 64, 64, 128, 64, 128};

  private final Map<String, Column> columns = new HashMap<>();
  private final Header header;
  private final ByteBuffer data;
  private final long rows;
  private final long rowBytes;
  private final long heap;

  /** Where a column lies in a row, its type code, and for an array the code of its elements. */
  private static final class Column {
    private final int offset;
    private final char code;
    private final char element;

    Column(int offset, char code, char element) {
      this.offset = offset;
      this.code = code;
      this.element = element;
    }
  }

  TileTable(Header header, InputStream in) throws IOException {
    this.header = header;
    rowBytes = header.integer("NAXIS1");
    rows = header.integer("NAXIS2");
    long offset = 0;
    for (long i = 1; i <= header.integer("TFIELDS"); i++) {
      Matcher form = FORM.matcher(header.text("TFORM" + i));
      if (!form.matches()) {
        throw Refusals.damaged("the FITS keyword TFORM" + i + " is not valid");
      }
      long repeat = form.group(1).isEmpty() ? 1 : Long.parseLong(form.group(1));
      char code = form.group(2).charAt(0);
      if (repeat > 0) {
        columns.put(
            header.text("TTYPE" + i).toUpperCase(Locale.ROOT),
            new Column((int) offset, code, (form.group(3) + "B").charAt(0)));
      }
      offset += (repeat * BITS[CODES.indexOf(code)] + 7) / 8;
    }
    if (offset != rowBytes || (double) rows * rowBytes > header.dataBytes()) {
      throw Refusals.damaged("the columns of its table of tiles do not fit the rows");
    }
    heap = header.integer("THEAP", rows * rowBytes);
    data = ByteBuffer.wrap(Bytes.take(in, (long) header.dataBytes()));
  }

  long rows() {
    return rows;
  }

  /** Returns whether a value is given, for each tile in a column or for all in a keyword. */
  boolean has(String name) {
    return columns.containsKey(name) || header.has(name);
  }

  /** Returns a tile's value from the column of this name, or else from the keyword. */
  double number(String name, int row, double absent) {
    Column column = columns.get(name);
    if (column == null) {
      return header.real(name, absent);
    }
    SampleType type = type(column.code);
    int at = (int) (row * rowBytes) + column.offset;
    double[] value = new double[1];
    type.decode(ByteBuffer.wrap(copy(at, type.bytes(1))), 0, 1, value, 1);
    return value[0];
  }

  /** Returns the bytes of a tile's array; none if there is no such column. */
  byte[] array(String name, int row) {
    Column column = columns.get(name);
    if (column == null) {
      return new byte[0];
    }
    if (column.code != 'P' && column.code != 'Q') {
      throw Refusals.damaged("the column " + name + " holds no arrays");
    }
    int at = (int) (row * rowBytes) + column.offset;
    long count = column.code == 'P' ? data.getInt(at) : data.getLong(at);
    long start = column.code == 'P' ? data.getInt(at + 4) : data.getLong(at + 8);
    if (count < 0 || count > data.capacity() || start < 0) {
      throw Refusals.truncated();
    }
    return copy(count == 0 ? 0 : heap + start, elementType(name).bytes(count));
  }

  /** Returns the type of the arrays in a column that exists. */
  private SampleType elementType(String name) {
    return type(columns.get(name).element);
  }

  private static SampleType type(char code) {
    if ("BIJKED".indexOf(code) < 0) {
      throw Refusals.damaged("a column of its table of tiles holds no numbers");
    }
    int bits = BITS[CODES.indexOf(code)];
    return Cube.type(code == 'E' || code == 'D' ? -bits : bits);
  }

  private byte[] copy(long start, long length) {
    if (start < 0 || start > data.capacity() - length) {
      throw Refusals.truncated();
    }
    Bytes.reserve((double) length);
    return Arrays.copyOfRange(data.array(), (int) start, (int) (start + length));
  }
}
