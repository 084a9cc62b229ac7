package org.maxmintiling.io.write;

import ij.ImagePlus;
import java.nio.file.Path;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.io.points.PointFile;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.write.image.PixelMeaning;
import org.maxmintiling.run.Run;
import org.maxmintiling.tiling.Rectangles;

/** An image or a point table that was tiled: all that an {@link Output} is written from. */
public final class TiledInput {

  final ImageTiling tiling;
  final Geometry geometry;

  /** Null for an image. */
  final PointFile points;

  /** Null for points. */
  private final OpenedImage file;

  private TiledInput(ImageTiling tiling, Geometry geometry, OpenedImage file, PointFile points) {
    this.tiling = tiling;
    this.geometry = geometry;
    this.file = file;
    this.points = points;
  }

  /** Returns a tiled image. */
  public static TiledInput ofImage(ImageTiling tiling, OpenedImage file) {
    return new TiledInput(tiling, file.geometry(), file, null);
  }

  /** Returns a tiled grid of points. */
  public static TiledInput ofPoints(ImageTiling tiling, PointFile points) {
    return new TiledInput(tiling, points.geometry(), null, points);
  }

  /** Returns the run. */
  public Run run() {
    return tiling.run();
  }

  /** Returns the tiles of the first plane, which for points is the only one. */
  Rectangles tiles() {
    return run().planes().get(0).bins().bounds();
  }

  /** Returns the image to draw the tiles on. */
  ImagePlus picture() {
    return file == null ? TileImages.weights(tiling) : file.image();
  }

  /** Adds a warning to the run's summary. */
  void warn(String sentence) {
    run().source().remarks().warn(sentence);
  }

  Draft draftImage(Path target, ImagePlus image, PixelMeaning meaning, ImageFormat format) {
    // An overlay holds the input's own pixels, so nothing can be upside down to it.
    if (file != null && image != file.image()) {
      format.rowOrderWarning(file).ifPresent(this::warn);
    }
    return WholeFile.draft(target, format.content(image, meaning, geometry));
  }
}
