package org.maxmintiling.io.write;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The names of a matrix's features, as Scanpy and Seurat can read them. Both let their table reader
 * guess types, and quotes do not stop that: pandas takes the fly's gene {@code nan} for a missing
 * value, and R takes a column of cluster numbers for numbers, which Seurat then refuses as names.
 * Only such names get a prefix.
 */
final class FeatureNames {
  private static final String PREFIX = "group-";

  /** What pandas reads as missing, which includes R's NA. */
  private static final Pattern MISSING =
      Pattern.compile(
          "#N/A( N/A)?|#NA|-?1\\.#(IND|QNAN)|-?(NaN|nan)|<NA>|N/A|n/a|NA|NULL|null|None");

  /** What either reads as a number or as true or false, if the whole column is like it. */
  private static final Pattern NO_TEXT =
      Pattern.compile(
          "\\s*([TF]|(?i:true|false|nan|[-+]?(inf(inity)?|0x[0-9a-f]+"
              + "|(\\d+\\.?\\d*|\\.\\d+)([ed][-+]?\\d*)?i?)))\\s*");

  private final List<String> groups;
  private final Set<String> taken;
  private final boolean noneIsText;

  FeatureNames(List<String> groups) {
    this.groups = groups;
    taken = new HashSet<>(groups);
    noneIsText =
        groups.stream().allMatch(name -> isMissing(name) || NO_TEXT.matcher(name).matches());
  }

  private static boolean isMissing(String name) {
    return MISSING.matcher(name).matches();
  }

  /** Returns the name by which the readers will know a group. */
  String symbol(String group) {
    String name = group;
    while ((noneIsText || isMissing(group)) && taken.contains(name)) {
      name = PREFIX + name;
    }
    return name;
  }

  /** Returns a group's ID, which is its own name unless a reader would lose that. */
  String id(String group) {
    return isMissing(group) ? symbol(group) : group;
  }

  /** Returns a warning if any name has the prefix. */
  Optional<String> warning() {
    return groups.stream()
        .filter(group -> !symbol(group).equals(group))
        .findFirst()
        .map(
            first ->
                "In the matrix, "
                    + first
                    + " is named "
                    + symbol(first)
                    + (noneIsText
                        ? ", and the other groups likewise: Seurat needs names that are text."
                        : ": Scanpy would read it, and any name like it, as a missing value."));
  }
}
