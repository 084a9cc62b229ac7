package org.maxmintiling.io.read.fits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.file.UnitName;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.ColumnNames;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.read.table.TableRow;
import org.maxmintiling.io.read.table.TypedRow;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.world.Sky;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** An event list, or any other FITS binary table. */
public final class EventTable implements RowTable {

  private final Path path;
  private final Header header;
  private final Header inherited;
  private final int unitIndex;
  private final List<EventColumn> columns = new ArrayList<>();
  private final Remarks remarks = new Remarks();

  private EventTable(Path path, Candidate table, List<ColumnChoice> choices) {
    this.path = path;

    header = table.header;
    inherited = FitsGeometry.inheriting(header, table.primary);
    unitIndex = table.index;
    if (header.text("ZTABLE").equals("T")) {
      throw new TilingException("The FITS table is tile-compressed. Unpack it with funpack.");
    }
    List<TableColumn> all = TableColumn.all(header);
    int[] positions = table.names().positionsOf(choices, ColumnNames.CHOOSE);
    for (int i = 0; i < positions.length; i++) {
      columns.add(new EventColumn(header, all.get(positions[i]), choices.get(i)));
    }
  }

  /**
   * Opens the unit that is chosen. With no choice, that is the first table with the first two
   * columns, where those named EVENTS come before all others.
   */
  public static EventTable open(InputFile file, UnitName unit, List<ColumnChoice> choices)
      throws IOException {
    List<Candidate> tables = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    try (UnitWalk walk = new UnitWalk(file)) {
      while (walk.next()) {
        if (walk.is(unit) && isTable(walk.header())) {
          tables.add(new Candidate(walk, labels.size()));
        }
        labels.add(walk.label());
      }
    }
    if (tables.isEmpty()) {
      throw new TilingException(
          "The FITS file has no binary table"
              + (unit.isChosen() ? " " + unit : "")
              + "; its units are "
              + UnitName.list(labels)
              + ". Choose a binary table, or for an image, leave out --points.");
    }
    // The sort is stable, so the others keep the file's order.
    tables.sort((a, b) -> Boolean.compare(b.namedEvents, a.namedEvents));
    List<Candidate> fitting =
        tables.stream().filter(table -> table.hasCoordinates(choices)).collect(Collectors.toList());
    Candidate chosen = (fitting.isEmpty() ? tables : fitting).get(0);
    // Regions and good times may have columns X and Y too, but are no rivals of EVENTS.
    List<String> rivals =
        fitting.stream()
            .filter(table -> table.index != chosen.index && table.namedEvents == chosen.namedEvents)
            .map(table -> labels.get(table.index))
            .collect(Collectors.toList());
    EventTable table = new EventTable(file.path(), chosen, choices);
    if (!rivals.isEmpty()) {
      table.remarks.warn(
          "The table "
              + labels.get(chosen.index)
              + " was read, but the file also has "
              + UnitName.list(rivals)
              + ". Put one of these after the file's name to choose it.");
    }
    return table;
  }

  /** Returns whether a file has a table that is named EVENTS or has the first two columns. */
  public static boolean isIn(InputFile file, List<ColumnChoice> choices) throws IOException {
    try (UnitWalk walk = new UnitWalk(file)) {
      for (int index = 0; walk.next(); index++) {
        Candidate unit = new Candidate(walk, index);
        if (isTable(unit.header) && (unit.namedEvents || unit.hasCoordinates(choices))) {
          return true;
        }
      }
      return false;
    }
  }

  private static boolean isTable(Header header) {
    return header.text("XTENSION").matches("BINTABLE|A3DTABLE")
        && !header.text("ZIMAGE").equals("T");
  }

  @Override
  public <V extends Consumer<TableRow>> V scan(Supplier<V> visitors, Work work) {
    V visitor = visitors.get();
    return InputFile.read(
        path,
        file -> {
          try (UnitWalk walk = new UnitWalk(file)) {
            for (int unit = 0; unit <= unitIndex; unit++) {
              if (!walk.next()) {
                throw Refusals.truncated();
              }
            }
            if (!Arrays.equals(walk.header().stored(), header.stored())) {
              throw Refusals.damaged("it changed while it was read");
            }
            showRows(walk.data(), visitor, work);
            walk.finish();
          }
          return visitor;
        });
  }

  private void showRows(InputStream data, Consumer<TableRow> visitor, Work work)
      throws IOException {
    long rows = header.integer("NAXIS2");
    ByteBuffer stored = ByteBuffer.wrap(Bytes.allocate(header.integer("NAXIS1")));
    TypedRow row = new TypedRow(columns.size(), rows);
    for (long i = 0; i < rows; i++) {
      Bytes.readFully(data, stored.array());
      for (int column = 0; column < columns.size(); column++) {
        columns.get(column).decode(stored, row.cell(column));
      }
      row.showTo(visitor, work);
    }
  }

  @Override
  public boolean holdsFloats(int column) {
    return columns.get(column).holdsFloats();
  }

  @Override
  public Remarks remarks() {
    return remarks;
  }

  @Override
  public String unit(int column) {
    return header.text("TUNIT" + columns.get(column).number());
  }

  /** CIAO and HEASoft bin from TLMIN. One near the end of a type's range says nothing. */
  @Override
  public double binStart(int column) {
    double least = header.realOrNaN("TLMIN" + columns.get(column).number(), 0);
    return Math.abs(least) < Integer.MAX_VALUE ? least : 0;
  }

  @Override
  public Geometry geometry(double left, double top, double cell) {
    return FitsGeometry.ofEvents(
        inherited, columns.get(0).number(), columns.get(1).number(), left, top, cell);
  }

  @Override
  public Optional<Sky> sky() {
    return FitsGeometry.skyOfEvents(inherited, columns.get(0).number(), columns.get(1).number());
  }

  /** A table of the file, which may be the one to read. */
  private static final class Candidate {
    final Header header;
    final Header primary;
    final int index;
    final boolean namedEvents;

    Candidate(UnitWalk walk, int index) {
      this.index = index;
      header = walk.header();
      primary = walk.primary();
      namedEvents = walk.name().equalsIgnoreCase("EVENTS");
    }

    boolean hasCoordinates(List<ColumnChoice> choices) {
      return names().missing(choices.subList(0, 2)).isEmpty();
    }

    ColumnNames names() {
      return new ColumnNames(
          TableColumn.all(header).stream().map(TableColumn::name).collect(Collectors.toList()));
    }
  }
}
