package org.maxmintiling.io.world;

import java.math.BigDecimal;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/**
 * The map from (u, v) to {@code x = xu * u + xv * v + x0} and {@code y = yu * u + yv * v + y0}.
 *
 * <p>It reckons in decimals, so that the third border of cells of 0.1 is 0.3, as in the user's
 * table, and not 0.30000000000000004.
 */
public final class Affine {

  /** Leaves every point where it is. */
  public static final Affine IDENTITY = scaled(1, 1, 0, 0);

  /** Steps whose cosine is less than this are at a right angle, but for rounding. */
  private static final double RIGHT_ANGLE = 1e-8;

  public final double xu;
  public final double xv;
  public final double x0;
  public final double yu;
  public final double yv;
  public final double y0;

  /** Takes the two rows of the matrix, whose numbers must be finite. */
  public Affine(double xu, double xv, double x0, double yu, double yv, double y0) {
    this.xu = xu;
    this.xv = xv;
    this.x0 = x0;
    this.yu = yu;
    this.yv = yv;
    this.y0 = y0;
  }

  /** Returns a map that scales each axis, and puts the origin at (x0, y0). */
  public static Affine scaled(double across, double down, double x0, double y0) {
    return new Affine(across, 0, x0, 0, down, y0);
  }

  /** Returns the first coordinate of a mapped point. */
  public double x(double u, double v) {
    return sum(x0, xu, u, xv, v);
  }

  /** Returns the second coordinate of a mapped point. */
  public double y(double u, double v) {
    return sum(y0, yu, u, yv, v);
  }

  /** Returns a mapped point. It reckons in doubles, which is quick, and passes NaN through. */
  public double[] apply(double... point) {
    return new double[] {xu * point[0] + xv * point[1] + x0, yu * point[0] + yv * point[1] + y0};
  }

  /** Returns this map followed by another. */
  public Affine then(Affine next) {
    return new Affine(
        next.xu * xu + next.xv * yu,
        next.xu * xv + next.xv * yv,
        next.apply(x0, y0)[0],
        next.yu * xu + next.yv * yu,
        next.yu * xv + next.yv * yv,
        next.apply(x0, y0)[1]);
  }

  /** Returns the area of a mapped unit square, which is negative if the map mirrors. */
  public double determinant() {
    return xu * yv - xv * yu;
  }

  /** Returns the length of a mapped step along u. */
  public double stepAcross() {
    return Math.hypot(xu, yu);
  }

  /** Returns the length of a mapped step along v. */
  public double stepDown() {
    return Math.hypot(xv, yv);
  }

  /** Returns a shape whose X and Y are distances from its first pixel, in the steps of this map. */
  public StackShape calibrate(StackShape shape, String xUnit, String yUnit) {
    boolean sheared = Math.abs(xu * xv + yu * yv) > RIGHT_ANGLE * stepAcross() * stepDown();
    StackShape scaled =
        shape
            .with(Dimension.X, Axis.of(Axis.Kind.X).scaled(stepAcross(), xUnit))
            .with(Dimension.Y, Axis.of(Axis.Kind.Y).scaled(stepDown(), yUnit));
    return sheared ? scaled.withPixelArea(Math.abs(determinant())) : scaled;
  }

  /** Returns whether the map neither turns nor shears. */
  public boolean isUpright() {
    return xv == 0 && yu == 0;
  }

  /** Returns the map that takes (0, 0) to where this one takes (u, v). */
  public Affine from(double u, double v) {
    return new Affine(xu, xv, x(u, v), yu, yv, y(u, v));
  }

  /** Returns whether all numbers are finite, and distinct points stay distinct. */
  public boolean isInvertible() {
    return determinant() != 0 && Double.isFinite(determinant() + 1 / determinant() + x0 + y0);
  }

  /** Returns the map back, of a map that {@link #isInvertible}. */
  public Affine inverse() {
    double area = determinant();
    return new Affine(
        yv / area,
        -xv / area,
        (xv * y0 - yv * x0) / area,
        -yu / area,
        xu / area,
        (yu * x0 - xu * y0) / area);
  }

  private static double sum(double start, double perU, double u, double perV, double v) {
    return BigDecimal.valueOf(start).add(product(perU, u)).add(product(perV, v)).doubleValue();
  }

  private static BigDecimal product(double factor, double value) {
    return factor == 0
        ? BigDecimal.ZERO
        : BigDecimal.valueOf(factor).multiply(BigDecimal.valueOf(value));
  }
}
