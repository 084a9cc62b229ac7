package org.maxmintiling.io.world;

import java.util.Optional;
import java.util.OptionalInt;

/** The georeferencing tags of a TIFF, as in the OGC GeoTIFF Standard 1.1. Absent tags are empty. */
public final class GeoTags {

  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEODETIC_SYSTEM = 2048;
  private static final int ANGULAR_UNIT = 2054;
  private static final int PROJECTED_SYSTEM = 3072;
  private static final int LINEAR_UNIT = 3076;

  private static final int GEOGRAPHIC_MODEL = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;

  private static final int METRE = 9001;
  private static final int FOOT = 9002;
  private static final int SURVEY_FOOT = 9003;
  private static final int KILOMETRE = 9036;
  private static final int DEGREE = 9102;

  /** The directory's header, and each key in it, has this many numbers. */
  private static final int KEY_LENGTH = 4;

  private static final int TIEPOINT_LENGTH = 6;
  private static final int MATRIX_LENGTH = 16;

  private final double[] pixelScale;
  private final double[] tiepoints;
  private final double[] transformation;
  private final int[] keys;
  private final double[] doubleParameters;
  private final byte[] textParameters;

  /** Takes the values of the six tags. It keeps the arrays, and gives out the same ones. */
  public GeoTags(
      double[] pixelScale,
      double[] tiepoints,
      double[] transformation,
      int[] keys,
      double[] doubleParameters,
      byte[] textParameters) {
    this.pixelScale = pixelScale;
    this.tiepoints = tiepoints;
    this.transformation = transformation;
    this.keys = keys;
    this.doubleParameters = doubleParameters;
    this.textParameters = textParameters;
  }

  /** Returns the map from the grid to map coordinates; none if there are only control points. */
  public Optional<Affine> toMap() {
    Affine map;
    if (pixelScale.length >= 2 && tiepoints.length >= TIEPOINT_LENGTH) {
      map = Affine.scaled(pixelScale[0], -pixelScale[1], tiepoints[3], tiepoints[4]);
      if (map.isInvertible() && Double.isFinite(tiepoints[0] + tiepoints[1])) {
        map = map.from(-tiepoints[0], -tiepoints[1]);
      }
    } else if (transformation.length == MATRIX_LENGTH) {
      double[] m = transformation;
      map = new Affine(m[0], m[1], m[3], m[4], m[5], m[7]);
    } else {
      return Optional.empty();
    }
    // The coordinates of a raster of points are those of the pixels' centres.
    double corner = key(RASTER_TYPE, 0) == PIXEL_IS_POINT ? -0.5 : 0;
    return Optional.of(map)
        .filter(Affine::isInvertible)
        .map(centred -> centred.from(corner, corner));
  }

  /** Returns whether the coordinates are longitude and latitude. */
  private boolean isGeographic() {
    return key(MODEL_TYPE, 0) == GEOGRAPHIC_MODEL;
  }

  /** Returns the EPSG code of the coordinate system, if it has one. */
  public OptionalInt epsgCode() {
    int code = key(isGeographic() ? GEODETIC_SYSTEM : PROJECTED_SYSTEM, 0);
    return code > 0 && code < USER_DEFINED ? OptionalInt.of(code) : OptionalInt.empty();
  }

  /** Returns the unit of the coordinates, or "unit" if the file does not name a common one. */
  public String unit() {
    switch (isGeographic() ? key(ANGULAR_UNIT, DEGREE) : key(LINEAR_UNIT, impliedLinearUnit())) {
      case METRE:
        return "m";
      case KILOMETRE:
        return "km";
      case FOOT:
      case SURVEY_FOOT:
        return "ft";
      case DEGREE:
        return "deg";
      default:
        return "unit";
    }
  }

  /** A file may leave the unit to its EPSG code. The UTM zones of WGS 84 are 326nn and 327nn. */
  private int impliedLinearUnit() {
    int hundreds = epsgCode().orElse(0) / 100;
    return hundreds == 326 || hundreds == 327 ? METRE : 0;
  }

  /** Returns the value of a key that is held in the directory itself. */
  private int key(int id, int absent) {
    for (int at = KEY_LENGTH; at + KEY_LENGTH <= keys.length; at += KEY_LENGTH) {
      if (keys[at] == id && keys[at + 1] == 0) {
        return keys[at + 3];
      }
    }
    return absent;
  }

  /** Returns ModelPixelScaleTag. */
  public double[] pixelScale() {
    return pixelScale;
  }

  /** Returns ModelTiepointTag. */
  public double[] tiepoints() {
    return tiepoints;
  }

  /** Returns ModelTransformationTag. */
  public double[] transformation() {
    return transformation;
  }

  /** Returns GeoKeyDirectoryTag. */
  public int[] keys() {
    return keys;
  }

  /** Returns GeoDoubleParamsTag. */
  public double[] doubleParameters() {
    return doubleParameters;
  }

  /** Returns GeoAsciiParamsTag. */
  public byte[] textParameters() {
    return textParameters;
  }
}
