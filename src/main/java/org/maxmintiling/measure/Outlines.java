package org.maxmintiling.measure;

import java.util.stream.IntStream;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.weights.Slices;

/**
 * The shapes of some bins, masked pixels included: whole rectangles or boxes, or runs of pixels. In
 * a volume, the rows of a run are those of the stacked slices.
 */
final class Outlines {

  /** The smallest rectangle or box around each bin. */
  final Rectangles bounds;

  /** Null where the bins fill their bounds. */
  private final PixelRuns runs;

  /** Takes rectangles or boxes as they are. */
  Outlines(Rectangles whole) {
    bounds = whole;
    runs = null;
  }

  /**
   * Takes shapes, none of them empty.
   *
   * @param sliceHeight the rows of one slice; 0 outside a volume
   */
  Outlines(PixelRuns shapes, int sliceHeight) {
    runs = shapes;
    bounds = sliceHeight == 0 ? new Rectangles() : Rectangles.inVolume(sliceHeight);
    for (int bin = 0; bin < shapes.size(); bin++) {
      if (sliceHeight == 0) {
        bounds.add(shapes.bounds(bin), 0, 1);
      } else {
        bounds.add(
            Slices.face(shapes, bin, sliceHeight),
            Slices.front(shapes, bin, sliceHeight),
            Slices.back(shapes, bin, sliceHeight));
      }
    }
  }

  boolean fillBounds() {
    return runs == null;
  }

  long area(int bin) {
    return runs == null ? bounds.area(bin) : runs.area(bin);
  }

  void forEachRun(int bin, PixelRuns.RunAction action) {
    if (runs == null) {
      bounds.forEachRun(bin, action);
    } else {
      runs.forEach(bin, action);
    }
  }

  boolean contains(int bin, int x, int y) {
    return bounds.box(bin).contains(x, y) && (runs == null || runs.contains(bin, x, y));
  }

  /** Returns the bins that have pixels in a slice. */
  int[] crossing(int z) {
    return IntStream.range(0, bounds.size())
        .filter(bin -> bounds.z0(bin) <= z && z < bounds.z1(bin))
        .filter(bin -> runs == null || hasRuns(bin, z))
        .toArray();
  }

  private boolean hasRuns(int bin, int z) {
    boolean[] found = {false};
    forEachRunIn(bin, z, (y, x0, x1) -> found[0] = true);
    return found[0];
  }

  /** Returns the flat outlines of some bins in a slice that they all cross. */
  Outlines section(int z, int[] bins) {
    if (runs == null) {
      Rectangles faces = new Rectangles();
      IntStream.of(bins).forEach(bin -> faces.add(bounds.box(bin), 0, 1));
      return new Outlines(faces);
    }
    PixelRuns.Builder flat = new PixelRuns.Builder();
    for (int bin : bins) {
      forEachRunIn(bin, z, (y, x0, x1) -> flat.add(bin, y, x0, x1));
    }
    return new Outlines(flat.build(bins), 0);
  }

  private void forEachRunIn(int bin, int z, PixelRuns.RunAction action) {
    int top = z * bounds.sliceHeight();
    Box face = bounds.box(bin);
    runs.forEachIn(
        bin,
        new Box(face.x0, top + face.y0, face.x1, top + face.y1),
        (row, x0, x1) -> action.accept(row - top, x0, x1));
  }
}
