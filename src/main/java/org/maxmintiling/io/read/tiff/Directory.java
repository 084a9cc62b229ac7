package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Predicate;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.work.TilingException;

/** The tags of one page. A value is read when it is asked for, so unused tags cannot fail. */
final class Directory {

  /** Bytes in a value of each field type; 0 where the type is not defined. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private static final int RATIONAL = 5;
  private static final int SIGNED_RATIONAL = 10;
  private static final int FLOAT = 11;
  private static final int DOUBLE = 12;

  private final TiffFile file;
  private final long offset;
  private final ByteBuffer table;

  Directory(TiffFile file, long offset, byte[] table) {
    this.file = file;
    this.offset = offset;
    this.table = ByteBuffer.wrap(table).order(file.order());
  }

  /** Returns where the directory is in the file. */
  long offset() {
    return offset;
  }

  boolean has(Tag tag) {
    return find(tag) >= 0;
  }

  /** Returns how many values a tag has; 0 if it is absent. */
  long count(Tag tag) {
    int entry = find(tag);
    return entry < 0 ? 0 : file.word(table, entry + 4);
  }

  /** Returns the value of a tag that has one, or the same one for every sample. */
  long number(Tag tag, long absent) throws IOException {
    long[] values = numbers(tag);
    for (long value : values) {
      if (value != values[0]) {
        throw Refusals.unsupported("A TIFF whose channels differ in tag " + tag.code());
      }
    }
    return values.length == 0 ? absent : values[0];
  }

  /** Returns the values of a tag as unsigned integers; none if it is absent. */
  long[] numbers(Tag tag) throws IOException {
    if (!has(tag)) {
      return new long[0];
    }
    int type = type(tag, find(tag));
    if (type == RATIONAL || (type >= SIGNED_RATIONAL && type <= DOUBLE)) {
      throw malformed(tag);
    }
    ByteBuffer data = data(tag);
    int size = TYPE_BYTES[type];
    Bytes.reserve(8.0 * data.capacity() / size);
    long[] values = new long[data.capacity() / size];
    for (int i = 0; i < values.length; i++) {
      if (size <= 2) {
        values[i] = size == 1 ? data.get(i) & 0xff : data.getShort(2 * i) & 0xffff;
      } else {
        values[i] = size == 4 ? data.getInt(4 * i) & 0xffffffffL : data.getLong(8 * i);
      }
    }
    return values;
  }

  /** Returns the value of a tag that may have a fraction; NaN if it is absent. */
  double real(Tag tag) throws IOException {
    if (count(tag) < 1) {
      return Double.NaN;
    }
    ByteBuffer data = data(tag);
    switch (type(tag, find(tag))) {
      case RATIONAL:
      case SIGNED_RATIONAL:
        return (double) (data.getInt(0) & 0xffffffffL) / (data.getInt(4) & 0xffffffffL);
      case FLOAT:
        return data.getFloat(0);
      case DOUBLE:
        return data.getDouble(0);
      default:
        return (double) number(tag, 0);
    }
  }

  /** Returns the values of a tag of doubles; none if it is absent or of another type. */
  double[] doubles(Tag tag) throws IOException {
    if (!has(tag) || type(tag, find(tag)) != DOUBLE) {
      return new double[0];
    }
    DoubleBuffer data = data(tag).asDoubleBuffer();
    double[] values = new double[data.remaining()];
    data.get(values);
    return values;
  }

  /** Returns the first string of a tag; empty if it is absent. */
  String text(Tag tag) throws IOException {
    return decode(bytes(tag));
  }

  /** Returns the first of a tag's texts that passes a test, since a tag may occur twice. */
  String text(Tag tag, Predicate<String> wanted) throws IOException {
    for (int entry = find(tag); entry >= 0; entry = find(tag, entry + entryBytes())) {
      String text = decode(bytes(tag, entry));
      if (wanted.test(text)) {
        return text;
      }
    }
    return "";
  }

  private static String decode(byte[] bytes) {
    int end = 0;
    while (end < bytes.length && bytes[end] != 0) {
      end++;
    }
    Bytes.reserve(4.0 * end);
    String text = new String(bytes, 0, end, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0
        ? text
        : new String(bytes, 0, end, StandardCharsets.ISO_8859_1);
  }

  ByteBuffer data(Tag tag) throws IOException {
    return ByteBuffer.wrap(bytes(tag)).order(file.order());
  }

  /** Returns the bytes of a tag's values; none if it is absent. */
  byte[] bytes(Tag tag) throws IOException {
    return has(tag) ? bytes(tag, find(tag)) : new byte[0];
  }

  private byte[] bytes(Tag tag, int entry) throws IOException {
    long count = file.word(table, entry + 4);
    file.requireRange(0, count);
    long length = count * TYPE_BYTES[type(tag, entry)];
    int value = entry + 4 + file.word();
    if (length > file.word()) {
      return file.bytes(file.word(table, value), length);
    }
    return Arrays.copyOfRange(table.array(), value, value + (int) length);
  }

  private int type(Tag tag, int entry) {
    int type = table.getShort(entry + 2) & 0xffff;
    if (type >= TYPE_BYTES.length || TYPE_BYTES[type] == 0) {
      throw malformed(tag);
    }
    return type;
  }

  private int entryBytes() {
    return 4 + 2 * file.word();
  }

  private int find(Tag tag) {
    return find(tag, 0);
  }

  private int find(Tag tag, int from) {
    for (int at = from; at < table.capacity() - file.word(); at += entryBytes()) {
      if ((table.getShort(at) & 0xffff) == tag.code()) {
        return at;
      }
    }
    return -1;
  }

  private static TilingException malformed(Tag tag) {
    return Refusals.damaged("TIFF tag " + tag.code() + " has the wrong type");
  }
}
