package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.FloorWeights;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;

/** What is tiled on its own in one group of planes: each object, or else the whole selection. */
final class Parts {

  final FloorWeights weights;

  /** Null without objects. */
  final LabelMap objects;

  final List<Signal> signals = new ArrayList<>();

  Parts(PlaneGroup group, FloorRules rules, Work work) {
    objects = group.objects().orElse(null);
    if (objects != null && objects.size() == 0) {
      throw new TooLightException(
          "The image given as "
              + Companion.OBJECTS.mention()
              + " has no object among the pixels to tile. Objects have labels from 1, and 0 is outside.");
    }
    weights = group.weights(rules, work);
    Signal whole = rules.signalOf(weights);
    if (objects == null) {
      signals.add(whole);
    } else {
      IntStream.range(0, objects.size())
          .forEach(i -> signals.add(whole.map(plane -> objects.pixels().cut(i, plane))));
    }
  }

  /** Returns where a part lies in the selection's box. */
  Box box(int part) {
    return objects == null
        ? Box.ofSize(0, 0, weights.signal().width(), weights.signal().height())
        : objects.pixels().bounds(part);
  }
}
