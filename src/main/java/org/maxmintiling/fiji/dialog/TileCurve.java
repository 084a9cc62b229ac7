package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.measure.Calibration;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.maxmintiling.imagej.PlaneValues;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/** The sums of one tile along an axis of a stack: its decay or its spectrum. */
final class TileCurve {

  private static final Color INK = new Color(0x1a5fb4);

  /** Up to this many planes, each gets a dot. */
  private static final int MOST_DOTS = 64;

  private final int number;
  private final String title;
  private final String xCaption;
  private final String yCaption;
  private final double[] x;
  private final double[] sums;
  private final long pixels;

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
    double[] row = new double[bins.bounds().width(bin)];
    long most = 0;
    for (int i = 0; i < planes.length; i++) {
      work.checkCancelled();
      Weights.Reader reader = area.cut(PlaneValues.of(stack, planes[i])).reader();
      DoubleSummaryStatistics values = new DoubleSummaryStatistics();
      bins.forEachRun(
          bin,
          (y, x0, x1) -> {
            reader.read(x0, y, x1 - x0, row);
            Arrays.stream(row, 0, x1 - x0).filter(value -> !Double.isNaN(value)).forEach(values);
          });
      sums[i] = values.getSum();
      most = Math.max(most, values.getCount());
    }
    pixels = most;
  }

  /** Returns the tile's number, size and total. */
  String describe() {
    return "Tile "
        + number
        + ": "
        + Numbers.count(pixels, "pixel")
        + ", total "
        + Numbers.rounded(Arrays.stream(sums).sum());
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
    plot.setLimits(x[0], x[x.length - 1], bottom, top);
    return plot;
  }
}
