package org.maxmintiling.io.regions;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.io.world.Sky;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * Turns the numbers of shapes into areas on one input. As in DS9, a shape on the sky is drawn flat,
 * with the scale and the north of its centre, and a polygon's sides are straight on the input.
 */
final class FigurePlacer {

  private static final double J2000 = 2000;
  private static final double B1950 = 1950;

  /** The small turn from ICRS to FK5 about x, y and z, in milliarcseconds (USNO Circular 179). */
  private static final double[] FRAME_BIAS = {19.9, 9.1, -22.9};

  private final Frame frame;

  /** Found when first needed: for points, that of image coordinates takes a pass over them. */
  private final Affine[] planes = new Affine[2];

  FigurePlacer(Frame frame) {
    this.frame = frame;
  }

  /** Places an area of GeoJSON, whose file names this coordinate system, or 0 for none. */
  Area inOwnCoordinates(Area area, int epsgCode) {
    int own = frame.epsgCode().orElse(epsgCode);
    if (epsgCode != 0 && epsgCode != own) {
      throw new TilingException(
          "The polygons are in EPSG:"
              + epsgCode
              + ", but the image is in EPSG:"
              + own
              + ". Convert them, as with ogr2ogr -t_srs EPSG:"
              + own
              + ".");
    }
    return area.mapped(frame.fromOwn());
  }

  /** Places an outline of some sizes around a centre, turned by an angle in degrees. */
  Area centred(
      CoordinateSystem system,
      Amount x,
      Amount y,
      List<Amount> sizes,
      double angle,
      Function<double[], Area> outline) {
    CoordinateSystem written = systemOf(system, x, y);
    double[] at = toInput(written, x, y);
    if (Double.isNaN(at[0])) {
      return Area.NOWHERE;
    }
    Affine plane;
    double[] centre;
    if (system.isOnSky()) {
      // Angles run from west through north, which is anticlockwise on a usual image.
      Affine local = skyAround(at);
      plane = new Affine(-local.xu, local.xv, at[0], -local.yu, local.yv, at[1]);
      centre = new double[2];
    } else {
      plane = plane(system);
      centre = written == system ? new double[] {x.value, y.value} : plane.inverse().apply(at);
    }
    if (!plane.isInvertible()) {
      return Area.NOWHERE;
    }
    double[] lengths =
        sizes.stream().mapToDouble(size -> length(size, system, plane, at)).toArray();
    return outline.apply(lengths).turnedAt(angle, centre[0], centre[1]).mapped(plane);
  }

  /** Places a polygon, whose numbers are x and y in turns. */
  Area polygon(CoordinateSystem system, List<Amount> numbers) {
    CoordinateSystem flat = system.isOnSky() ? CoordinateSystem.PHYSICAL : system;
    return Area.polygon(Collections.singletonList(corners(system, numbers, flat)))
        .mapped(plane(flat));
  }

  /** Places an upright box, given two opposite corners. */
  Area rectangle(CoordinateSystem system, List<Amount> numbers) {
    CoordinateSystem flat = system.isOnSky() ? CoordinateSystem.PHYSICAL : system;
    double[] at = corners(system, numbers, flat);
    return Area.box(Math.abs(at[2] - at[0]), Math.abs(at[3] - at[1]))
        .turnedAt(0, (at[0] + at[2]) / 2, (at[1] + at[3]) / 2)
        .mapped(plane(flat));
  }

  private double[] corners(CoordinateSystem system, List<Amount> numbers, CoordinateSystem flat) {
    double[] corners = new double[numbers.size()];
    for (int i = 0; i < corners.length; i += 2) {
      Amount x = numbers.get(i);
      Amount y = numbers.get(i + 1);
      CoordinateSystem written = systemOf(system, x, y);
      double[] corner = written == flat ? new double[] {x.value, y.value} : toInput(written, x, y);
      if (Double.isNaN(corner[0])) {
        throw new TilingException(
            "A region has a corner on a part of the sky that the input's projection cannot show."
                + " Use the regions of this input.");
      }
      System.arraycopy(
          written == flat ? corner : plane(flat).inverse().apply(corner), 0, corners, i, 2);
    }
    return corners;
  }

  /** A position's units overrule the file's system. CIAO marks the sky in no other way. */
  private static CoordinateSystem systemOf(CoordinateSystem system, Amount x, Amount y) {
    CoordinateSystem ofX = systemOf(system, x);
    if (ofX != systemOf(system, y)) {
      throw new TilingException(
          "A region has its x in other units than its y. Give both in pixels, or both on the sky.");
    }
    return ofX;
  }

