package org.maxmintiling.tilers.guided;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * Makes the smooth map of a quantity, with nothing to tune: the {@link NoiseGauge} measures the
 * noise, the {@link Pilot} finds where the quantity changes, and {@link RandomTilings} are
 * averaged. Each piece that a mask cuts off is smoothed on its own.
 *
 * <p>The result depends on the guide alone, never on threads. Time: linear in the pixels, on all
 * cores. Memory: up to 56 bytes a pixel, and 32 more for each feature. A grid of points is never
 * made dense: it is summed into at most 16 cells for each occupied one.
 */
public final class SmoothMap {

  private static final int CELLS_PER_POINT = 16;
  private static final int LEAST_CELLS = 1 << 14;

  /** Beyond so many cells, a raster has only about two for each occupied pixel. */
  private static final int MANY_CELLS = 1 << 22;

  /** A raster is too coarse if the usual point shares its cell with so many occupied pixels. */
  private static final double CROWD = 8;

  private final Guide guide;
  private final GuidePixels pixels;
  private final double aspect;
  private final double correlation;

  private SmoothMap(Guide guide, double aspect, double correlation, Work work) {
    this.guide = guide;
    this.aspect = aspect;
    this.correlation = correlation;
    pixels = new GuidePixels(guide, work);
  }

  /**
   * Returns a guide with its smooth map.
   *
   * @param guide an image, or one object of it
   * @param pixelAspect a pixel's height over its width
   * @param correlation A, if the noise of N pixels is 1 + A log10 N times that of independent ones
   */
  public static Guide of(Guide guide, double pixelAspect, double correlation, Work work) {
    int width = guide.weight().width();
    int height = guide.weight().height();
    Box all = new Box(0, 0, width, height);
    SmoothMap map = new SmoothMap(guide, pixelAspect, correlation, work);
    SmoothPlanes planes =
        guide.weight().sparse().isPresent() ? map.ofPoints(all, work) : map.ofPatch(all, 1, work);
    List<Weights> means = new ArrayList<>();
    for (int k = 0; k < guide.features(); k++) {
      means.add(planes.plane(k, width, height));
    }
    work.report(1);
    return guide.withMeans(means, planes.plane(guide.features(), width, height));
  }

  private SmoothPlanes ofPatch(Box box, int block, Work work) {
    return new Patch(guide, box, block, aspect, correlation)
        .smooth(sink -> pixels.scan(box, sink), work);
  }

  /** Smooths points on one raster, unless they crowd into so little of it that two do better. */
  private SmoothPlanes ofPoints(Box window, Work work) {
    int[] edges = {window.x1 - 1, window.y1 - 1, window.x0, window.y0, 0};
    pixels.scan(
        window,
        (x, y, weight, variance, sums) -> {
          edges[0] = Math.min(edges[0], x);
          edges[1] = Math.min(edges[1], y);
          edges[2] = Math.max(edges[2], x + 1);
          edges[3] = y + 1;
          edges[4]++;
        });
    long points = edges[4];
    if (points == 0) {
      return ofPatch(Box.ofSize(window.x0, window.y0, 1, 1), 1, work);
    }
    Box box = new Box(edges[0], edges[1], edges[2], edges[3]);
    long cells = Math.max(LEAST_CELLS, Math.min(CELLS_PER_POINT * points, MANY_CELLS));
    int block = blockFor(box, Math.max(cells, 2 * points));
    int line = block == 1 ? 0 : partingLine(box, block, points);
    if (line == 0) {
      return ofPatch(box, block, work);
    }
    int axis = box.longAxis();
    return ofPoints(box.before(axis, line), work.part(0, 0.5))
        .until(axis, line, ofPoints(box.after(axis, line), work.part(0.5, 1)));
  }

  private static int blockFor(Box box, long cells) {
    double forArea = Math.sqrt((double) box.area() / cells);
    return (int) Math.ceil(Math.max(forArea, (double) box.length(box.longAxis()) / cells));
  }

  /** Returns the emptiest line across the middle half of a crowded box, or 0 if it is not. */
  private int partingLine(Box box, int block, long points) {
    int axis = box.longAxis();
    int strips = (box.length(axis) - 1) / block + 1;
    int[] inStrip = new int[strips];
    int[] inCell = new int[strips * ((box.length(1 - axis) - 1) / block + 1)];
    long[] pairs = new long[1];
    pixels.scan(
        box,
        (x, y, weight, variance, sums) -> {
          int along = ((axis == 0 ? x : y) - box.start(axis)) / block;
          int across = ((axis == 0 ? y : x) - box.start(1 - axis)) / block;
          inStrip[along]++;
          pairs[0] += 2L * inCell[across * strips + along]++;
        });
    if (pairs[0] < CROWD * points) {
      return 0;
    }
    int emptiest = strips / 2;
    for (int strip = strips / 4; strip < strips * 3L / 4; strip++) {
      emptiest = inStrip[strip] < inStrip[emptiest] ? strip : emptiest;
    }
    return box.start(axis) + emptiest * block;
  }
}
