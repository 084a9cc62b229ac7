package org.maxmintiling.io.points;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.run.Remarks;

/** Knows the control probes of Xenium, MERSCOPE and CosMx by their names. */
final class ControlProbes {
  /** Each matches the start that a family of controls shares, and that no gene has. */
  private static final Pattern FAMILY =
      Pattern.compile(
          "(?i)NegControl|BLANK(?=[-_]?\\d)[-_]?|antisense_|UnassignedCodeword|DeprecatedCodeword|Intergenic_Region|GenomicControl"
              + "|NegPrb|Negative(?=\\s?\\d|Probe)|SystemControl|FalseCode");

  private ControlProbes() {}

  /** Warns of the groups that look like controls, with the conditions that leave them out. */
  static void warnOf(List<String> groups, String column, Remarks remarks) {
    Set<String> conditions = new LinkedHashSet<>();
    List<String> controls = new ArrayList<>();
    for (String group : groups) {
      Matcher family = FAMILY.matcher(group);
      if (family.lookingAt()) {
        controls.add(group);
        conditions.add("--where '" + column + "!=" + family.group() + "*'");
      }
    }
    if (!controls.isEmpty()) {
      remarks.warn(
          CellText.show(controls.get(0))
              + (controls.size() == 1
                  ? " looks like a control probe, and was"
                  : " and " + (controls.size() - 1) + " more look like control probes, and were")
              + " counted with the genes. To leave controls out, add "
              + String.join(" ", conditions)
              + ".");
    }
  }
}
