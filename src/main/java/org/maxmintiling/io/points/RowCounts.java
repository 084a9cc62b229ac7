package org.maxmintiling.io.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.maxmintiling.work.Numbers;

/** What became of the rows of a table. Each counts once, under the first reason to leave it out. */
public final class RowCounts {

  private final List<RowFilter> filters;
  final long[] removed;
  long read;
  long masked;
  long incomplete;

  RowCounts(List<RowFilter> filters) {
    this.filters = filters;
    removed = new long[filters.size()];
  }

  /** Returns the number of rows in the table. */
  public long read() {
    return read;
  }

  /** Returns the rows that each condition removed, in their order. */
  public Map<String, Long> removed() {
    Map<String, Long> byCondition = new LinkedHashMap<>();
    for (int i = 0; i < removed.length; i++) {
      byCondition.merge(filters.get(i).toString(), removed[i], Long::sum);
    }
    return byCondition;
  }

  /** Returns the number of rows that their noise masked. */
  public long masked() {
    return masked;
  }

  /** Returns the number of rows with a null for a coordinate or the weight. */
  public long incomplete() {
    return incomplete;
  }

  /** Returns the number of rows that became points. */
  public long kept() {
    return read - Arrays.stream(removed).sum() - masked - incomplete;
  }

  /** Returns the counts as a sentence. */
  @Override
  public String toString() {
    List<String> reasons = new ArrayList<>();
    removed().forEach((condition, rows) -> reasons.add("'" + condition + "' removed " + rows));
    if (masked > 0) {
      reasons.add("the noise masked " + masked);
    }
    if (incomplete > 0) {
      reasons.add(incomplete + " lacked a value");
    }
    return "Kept "
        + kept()
        + " of "
        + Numbers.count(read, "row")
        + (reasons.isEmpty() ? "." : ": " + String.join(", ", reasons) + ".");
  }
}
