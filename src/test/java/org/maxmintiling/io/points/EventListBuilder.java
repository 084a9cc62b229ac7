package org.maxmintiling.io.points;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.BinaryTable;
import nom.tam.fits.BinaryTableHDU;
import nom.tam.fits.HeaderCard;
import nom.tam.util.FitsOutputStream;

/** Writes FITS binary tables with nom-tam-fits, which the reader does not use for them. */
public final class EventListBuilder {

  private static final int END_OF_VALUE = 30;
  private static final int END_OF_CARD = 80;

  private final List<BinaryTableHDU> tables = new ArrayList<>();

  /** Adds a table. Its columns are named with commas between, and each is an array. */
  public EventListBuilder table(String name, String columnNames, Object... columns) {
    BinaryTableHDU table = BinaryTable.fromColumnMajor(columns).toHDU();
    tables.add(table);
    String[] names = columnNames.split(",");
    for (int i = 0; i < names.length; i++) {
      table.setColumnName(i, names[i], null);
    }
    return cards("EXTNAME='" + name + "'");
  }

  /** Adds cards such as {@code TNULL1=-99} to the last table. */
  public EventListBuilder cards(String... cards) {
    for (String card : cards) {
      String[] parts = card.split("=", 2);
      HeaderCard parsed = HeaderCard.create(String.format("%-8s= %s", parts[0], parts[1]));
      tables.get(tables.size() - 1).getHeader().addLine(parsed);
    }
    return this;
  }

  public byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (FitsOutputStream out = new FitsOutputStream(bytes)) {
      BasicHDU.getDummyHDU().write(out);
      for (BinaryTableHDU table : tables) {
        table.write(out);
      }
    }
    // The library notes the time in the first card's comment.
    byte[] file = bytes.toByteArray();
    Arrays.fill(file, END_OF_VALUE, END_OF_CARD, (byte) ' ');
    return file;
  }
}
