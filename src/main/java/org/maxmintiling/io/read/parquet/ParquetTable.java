package org.maxmintiling.io.read.parquet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.FileStretch;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.ColumnNames;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.io.read.table.TypedRow;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** A Parquet file. Only the chosen columns are read, a page of each at a time. */
public final class ParquetTable implements RowTable {

  private static final String MAGIC = "PAR1";
  private static final String ENCRYPTED = "PARE";

  /** The file ends with its footer's length and the magic. */
  private static final int TAIL = 8;

  private final Path path;
  private final FileMetaData footer;

  /** The chosen columns, with null for one that has the same value in every row. */
  private final List<ParquetColumn> columns = new ArrayList<>();

  private final Map<Integer, String> constants = new HashMap<>();

  private ParquetTable(
      Path path, FileMetaData footer, List<ColumnChoice> choices, Map<String, String> partition) {
    this.path = path;
    this.footer = footer;
    List<ParquetColumn> all = ParquetColumn.all(footer.getSchema());
    List<String> names =
        all.stream().map(ParquetColumn::name).collect(Collectors.toCollection(ArrayList::new));
    partition.keySet().stream().filter(key -> !names.contains(key)).forEach(names::add);
    int[] positions = new ColumnNames(names).positionsOf(choices, ColumnNames.CHOOSE);
    for (int i = 0; i < positions.length; i++) {
      columns.add(positions[i] < all.size() ? all.get(positions[i]) : null);
      if (columns.get(i) == null) {
        constants.put(i, partition.get(names.get(positions[i])));
      } else {
        columns.get(i).requireFit(choices.get(i));
      }
    }
    List<RowGroup> groups = footer.getRow_groups();
    if (groups.stream().anyMatch(g -> g.getColumnsSize() != all.size() || g.getNum_rows() < 0)
        || groups.stream().mapToLong(RowGroup::getNum_rows).sum() != footer.getNum_rows()) {
      throw Refusals.damaged("its Parquet row groups do not fit the table");
    }
  }

  /** Returns whether a file starts as Parquet does. A table's first name may start so too. */
  public static boolean recognises(InputFile file) {
    String head = new String(file.head(), StandardCharsets.ISO_8859_1);
    return (head.startsWith(MAGIC) || head.startsWith(ENCRYPTED))
        && (head.length() == MAGIC.length() || head.chars().anyMatch(c -> c < '\t'));
  }

  /**
   * Opens a file that {@link #recognises} accepts, by reading its footer.
   *
   * @param partition further columns, each with its one value
   */
  public static ParquetTable open(
      InputFile file, List<ColumnChoice> choices, Map<String, String> partition)
      throws IOException {
    if (file.gzipped()) {
      throw new TilingException("The Parquet file is gzipped as a whole. Unpack it with gunzip.");
    }
    try (FileChannel channel = FileChannel.open(file.path())) {
      return new ParquetTable(file.path(), readFooter(channel), choices, partition);
    }
  }

  private static FileMetaData readFooter(FileChannel channel) throws IOException {
    long end = channel.size() - TAIL;
    byte[] tail = Bytes.take(new FileStretch(channel, end, TAIL, false), TAIL);
    String magic = new String(tail, Integer.BYTES, MAGIC.length(), StandardCharsets.ISO_8859_1);
    if (magic.equals(ENCRYPTED)) {
      throw encrypted();
    }
    if (!magic.equals(MAGIC)) {
      throw Refusals.truncated();
    }
    int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
    InputStream in = new BufferedInputStream(new FileStretch(channel, end - length, length, false));
    try {
      return Util.readFileMetaData(in);
    } catch (IOException | RuntimeException e) {
      throw Refusals.undecodable("its Parquet footer", e);
    }
  }

  static TilingException encrypted() {
    return new TilingException("The Parquet file is encrypted. Save it without encryption.");
  }

  @Override
  public <V extends Consumer<TableRow>> V scan(Supplier<V> visitors, Work work) {
    V visitor = visitors.get();
    TypedRow row = new TypedRow(columns.size(), footer.getNum_rows());
    constants.forEach((column, text) -> row.cell(column).setWritten(text));
    return InputFile.read(
        path,
        file -> {
          try (FileChannel channel = FileChannel.open(path)) {
            for (RowGroup group : footer.getRow_groups()) {
              List<ChunkReader> readers = new ArrayList<>();
              for (int i = 0; i < columns.size() && group.getNum_rows() > 0; i++) {
                if (columns.get(i) != null) {
                  readers.add(new ChunkReader(channel, group, columns.get(i), row.cell(i)));
                }
              }
              showRows(
                  readers.toArray(new ChunkReader[0]),
                  group.getNum_rows(),
                  () -> row.showTo(visitor, work));
            }
          }
          return visitor;
        });
  }

  @Override
  public boolean holdsFloats(int column) {
    return columns.get(column) != null && columns.get(column).holdsFloats();
  }

  private static void showRows(ChunkReader[] readers, long rows, Runnable show) {
    for (long left = rows; left > 0; left--) {
      for (ChunkReader reader : readers) {
        reader.readNext();
      }
      show.run();
    }
  }
}
