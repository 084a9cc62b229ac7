package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.measure.Calibration;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.PlaneValues;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/** The sums of one tile along an axis of a stack: its decay or its spectrum. */
final class TileCurve {

  private static final Color INK = new Color(0x1a5fb4);

  /** Up to this many planes, each gets a dot. */
  private static final int MOST_DOTS = 64;

  final int number;
  private final String title;
  private final String xCaption;
  private final String yCaption;
  private final double[] x;
  private final double[] sums;
  private final String size;

  /** Sums a bin's pixels that lie in the tiled area and are not NaN, as measuring does. */
  TileCurve(ImagePlus stack, StackAxis axis, Selection area, Bins bins, int bin, Work work) {
    number = bins.number(bin);
    title = "Tile " + number + " of " + stack.getShortTitle();
    xCaption = axis.caption(stack);
    Calibration scale = stack.getCalibration();
    boolean hasUnit = !Calibration.DEFAULT_VALUE_UNIT.equals(scale.getValueUnit());
    yCaption = hasUnit ? "Sum (" + scale.getValueUnit() + ")" : "Counts";
    x = axis.coordinates(stack);
    int[] planes = axis.planes(stack);
    sums = new double[planes.length];
    StackShape shape = ImageSources.shape(stack);
    Rectangles bounds = bins.bounds();
    long most = 0;
    long all = 0;
    for (int i = 0; i < planes.length; i++) {
      DoubleSummaryStatistics values = new DoubleSummaryStatistics();
      int position = shape.position(planes[i]);
      for (int z = bounds.z0(bin); z < bounds.z1(bin); z++) {
        work.checkCancelled();
        if (!bins.isVolume()) {
          add(area.cut(PlaneValues.of(stack, planes[i])), bins, bin, 0, values);
        } else if (axis != StackAxis.Z || z == i) {
          int index = shape.index(shape.channel(planes[i]), position - shape.z(position) + z);
          add(area.cut(PlaneValues.of(stack, index)), bins, bin, z, values);
        }
      }
      sums[i] = values.getSum();
      most = Math.max(most, values.getCount());
      all += values.getCount();
    }
    size =
        bins.isVolume()
            ? Numbers.count(axis == StackAxis.Z ? all : most, "voxel")
            : Numbers.count(most, "pixel");
  }

  /** Adds a bin's pixels in one slice. The runs of a volume count rows through all its slices. */
  private static void add(
      Weights plane, Bins bins, int bin, int z, DoubleSummaryStatistics values) {
    Weights.Reader reader = plane.reader();
    double[] row = new double[bins.bounds().width(bin)];
    int height = bins.box().height();
    bins.forEachRun(
        bin,
        (y, x0, x1) -> {
          if (y / height == z) {
            reader.read(x0, y % height, x1 - x0, row);
            Arrays.stream(row, 0, x1 - x0).filter(value -> !Double.isNaN(value)).forEach(values);
          }
        });
  }

  /** Returns the tile's number, size and total. */
  String describe() {
    return "Tile " + number + ": " + size + ", total " + Numbers.rounded(Arrays.stream(sums).sum());
  }

  /** Returns a new plot. A log scale leaves out what is not above 0. */
  Plot plot(boolean log) {
    double[] y = Arrays.stream(sums).map(sum -> log && sum <= 0 ? Double.NaN : sum).toArray();
    DoubleSummaryStatistics range = Arrays.stream(y).filter(Double::isFinite).summaryStatistics();
    double least = range.getCount() == 0 ? 1 : range.getMin();
    double most = range.getCount() == 0 ? 1 : range.getMax();
    Plot plot = new Plot(title, xCaption, yCaption);
    plot.setColor(INK, INK);
    plot.add("line", x, y);
    if (log || x.length <= MOST_DOTS) {
      // Between two empty planes, a line has nothing to draw.
      plot.setLineWidth(2);
      plot.add("dot", x, y);
      plot.setLineWidth(1);
    }
    plot.setAxisYLog(log);
    double bottom = log ? least / 2 : Math.min(0, least);
    double top = log ? 2 * most : most > bottom ? most + (most - bottom) / 20 : bottom + 1;
    plot.setLimits(x[0], x.length > 1 ? x[x.length - 1] : x[0] + 1, bottom, top);
    return plot;
  }
}
