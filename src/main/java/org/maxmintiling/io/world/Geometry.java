package org.maxmintiling.io.world;

import java.util.Optional;

/**
 * Where a grid of pixels or cells lies in the world. Images, event lists and point tables each give
 * one, and results carry it to the tools of their field.
 *
 * <p>Grid coordinates are those of the tile table: pixel (0, 0) spans from 0 to 1 on both axes.
 */
public final class Geometry {

  /** A grid of which nothing is known but its pixels. */
  public static final Geometry PIXELS = new Geometry(false, null, null, null);

  private final boolean rowsFlipped;
  private final Affine ownCoordinates;
  private final FitsFrame fitsFrame;
  private final GeoTags geoTags;
  private boolean floatX;
  private boolean floatY;

  private Geometry(
      boolean rowsFlipped, Affine ownCoordinates, FitsFrame fitsFrame, GeoTags geoTags) {
    this.rowsFlipped = rowsFlipped;
    this.ownCoordinates = ownCoordinates;
    this.fitsFrame = fitsFrame;
    this.geoTags = geoTags;
  }

  /**
   * Returns the geometry of square cells over a point table, whose y grows with the grid's row.
   *
   * @param left the least x of cell (0, 0), in the table's coordinates
   * @param top its least y
   */
  public static Geometry ofCells(double left, double top, double cell) {
    return new Geometry(false, Affine.scaled(cell, cell, left, top), null, null);
  }

  /** Returns the geometry of a FITS image, whose last row is the grid's first. */
  public static Geometry ofFitsImage(FitsFrame frame) {
    return new Geometry(true, null, frame, null);
  }

  /** Returns the geometry of a GeoTIFF. */
  public static Geometry ofGeoTiff(GeoTags tags) {
    return new Geometry(false, tags.toMap().orElse(null), null, tags);
  }

  /** Returns this geometry with FITS world coordinates. */
  public Geometry with(FitsFrame frame) {
    return new Geometry(rowsFlipped, ownCoordinates, frame, geoTags);
  }

  /** Returns this geometry for a sum of several files, of which it is the first one's. */
  public Geometry ofSum() {
    return fitsFrame == null ? this : with(fitsFrame.ofSum());
  }

  /** Returns this geometry for points whose x or y may be stored as 32-bit floats. */
  public Geometry ofFloats(boolean x, boolean y) {
    Geometry geometry = with(fitsFrame);
    geometry.floatX = x;
    geometry.floatY = y;
    return geometry;
  }

  /**
   * Returns where to draw a border between columns, given in the points' own coordinates. As a
   * float, a point at 0.7 is 0.699999988, so the border of its cell must pass below that.
   */
  public double borderX(double x) {
    return floatX ? belowFloat(x) : x;
  }

  /** Returns where to draw a border between rows, as {@link #borderX} does. */
  public double borderY(double y) {
    return floatY ? belowFloat(y) : y;
  }

  private static double belowFloat(double border) {
    float stored = (float) border;
    return stored >= border ? border : ((double) stored + Math.nextDown(stored)) / 2;
  }

  /** Returns whether the grid's rows run against those of the file. */
  public boolean rowsFlipped() {
    return rowsFlipped;
  }

  /** Returns the map from the grid to a GeoTIFF's or a point table's own coordinates. */
  public Optional<Affine> ownCoordinates() {
    return Optional.ofNullable(ownCoordinates);
  }

  /** Returns the world coordinates of a FITS image or an event list. */
  public Optional<FitsFrame> fitsFrame() {
    return Optional.ofNullable(fitsFrame);
  }

  /** Returns the georeferencing of a GeoTIFF. */
  public Optional<GeoTags> geoTags() {
    return Optional.ofNullable(geoTags);
  }
}
