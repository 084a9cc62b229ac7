package org.maxmintiling.io.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.world.Sky;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** The rows of several tables, one table after the other. A refusal names the part at fault. */
public final class JoinedTable implements RowTable {
  /** The span of the columns' values over which sky frames must agree. */
  private static final Box DETECTOR = Box.ofSize(0, 0, 8192, 8192);

  private final List<ColumnChoice> choices;
  private final List<String> names = new ArrayList<>();
  private final List<RowTable> parts = new ArrayList<>();

  /** Starts with no parts. The first two columns are x and y. */
  public JoinedTable(List<ColumnChoice> choices) {
    this.choices = choices;
  }

  /** Opens a further part, or refuses one whose units, bins or sky differ from the first one's. */
  public void add(String name, Supplier<RowTable> opener) {
    RowTable part = naming(name, opener);
    names.add(name);
    parts.add(part);
    for (int column = 0; column < choices.size(); column++) {
      String shown = CellText.show(choices.get(column).name());
      String unit = part.unit(column);
      if (!unit.isEmpty() && !unit.equalsIgnoreCase(unit(column))) {
        throw unlike(
            "the column " + shown + " is in " + unit(column) + " and in " + unit, "Convert one");
      }
      if (column < 2 && part.binStart(column) != binStart(column)) {
        throw unlike("their grids differ, by the TLMIN of " + shown, "Reproject them to one grid");
      }
    }
    Optional<String> difference = frameOf(this).differenceFrom(frameOf(part), DETECTOR);
    if (difference.isPresent()) {
      throw unlike(
          difference.get(), "Reproject them to one tangent point, as CIAO's reproject_events does");
    }
  }

  private static Frame frameOf(RowTable table) {
    return Frame.ofPoints(() -> Affine.IDENTITY, table.sky());
  }

  private TilingException unlike(String cause, String remedy) {
    return new TilingException(
        names.get(0)
            + " and "
            + names.get(names.size() - 1)
            + " cannot be combined: "
            + cause
            + ". "
            + remedy
            + ".");
  }

  private static <T> T naming(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (Memory.Shortage e) {
      throw e;
    } catch (TilingException e) {
      throw new TilingException(name + ": " + Mention.textOf(e), e);
    }
  }

  @Override
  public <V extends Consumer<TableRow>> V scan(Supplier<V> visitors, Work work) {
    V visitor = visitors.get();
    double count = parts.size();
    int[] wide = IntStream.range(0, choices.size()).filter(i -> !holdsFloats(i)).toArray();
    boolean spoilt = false;
    for (int i = 0; i < parts.size(); i++) {
      RowTable part = parts.get(i);
      Work share = work.part(i / count, (i + 1) / count);
      Consumer<TableRow> widening =
          widening(IntStream.of(wide).filter(part::holdsFloats).toArray(), visitor);
      // A part that asks for a second visitor has shown wrong rows to the first.
      AtomicInteger asked = new AtomicInteger();
      Supplier<Consumer<TableRow>> once = () -> asked.incrementAndGet() == 1 ? widening : row -> {};
      naming(names.get(i), () -> part.scan(once, share));
      spoilt |= asked.get() > 1;
    }
    return spoilt ? scan(visitors, work) : visitor;
  }

  /** Beside parts that have more digits, a float counts as the decimal for which it stands. */
  private static Consumer<TableRow> widening(int[] narrow, Consumer<TableRow> visitor) {
    if (narrow.length == 0) {
      return visitor;
    }
    return row -> {
      for (int column : narrow) {
        ((TypedRow) row).cell(column).widen();
      }
      visitor.accept(row);
    };
  }

  @Override
  public boolean holdsFloats(int column) {
    return parts.stream().allMatch(part -> part.holdsFloats(column));
  }

  @Override
  public boolean marksMissingValues() {
    return parts.stream().allMatch(RowTable::marksMissingValues);
  }

  @Override
  public Remarks remarks() {
    Remarks all = new Remarks();
    for (int i = 0; i < parts.size(); i++) {
      String start = names.get(i) + ": ";
      parts.get(i).remarks().notes().forEach(note -> all.note(start + note));
      parts.get(i).remarks().warnings().forEach(warning -> all.warn(start + warning));
    }
    return all;
  }

  @Override
  public String unit(int column) {
    return parts.stream()
        .map(part -> part.unit(column))
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  @Override
  public double binStart(int column) {
    return parts.get(0).binStart(column);
  }

  @Override
  public Geometry geometry(double left, double top, double cell) {
    return parts.get(0).geometry(left, top, cell).ofSum();
  }

  @Override
  public Optional<Sky> sky() {
    return parts.get(0).sky();
  }
}
