package org.maxmintiling.io.world;

import java.util.function.UnaryOperator;
import org.maxmintiling.work.Numbers;

/**
 * Celestial coordinates, in degrees, to and from those of an input, as in Calabretta and Greisen
 * (2002), Representations of celestial coordinates in FITS.
 *
 * <p>A position goes from the input to offsets from the reference pixel, through any distortion to
 * the plane of the projection, and from there to the sphere.
 */
public final class Sky {
  private static final int MOST_ITERATIONS = 100;
  private static final double CONVERGED = 1e-9;

  /** The step, in degrees, over which the sky counts as flat. */
  private static final double SMALL_ANGLE = 1e-4;

  /** Frames that agree to this share of a pixel are the same. */
  static final double SAME_PLACE = 0.01;

  /** No latitude, and unlike NaN a number that JSON can hold. */
  private static final double OFF_THE_SKY = 100;

  private final String system;
  private final double equinox;
  private final SkyProjection projection;
  private final Affine offsetsToPlane;
  private final UnaryOperator<double[]> distortion;
  private final Affine offsetsToInput;

  /**
   * Creates a frame.
   *
   * @param distortion gives what to add to the offsets of a pixel from the reference pixel
   */
  public Sky(
      String system,
      double equinox,
      SkyProjection projection,
      Affine offsetsToPlane,
      UnaryOperator<double[]> distortion,
      Affine offsetsToInput) {
    this.system = system;
    this.equinox = equinox;
    this.projection = projection;
    this.offsetsToPlane = offsetsToPlane;
    this.distortion = distortion;
    this.offsetsToInput = offsetsToInput;
  }

  /** Returns the same sky for an input whose coordinates are mapped. */
  Sky then(Affine map) {
    return new Sky(
        system, equinox, projection, offsetsToPlane, distortion, offsetsToInput.then(map));
  }

  /** Returns DS9's name for the system: icrs, fk5, fk4, galactic or ecliptic. */
  public String system() {
    return system;
  }

  /** Returns the year of the equinox, which matters to fk5, fk4 and ecliptic. */
  public double equinox() {
    return equinox;
  }

  /** Returns x and y, which are NaN off the projection. Refuses an unknown projection by name. */
  public double[] toInput(double longitude, double latitude) {
    projection.requireKnown();
    return project(longitude, latitude);
  }

  /** Returns the longitude, from 0 to 360, and the latitude. Refuses as {@link #toInput} does. */
  public double[] toSky(double x, double y) {
    projection.requireKnown();
    return unproject(x, y);
  }

  private double[] project(double longitude, double latitude) {
    double[] distorted = offsetsToPlane.inverse().apply(projection.toPlane(longitude, latitude));
    double[] offsets = distorted;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double[] shift = distortion.apply(offsets);
      double[] next = {distorted[0] - shift[0], distorted[1] - shift[1]};
      if (Math.hypot(next[0] - offsets[0], next[1] - offsets[1]) < CONVERGED) {
        return offsetsToInput.apply(next);
      }
      offsets = next;
    }
    return new double[] {Double.NaN, Double.NaN};
  }

  private double[] unproject(double x, double y) {
    double[] offsets = offsetsToInput.inverse().apply(x, y);
    double[] shift = distortion.apply(offsets);
    return projection.toSphere(offsetsToPlane.apply(offsets[0] + shift[0], offsets[1] + shift[1]));
  }

  /**
   * Returns the map to the input from small offsets east and north of a position, in degrees. It is
   * not {@link Affine#isInvertible} off the projection.
   */
  public Affine localAt(double longitude, double latitude) {
    SkyProjection tangent = new SkyProjection("TAN", longitude, latitude);
    double[][] steps = new double[2][];
    for (int axis = 0; axis < 2; axis++) {
      double east = axis == 0 ? SMALL_ANGLE : 0;
      double[] ahead = tangent.toSphere(east, SMALL_ANGLE - east);
      double[] behind = tangent.toSphere(-east, east - SMALL_ANGLE);
      double[] to = toInput(ahead[0], ahead[1]);
      double[] from = toInput(behind[0], behind[1]);
      steps[axis] =
          new double[] {(to[0] - from[0]) / 2 / SMALL_ANGLE, (to[1] - from[1]) / 2 / SMALL_ANGLE};
    }
    double[] centre = toInput(longitude, latitude);
    return new Affine(steps[0][0], steps[1][0], centre[0], steps[0][1], steps[1][1], centre[1]);
  }

  /** Returns the system with its equinox. ICRS and FK5 at 2000 differ by under 0.1 arcseconds. */
  public String name() {
    return system.replace("fk5", "icrs") + " " + Numbers.text(equinox);
  }

  /** Returns a place on the sky by which to compare frames, whatever their projection. */
  public double[] roughlyOnSky(double... input) {
    double[] place = unproject(input[0], input[1]);
    return Double.isNaN(place[0] + place[1]) ? new double[] {0, OFF_THE_SKY} : place;
  }

  /** Returns whether a place from {@link #roughlyOnSky} lies at a position of this input too. */
  public boolean puts(double[] place, double... input) {
    if (place[1] == OFF_THE_SKY) {
      return roughlyOnSky(input)[1] == OFF_THE_SKY;
    }
    double[] here = project(place[0], place[1]);
    double[] own = roughlyOnSky(input);
    double[] again = project(own[0], own[1]);
    return Math.hypot(here[0] - again[0], here[1] - again[1]) < SAME_PLACE;
  }
}
