package org.maxmintiling.io.world;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.maxmintiling.weights.Box;

/**
 * The ways from the coordinates in which regions are drawn to an input's. Those of an image are its
 * grid, where pixel (0, 0) spans from 0 to 1. Those of points are the values of their columns.
 */
public final class Frame {
  private final Supplier<Affine> fromPixels;
  private final Affine imageToPixels;

  /** Null if physical coordinates are those of the image. */
  private final Affine fromPhysical;

  private final Affine fromOwn;
  private final Sky sky;
  private OptionalInt epsgCode = OptionalInt.empty();

  private Frame(
      Supplier<Affine> fromPixels,
      Affine imageToPixels,
      Affine fromPhysical,
      Affine fromOwn,
      Sky sky) {
    this.fromPixels = fromPixels;
    this.imageToPixels = imageToPixels;
    this.fromPhysical = fromPhysical;
    this.fromOwn = fromOwn;
    this.sky = sky;
  }

  /** Returns the frame of an image with this many rows. */
  public static Frame ofImage(Geometry geometry, int height) {
    Affine fromImage =
        geometry.rowsFlipped()
            ? Affine.scaled(1, -1, -0.5, height + 0.5)
            : Affine.scaled(1, 1, -0.5, -0.5);
    Optional<FitsFrame> fits = geometry.fitsFrame();
    Frame frame =
        new Frame(
            () -> Affine.IDENTITY,
            fromImage,
            fits.flatMap(FitsFrame::toPhysical)
                .map(map -> map.inverse().then(fromImage))
                .orElse(null),
            geometry.ownCoordinates().map(Affine::inverse).orElse(Affine.IDENTITY),
            fits.flatMap(FitsFrame::sky).map(image -> image.then(fromImage)).orElse(null));
    geometry
        .geoTags()
        .filter(tags -> tags.toMap().isPresent())
        .ifPresent(tags -> frame.epsgCode = tags.epsgCode());
    return frame;
  }

  /**
   * Returns the frame of points, whose pixels are their cells.
   *
   * @param fromCells is asked only if it is needed, since finding the grid takes a pass
   */
  public static Frame ofPoints(Supplier<Affine> fromCells, Optional<Sky> sky) {
    return new Frame(
        fromCells,
        Affine.scaled(1, 1, -0.5, -0.5),
        Affine.IDENTITY,
        Affine.IDENTITY,
        sky.orElse(null));
  }

  /** Returns the map from pixels as ImageJ counts them, from the top left corner. */
  public Affine fromPixels() {
    return fromPixels.get();
  }

  /** Returns the map from DS9's image coordinates, in which the first pixel is at (1, 1). */
  public Affine fromImage() {
    return imageToPixels.then(fromPixels());
  }

  /** Returns the map from the physical coordinates of DS9, CIAO and IRAF. */
  public Affine fromPhysical() {
    return fromPhysical == null ? fromImage() : fromPhysical;
  }

  /** Returns the map from a GeoTIFF's or a table's own coordinates, or else from pixels. */
  public Affine fromOwn() {
    return fromOwn;
  }

  /** Returns where the input lies on the sky, if it says so. */
  public Optional<Sky> sky() {
    return Optional.ofNullable(sky);
  }

  /** Returns the EPSG code of a GeoTIFF's own coordinates, if it has one. */
  public OptionalInt epsgCode() {
    return epsgCode;
  }

  /** Returns, as a clause, why a box of input coordinates is another place in another frame. */
  public Optional<String> differenceFrom(Frame other, Box box) {
    if ((sky == null) != (other.sky == null)) {
      return Optional.of("only one of them has sky coordinates");
    }
    if (!epsgCode.equals(other.epsgCode)) {
      return Optional.of("their map coordinate systems differ");
    }
    if (imageToPixels.yv != other.imageToPixels.yv) {
      return Optional.of("only one of them is FITS, whose rows are flipped");
    }
    Affine toOther = fromOwn.inverse().then(other.fromOwn);
    for (double x : new double[] {box.x0, box.x1}) {
      for (double y : new double[] {box.y0, box.y1}) {
        if (sky != null
            && !(sky.name().equals(other.sky.name())
                && other.sky.puts(sky.roughlyOnSky(x, y), x, y))) {
          return Optional.of("their sky frames differ");
        }
        if (Math.hypot(toOther.x(x, y) - x, toOther.y(x, y) - y) > Sky.SAME_PLACE) {
          return Optional.of("they lie at different places on the map");
        }
      }
    }
    return Optional.empty();
  }
}
