package org.maxmintiling.io.read.parquet;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.io.read.table.TypedCell;
import org.maxmintiling.work.TilingException;

/** Puts the values of one column of one row group into a cell, one after the other. */
final class ChunkReader extends PrimitiveConverter {

  private final ParquetColumn column;
  private final TypedCell cell;
  private final boolean text;
  private final boolean unsigned;
  private final int decimals;
  private final ColumnDescriptor descriptor;
  private final ChunkPages pages;
  private ColumnReader values;

  /** The column's dictionary, so that each name is decoded once. */
  private String[] words;

  ChunkReader(FileChannel channel, RowGroup group, ParquetColumn column, TypedCell cell)
      throws IOException {
    this.column = column;
    this.cell = cell;
    text = column.holdsText();
    unsigned = column.isUnsigned();
    decimals = column.decimals();
    descriptor = column.descriptor();
    pages = new ChunkPages(channel, group.getColumns().get(column.position()), group.getNum_rows());
  }

  /** Fills the cell with the value of the next row. */
  void readNext() {
    try {
      if (values == null) {
        values = new ColumnReaderImpl(descriptor, pages, this, null);
      } else {
        values.consume();
      }
      if (values.getCurrentDefinitionLevel() == descriptor.getMaxDefinitionLevel()) {
        values.writeCurrentValueToConverter();
      } else {
        cell.setMissing();
      }
    } catch (TilingException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Refusals.undecodable("the column " + CellText.show(column.name()), e);
    }
  }

  @Override
  public boolean hasDictionarySupport() {
    return text;
  }

  @Override
  public void setDictionary(Dictionary dictionary) {
    words = new String[dictionary.getMaxId() + 1];
    Arrays.setAll(words, id -> TypedCell.decode(dictionary.decodeToBinary(id).getBytes()));
  }

  @Override
  public void addValueFromDictionary(int id) {
    cell.setText(words[id]);
  }

  @Override
  public void addBinary(Binary value) {
    if (text) {
      cell.setText(TypedCell.decode(value.getBytes()));
    } else {
      cell.setDouble(new BigDecimal(new BigInteger(value.getBytes()), decimals).doubleValue());
    }
  }

  @Override
  public void addBoolean(boolean value) {
    cell.setBoolean(value);
  }

  @Override
  public void addDouble(double value) {
    cell.setDouble(value);
  }

  @Override
  public void addFloat(float value) {
    cell.setFloat(value);
  }

  @Override
  public void addInt(int value) {
    addLong(unsigned ? Integer.toUnsignedLong(value) : value);
  }

  @Override
  public void addLong(long value) {
    if (decimals > 0) {
      cell.setDouble(BigDecimal.valueOf(value, decimals).doubleValue());
    } else if (unsigned) {
      cell.setUnsigned(value);
    } else {
      cell.setWhole(value);
    }
  }
}
