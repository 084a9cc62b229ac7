package org.maxmintiling.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.maxmintiling.quantity.PixelSums;
import org.maxmintiling.quantity.ScaledFeatures;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/** The smooth map of a quantity's features, made in each area on its own. */
final class SmoothedAreas {

  final Areas areas;
  private final ScaledFeatures features;
  private final Guide[] guides;

  SmoothedAreas(PixelSums sums, Areas areas, GuideSmoother smoother, Work work) {
    this.areas = areas;
    features = new ScaledFeatures(sums);
    Guide whole = features.guide();
    guides = new Guide[areas.count];
    work.forEach(
        guides.length,
        area ->
            guides[area] =
                smoother.smooth(
                    whole.map(areas.view(area)), guides.length == 1 ? work : work.part(0, 0)));
  }

  /** Returns each area's guide, with its smooth map. */
  List<Guide> guides() {
    return Arrays.asList(guides);
  }

  /** Paints a quantity's value at those of a picture's pixels that lie in an area. */
  void paint(Canvas canvas, ToDoubleFunction<double[]> quantity, Work work) {
    for (int area = 0; area < guides.length; area++) {
      Box box = areas.box(area);
      Guide guide = guides[area];
      Weights.Reader[] readers = new Weights.Reader[guide.features()];
      Arrays.setAll(readers, feature -> guide.mean(feature).reader());
      double[][] rows = new double[readers.length][box.width()];
      double[] means = new double[readers.length];
      Box shown = box.intersection(canvas.window);
      for (int y = canvas.sampledFrom(shown.y0);
          !shown.isEmpty() && y < shown.y1;
          y += canvas.stride) {
        work.checkCancelled();
        for (int feature = 0; feature < readers.length; feature++) {
          readers[feature].read(0, y - box.y0, box.width(), rows[feature]);
        }
        for (int x = canvas.sampledFrom(shown.x0); x < shown.x1; x += canvas.stride) {
          for (int feature = 0; feature < readers.length; feature++) {
            means[feature] = features.unscaled(feature, rows[feature][x - box.x0]);
          }
          if (!Double.isNaN(means[0]) && canvas.isMarked(x, y)) {
            canvas.set(x, y, quantity.applyAsDouble(means));
          }
        }
      }
    }
  }
}
