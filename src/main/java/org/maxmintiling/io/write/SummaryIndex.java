package org.maxmintiling.io.write;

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
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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

  private static final String[] LATER_COLUMNS = {"Spread", "SNR"};

  /** A spreadsheet's cell is too small for a warning about each of a thousand planes. */
  private static final int WARNINGS_LISTED = 3;

  private SummaryIndex() {}

  /** Rewrites the file. Runs that share a folder take turns, so the last one sees every summary. */
  public static synchronized void update(Path folder) {
    try (FileChannel turn =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock(turn);
      Map<String, List<String>> rows = new TreeMap<>();
      for (Path file : Folders.files(folder, true, (unreadable, cause) -> {})) {
        if (FileNames.name(file).endsWith(SummaryFile.SUFFIX)) {
          String name = FileNames.text(folder.relativize(file));
          SummaryFile.read(file).ifPresent(summary -> rows.put(name, row(name, file, summary)));
        }
      }
      WholeFile.write(
          folder.resolve(NAME),
          out ->
              Csv.write(
                  out,
                  csv -> {
                    csv.writeRow(header());
                    rows.values().forEach(csv::writeRow);
                  }));
    } catch (IOException e) {
      throw FileErrors.cannot("write " + NAME, e);
    }
  }

  /** Returns whether a folder has a file of this name that this class did not write. */
  public static boolean isTakenIn(Path folder) {
    Path file = folder.resolve(NAME);
    List<String> first = Csv.firstRows(file, 1).stream().findFirst().orElseGet(ArrayList::new);
    List<String> released = header().subList(0, header().size() - LATER_COLUMNS.length);
    return Files.isRegularFile(file) && !first.equals(header()) && !first.equals(released);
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
    Collections.addAll(header, LATER_COLUMNS);
    return header;
  }

  private static List<String> row(String name, Path file, SummaryFile summary) {
    boolean known = summary.hasKnownFormat();
    List<String> row = new ArrayList<>();
    row.add(text(name.substring(0, name.lastIndexOf('/') + 1) + summary.input));
    row.add(known ? text(summary.status) : "unknown");
    row.add(text(summary.settings.get("algorithm")));
    RunFigures result = summary.result;
    if (result == null || !known) {
      row.addAll(Collections.nCopies(NUMBER_COLUMNS.length, ""));
      row.add(known ? text(summary.error) : "A later version wrote this summary.");
      row.addAll(Collections.nCopies(LATER_COLUMNS.length, ""));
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
    row.add(text(message(file, result)));
    Stream.of(result.spread, result.snr)
        .forEach(value -> row.add(value == null ? "" : Numbers.text(value)));
    return row;
  }

  private static String message(Path file, RunFigures result) {
    List<String> sentences = new ArrayList<>();
    SummaryFile.read(SummaryFile.failedRerun(file))
        .ifPresent(
            rerun ->
                sentences.add("These are earlier results. The last run failed: " + rerun.error));
    result.warnings.stream().limit(WARNINGS_LISTED).forEach(sentences::add);
    return String.join(" ", sentences);
  }

  private static String text(String text) {
    return text == null ? "" : Csv.text(text);
  }
}
