package org.maxmintiling.io.points;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.SizeStatistics;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.parquet.schema.PrimitiveType;
import org.xerial.snappy.Snappy;

/** Writes a flat Parquet table, with the library's encoders and a checksum on each page. */
public final class ParquetBuilder implements Closeable {

  private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

  private final OutputStream out;
  private final MessageType schema;
  private final CompressionCodec codec;
  private final ParquetProperties properties;
  private final int rowsInGroup;
  private final Map<ColumnDescriptor, ChunkWriter> chunks = new LinkedHashMap<>();
  private final FileMetaData footer = new FileMetaData(1, new ArrayList<>(), 0, new ArrayList<>());
  private final List<ColumnWriter> writers = new ArrayList<>();
  private final List<ColumnDescriptor> columns;
  private ColumnWriteStore store;
  private long position = MAGIC.length;
  private int rows;

  /** Starts a file with fields such as "required float x; optional binary gene (STRING);". */
  public ParquetBuilder(
      Path file, String fields, CompressionCodec codec, WriterVersion version, int rowsInGroup)
      throws IOException {
    this.codec = codec;
    this.rowsInGroup = rowsInGroup;
    schema = MessageTypeParser.parseMessageType("message table {" + fields + "}");
    columns = schema.getColumns();
    properties = ParquetProperties.builder().withWriterVersion(version).build();
    footer.addToSchema(new SchemaElement("table").setNum_children(columns.size()));
    columns.forEach(column -> footer.addToSchema(element(column.getPrimitiveType())));
    out = Files.newOutputStream(file);
    out.write(MAGIC);
  }

  @SuppressWarnings("deprecation") // The old names of annotations are what every reader knows.
  private static SchemaElement element(PrimitiveType field) {
    SchemaElement element =
        new SchemaElement(field.getName())
            .setType(typeOf(field))
            .setRepetition_type(FieldRepetitionType.valueOf(field.getRepetition().name()));
    if (field.getTypeLength() > 0) {
      element.setType_length(field.getTypeLength());
    }
    if (field.getOriginalType() != null) {
      element.setConverted_type(ConvertedType.valueOf(field.getOriginalType().name()));
    }
    if (field.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation decimal) {
      element.setScale(decimal.getScale()).setPrecision(decimal.getPrecision());
    }
    return element;
  }

  private static Type typeOf(PrimitiveType field) {
    return Type.valueOf(field.getPrimitiveTypeName().name().replace("BINARY", "BYTE_ARRAY"));
  }

  /** Adds a row: a Float, Double, Integer, Long, Boolean, String or null for each field. */
  public ParquetBuilder add(Object... values) throws IOException {
    if (rows == 0) {
      columns.forEach(column -> chunks.put(column, new ChunkWriter()));
      store = properties.newColumnWriteStore(schema, chunks::get);
      writers.clear();
      columns.forEach(column -> writers.add(store.getColumnWriter(column)));
    }
    for (int i = 0; i < values.length; i++) {
      write(writers.get(i), values[i], columns.get(i).getMaxDefinitionLevel());
    }
    store.endRecord();
    if (++rows == rowsInGroup) {
      endGroup();
    }
    return this;
  }

  private static void write(ColumnWriter writer, Object value, int level) {
    if (value == null) {
      writer.writeNull(0, 0);
    } else if (value instanceof Float number) {
      writer.write(number.floatValue(), 0, level);
    } else if (value instanceof Double number) {
      writer.write(number.doubleValue(), 0, level);
    } else if (value instanceof Integer number) {
      writer.write(number.intValue(), 0, level);
    } else if (value instanceof Long number) {
      writer.write(number.longValue(), 0, level);
    } else if (value instanceof Boolean flag) {
      writer.write(flag.booleanValue(), 0, level);
    } else {
      writer.write(Binary.fromString((String) value), 0, level);
    }
  }

  private void endGroup() throws IOException {
    store.flush();
    RowGroup group = new RowGroup(new ArrayList<>(), 0, rows);
    for (ColumnDescriptor column : columns) {
      ChunkWriter chunk = chunks.get(column);
      long size = chunk.dictionary.size() + chunk.pages.size();
      ColumnMetaData description =
          new ColumnMetaData(
              typeOf(column.getPrimitiveType()),
              chunk.encodings.stream().distinct().toList(),
              List.of(column.getPath()),
              codec,
              rows,
              size + chunk.bytesSaved,
              size,
              position + chunk.dictionary.size());
      if (chunk.dictionary.size() > 0) {
        description.setDictionary_page_offset(position);
      }
      group.addToColumns(new ColumnChunk(position).setMeta_data(description));
      group.total_byte_size += size + chunk.bytesSaved;
      chunk.dictionary.writeTo(out);
      chunk.pages.writeTo(out);
      position += size;
    }
    footer.addToRow_groups(group);
    footer.num_rows += rows;
    rows = 0;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      if (rows > 0) {
        endGroup();
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Util.writeFileMetaData(footer, bytes);
      bytes.writeTo(out);
      BytesUtils.writeIntLittleEndian(out, bytes.size());
      out.write(MAGIC);
    }
  }

