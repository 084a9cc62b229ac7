package org.maxmintiling.tilers.guided;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.MapRun;

/** Whole maps against the truth, and against the best blur. */
class MapAccuracyTest {

  @Test
  void beatsTheBestBlurOnTheStoredScenes() {
    List<KnownScene> scenes = KnownScenes.stored();
    double smooth = 1;
    double guided = 1;
    for (KnownScene scene : scenes) {
      MapRun run = scene.map();
      double blur = scene.bestBlur();
      double own = scene.error(run.map().smooth(1)) / blur;
      assertTrue(own <= 1.12, scene.name() + ": " + own);
      assertTrue(scene.pull(run) <= 1.4, scene.name() + ": " + scene.pull(run));
      smooth *= Math.pow(own, 1.0 / scenes.size());
      guided *= Math.pow(scene.error(run.map().values(1)) / blur, 1.0 / scenes.size());
    }
    assertTrue(smooth <= 0.86, "smooth: " + smooth);
    assertTrue(guided <= 1.08, "guided: " + guided);
  }

  @Test
  void beatsTheBestBlurUnderOtherNoise() {
    KnownScenes scenes = new KnownScenes(7);
    for (KnownScene scene : List.of(scenes.lifetimes(), scenes.gaussian(), scenes.background())) {
      MapRun run = scene.map();
      double ratio = scene.error(run.map().smooth(1)) / scene.bestBlur();
      assertTrue(ratio < 1, scene.name() + ": " + ratio);
      assertTrue(scene.pull(run) <= 1.4, scene.name() + ": " + scene.pull(run));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void leavesAFlatFieldFlat(boolean evenLight) {
    BinMap map = new KnownScenes(8).flat(evenLight).map().map();
    assertTrue(map.size() <= 5, map.size() + " tiles");
    float[] smooth = map.smooth(1);
    double errorOf100Photons = 0.05;
    for (float value : smooth) {
      assertTrue(Math.abs(value - smooth[0]) < errorOf100Photons / 10);
    }
  }
}
