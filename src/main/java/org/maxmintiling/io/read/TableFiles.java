package org.maxmintiling.io.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.fits.EventTable;
import org.maxmintiling.io.read.fits.FitsImages;
import org.maxmintiling.io.read.parquet.ParquetFolder;
import org.maxmintiling.io.read.parquet.ParquetTable;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.read.text.TextTable;
import org.maxmintiling.work.TilingException;

/** Opens tables of localisations, transcripts or events. Their content decides the format. */
public final class TableFiles {

  private static final List<String> PARQUET = Arrays.asList(".parquet", ".parq", ".pq");

  private TableFiles() {}

  /**
   * Opens delimited text, a FITS table, or a Parquet file or dataset folder.
   *
   * @param columns the columns to read, of which the first two are x and y
   * @throws TilingException with a message that does not name the file
   */
  public static RowTable open(FileUnit named, List<ColumnChoice> columns) {
    if (ParquetFolder.isDataset(named.path())) {
      named.unit().requireNone();
      return ParquetFolder.open(named.path(), columns);
    }
    return InputFile.read(
        named.path(),
        file -> {
          if (FitsImages.recognises(file)) {
            return EventTable.open(file, named.unit(), columns);
          }
          named.unit().requireNone();
          return ParquetTable.recognises(file)
              ? ParquetTable.open(file, columns, Collections.emptyMap())
              : TextTable.ofPoints(file, columns);
        });
  }

  /** Returns whether a file is named as text and Parquet tables are. Hidden files are not. */
  public static boolean hasTableName(Path path) {
    return Extensions.has(path, Extensions.TEXT, ".gz") || Extensions.has(path, PARQUET);
  }

  /**
   * Returns whether a file is named as FITS and holds events, or a table with these x and y. One
   * that cannot be read counts, so that a run reports it.
   */
  public static boolean isEventList(Path path, List<ColumnChoice> columns) {
    try {
      return Extensions.isFits(path)
          && InputFile.read(path, file -> EventTable.isIn(file, columns));
    } catch (TilingException e) {
      return true;
    }
  }
}
