package org.maxmintiling.io.points;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmintiling.io.read.TableFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.work.Work;

/** All that a scan shows of a small table. */
public record TableRows(
    int columns, List<List<Double>> numbers, List<List<String>> texts, List<String> places)
    implements Consumer<TableRow> {

  /** Scans the named columns, as numbers where they have them. */
  public static TableRows of(Path file, String... names) {
    List<ColumnChoice> choices =
        Stream.of(names).map(name -> new ColumnChoice(name, ColumnChoice.Use.EITHER)).toList();
    return TableFiles.open(FileUnit.parse(file), choices)
        .scan(
            () ->
                new TableRows(
                    names.length, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()),
            Work.unwatched());
  }

  /** Sums one table's points into their cells. */
  public static PointFile points(FileUnit file, PointQuery query, Work work) {
    return PointTables.open(List.of(file), query).read(work);
  }

  public static List<String> warningsOf(PointFile points) {
    return points.source("").remarks().warnings();
  }

  @Override
  public void accept(TableRow row) {
    numbers.add(IntStream.range(0, columns).mapToObj(row::number).toList());
    texts.add(IntStream.range(0, columns).mapToObj(row::text).toList());
    places.add(row.place());
  }
}
