package org.maxmintiling.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Work;

/**
 * Every plane of an image summed in a set of tiles. Values count as they are, negative ones too,
 * less any background. It keeps the sums, not the image, and may be read on any thread.
 */
public final class Measurements {

  final String title;
  final Grouping grouping;

  private final StackShape shape;
  private final List<MeasuredPlane> planes;

  /** By stack index less 1; null for a plane that was not measured. */
  private final MeasuredPlane[] byIndex;

  private final boolean hasNoise;
  private final boolean hasExposure;
  private final Painter painter;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Measurements(String title, Observation image, Measurer measurer, Work work) {
    this.title = title;
    shape = measurer.shape;
    grouping = measurer.grouping;
    hasNoise = image.hasNoise();
    hasExposure = image.companions().contains(Companion.EXPOSURE);
    painter = new Painter(shape);
    planes = measurer.measure(work);
    byIndex = new MeasuredPlane[shape.planes()];
    for (MeasuredPlane plane : planes) {
      for (int z = 0; z < plane.bins.depth(); z++) {
        byIndex[plane.index - 1 + z * shape.channels] = plane;
      }
    }
    measurer.gaps.report(warnings, notes);
    if (measurer.untiled > 0) {
      notes.add("Planes without tiles have no rows, and are NaN in the binned stack.");
    }
  }

  /**
   * Measures an image without changing it. Pixels outside its selection, or outside the one that
   * the tiles were made in, are not measured.
   *
   * @param image the pixels, with any camera and flag bits
   * @param settings give the background, the window, the bands, the rule for gaps and the noise's
   *     correlation; their floor is ignored
   * @throws org.maxmintiling.work.TilingException if the tiles do not fit the image
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static Measurements of(
      String title, Observation image, TileSet tiles, Settings settings, Work work) {
    Measurements result =
        new Measurements(title, image, new Measurer(image, tiles, settings), work);
    if (settings.correlation() > 0 && !image.hasNoise() && !settings.quantity().isPresent()) {
      result.warnings.add(
          Key.CORRELATION.mention()
              + " has no effect, as the noise is not known. Give it with "
              + Companion.VARIANCE.mention()
              + ".");
    }
    work.report(1);
    return result;
  }

  /** Returns the dimensions of the image that was measured, in which any bands are the channels. */
  public StackShape shape() {
    return shape;
  }

  /** Returns the number of sums: one for each tile in each plane, or volume, that it serves. */
  public long size() {
    return planes.stream().mapToLong(plane -> plane.bins.size()).sum();
  }

  /** Returns what was measured at a stack index, if anything. All slices of a volume share it. */
  public Optional<MeasuredPlane> plane(int index) {
    return Optional.ofNullable(byIndex[index - 1]);
  }

  /** Returns whether the noise is known. */
  public boolean hasNoise() {
    return hasNoise;
  }

  /** Returns where the sums may mislead, in sentences whose options are still to be worded. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** Returns what explains the sums but needs no action, in the form of {@link #warnings}. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** Returns the measurements as a table. */
  public Table table(Layout layout) {
    return table(layout, Collections.emptyMap());
  }

  /**
   * Returns that table with each tile's bounds in pixels, and their calibrated centre, at the end.
   */
  public Table tableWithPositions(Layout layout) {
    Coordinates scale = Coordinates.of(shape);
    Figure left = (plane, bin) -> plane.bins.box().x0 + plane.bins.bounds().x0(bin);
    Figure top = (plane, bin) -> plane.bins.box().y0 + plane.bins.bounds().y0(bin);
    Figure width = (plane, bin) -> plane.bins.bounds().width(bin);
    Figure height = (plane, bin) -> plane.bins.bounds().height(bin);
    Map<String, Figure> columns = new LinkedHashMap<>();
    columns.put("X_px", left);
    columns.put("Y_px", top);
    columns.put("Width_px", width);
    columns.put("Height_px", height);
    columns.put("X", (plane, bin) -> scale.x(left.of(plane, bin) + width.of(plane, bin) / 2));
    columns.put("Y", (plane, bin) -> scale.y(top.of(plane, bin) + height.of(plane, bin) / 2));
    if (grouping.isVolume()) {
      columns.put("Z_px", (plane, bin) -> plane.bins.bounds().z0(bin));
      columns.put("Depth_px", (plane, bin) -> plane.bins.bounds().depth(bin));
    }
    return table(layout, columns);
  }

  private Table table(Layout layout, Map<String, Figure> last) {
    return layout == Layout.WIDE ? new WideTable(this, last) : new LongTable(this, last);
  }

  /**
   * Returns the plane at a stack index with each bin painted, and NaN where nothing was measured.
   * No plane is kept, so a stack of any size can be streamed or shown as a virtual one.
   */
  public float[] binned(int index, Paint paint) {
    return painted(index, paint, MeasuredPlane::sum);
  }

  /** Returns the noise of what {@link #binned} gives: of each sum, or of each mean. */
  public float[] binnedNoise(int index, Paint paint) {
    return painted(index, paint, MeasuredPlane::noise);
  }

  /** Returns the least and the greatest finite value of all {@link #binned} planes, or 0 and 0. */
  public double[] range(Paint paint) {
    return range(paint, MeasuredPlane::sum);
  }

  /** Returns the same of {@link #binnedNoise}. */
  public double[] noiseRange(Paint paint) {
    return range(paint, MeasuredPlane::noise);
  }

  private double[] range(Paint paint, Figure figure) {
    DoubleSummaryStatistics found = new DoubleSummaryStatistics();
    for (MeasuredPlane plane : planes) {
      IntStream.range(0, plane.bins.size())
          .filter(bin -> plane.area(bin) > 0)
          .mapToDouble(bin -> (float) shown(plane, bin, paint, figure))
          .filter(Double::isFinite)
          .forEach(found);
    }
    return found.getCount() == 0 ? new double[2] : new double[] {found.getMin(), found.getMax()};
  }

  private static double shown(MeasuredPlane plane, int bin, Paint paint, Figure figure) {
    return figure.of(plane, bin) / (paint == Paint.SUM ? 1 : plane.area(bin));
  }

  private float[] painted(int index, Paint paint, Figure figure) {
    MeasuredPlane plane = byIndex[index - 1];
    return plane == null
        ? painter.blank()
        : painter.paint(
            plane, shape.z(shape.position(index)), bin -> shown(plane, bin, paint, figure));
  }

  /** Returns each plane or volume that was measured, in stack order. */
  List<MeasuredPlane> planes() {
    return planes;
  }

  boolean hasExposure() {
    return hasExposure;
  }

  boolean hasObjects() {
    return planes.get(0).bins.hasObjects();
  }

  /** One number about each bin of a plane. */
  @FunctionalInterface
  interface Figure {
    double of(MeasuredPlane plane, int bin);
  }
}
