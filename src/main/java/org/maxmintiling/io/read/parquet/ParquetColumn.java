package org.maxmintiling.io.read.parquet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.table.ColumnChoice;

/** A leaf of a Parquet schema. One inside a struct is named like {@code position.x}. */
final class ParquetColumn {

  private static final int DEEPEST = 100;
  private static final int MOST_DECIMALS = 300;

  private final SchemaElement element;
  private final String name;
  private final int position;

  /** The number of fields on the way to the leaf that may be null. */
  private final int definitionLevel;

  private final boolean repeated;

  private ParquetColumn(SchemaElement element, List<SchemaElement> path, int position) {
    this.element = element;
    this.position = position;
    name = String.join(".", path.stream().map(SchemaElement::getName).toArray(String[]::new));
    definitionLevel = count(path, FieldRepetitionType.OPTIONAL);
    repeated = count(path, FieldRepetitionType.REPEATED) > 0;
  }

  private static int count(List<SchemaElement> path, FieldRepetitionType repetition) {
    return (int) path.stream().filter(field -> field.getRepetition_type() == repetition).count();
  }

  /** Returns the leaves of a schema, which the footer lists depth first from its root. */
  static List<ParquetColumn> all(List<SchemaElement> schema) {
    List<ParquetColumn> leaves = new ArrayList<>();
    Iterator<SchemaElement> elements = schema.iterator();
    addChildren(next(elements, 0), elements, new ArrayList<>(), leaves);
    return leaves;
  }

  private static void addChildren(
      SchemaElement parent,
      Iterator<SchemaElement> elements,
      List<SchemaElement> path,
      List<ParquetColumn> leaves) {
    for (int child = 0; child < parent.getNum_children(); child++) {
      SchemaElement element = next(elements, path.size());
      path.add(element);
      if (element.getNum_children() == 0 && element.isSetType()) {
        leaves.add(new ParquetColumn(element, path, leaves.size()));
      }
      addChildren(element, elements, path, leaves);
      path.remove(path.size() - 1);
    }
  }

  private static SchemaElement next(Iterator<SchemaElement> elements, int depth) {
    if (!elements.hasNext() || depth > DEEPEST) {
      throw Refusals.damaged("its Parquet schema is not complete");
    }
    return elements.next();
  }

  String name() {
    return name;
  }

  /** Returns the column's place in each row group. */
  int position() {
    return position;
  }

  /** Refuses a column that cannot serve a choice. */
  void requireFit(ColumnChoice choice) {
    if (repeated) {
      throw choice.unfit("a list in each row");
    }
    if (element.getType() == Type.INT96) {
      throw choice.unfit("96-bit timestamps");
    }
    if (logicalType().isSetFLOAT16()) {
      throw choice.unfit("16-bit floats");
    }
    if (decimals() < 0 || decimals() > MOST_DECIMALS) {
      throw Refusals.damaged("the scale of a Parquet column is out of range");
    }
    if (holdsText()) {
      choice.acceptText();
    }
  }

  boolean holdsFloats() {
    return element.getType() == Type.FLOAT;
  }

  /** Returns whether the values are text, or bytes that are taken as UTF-8. */
  boolean holdsText() {
    return (element.getType() == Type.BYTE_ARRAY || element.getType() == Type.FIXED_LEN_BYTE_ARRAY)
        && element.getConverted_type() != ConvertedType.DECIMAL
        && !logicalType().isSetDECIMAL();
  }

  /** Returns the number of decimal places in the stored integers. */
  int decimals() {
    return logicalType().isSetDECIMAL()
        ? logicalType().getDECIMAL().getScale()
        : element.getScale();
  }

  boolean isUnsigned() {
    return logicalType().isSetINTEGER()
        ? !logicalType().getINTEGER().isIsSigned()
        : element.getConverted_type() == ConvertedType.UINT_32
            || element.getConverted_type() == ConvertedType.UINT_64;
  }

  private LogicalType logicalType() {
    return element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
  }

  /** Returns the column as the library's decoders know it. */
  ColumnDescriptor descriptor() {
    PrimitiveTypeName type =
        element.getType() == Type.BYTE_ARRAY
            ? PrimitiveTypeName.BINARY
            : PrimitiveTypeName.valueOf(element.getType().name());
    return new ColumnDescriptor(
        new String[] {name},
        new PrimitiveType(Repetition.OPTIONAL, type, element.getType_length(), name),
        0,
        definitionLevel);
  }
}
