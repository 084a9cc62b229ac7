package org.maxmintiling.io.read.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.work.TilingException;

/** Notices totals and statistics under a table, which have the cells of a row but are none. */
final class Footer {

  /** ImageJ's Summarize adds Mean, SD, Min and Max. Max alone could be the gene. */
  private static final int MOST_ROWS = 4;

  private static final Pattern LABEL =
      Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt|mean|average|median):?");

  private final Deque<List<String>> last = new ArrayDeque<>();

  /** The lines of the last rows, each at its row's number modulo the length. */
  private final long[] lines = new long[MOST_ROWS];

  private final ColumnTotal xs = new ColumnTotal();
  private final ColumnTotal ys = new ColumnTotal();
  private List<String> first;
  private long rows;

  /** Takes a row, with the values of its first two chosen columns. */
  void see(List<String> cells, long line, double x, double y) {
    lines[(int) (rows++ % MOST_ROWS)] = line;
    xs.add(x);
    ys.add(y);
    if (first == null) {
      first = cells;
      return;
    }
    if (last.size() == MOST_ROWS) {
      last.remove();
    }
    last.add(cells);
  }

  /** Refuses a table whose last rows are labelled as a summary, or whose last row is its sum. */
  void check() {
    long row = rows - last.size();
    for (List<String> cells : last) {
      for (int i = 0; i < Math.min(cells.size(), first.size()); i++) {
        if (LABEL.matcher(cells.get(i)).matches() && !LABEL.matcher(first.get(i)).matches()) {
          throw refusal(row, "is labelled " + CellText.show(cells.get(i)));
        }
      }
      row++;
    }
    if (rows > MOST_ROWS && xs.endsInSum() && ys.endsInSum()) {
      throw refusal(rows - 1, "holds the sums of the lines above");
    }
  }

  private TilingException refusal(long row, String reason) {
    return new TilingException(
        "Line "
            + lines[(int) (row % MOST_ROWS)]
            + " "
            + reason
            + ", so it may be a summary and not data. Delete it, or if it is data, move it up.");
  }

  /** The last value of a column, and the sum of those above it. */
  private static final class ColumnTotal {
    private static final double TOLERANCE = 1e-6;

    private double latest;
    private double sum;
    private double largest;

    void add(double value) {
      sum += latest;
      largest = Math.max(largest, Math.abs(latest));
      latest = Double.isNaN(value) ? 0 : value;
    }

    boolean endsInSum() {
      return Math.abs(sum) > largest && Math.abs(latest - sum) <= TOLERANCE * Math.abs(sum);
    }
  }
}
