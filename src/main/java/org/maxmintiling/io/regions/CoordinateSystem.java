package org.maxmintiling.io.regions;

import java.util.Locale;
import java.util.Optional;

/** The systems in which a region file may give positions, by DS9's names. */
enum CoordinateSystem {
  IMAGE,
  PHYSICAL,
  /** The input's sky frame, whichever that is. */
  WCS,
  /** The input's right ascension and declination, whichever frame they are in. */
  EQUATORIAL,
  ICRS,
  FK5,
  FK4,
  GALACTIC,
  ECLIPTIC;

  /** Returns the system of a name in lower case. */
  static Optional<CoordinateSystem> named(String name) {
    String usual = name.equals("j2000") ? "fk5" : name.equals("b1950") ? "fk4" : name;
    for (CoordinateSystem system : values()) {
      if (system.word().equals(usual)) {
        return Optional.of(system);
      }
    }
    return Optional.empty();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean namesAFrame() {
    return isOnSky() && this != WCS && this != EQUATORIAL;
  }

  boolean isOnSky() {
    return this != IMAGE && this != PHYSICAL;
  }
}
