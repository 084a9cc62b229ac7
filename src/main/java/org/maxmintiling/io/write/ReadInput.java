package org.maxmintiling.io.write;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import java.util.Optional;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.io.points.PointFile;
import org.maxmintiling.io.read.pixels.ImagePluses;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.world.Sky;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.Source;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;

/** An image or a point table that was read, and what its outputs need to know of its file. */
public final class ReadInput {
  final Geometry geometry;

  /** Null for an image. */
  final PointFile points;

  /** Whether these are points that were kept to a ROI, a mask or objects. */
  final boolean isInRegion;

  /** Null for points. Of images that were summed, the first. */
  private final OpenedImage image;

  private final Source source;
  private final Optional<Sky> sky;

  /** Whether the values are sums, of points or of images. */
  private final boolean isSum;

  /** Takes an image's pixels, with their companions. */
  public ReadInput(Source source, OpenedImage image, boolean isSum) {
    this.isSum = isSum;
    this.source = source;
    this.image = image;
    geometry = isSum ? image.geometry().ofSum() : image.geometry();
    points = null;
    sky = image.frame().sky();
    isInRegion = false;
  }

  /** Takes the sums of points in their cells. */
  public ReadInput(Source source, PointFile points, Optional<Sky> sky, boolean isInRegion) {
    this.sky = sky;
    this.isInRegion = isInRegion;
    this.source = source;
    this.points = points;
    geometry = points.geometry();
    image = null;
    isSum = true;
  }

  /** Returns what is tiled or measured. What writing has to say is added to its remarks. */
  public Source source() {
    return source;
  }

  /** Returns the file's image, unless it holds points. */
  public Optional<OpenedImage> image() {
    return Optional.ofNullable(image);
  }

  /** Returns the file's points, unless it holds an image. */
  public Optional<PointFile> points() {
    return Optional.ofNullable(points);
  }

  /** Returns the file's own pixels, or else the sums. */
  ImagePlus picture() {
    if (!isSum) {
      return ImagePluses.of(image);
    }
    StackShape shape = source.shape();
    RunPictures.requireRoom("overlay", shape, (shape.planes() + 1.0) * Float.BYTES);
    NetPlanes sums = NetPlanes.asTheyAre(source.observation().with(Selection.of(shape.box())));
    ImageStack stack = new ImageStack(shape.width, shape.height);
    for (int index = 1; index <= shape.planes(); index++) {
      stack.addSlice(null, TileImages.floats(sums.plane(index).values()));
    }
    ImagePlus picture = new ImagePlus(source.title(), stack);
    ImagePluses.describe(picture, shape);
    return picture;
  }

  /** Returns the scale along a row: on the sky at the grid's centre, or else the input's own. */
  Axis scaleAcross() {
    StackShape shape = source.shape();
    Affine toInput = geometry.ownCoordinates().orElse(Affine.IDENTITY);
    double x = toInput.x(shape.width / 2.0, shape.height / 2.0);
    double y = toInput.y(shape.width / 2.0, shape.height / 2.0);
    return sky.map(
            frame ->
                degreesBetween(frame.roughlyOnSky(x, y), frame.roughlyOnSky(x + toInput.xu, y)))
        .filter(degrees -> degrees > 0)
        .map(degrees -> Axis.of(Axis.Kind.X).scaled(degrees, "deg"))
        .orElse(shape.axis(Dimension.X));
  }

  /** For places that are close. */
  private static double degreesBetween(double[] one, double[] other) {
    double east = Math.IEEEremainder(other[0] - one[0], 360) * Math.cos(Math.toRadians(one[1]));
    return Math.hypot(east, other[1] - one[1]);
  }

  /** Returns what places a ROI in the stack. */
  ImageFrame frame() {
    return image == null
        ? new ImageFrame(source, new Calibration())
        : new ImageFrame(ImagePluses.of(image));
  }
}
