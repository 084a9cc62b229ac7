package org.maxmintiling.io.read.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.work.TilingException;

/** A FITS unit or an OME series: {@code [NAME]}, {@code [NAME,VERSION]}, or {@code [2]} from 0. */
public final class UnitName {

  /** No choice: the reader takes the first unit that suits it. */
  static final UnitName ANY = new UnitName("", -1);

  private static final Pattern FORM =
      Pattern.compile("\\[\\s*([^\\[\\],\\s][^\\[\\],]*?)\\s*(?:,\\s*(\\d{1,9})\\s*)?\\]");

  private static final int MOST_LISTED = 12;

  /** A name in upper case, or a number. */
  private final String name;

  /** Negative for any version. */
  private final int version;

  private UnitName(String name, int version) {
    this.name = name;
    this.version = version;
  }

  /** Returns the choice that a text in brackets makes, or none if it has another form. */
  public static Optional<UnitName> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    int version = form.group(2) == null ? -1 : Integer.parseInt(form.group(2));
    return Optional.of(new UnitName(form.group(1).toUpperCase(Locale.ROOT), version));
  }

  /** Returns labels as text for a message, with only the first few of many. */
  public static String list(List<String> units) {
    int shown = Math.min(units.size(), MOST_LISTED);
    return String.join(", ", units.subList(0, shown))
        + (shown < units.size() ? " and " + (units.size() - shown) + " more" : "");
  }

  /** Returns whether a unit was named. */
  public boolean isChosen() {
    return !name.isEmpty();
  }

  /** Refuses a choice in a file that has nothing to choose from. */
  public void requireNone() {
    if (isChosen()) {
      throw new TilingException(
          "Only a FITS file has units, and an OME-TIFF series; this is neither. Leave out "
              + this
              + ".");
    }
  }

  /** Returns whether the choice fits a unit, given its place from 0, EXTNAME and EXTVER. */
  public boolean matches(int index, String unitName, long unitVersion) {
    if (version < 0 && name.matches("\\d{1,9}")) {
      return Integer.parseInt(name) == index;
    }
    boolean named = name.equalsIgnoreCase(unitName) || (index == 0 && name.equals("PRIMARY"));
    return !isChosen() || (named && (version < 0 || version == unitVersion));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof UnitName && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the choice with its brackets; nothing if there is none. */
  @Override
  public String toString() {
    return isChosen() ? "[" + name + (version < 0 ? "" : "," + version) + "]" : "";
  }
}
