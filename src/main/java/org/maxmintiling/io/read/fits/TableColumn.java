package org.maxmintiling.io.read.fits;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.SampleType;

/** A column of a FITS binary table: where it lies in a row, and what it holds. */
final class TableColumn {

  private static final Pattern FORM = Pattern.compile("(\\d{0,9})([LXBIJKAEDCMPQ])([BIJKED]?).*");
  private static final String CODES = "LXBIJKAEDCMPQ";
  private static final int[] BITS = {8, 1, 8, 16, 32, 64, 8, 32, 64, 64, 128, 64, 128};
  private static final String NUMERIC_CODES = "BIJKED";

  private final String name;
  private final int number;
  private final int offset;
  private final int repeat;
  private final char code;

  /** The code of the elements, if the column points to arrays in the heap. */
  private final char element;

  private TableColumn(Header header, int number, int offset) {
    Matcher form = FORM.matcher(header.text("TFORM" + number));
    if (!form.matches()) {
      throw Refusals.damaged("the FITS keyword TFORM" + number + " is not valid");
    }
    this.number = number;
    this.offset = offset;
    name = header.text("TTYPE" + number);
    repeat = form.group(1).isEmpty() ? 1 : Integer.parseInt(form.group(1));
    code = form.group(2).charAt(0);
    element = (form.group(3) + "B").charAt(0);
  }

  /** Returns the columns of a table, or refuses a table whose rows they do not fill exactly. */
  static List<TableColumn> all(Header header) {
    List<TableColumn> columns = new ArrayList<>();
    long offset = 0;
    for (int number = 1; number <= header.integer("TFIELDS"); number++) {
      TableColumn column = new TableColumn(header, number, (int) offset);
      columns.add(column);
      offset += ((long) column.repeat * BITS[CODES.indexOf(column.code)] + 7) / 8;
    }
    if (offset != header.integer("NAXIS1")
        || offset > Integer.MAX_VALUE
        || (double) offset * header.integer("NAXIS2") > header.dataBytes()) {
      throw Refusals.damaged("the columns of its table do not fit the rows");
    }
    return columns;
  }

  /** Returns TTYPE, which may be empty. */
  String name() {
    return name;
  }

  /** Returns the number from 1 with which the column's keywords end. */
  int number() {
    return number;
  }

  /** Returns the bytes before the column in a row. */
  int offset() {
    return offset;
  }

  /** Returns how many values, or characters, a cell has. */
  int repeat() {
    return repeat;
  }

  /** Returns the letter of TFORM, such as A for text. */
  char code() {
    return code;
  }

  /** Returns whether the cells hold integers or real numbers. */
  boolean isNumeric() {
    return NUMERIC_CODES.indexOf(code) >= 0;
  }

  /** Returns the type of the values in a numeric column. */
  SampleType type() {
    return typeOf(code);
  }

  /** Returns the type of the values in the arrays that the column points to. */
  SampleType elementType() {
    return typeOf(element);
  }

  private SampleType typeOf(char letter) {
    if (NUMERIC_CODES.indexOf(letter) < 0) {
      throw Refusals.damaged("the column " + name + " holds no numbers");
    }
    int bits = BITS[CODES.indexOf(letter)];
    return Cube.type(letter == 'E' || letter == 'D' ? -bits : bits);
  }
}