  private static CoordinateSystem systemOf(CoordinateSystem system, Amount amount) {
    if (amount.isAngle()) {
      return system.isOnSky() ? system : CoordinateSystem.EQUATORIAL;
    }
    if (amount.unit == Amount.Unit.PLAIN) {
      return system;
    }
    return amount.unit == Amount.Unit.IMAGE ? CoordinateSystem.IMAGE : CoordinateSystem.PHYSICAL;
  }

  private double[] toInput(CoordinateSystem system, Amount x, Amount y) {
    if (!system.isOnSky()) {
      return plane(system).apply(x.value, y.value);
    }
    if (Math.abs(y.value) > 90) {
      throw new TilingException(
          "A region has the latitude "
              + Numbers.text(y.value)
              + " in "
              + system.word()
              + " coordinates. If it is in pixels, put a line 'image' before it.");
    }
    Sky sky = sky(system);
    boolean hours = x.unit == Amount.Unit.SEXAGESIMAL && isEquatorial(sky);
    double longitude = hours ? 15 * x.value : x.value;
    if (system.namesAFrame() && !system.word().equals(sky.system())) {
      double[] turned = biased(longitude, y.value, system == CoordinateSystem.ICRS ? 1 : -1);
      return sky.toInput(turned[0], turned[1]);
    }
    return sky.toInput(longitude, y.value);
  }

  /** Takes a position from ICRS to FK5, or back if the sign is negative. */
  private static double[] biased(double longitude, double latitude, int sign) {
    double cos = Math.cos(Math.toRadians(latitude));
    double x = cos * Math.cos(Math.toRadians(longitude));
    double y = cos * Math.sin(Math.toRadians(longitude));
    double z = Math.sin(Math.toRadians(latitude));
    double unit = sign * Math.toRadians(1 / 3.6e6);
    double newX = x + unit * (FRAME_BIAS[2] * y - FRAME_BIAS[1] * z);
    double newY = y + unit * (FRAME_BIAS[0] * z - FRAME_BIAS[2] * x);
    double newZ = z + unit * (FRAME_BIAS[1] * x - FRAME_BIAS[0] * y);
    return new double[] {
      Math.toDegrees(Math.atan2(newY, newX)),
      Math.toDegrees(Math.atan2(newZ, Math.hypot(newX, newY)))
    };
  }

  /** Returns the input's sky, if positions of a system can be laid on it. */
  private Sky sky(CoordinateSystem system) {
    Sky sky =
        frame
            .sky()
            .orElseThrow(
                () ->
                    new TilingException(
                        "The regions use "
                            + (system.namesAFrame() ? system.word() : "sky")
                            + " coordinates, but the input has none."
                            + " Save them in image or physical coordinates."));
    if (!fits(system, sky)) {
      boolean dated = sky.system().matches("fk.|ecliptic");
      throw new TilingException(
          "The regions are in "
              + system.word()
              + " coordinates, but the input is in "
              + sky.system()
              + (dated ? " of " + Numbers.text(sky.equinox()) : "")
              + ". Save them in the input's frame, or in image coordinates.");
    }
    return sky;
  }

  private static boolean fits(CoordinateSystem system, Sky sky) {
    String own = sky.system();
    switch (system) {
      case EQUATORIAL:
        return isEquatorial(sky);
      case ICRS:
      case FK5:
        return own.equals("icrs") || (own.equals("fk5") && sky.equinox() == J2000);
      case FK4:
        return own.equals("fk4") && sky.equinox() == B1950;
      case ECLIPTIC:
        return own.equals("ecliptic") && sky.equinox() == J2000;
      case GALACTIC:
        return own.equals("galactic");
      default:
        return true;
    }
  }

  private static boolean isEquatorial(Sky sky) {
    return sky.system().matches("icrs|fk.");
  }

  /** Returns the map from offsets east and north, in degrees, of a position on the input. */
  private Affine skyAround(double[] at) {
    Sky sky = sky(CoordinateSystem.WCS);
    double[] position = sky.toSky(at[0], at[1]);
    return sky.localAt(position[0], position[1]);
  }

  /** Returns a size in the unit of the plane in which its shape is drawn. */
  private double length(Amount size, CoordinateSystem system, Affine plane, double[] at) {
    CoordinateSystem written = systemOf(system, size);
    if (written == system) {
      return size.value;
    }
    Affine unit = written.isOnSky() ? skyAround(at) : plane(written);
    if (!unit.isInvertible()) {
      throw new TilingException(
          "A region has a size as an angle, but its centre is not on the sky. Give it in pixels.");
    }
    return size.value * Math.sqrt(Math.abs(unit.determinant() / plane.determinant()));
  }

  private Affine plane(CoordinateSystem system) {
    int index = system == CoordinateSystem.IMAGE ? 0 : 1;
    if (planes[index] == null) {
      planes[index] = index == 0 ? frame.fromImage() : frame.fromPhysical();
    }
    return planes[index];
  }
}
