package org.maxmintiling.io.world;

import java.util.Arrays;
import java.util.List;
import org.maxmintiling.work.TilingException;

/**
 * A projection of the sphere about a reference point, on a plane whose axes point east and north.
 * All is in degrees. One that is not known serves as TAN, but only to compare two frames.
 */
public final class SkyProjection {
  private static final List<String> KNOWN = Arrays.asList("TAN", "SIN", "ARC", "STG", "ZEA", "CAR");

  private final String name;

  /** Unit vectors: towards the reference point, and east and north from there. */
  private final double[][] basis;

  /** Takes the code from CTYPE, or words for what else the frame needs, and the reference point. */
  public SkyProjection(String name, double longitude, double latitude) {
    this.name = name;
    basis =
        new double[][] {
          vector(longitude, latitude), vector(longitude + 90, 0), vector(longitude, latitude + 90)
        };
  }

  private static double[] vector(double longitude, double latitude) {
    double around = Math.toRadians(longitude);
    double up = Math.toRadians(latitude);
    return new double[] {
      Math.cos(up) * Math.cos(around), Math.cos(up) * Math.sin(around), Math.sin(up)
    };
  }

  private static double[] angles(double[] v) {
    return new double[] {
      Math.toDegrees(Math.atan2(v[1], v[0])),
      Math.toDegrees(Math.atan2(v[2], Math.hypot(v[0], v[1])))
    };
  }

  void requireKnown() {
    if (!KNOWN.contains(name)) {
      throw new TilingException(
          "Sky coordinates in the projection "
              + name
              + " are not supported. Give the region in image or physical coordinates, or the mask on the input's own pixels.");
    }
  }

  double[] toPlane(double longitude, double latitude) {
    double[] v = vector(longitude, latitude);
    double[] own = new double[3];
    Arrays.setAll(own, i -> basis[i][0] * v[0] + basis[i][1] * v[1] + basis[i][2] * v[2]);
    if (name.equals("CAR")) {
      return angles(own);
    }
    double sine = Math.hypot(own[1], own[2]);
    double radius = Math.toDegrees(radius(Math.atan2(sine, own[0])));
    double factor = sine == 0 ? radius : radius / sine;
    return new double[] {factor * own[1], factor * own[2]};
  }

  double[] toSphere(double... plane) {
    double radius = Math.hypot(plane[0], plane[1]);
    double distance = distance(Math.toRadians(radius));
    double factor = radius == 0 ? 0 : Math.sin(distance) / radius;
    double[] own =
        name.equals("CAR")
            ? vector(plane[0], plane[1])
            : new double[] {Math.cos(distance), factor * plane[0], factor * plane[1]};
    double[] v = new double[3];
    Arrays.setAll(v, i -> own[0] * basis[0][i] + own[1] * basis[1][i] + own[2] * basis[2][i]);
    double[] place = angles(v);
    place[0] += place[0] < 0 ? 360 : 0;
    return place;
  }

  /** Returns the radius on the plane for a distance from the reference point, in radians. */
  private double radius(double distance) {
    switch (name) {
      case "ARC":
        return distance;
      case "STG":
        return 2 * Math.tan(distance / 2);
      case "ZEA":
        return 2 * Math.sin(distance / 2);
      case "SIN":
        return distance <= Math.PI / 2 ? Math.sin(distance) : Double.NaN;
      default:
        return distance < Math.PI / 2 ? Math.tan(distance) : Double.NaN;
    }
  }

  private double distance(double radius) {
    switch (name) {
      case "ARC":
        return radius;
      case "STG":
        return 2 * Math.atan(radius / 2);
      case "ZEA":
        return 2 * Math.asin(radius / 2);
      case "SIN":
        return Math.asin(radius);
      default:
        return Math.atan(radius);
    }
  }
}
