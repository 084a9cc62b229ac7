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
