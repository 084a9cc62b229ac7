package org.maxmintiling.map;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.quantity.Estimator;
import org.maxmintiling.quantity.Estimators;
import org.maxmintiling.quantity.PixelSums;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Work;

/** Makes the map of bins that exist. */
final class GivenBins {

  /** The share of the progress bar that finding a decay's window takes. */
  private static final double PREPARED = 0.3;

  private GivenBins() {}

  static BinMap measure(Source source, TileSet tiles, Settings given, Work work) {
    StackShape shape = source.shape();
    Observation image = source.observation(given);
    image = image.with(tiles.area(shape, image.selection()));
    Bins[] byGroup = tiles.byGroup(shape);
    Settings settings = MapRun.defaults(given.withPlanes(planesOf(tiles, shape, given)));
    Grouping grouping = new Grouping(settings.planes(), shape);
    Remarks remarks = new Remarks();
    Estimator estimator =
        Estimators.of(image, source.shownIndex(), settings, remarks, work.part(0, PREPARED));
    List<MapLayer> layers = new ArrayList<>();
    double count = grouping.size();
    for (int group = 0; group < count; group++) {
      Bins bins = byGroup[byGroup.length == 1 ? 0 : group];
      if (bins == null) {
        continue;
      }
      Work share = work.part(PREPARED, 1).part(group / count, (group + 1) / count);
      int[] positions = grouping.positions(group);
      PixelSums sums =
          bins.isVolume()
              ? MapLayer.sumsOfVolume(shape, slice -> estimator.sum(slice, share.part(0, 0)))
              : estimator.sum(positions, share.part(0, 0.8));
      BinValues values =
          new BinValues(estimator, sums, bins, settings.correlation(), share.part(0.8, 1));
      int slice = count == 1 ? 0 : shape.index(0, positions[0]);
      layers.add(new MapLayer(group, slice, values, later -> Areas.of(bins)));
    }
    work.report(1);
    return new BinMap(source, grouping, estimator, layers, settings, remarks);
  }

  /** Layers group the planes as they did when they were made. A lone one follows the settings. */
  private static Planes planesOf(TileSet tiles, StackShape shape, Settings given) {
    Grouping made = tiles.grouping(shape);
    if (made.size() > 1) {
      return !made.splitsT() ? Planes.EACH_Z : made.splitsZ() ? Planes.EACH : Planes.EACH_T;
    }
    if (tiles.byGroup(shape)[0].isVolume()) {
      return Planes.VOLUME;
    }
    boolean splits = new Grouping(given.planes(), shape).size() > 1;
    return splits ? given.planes() : Planes.SUM;
  }
}
