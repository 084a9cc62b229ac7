package org.maxmintiling.io.read.fits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.SampleType;

/** The binary table that holds a compressed image: a row for each tile, and a heap of arrays. */
final class CompressedTiles {

  private final Map<String, TableColumn> columns = new HashMap<>();
  private final Header header;
  private final ByteBuffer data;
  private final long rows;
  private final long rowBytes;
  private final long heap;

  CompressedTiles(Header header, InputStream in) throws IOException {
    this.header = header;
    rowBytes = header.integer("NAXIS1");
    rows = header.integer("NAXIS2");
    for (TableColumn column : TableColumn.all(header)) {
      if (column.repeat() > 0) {
        columns.put(column.name().toUpperCase(Locale.ROOT), column);
      }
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
    TableColumn column = columns.get(name);
    if (column == null) {
      return header.real(name, absent);
    }
    SampleType type = column.type();
    int at = (int) (row * rowBytes) + column.offset();
    double[] value = new double[1];
    type.decode(ByteBuffer.wrap(copy(at, type.bytes(1))), 0, 1, value, 1);
    return value[0];
  }

  /** Returns the bytes of a tile's array; none if there is no such column. */
  byte[] array(String name, int row) {
    TableColumn column = columns.get(name);
    if (column == null) {
      return new byte[0];
    }
    if (column.code() != 'P' && column.code() != 'Q') {
      throw Refusals.damaged("the column " + name + " holds no arrays");
    }
    int at = (int) (row * rowBytes) + column.offset();
    long count = column.code() == 'P' ? data.getInt(at) : data.getLong(at);
    long start = column.code() == 'P' ? data.getInt(at + 4) : data.getLong(at + 8);
    if (count < 0 || count > data.capacity() || start < 0) {
      throw Refusals.truncated();
    }
    return copy(count == 0 ? 0 : heap + start, column.elementType().bytes(count));
  }

  private byte[] copy(long start, long length) {
    if (start < 0 || start > data.capacity() - length) {
      throw Refusals.truncated();
    }
    Bytes.reserve((double) length);
    return Arrays.copyOfRange(data.array(), (int) start, (int) (start + length));
  }
}