  private byte[] pack(byte[] bytes) throws IOException {
    if (codec == CompressionCodec.GZIP) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream gzip = new GZIPOutputStream(packed)) {
        gzip.write(bytes);
      }
      return packed.toByteArray();
    }
    return switch (codec) {
      case SNAPPY -> Snappy.compress(bytes);
      case ZSTD -> Zstd.compress(bytes, 1);
      default -> bytes;
    };
  }

  private static byte[] bytesOf(BytesInput... parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BytesInput.concat(parts).writeAllTo(bytes);
    return bytes.toByteArray();
  }

  /** Keeps the pages of one column until the row group ends. */
  private final class ChunkWriter implements PageWriter {
    final ByteArrayOutputStream dictionary = new ByteArrayOutputStream();
    final ByteArrayOutputStream pages = new ByteArrayOutputStream();
    final List<org.apache.parquet.format.Encoding> encodings = new ArrayList<>();
    long bytesSaved;

    private org.apache.parquet.format.Encoding use(Encoding encoding) {
      encodings.add(org.apache.parquet.format.Encoding.valueOf(encoding.name()));
      return encodings.get(encodings.size() - 1);
    }

    private void append(PageType type, byte[] levels, byte[] data, Consumer<PageHeader> details)
        throws IOException {
      byte[] stored = bytesOf(BytesInput.from(levels), BytesInput.from(pack(data)));
      CRC32 checksum = new CRC32();
      checksum.update(stored);
      PageHeader header = new PageHeader(type, levels.length + data.length, stored.length);
      details.accept(header.setCrc((int) checksum.getValue()));
      OutputStream to = type == PageType.DICTIONARY_PAGE ? dictionary : pages;
      Util.writePageHeader(header, to);
      to.write(stored);
      bytesSaved += levels.length + data.length - stored.length;
    }

    @Override
    public void writeDictionaryPage(DictionaryPage page) throws IOException {
      var details = new DictionaryPageHeader(page.getDictionarySize(), use(page.getEncoding()));
      append(
          PageType.DICTIONARY_PAGE,
          new byte[0],
          bytesOf(page.getBytes()),
          header -> header.setDictionary_page_header(details));
    }

    @Override
    public void writePage(
        BytesInput bytes,
        int values,
        int rowCount,
        Statistics<?> statistics,
        SizeStatistics sizes,
        Encoding repetitions,
        Encoding definitions,
        Encoding encoding)
        throws IOException {
      var details = new DataPageHeader(values, use(encoding), use(definitions), use(repetitions));
      append(
          PageType.DATA_PAGE,
          new byte[0],
          bytesOf(bytes),
          header -> header.setData_page_header(details));
    }

    @Override
    public void writePageV2(
        int rowCount,
        int nulls,
        int values,
        BytesInput repetitions,
        BytesInput definitions,
        Encoding encoding,
        BytesInput data,
        Statistics<?> statistics,
        SizeStatistics sizes)
        throws IOException {
      var details =
          new DataPageHeaderV2(
              values,
              nulls,
              rowCount,
              use(encoding),
              (int) definitions.size(),
              (int) repetitions.size());
      append(
          PageType.DATA_PAGE_V2,
          bytesOf(repetitions, definitions),
          bytesOf(data),
          header -> header.setData_page_header_v2(details));
    }

    // The library's writers call none of the older forms.

    @Override
    @SuppressWarnings("deprecation")
    public void writePage(
        BytesInput b, int v, Statistics<?> s, Encoding r, Encoding d, Encoding e) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void writePage(
        BytesInput b, int v, int n, Statistics<?> s, Encoding r, Encoding d, Encoding e) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void writePageV2(
        int n,
        int z,
        int v,
        BytesInput r,
        BytesInput d,
        Encoding e,
        BytesInput b,
        Statistics<?> s) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long getMemSize() {
      return pages.size();
    }

    @Override
    public long allocatedSize() {
      return pages.size();
    }

    @Override
    public String memUsageString(String prefix) {
      return prefix;
    }
  }
}
