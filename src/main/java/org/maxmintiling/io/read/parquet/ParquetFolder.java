package org.maxmintiling.io.read.parquet;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.Folders;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.JoinedTable;
import org.maxmintiling.io.read.table.RowTable;

/** A table that Spark, Dask, Arrow or DuckDB wrote as a folder of parts. */
public final class ParquetFolder {
  private static final String PARQUET = "(?is).*\\.(parquet|parq|pq)";
  private static final String PART = "(?i)(part[-._]|data_)\\d.*";
  private static final String NULL = "__HIVE_DEFAULT_PARTITION__";
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED = 20;

  private ParquetFolder() {}

  /**
   * Returns whether a folder's Parquet files are all named as parts, or lie in key=value folders.
   */
  public static boolean isDataset(Path folder) {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    List<Path> parts = parts(folder);
    boolean marked =
        FileNames.name(folder).matches(PARQUET)
            || Stream.of("_SUCCESS", "_metadata", "_common_metadata")
                .anyMatch(name -> Files.exists(folder.resolve(name)));
    return !parts.isEmpty()
        && (marked
            || parts.stream()
                .allMatch(part -> !folder.equals(part.getParent()) || isNamedAsPart(part)));
  }

  /** Returns whether a file is one of several parts in its folder. */
  public static boolean hasSiblings(Path file) {
    return isNamedAsPart(file)
        && parts(file.toAbsolutePath().getParent()).stream()
                .filter(ParquetFolder::isNamedAsPart)
                .count()
            > 1;
  }

  private static boolean isNamedAsPart(Path file) {
    return FileNames.name(file).matches(PART) && FileNames.name(file).matches(PARQUET);
  }

  /** Returns the parts in the order of their rows, in which part.10 follows part.9. */
  public static List<Path> parts(Path folder) {
    List<Path> parts = new ArrayList<>();
    addParts(folder, parts, new HashSet<>());
    parts.sort(Comparator.comparing(ParquetFolder::padded));
    return parts;
  }

  private static void addParts(Path folder, List<Path> parts, Set<Path> seen) {
    if (!seen.add(FileNames.real(folder))) {
      return;
    }
    for (Path file :
        Folders.files(
            folder,
            false,
            (path, cause) -> {
              if (seen.size() > 1) {
                throw FileErrors.cannot("list " + FileNames.text(path), cause);
              }
            })) {
      if (FileNames.name(file).matches("(?=[^._])" + PARQUET)) {
        parts.add(file);
      }
    }
    Folders.subfolders(folder).stream()
        .filter(inner -> FileNames.name(inner).indexOf('=') > 0)
        .forEach(inner -> addParts(inner, parts, seen));
  }

  private static String padded(Path part) {
    StringBuffer key = new StringBuffer();
    Matcher digits = DIGITS.matcher(part.toString());
    while (digits.find()) {
      digits.appendReplacement(key, String.format(Locale.ROOT, "%" + PADDED + "s", digits.group()));
    }
    return digits.appendTail(key).toString();
  }

  /** Opens a folder that {@link #isDataset}. Each key of its subfolders is a column. */
  public static RowTable open(Path folder, List<ColumnChoice> choices) {
    JoinedTable table = new JoinedTable(choices);
    for (Path part : parts(folder)) {
      table.add(
          FileNames.text(folder.relativize(part)),
          () ->
              InputFile.read(
                  part,
                  file -> {
                    Map<String, String> partition = new LinkedHashMap<>();
                    for (Path at = part.getParent(); !at.equals(folder); at = at.getParent()) {
                      String[] pair = FileNames.name(at).split("=", 2);
                      partition.put(
                          unescaped(pair[0]), pair[1].equals(NULL) ? "" : unescaped(pair[1]));
                    }
                    return ParquetTable.open(file, choices, partition);
                  }));
    }
    return table;
  }

  /** Writers escape as in a URL, but a plus and a lone percent sign stand for themselves. */
  private static String unescaped(String text) throws IOException {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), "UTF-8");
  }
}
