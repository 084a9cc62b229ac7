package org.maxmintiling.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.util.Intervals;
import org.junit.jupiter.api.Test;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;

/** A ratio means something only if its baseline does the same job. */
class BaselinesTest {

  private final Scene scene = Scene.of(40);

  private Baselines baselines() {
    return new Baselines(scene.pixels(), scene.side(), 100);
  }

  @Test
  void giveValidTilings() {
    for (Rectangles r : List.of(baselines().medianSplit(), baselines().quadtree())) {
      assertTrue(r.size() > 10);
      MaxMinTiling.validate(
          scene.image(),
          IntStream.range(0, r.size())
              .mapToObj(i -> Intervals.createMinSize(r.x0(i), r.y0(i), r.width(i), r.height(i)))
              .toList(),
          100);
    }
  }

  @Test
  void scalarProgramGivesTheCountOfBsp() {
    Settings bsp = Settings.ofMinWeight(100).withAlgorithm(Algorithm.BSP);
    assertEquals(MaxMinTiling.tile(scene.image(), bsp).tiles().size(), baselines().scalarBsp(4));
  }
}
