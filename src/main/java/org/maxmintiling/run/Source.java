package org.maxmintiling.run;

import java.util.function.DoubleUnaryOperator;
import org.maxmintiling.measure.Coordinates;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.points.GridAxis;
import org.maxmintiling.weights.points.PointCells;

/** What a run tiles: an observation, with what its user calls it and where its pixels lie. */
public final class Source {

  private final String title;
  private final Observation observation;
  private final Coordinates coordinates;
  private final int shownIndex;
  private final Remarks remarks = new Remarks();

  /**
   * Creates a source.
   *
   * @param shownIndex the stack index of the plane that a window shows, or 0 if there is no window
   */
  public Source(String title, Observation observation, Coordinates coordinates, int shownIndex) {
    this.title = title;
    this.observation = observation;
    this.coordinates = coordinates;
    this.shownIndex = shownIndex;
  }

  /**
   * Returns the source of points on a grid, in the points' own units. Their noise is a variance.
   */
  public static Source of(String title, PointCells cells) {
    Observation sums = Observation.of(PlaneStack.of(cells.sums()));
    Observation observation =
        cells
            .variances()
            .map(plane -> sums.with(Companion.VARIANCE, PlaneStack.of(plane)))
            .orElse(sums);
    Coordinates grid =
        Coordinates.of(
            cells.columns().cellSize(),
            cells.rows().cellSize(),
            along(cells.columns()),
            along(cells.rows()));
    return new Source(title, observation, grid, 0);
  }

  /** Cell borders are exact decimals, where a product would give 0.30000000000000004. */
  private static DoubleUnaryOperator along(GridAxis axis) {
    return at -> at == (int) at ? axis.edge((int) at) : (at - axis.origin()) * axis.cellSize();
  }

  /** Returns the name of the image or the file. */
  public String title() {
    return title;
  }

  /** Returns the pixels. */
  public Observation observation() {
    return observation;
  }

  /** Returns the dimensions. */
  public StackShape shape() {
    return observation.shape();
  }

  /** Returns the calibration. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /**
   * Returns what is to be said about how it was read. A run's summary starts with what is added
   * here.
   */
  public Remarks remarks() {
    return remarks;
  }

  int shownIndex() {
    return shownIndex;
  }

  /** Returns a pixel's height over its width; 1 for a calibration that makes no sense. */
  double pixelAspect() {
    double aspect = Math.abs(coordinates.pixelHeight() / coordinates.pixelWidth());
    return aspect > 0 && Double.isFinite(aspect) ? aspect : 1;
  }
}
