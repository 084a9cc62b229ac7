package org.maxmintiling.imagej;

import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the tiles that Rotate, Scale or Size have turned into polygons without properties.
 *
 * <p>ImageJ keeps their names and colours, and a tile has a number and {@link Borders#COLOUR}.
 * Tiles of format 1, or ones that were recoloured, are known by their shape alone. That test is
 * strict, since it must never take the user's own ROIs.
 */
final class WarpedTiles {

  private static final int CORNERS = 4;
  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");

  /** Allows for corners that ImageJ keeps as floats. */
  private static final double TOLERANCE = 1e-3;

  private WarpedTiles() {}

  /** Returns the warped tiles among an overlay's ROIs. */
  static List<Roi> among(List<Roi> rois) {
    List<Roi> numbered =
        rois.stream()
            .filter(roi -> !TileRois.isTile(roi) && isNumbered(roi))
            .collect(Collectors.toList());
    List<Roi> marked =
        numbered.stream()
            .filter(roi -> Borders.COLOUR.equals(roi.getStrokeColor()))
            .collect(Collectors.toList());
    // An edit warps all tiles. Beside whole ones, this is an outline that the user made from a
    // tile.
    if (!marked.isEmpty() && rois.stream().noneMatch(TileRois::isTile)) {
      return marked;
    }
    numbered.removeIf(
        roi -> roi.getType() != Roi.POLYGON || roi.getFloatPolygon().npoints != CORNERS);
    return wereATiling(numbered) ? numbered : Collections.emptyList();
  }

  /** Returns whether a ROI's name could be a tile's number. */
  static boolean isNumbered(Roi roi) {
    return roi.getName() != null && NUMBER.matcher(roi.getName()).matches();
  }

  /**
   * Tiles count up from 1, differ in size as a grid's cells do not, and fill a parallelogram: once,
   * or once for each plane that had its own.
   */
  private static boolean wereATiling(List<Roi> polygons) {
    DoubleSummaryStatistics areas = new DoubleSummaryStatistics();
    for (Roi roi : polygons) {
      areas.accept(area(roi.getFloatPolygon()));
      if (Integer.parseInt(roi.getName()) != areas.getCount()) {
        return false;
      }
    }
    if (polygons.isEmpty() || areas.getMax() - areas.getMin() <= TOLERANCE * areas.getMax()) {
      return false;
    }
    double layers = areas.getSum() / outlineArea(polygons);
    return layers > 0.5 && Math.abs(layers - Math.rint(layers)) < TOLERANCE * layers;
  }

  /**
   * Returns the area of the parallelogram between the corners that were the tiled box's. A corner
   * keeps its place in each polygon, so the box's is the one that lies furthest in its direction.
   */
  private static double outlineArea(List<Roi> polygons) {
    FloatPolygon first = polygons.get(0).getFloatPolygon();
    float[] x = Arrays.copyOf(first.xpoints, CORNERS);
    float[] y = Arrays.copyOf(first.ypoints, CORNERS);
    for (Roi roi : polygons) {
      FloatPolygon tile = roi.getFloatPolygon();
      for (int corner = 0; corner < CORNERS; corner++) {
        int next = (corner + 1) % CORNERS;
        int previous = (corner + CORNERS - 1) % CORNERS;
        // Across the diagonal between the two neighbouring corners, pointing outwards.
        double outX = first.ypoints[next] - first.ypoints[previous];
        double outY = first.xpoints[previous] - first.xpoints[next];
        if ((tile.xpoints[corner] - x[corner]) * outX + (tile.ypoints[corner] - y[corner]) * outY
            > 0) {
          x[corner] = tile.xpoints[corner];
          y[corner] = tile.ypoints[corner];
        }
      }
    }
    return area(new FloatPolygon(x, y));
  }

  /** The area of four corners is half the cross product of their diagonals. */
  private static double area(FloatPolygon corners) {
    float[] x = corners.xpoints;
    float[] y = corners.ypoints;
    return Math.abs((double) (x[2] - x[0]) * (y[3] - y[1]) - (double) (x[3] - x[1]) * (y[2] - y[0]))
        / 2;
  }
}
