package org.maxmintiling.io.points;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.io.read.fits.FitsImages;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.FitsFrame;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.io.world.Sky;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.UnitNames;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * A mask or a label image, laid on the coordinates of points by what its file says of its place.
 */
final class LaidImage {
  /** A map that is off by this share of a pixel, across the image, is still straight. */
  private static final double STRAIGHT = 0.01;

  private static final Pattern UNIT_IN_NAME =
      Pattern.compile(".*[\\[(_ ](nm|[u\u00b5\u03bc]m|mm)[\\])]?");

  private final OpenedImage image;
  private final PointTables tables;
  private final StackShape shape;

  /** From pixels to the points' coordinates. Null if the way leads over the sky, and is curved. */
  private Affine toPoints;

  private String how;

  /** Lays an image; one with no place has a pixel for each cell if it has just the grid's size. */
  LaidImage(OpenedImage image, PointTables tables, boolean mayBeOfCells) {
    this.image = image;
    this.tables = tables;
    shape = image.planes().shape();
    Frame frame = image.frame();
    Optional<FitsFrame> fits = image.geometry().fitsFrame();
    Optional<Affine> linear = fits.flatMap(FitsImages::linearCoordinates);
    Axis x = shape.axis(Dimension.X);
    Axis y = shape.axis(Dimension.Y);
    if (frame.sky().isPresent() && tables.table.sky().isPresent()) {
      how = "its sky coordinates";
      toPoints = overTheSky(frame.sky().get(), tables.table.sky().get());
    } else if (fits.flatMap(FitsFrame::toPhysical).isPresent()) {
      how = "its physical coordinates";
      toPoints = frame.fromPhysical().inverse();
    } else if (image.geometry().ownCoordinates().isPresent() || linear.isPresent()) {
      how = "its coordinates";
      toPoints =
          linear
              .map(frame.fromImage().inverse()::then)
              .orElse(frame.fromOwn().inverse())
              .then(conversion(x.unit()));
    } else if ((x.isCalibrated() || y.isCalibrated()) && !x.unit().equals("inch")) {
      how = "its calibration";
      toPoints = Affine.scaled(x.step(), y.step(), x.start(), y.start()).then(conversion(x.unit()));
    } else if (frame.sky().isPresent()) {
      throw new TilingException(
          "The image lies on the sky, but the points' columns have no sky coordinates. Give an image in the columns' own coordinates.");
    } else if (mayBeOfCells && tables.wholeGrid().hasSize(shape.width, shape.height)) {
      how = "its size, which is that of the grid of cells";
      toPoints = rowsAsStored().then(tables.wholeGrid().toPoints());
    } else {
      how = "its pixels, each of which is one unit of the columns";
      // FITS counts pixels from 1, and other images from an edge at 0.
      toPoints =
          fits.isPresent() && tables.isEventList() ? frame.fromImage().inverse() : rowsAsStored();
    }
  }

  private Affine rowsAsStored() {
    return image.geometry().rowsFlipped() ? Affine.scaled(1, -1, 0, shape.height) : Affine.IDENTITY;
  }

  /** Converts to the unit that the x column has, or that ends its name as in "x [nm]". */
  private Affine conversion(String unit) {
    Matcher named = UNIT_IN_NAME.matcher(tables.query.columns.get(PointQuery.X).name());
    double factor =
        UnitNames.factor(unit, named.matches() ? named.group(1) : tables.table.unit(PointQuery.X))
            .orElse(1);
    return Affine.scaled(factor, factor, 0, 0);
  }

