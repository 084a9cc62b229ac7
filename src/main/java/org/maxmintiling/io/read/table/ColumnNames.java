package org.maxmintiling.io.read.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.maxmintiling.work.TilingException;

/**
 * The names of a table's columns. A user's name finds the column of exactly that name, or else one
 * that differs only in case or spacing.
 */
public final class ColumnNames {

  /** The remedy for an unknown name, if the user chose it. */
  public static final String CHOOSE = "Choose from these.";

  private static final int SHOWN_NAMES = 60;

  private final List<String> names;

  /** Takes the names in the table's order. */
  public ColumnNames(List<String> names) {
    this.names = names;
  }

  /** Returns whether a column answers to a choice. */
  public boolean has(ColumnChoice choice) {
    return !matches(choice.name()).isEmpty();
  }

  /** Returns the names asked for that no column has. */
  public List<String> missing(List<ColumnChoice> choices) {
    return choices.stream()
        .filter(choice -> !has(choice))
        .map(ColumnChoice::name)
        .distinct()
        .collect(Collectors.toList());
  }

  /** Returns the position of each choice, or refuses with the real names and a remedy. */
  public int[] positionsOf(List<ColumnChoice> choices, String remedy) {
    if (!missing(choices).isEmpty()) {
      throw refusal(choices, whatIsThere(missing(choices), remedy));
    }
    return choices.stream().map(ColumnChoice::name).mapToInt(this::positionOf).toArray();
  }

  /** Returns the refusal of the missing names, followed by some sentences. */
  public TilingException refusal(List<ColumnChoice> choices, String advice) {
    return new TilingException(
        "The table has no column " + list(missing(choices), " or ") + ". " + advice);
  }

  private String whatIsThere(List<String> missing, String remedy) {
    if (String.join("", missing).indexOf(CellText.UNDECODED) >= 0) {
      return "The name was garbled on its way in. Use a UTF-8 locale, such as LC_ALL=C.UTF-8.";
    }
    String found = list(names, ", ");
    return found.indexOf(CellText.UNDECODED) >= 0
        ? "Its columns are " + found + ", in an unknown code page. Save the file as UTF-8."
        : "Its columns are " + found + ". " + remedy;
  }

  private int positionOf(String name) {
    List<Integer> matches = matches(name);
    if (matches.size() > 1) {
      throw new TilingException(
          "The table has "
              + matches.size()
              + " columns named "
              + CellText.show(name)
              + ". Rename all but one.");
    }
    return matches.get(0);
  }

  private List<Integer> matches(String name) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> loose = new ArrayList<>();
    String folded = fold(name);
    for (int i = 0; i < names.size() && name.indexOf(CellText.UNDECODED) < 0; i++) {
      if (names.get(i).equals(name)) {
        exact.add(i);
      } else if (fold(names.get(i)).equals(folded)) {
        loose.add(i);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }

  private static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .trim()
        .toLowerCase(Locale.ROOT)
        .replace('_', ' ');
  }

  private static String list(List<String> names, String separator) {
    return names.stream()
            .limit(SHOWN_NAMES)
            .map(CellText::show)
            .collect(Collectors.joining(separator))
        + (names.size() > SHOWN_NAMES ? " and " + (names.size() - SHOWN_NAMES) + " more" : "");
  }
}
