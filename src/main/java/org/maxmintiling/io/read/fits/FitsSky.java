package org.maxmintiling.io.read.fits;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.Sky;
import org.maxmintiling.io.world.SkyProjection;

/** Finds the celestial coordinates of an image's first two axes in its header. */
final class FitsSky {
  private static final String LONGITUDE = "(RA--|[GE]LON)-.*";
  private static final String LATITUDE = "(DEC-|[GE]LAT)-.*";
  private static final int PREFIX = "RA---".length();
  private static final int HIGHEST_SIP_ORDER = 9;

  /** With no RADESYS, an equinox before this year means FK4. */
  private static final double FIRST_OF_FK5 = 1984;

  private FitsSky() {}

  /** Returns the way between the sky and image coordinates, if the header gives a whole one. */
  static Optional<Sky> of(Header header) {
    int east = header.text("CTYPE1").matches(LONGITUDE) ? 1 : 2;
    int north = 3 - east;
    String type = header.text("CTYPE" + east);
    Affine toPlane = steps(header);
    Affine toImage =
        Affine.scaled(1, 1, header.realOrNaN("CRPIX1", 0), header.realOrNaN("CRPIX2", 0));
    double longitude = header.realOrNaN("CRVAL" + east, 0) * degrees(header, east);
    double latitude = header.realOrNaN("CRVAL" + north, 0) * degrees(header, north);
    String name = type.substring(Math.min(PREFIX, type.length())).replace("-SIP", "");
    double usualPole = latitude >= (name.equals("CAR") ? 0 : 90) ? 0 : 180;
    double pole = header.realOrNaN("LONPOLE", usualPole);
    if (!type.matches(LONGITUDE)
        || !header.text("CTYPE" + north).matches(LATITUDE)
        || !toPlane.isInvertible()
        || !toImage.isInvertible()
        || !Double.isFinite(longitude + latitude + pole)) {
      return Optional.empty();
    }
    toPlane =
        toPlane
            .then(Affine.scaled(degrees(header, 1), degrees(header, 2), 0, 0))
            .then(east == 1 ? Affine.IDENTITY : new Affine(0, 1, 0, 1, 0, 0));
    if (!name.equals("CAR")) {
      toPlane = toPlane.then(turn(180 - pole));
    } else if (pole != usualPole || header.realOrNaN("LATPOLE", 90) < 0) {
      name += " with a turned pole";
    }
    if (header
        .keys()
        .anyMatch(key -> key.matches("PV[12]_\\d+") && header.realOrNaN(key, 0) != 0)) {
      name += " with PV terms";
    } else if (header.keys().anyMatch(LookupUnits::asksForDistortions)) {
      name += " with tables of distortions";
    }
    double given = header.realOrNaN("EQUINOX", header.realOrNaN("EPOCH", Double.NaN));
    String system = system(header, type, given);
    boolean fixed = system.equals("icrs") || system.equals("galactic");
    double equinox = fixed || Double.isNaN(given) ? (system.equals("fk4") ? 1950 : 2000) : given;
    double[][] across = sipTerms(header, "A");
    double[][] up = sipTerms(header, "B");
    return Optional.of(
        new Sky(
            system,
            equinox,
            new SkyProjection(name, longitude, latitude),
            toPlane,
            at -> new double[] {polynomial(across, at), polynomial(up, at)},
            toImage));
  }

  /**
   * Returns the world's step for a pixel along each axis, from CD, or from CDELT with PC or CROTA.
   */
  private static Affine steps(Header header) {
    boolean hasPc = header.keys().anyMatch(key -> key.matches("PC[12]_[12]"));
    if (!hasPc && header.keys().anyMatch(key -> key.matches("CD[12]_[12]"))) {
      return header.matrix("CD", 0);
    }
    Affine sizes =
        Affine.scaled(header.realOrNaN("CDELT1", 1), header.realOrNaN("CDELT2", 1), 0, 0);
    return hasPc
        ? header.matrix("PC", 1).then(sizes)
        : sizes.then(turn(header.realOrNaN("CROTA2", 0)));
  }

  /** Returns the map from image coordinates to those of two axes that are straight, if they are. */
  static Optional<Affine> linear(Header header) {
    if (!header.has("CTYPE1") || header.text("CTYPE1").matches(".{4}-.*")) {
      return Optional.empty();
    }
    return Optional.of(
            Affine.scaled(1, 1, -header.realOrNaN("CRPIX1", 0), -header.realOrNaN("CRPIX2", 0))
                .then(steps(header))
                .then(
                    Affine.scaled(
                        1, 1, header.realOrNaN("CRVAL1", 0), header.realOrNaN("CRVAL2", 0))))
        .filter(Affine::isInvertible);
  }

  private static Affine turn(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Affine(cos, -sin, 0, sin, cos, 0);
  }

  private static double degrees(Header header, int axis) {
    String unit = header.text("CUNIT" + axis).toLowerCase(Locale.ROOT);
    return unit.equals("arcsec")
        ? 1 / 3600.0
        : unit.equals("arcmin") ? 1 / 60.0 : unit.equals("rad") ? Math.toDegrees(1) : 1;
  }

  private static String system(Header header, String type, double equinox) {
    if (!type.startsWith("RA")) {
      return type.startsWith("G") ? "galactic" : "ecliptic";
    }
    String named = header.text(header.has("RADESYS") ? "RADESYS" : "RADECSYS");
    String implied = Double.isNaN(equinox) ? "icrs" : equinox < FIRST_OF_FK5 ? "fk4" : "fk5";
    return named.isEmpty() ? implied : named.toLowerCase(Locale.ROOT);
  }

  private static double[][] sipTerms(Header header, String letter) {
    int order = (int) Math.min(header.realOrNaN(letter + "_ORDER", 0), HIGHEST_SIP_ORDER);
    double[][] terms = new double[order > 0 ? order + 1 : 0][order > 0 ? order + 1 : 0];
    for (int p = 0; p < terms.length; p++) {
      String row = letter + "_" + p + "_";
      Arrays.setAll(terms[p], q -> header.realOrNaN(row + q, 0));
    }
    return terms;
  }

  private static double polynomial(double[][] terms, double[] at) {
    double sum = 0;
    for (int p = terms.length - 1; p >= 0; p--) {
      double row = 0;
      for (int q = terms.length - 1 - p; q >= 0; q--) {
        row = row * at[1] + terms[p][q];
      }
      sum = sum * at[0] + row;
    }
    return sum;
  }
}
