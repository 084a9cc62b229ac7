package org.maxmintiling.io.read.parquet;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.FileStretch;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.work.TilingException;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyError;

/** The pages of one column of one row group, each unpacked when it is asked for. */
final class ChunkPages implements PageReader {

  private static final String PAGE = "a Parquet page";

  private final ColumnMetaData chunk;
  private final InputStream in;

  /** The header of the next page, if it has been read. */
  private PageHeader pending;

  ChunkPages(FileChannel channel, ColumnChunk column, long rows) throws IOException {
    if (column.isSetCrypto_metadata()) {
      throw ParquetTable.encrypted();
    }
    if (column.isSetFile_path() && !column.getFile_path().isEmpty()) {
      throw new TilingException(
          "The Parquet file only describes data in other files. Save the table as one file.");
    }
    chunk = column.getMeta_data();
    if (chunk == null || chunk.getNum_values() != rows) {
      throw Refusals.damaged("a Parquet column does not fit its row group");
    }
    // Writers give 0 for a dictionary that is absent, or that they count among the data pages.
    long dictionary = chunk.getDictionary_page_offset();
    long data = chunk.getData_page_offset();
    long start = dictionary > 0 ? Math.min(dictionary, data) : data;
    in = new BufferedInputStream(new FileStretch(channel, start, channel.size() - start, false));
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public DictionaryPage readDictionaryPage() {
    try {
      PageHeader header = Util.readPageHeader(in);
      if (header.getType() != PageType.DICTIONARY_PAGE) {
        pending = header;
        return null;
      }
      byte[] entries = unpack(stored(header), header.getUncompressed_page_size());
      int count = header.getDictionary_page_header().getNum_values();
      if (count > entries.length) {
        throw Refusals.truncated();
      }
      return new DictionaryPage(BytesInput.from(entries), count, Encoding.PLAIN);
    } catch (IOException e) {
      throw Refusals.undecodable(PAGE, e);
    }
  }

  @Override
  public DataPage readPage() {
    try {
      PageHeader header = pending == null ? Util.readPageHeader(in) : pending;
      pending = null;
      return header.getType() == PageType.DATA_PAGE_V2 ? version2(header) : version1(header);
    } catch (IOException e) {
      throw Refusals.undecodable(PAGE, e);
    }
  }

  private DataPage version1(PageHeader header) throws IOException {
    DataPageHeader page = header.getData_page_header();
    byte[] bytes = unpack(stored(header), header.getUncompressed_page_size());
    return new DataPageV1(
        BytesInput.from(bytes),
        page.getNum_values(),
        bytes.length,
        null,
        ofLevels(page.getRepetition_level_encoding()),
        ofLevels(page.getDefinition_level_encoding()),
        encoding(page.getEncoding()));
  }

  /** In this layout the levels come first, and are never compressed. */
  private DataPage version2(PageHeader header) throws IOException {
    DataPageHeaderV2 page = header.getData_page_header_v2();
    byte[] stored = stored(header);
    int repetitions = page.getRepetition_levels_byte_length();
    int levels = repetitions + page.getDefinition_levels_byte_length();
    byte[] values = Arrays.copyOfRange(stored, levels, stored.length);
    if (page.isIs_compressed() && values.length > 0) {
      values = unpack(values, header.getUncompressed_page_size() - levels);
    }
    return DataPageV2.uncompressed(
        page.getNum_rows(),
        page.getNum_nulls(),
        page.getNum_values(),
        BytesInput.from(stored, 0, repetitions),
        BytesInput.from(stored, repetitions, levels - repetitions),
        encoding(page.getEncoding()),
        BytesInput.from(values),
        null);
  }

  /** Levels have only two encodings. R's nanoparquet 0.4.3 labels its run-length ones PLAIN. */
  private static Encoding ofLevels(org.apache.parquet.format.Encoding declared) {
    return declared == org.apache.parquet.format.Encoding.PLAIN ? Encoding.RLE : encoding(declared);
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding declared) {
    return Encoding.valueOf(declared.name());
  }

  private byte[] stored(PageHeader header) throws IOException {
    int length = header.getCompressed_page_size();
    if (length < 0 || length > chunk.getTotal_compressed_size()) {
      throw Refusals.truncated();
    }
    byte[] stored = Bytes.take(in, length);
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(stored, 0, length);
      if ((int) checksum.getValue() != header.getCrc()) {
        throw Refusals.damaged(PAGE + " does not match its checksum");
      }
    }
    return stored;
  }

  private byte[] unpack(byte[] packed, int length) throws IOException {
    CompressionCodec codec = chunk.getCodec();
    if (length < 0) {
      throw Refusals.truncated();
    }
    try {
      switch (codec) {
        case UNCOMPRESSED:
          return packed;
        case SNAPPY:
          return unpackSnappy(packed, length);
        case GZIP:
          return takeAll(new GZIPInputStream(new ByteArrayInputStream(packed)), length);
        case ZSTD:
          return takeAll(new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(packed)), length);
        default:
          throw new TilingException(
              "Parquet with "
                  + codec
                  + " compression is not supported. Save it with Snappy, Zstandard or gzip.");
      }
    } catch (LinkageError | SnappyError e) {
      throw new TilingException(
          "The decoder for "
              + codec
              + " cannot be loaded here. Give Java a temporary folder in which programs may run"
              + " (-Djava.io.tmpdir=FOLDER), or save the table with gzip compression.",
          e);
    }
  }

  private static byte[] unpackSnappy(byte[] packed, int length) throws IOException {
    // The decoder writes as much as the data announces, whatever room there is.
    if (Snappy.uncompressedLength(packed) != length) {
      throw Refusals.truncated();
    }
    byte[] bytes = Bytes.allocate(length);
    Snappy.uncompress(packed, 0, packed.length, bytes, 0);
    return bytes;
  }

  private static byte[] takeAll(InputStream decoder, int length) throws IOException {
    try (InputStream unpacked = decoder) {
      byte[] bytes = Bytes.take(unpacked, length);
      Bytes.drain(unpacked);
      return bytes;
    }
  }
}
