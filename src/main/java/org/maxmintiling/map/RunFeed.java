package org.maxmintiling.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.maxmintiling.quantity.Estimator;
import org.maxmintiling.quantity.PixelSums;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.run.WeighedPlane;
import org.maxmintiling.run.Weigher;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.work.Work;

/** Gives a run a quantity's sums and guides, and keeps them for the map, so none is made twice. */
final class RunFeed implements Weigher {

  private final Estimator estimator;
  private final GuideSmoother smoother;

  /** By the first position that was summed. */
  private final Map<Integer, PixelSums> sums = new HashMap<>();

  private final Map<Integer, SmoothedAreas> smoothings = new HashMap<>();

  RunFeed(Estimator estimator, GuideSmoother smoother) {
    this.estimator = estimator;
    this.smoother = smoother;
  }

  @Override
  public List<NetPlane> sums(int[] positions, Work work) {
    return sumsAt(positions, work).floorPlanes();
  }

  private PixelSums sumsAt(int[] positions, Work work) {
    return sums.computeIfAbsent(positions[0], first -> estimator.sum(positions, work));
  }

  @Override
  public List<Guide> guides(WeighedPlane plane, Work work) {
    SmoothedAreas smoothing =
        new SmoothedAreas(sumsAt(plane.positions(), work), Areas.of(plane), smoother, work);
    smoothings.put(plane.group(), smoothing);
    return smoothing.guides();
  }

  /** Returns the map in the bins of one of the run's tilings. */
  MapLayer layerOf(Run run, TiledPlane plane, Work work) {
    Grouping grouping = run.grouping();
    PixelSums own;
    if (plane.bins().isVolume()) {
      own = MapLayer.sumsOfVolume(run.source().shape(), positions -> sumsAt(positions, work));
    } else {
      // The one group of a run on the shown plane starts at that plane.
      own =
          grouping.size() == 1
              ? sums.values().iterator().next()
              : sumsAt(grouping.positions(plane.group()), work);
    }
    MapLayer layer =
        new MapLayer(
            plane.group(),
            plane.slice(),
            new BinValues(estimator, own, plane.bins(), run.settings().correlation(), work),
            later -> Areas.of(run.weighed(plane.group(), later)));
    Optional.ofNullable(smoothings.get(plane.group())).ifPresent(layer::keep);
    return layer;
  }
}
