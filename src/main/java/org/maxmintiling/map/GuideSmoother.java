package org.maxmintiling.map;

import org.maxmintiling.run.Source;
import org.maxmintiling.tilers.guided.SmoothMap;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Work;

/** Smooths guides in the pixels of one source, under its noise. */
final class GuideSmoother {

  private final double pixelAspect;
  private final double correlation;

  GuideSmoother(Source source, Settings settings) {
    pixelAspect = source.pixelAspect();
    correlation = settings.correlation();
  }

  Guide smooth(Guide guide, Work work) {
    return SmoothMap.of(guide, pixelAspect, correlation, work);
  }
}
