package org.maxmintiling.io.read.fits;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.TypedCell;

/** Decodes a chosen column of a binary table, with its TSCAL, TZERO and TNULL. */
final class EventColumn {

  /** TZERO for unsigned 64-bit integers. */
  private static final double HALF_OF_LONGS = 0x1p63;

  private static final int EXACT_DECIMALS = 15;

  private final TableColumn column;
  private final boolean hasNull;
  private final long nullValue;

  /** A value is (stored * scale + zero) / divisor, so that a TSCAL of 0.1 gives true tenths. */
  private final double scale;

  private final double zero;
  private final double divisor;

  /** Refuses a column that cannot serve the choice. */
  EventColumn(Header header, TableColumn column, ColumnChoice choice) {
    this.column = column;
    char code = column.code();
    if (code == 'A') {
      choice.acceptText();
    } else if (!column.isNumeric() && code != 'L' && code != 'X') {
      throw choice.unfit("arrays or complex numbers");
    } else if (code == 'X' ? column.repeat() > Long.SIZE : column.repeat() != 1) {
      throw choice.unfit(column.repeat() + " values in each row");
    }
    hasNull = isInteger() && header.has("TNULL" + number());
    nullValue = hasNull ? header.integer("TNULL" + number()) : 0;
    BigDecimal factor = BigDecimal.valueOf(header.real("TSCAL" + number(), 1));
    BigDecimal offset = BigDecimal.valueOf(header.real("TZERO" + number(), 0));
    int decimals = Math.max(decimalsOf(factor), decimalsOf(offset));
    int shift = decimals <= EXACT_DECIMALS ? decimals : 0;
    scale = factor.movePointRight(shift).doubleValue();
    zero = offset.movePointRight(shift).doubleValue();
    divisor = Math.pow(10, shift);
  }

  private static int decimalsOf(BigDecimal value) {
    return Math.max(0, value.stripTrailingZeros().scale());
  }

  /** Returns the number from 1 with which the column's keywords end. */
  int number() {
    return column.number();
  }

  boolean holdsFloats() {
    return column.code() == 'E' && scale == divisor && zero == 0;
  }

  private boolean holdsIntegers() {
    return isInteger() && scale == 1 && divisor == 1;
  }

  private boolean isInteger() {
    return "BIJK".indexOf(column.code()) >= 0;
  }

  /** Reads the column's cell from the bytes of a row. */
  void decode(ByteBuffer row, TypedCell cell) {
    int at = column.offset();
    switch (column.code()) {
      case 'A':
        String text =
            new String(
                row.array(), row.arrayOffset() + at, column.repeat(), StandardCharsets.UTF_8);
        int end = text.indexOf(0);
        cell.setText((end < 0 ? text : text.substring(0, end)).trim());
        break;
      case 'L':
        if (row.get(at) == 0) {
          cell.setMissing();
        } else {
          cell.setBoolean(row.get(at) == 'T');
        }
        break;
      case 'X':
        cell.setUnsigned(bits(row, at));
        break;
      case 'E':
        if (holdsFloats()) {
          cell.setFloat(row.getFloat(at));
        } else {
          cell.setDouble(scaled(row.getFloat(at)));
        }
        break;
      case 'D':
        cell.setDouble(scaled(row.getDouble(at)));
        break;
      default:
        decodeInteger(integer(row, at), cell);
    }
  }

  /** Returns flags, such as an event's status, as a number whose highest bit is the first. */
  private long bits(ByteBuffer row, int at) {
    long bits = 0;
    for (int bit = 0; bit < column.repeat(); bit += Byte.SIZE) {
      bits = bits << Byte.SIZE | Byte.toUnsignedLong(row.get(at + bit / Byte.SIZE));
    }
    return bits >>> Math.floorMod(-column.repeat(), Byte.SIZE);
  }

  private long integer(ByteBuffer row, int at) {
    switch (column.code()) {
      case 'B':
        return Byte.toUnsignedLong(row.get(at));
      case 'I':
        return row.getShort(at);
      case 'J':
        return row.getInt(at);
      default:
        return row.getLong(at);
    }
  }

  private void decodeInteger(long stored, TypedCell cell) {
    if (hasNull && stored == nullValue) {
      cell.setMissing();
    } else if (holdsIntegers() && zero == 0) {
      cell.setWhole(stored);
    } else if (holdsIntegers() && zero == HALF_OF_LONGS) {
      cell.setUnsigned(stored ^ Long.MIN_VALUE);
    } else {
      cell.setDouble(scaled((double) stored));
    }
  }

  private double scaled(double stored) {
    return (stored * scale + zero) / divisor;
  }
}
