package org.maxmintiling.weights;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** The units of energy, length, time and frequency that users and files give an axis. */
public final class UnitNames {

  /** By name in lower case, but for the M of mega. */
  private static final Map<String, Unit> UNITS = new HashMap<>();

  static {
    String[] prefixes = {"f", "p", "n", "u", "m", "c", "", "k", "M", "g", "t"};
    int[] powers = {-15, -12, -9, -6, -3, -2, 0, 3, 6, 9, 12};
    for (String base : new String[] {"ev", "m", "s", "hz", "m/s"}) {
      for (int i = 0; i < prefixes.length; i++) {
        UNITS.put(prefixes[i] + base, new Unit(base, powers[i]));
      }
    }
    for (String prefix : prefixes) {
      UNITS.put(prefix + "sec", UNITS.get(prefix + "s"));
    }
    for (String angstrom : new String[] {"angstrom", "angstroms", "a", "aa", "\u00e5"}) {
      UNITS.put(angstrom, new Unit("m", -10));
    }
    UNITS.put("micron", UNITS.get("um"));
    UNITS.put("microns", UNITS.get("um"));
    // Nobody means millihertz.
    UNITS.put("mhz", UNITS.get("Mhz"));
  }

  private UnitNames() {}

  /** Returns what a number in one unit is multiplied by to give it in another, if they convert. */
  public static OptionalDouble factor(String from, String to) {
    Unit source = UNITS.get(key(from));
    Unit target = UNITS.get(key(to));
    if (source == null || target == null || !source.base.equals(target.base)) {
      return key(from).equals(key(to)) ? OptionalDouble.of(1) : OptionalDouble.empty();
    }
    return OptionalDouble.of(Double.parseDouble("1e" + (source.power - target.power)));
  }

  private static String key(String unit) {
    String key = unit.trim().toLowerCase(Locale.ROOT).replace('\u00b5', 'u').replace('\u03bc', 'u');
    return unit.trim().equals("MeV") ? "Mev" : key;
  }

  /** A power of ten of a base unit. */
  private static final class Unit {
    final String base;
    final int power;

    Unit(String base, int power) {
      this.base = base;
      this.power = power;
    }
  }
}
