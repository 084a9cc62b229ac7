package org.maxmintiling.io.read.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.maxmintiling.work.TilingException;

/** Notices totals and statistics under a table, which have the cells of a row but are none. */
final class Footer {

  /** ImageJ's Summarize adds Mean, SD, Min and Max. Max alone could be the gene. */
  private static final int MOST_ROWS = 4;

  private static final Pattern LABEL =
      Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt|mean|average|median):?");

  private final Deque<List<String>> last = new ArrayDeque<>();
  private List<String> first;

  void see(List<String> cells) {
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
  void check(Columns columns) {
    int row = columns.size() - last.size();
    for (List<String> cells : last) {
      for (int i = 0; i < Math.min(cells.size(), first.size()); i++) {
        if (LABEL.matcher(cells.get(i)).matches() && !LABEL.matcher(first.get(i)).matches()) {
          throw refusal(columns.line(row), "is labelled " + Numbers.show(cells.get(i)));
        }
      }
      row++;
    }
    if (columns.size() > MOST_ROWS && endsInSum(columns, 0) && endsInSum(columns, 1)) {
      throw refusal(columns.line(row - 1), "holds the sums of the lines above");
    }
  }

  private static boolean endsInSum(Columns columns, int column) {
    int end = columns.size() - 1;
    double sum = 0;
    double largest = 0;
    for (int row = 0; row < end; row++) {
      sum += columns.value(column, row);
      largest = Math.max(largest, Math.abs(columns.value(column, row)));
    }
    return Math.abs(sum) > largest
        && Math.abs(columns.value(column, end) - sum) <= 1e-6 * Math.abs(sum);
  }

  private static TilingException refusal(long line, String reason) {
    return new TilingException(
        "Line "
            + line
            + " "
            + reason
            + ", so it may be a summary and not data. Delete it, or if it is data, move it up.");
  }
}
