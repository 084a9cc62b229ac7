package org.maxmintiling.io.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.maxmintiling.work.Numbers;

/** What became of the rows of a table. Each counts once, under the first reason to leave it out. */
public final class RowCounts {

  /** The conditions, and then the other reasons, such as a region. */
  private final List<String> reasons;

  final long[] removed;
  long read;
  long masked;
  long incomplete;

  RowCounts(List<String> reasons) {
    this.reasons = reasons;
    removed = new long[reasons.size()];
  }

  /** Returns the number of rows in the table. */
  public long read() {
    return read;
  }

  /** Returns the rows that each condition, region or the like removed, in their order. */
  public Map<String, Long> removed() {
    Map<String, Long> byCondition = new LinkedHashMap<>();
    for (int i = 0; i < removed.length; i++) {
      byCondition.merge(reasons.get(i), removed[i], Long::sum);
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
    List<String> clauses = new ArrayList<>();
    removed().forEach((condition, rows) -> clauses.add("'" + condition + "' removed " + rows));
    if (masked > 0) {
      clauses.add("the noise masked " + masked);
    }
    if (incomplete > 0) {
      clauses.add(incomplete + " lacked a value");
    }
    return "Kept "
        + kept()
        + " of "
        + Numbers.count(read, "row")
        + (clauses.isEmpty() ? "." : ": " + String.join(", ", clauses) + ".");
  }
}