  private Affine overTheSky(Sky own, Sky points) {
    if (!own.name().equals(points.name())) {
      throw new TilingException(
          "The image's sky coordinates are "
              + own.system()
              + ", and the events' "
              + points.system()
              + ", or their equinoxes differ. Reproject the image.");
    }
    double[][] corners = new double[4][];
    Arrays.setAll(
        corners,
        i -> {
          double[] place = own.toSky(i % 2 == 0 ? 0 : shape.width, i < 2 ? 0 : shape.height);
          return points.toInput(place[0], place[1]);
        });
    double[] first = corners[0];
    Affine map =
        new Affine(
            (corners[1][0] - first[0]) / shape.width,
            (corners[2][0] - first[0]) / shape.height,
            first[0],
            (corners[1][1] - first[1]) / shape.width,
            (corners[2][1] - first[1]) / shape.height,
            first[1]);
    double[] last = map.apply(shape.width, shape.height);
    return Math.hypot(last[0] - corners[3][0], last[1] - corners[3][1])
            < STRAIGHT * map.stepAcross()
        ? map
        : null;
  }

  private boolean isUpright() {
    return toPoints != null
        && toPoints.isInvertible()
        && Math.abs(toPoints.xv) * shape.height + Math.abs(toPoints.yu) * shape.width
            < STRAIGHT * toPoints.stepAcross();
  }

  /** Returns the pixels as cells, with the slices as depth if the points have one. */
  PointGrid grid(boolean volume) {
    if (!isUpright()) {
      throw new TilingException(
          "The image is turned or bent against the points' coordinates, so its pixels cannot be their cells. Use tiles that were made on these coordinates.");
    }
    Axis z = shape.axis(Dimension.Z);
    int axes = volume ? 3 : 2;
    return PointGrid.rounded(
        Arrays.copyOf(new double[] {toPoints.x0, toPoints.y0, z.start()}, axes),
        Arrays.copyOf(new double[] {toPoints.xu, toPoints.yv, z.step()}, axes),
        Arrays.copyOf(new int[] {shape.width, shape.height, shape.slices}, axes));
  }

  /** Says how the image was laid, since nothing else would show a wrong guess. */
  void remark(Remarks remarks) {
    String span = "";
    if (isUpright()) {
      double[] end = toPoints.apply(shape.width, shape.height);
      span =
          ": x from "
              + Numbers.rounded(toPoints.x0)
              + " to "
              + Numbers.rounded(end[0])
              + ", and y from "
              + Numbers.rounded(toPoints.y0)
              + " to "
              + Numbers.rounded(end[1]);
    }
    remarks.note(image.name() + " was laid on the points by " + how + span + ".");
  }

  /** Returns the labels, or else 1 wherever a pixel is neither 0 nor NaN. */
  Zones zones(boolean labels) {
    if (shape.planes() > 1) {
      throw new TilingException(
          "The image has "
              + shape.planes()
              + " planes, but one for points must have 1. Save one plane.");
    }
    Weights plane = image.planes().plane(1);
    UnaryOperator<double[]> toPixel = toPixel();
    return (x, y) -> {
      double[] at = toPixel.apply(new double[] {x, y});
      if (!(at[0] >= 0 && at[0] < shape.width && at[1] >= 0 && at[1] < shape.height)) {
        return 0;
      }
      double[] value = new double[1];
      plane.reader().read((int) at[0], (int) at[1], 1, value);
      if (labels && (value[0] < 0 || (value[0] > 0 && value[0] != (int) value[0]))) {
        throw new TilingException(
            image.name()
                + " has the label "
                + Numbers.pixelText(value[0])
                + ", but labels must be whole numbers from 1, with 0 for the rest. Give a label image.");
      }
      return labels ? (int) value[0] : Math.abs(value[0]) > 0 ? 1 : 0;
    };
  }

  private UnaryOperator<double[]> toPixel() {
    if (isUpright()) {
      // Points on the borders of pixels then fall as they do on those of cells.
      PointGrid grid = grid(false);
      GridAxis columns = grid.axis(0, tables.table.holdsFloats(PointQuery.X), false);
      GridAxis rows = grid.axis(1, tables.table.holdsFloats(PointQuery.Y), false);
      return at -> new double[] {columns.indexOf(at[0]), rows.indexOf(at[1])};
    }
    if (toPoints != null) {
      return toPoints.inverse()::apply;
    }
    Sky own = image.frame().sky().get();
    Sky points = tables.table.sky().get();
    return at -> {
      double[] place = points.toSky(at[0], at[1]);
      return own.toInput(place[0], place[1]);
    };
  }
}
