package org.maxmintiling.io.read;

import java.nio.file.Path;
import java.util.Arrays;
import org.maxmintiling.io.read.text.Columns;

/** Reads tables of localisations, transcripts or events. */
public final class PointTables {

  private PointTables() {}

  /**
   * Reads the named columns of a delimited text file, which may be gzipped.
   *
   * @param weightColumn null if every point weighs 1
   * @throws org.maxmintiling.work.TilingException with a message that does not name the file
   */
  public static PointTable read(Path path, String xColumn, String yColumn, String weightColumn) {
    boolean weighted = weightColumn != null;
    return new PointTable(
        Columns.ofPoints(
            path,
            weighted
                ? Arrays.asList(xColumn, yColumn, weightColumn)
                : Arrays.asList(xColumn, yColumn)),
        weighted);
  }

  /** Returns whether a file in a folder counts as a table, by its name. Hidden files do not. */
  public static boolean hasTableName(Path path) {
    return Extensions.has(path, Extensions.TEXT, ".gz");
  }
}
