package org.maxmintiling.io.write;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.Folders;
import org.maxmintiling.work.Numbers;

/** summary.csv: a row for every summary in a folder and below it, whichever run wrote it. */
public final class SummaryIndex {

  /** The file's name. */
  public static final String NAME = "summary.csv";

  private static final String LOCK = ".summary.lock";
  private static final String[] TEXT_COLUMNS = {"Input", "Status", "Algorithm"};
  private static final String[] NUMBER_COLUMNS = {
    "MinWeight", "Tiles", "UpperBound", "TotalWeight", "LightestTile", "MedianAspect", "WorstAspect"
  };

  private SummaryIndex() {}

  /** Rewrites the file. Runs that share a folder take turns, so the last one sees every summary. */
  public static synchronized void update(Path folder) {
    try (FileChannel turn =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock(turn);
      Map<String, SummaryFile> summaries = new TreeMap<>();
      for (Path file : Folders.files(folder, true, (unreadable, cause) -> {})) {
        if (FileNames.name(file).endsWith(Output.SUMMARY.suffix())) {
          SummaryFile.read(file)
              .ifPresent(s -> summaries.put(FileNames.text(folder.relativize(file)), s));
        }
      }
      WholeFile.write(
          folder.resolve(NAME),
          out ->
              Csv.write(
                  out,
                  csv -> {
                    csv.writeRow(header());
                    summaries.forEach((name, summary) -> csv.writeRow(row(name, summary)));
                  }));
    } catch (IOException e) {
      throw FileErrors.cannot("write " + NAME, e);
    }
  }

  /** Returns whether a folder has a file of this name that this class wrote. */
  public static boolean isIn(Path folder) {
    try (BufferedReader text = Files.newBufferedReader(folder.resolve(NAME))) {
      return String.valueOf(text.readLine()).startsWith(String.join(",", TEXT_COLUMNS));
    } catch (IOException e) {
      return false;
    }
  }

  private static void lock(FileChannel turn) {
    try {
      turn.lock();
    } catch (IOException e) {
      // Some cluster file systems have no locks. The file is still whole, and any later run mends
      // it.
    }
  }

  private static List<String> header() {
    List<String> header = new ArrayList<>(Arrays.asList(TEXT_COLUMNS));
    Collections.addAll(header, NUMBER_COLUMNS);
    header.add("Message");
    return header;
  }

  private static List<String> row(String name, SummaryFile summary) {
    List<String> row = new ArrayList<>();
    row.add(text(name.substring(0, name.lastIndexOf('/') + 1) + summary.input));
    row.add(text(summary.status));
    row.add(text(summary.settings.get("algorithm")));
    SummaryFile.Result result = summary.result;
    if (result == null) {
      row.addAll(Collections.nCopies(NUMBER_COLUMNS.length, ""));
      row.add(text(summary.error));
      return row;
    }
    DoubleStream.of(
            result.minWeight,
            result.tiles,
            (double) result.upperBound,
            result.totalWeight,
            result.lightestTile,
            result.medianAspect,
            result.worstAspect)
        .forEach(value -> row.add(Numbers.text(value)));
    // A spreadsheet's cell is too small for a warning about each of a thousand planes.
    List<String> warnings = result.warnings == null ? Collections.emptyList() : result.warnings;
    row.add(text(warnings.stream().limit(3).collect(Collectors.joining(" "))));
    return row;
  }

  private static String text(String text) {
    return text == null ? "" : Csv.text(text);
  }
}
