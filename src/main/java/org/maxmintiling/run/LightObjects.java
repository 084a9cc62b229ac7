package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.work.Numbers;

/** Counts the objects that are too light for a tile, for one warning that names the first few. */
final class LightObjects {

  private static final int NAMED = 5;

  private final List<String> names = new ArrayList<>();
  private long objects;
  private long light;

  /**
   * Adds the objects of a plane; {@code where} follows each label, if planes need telling apart.
   */
  void add(LabelMap map, List<Optional<CheckedTiling>> tilings, String where) {
    objects += map.size();
    for (int object = 0; object < map.size(); object++) {
      if (!tilings.get(object).isPresent() && ++light <= NAMED) {
        names.add(map.label(object) + where);
      }
    }
  }

  void report(Remarks remarks) {
    if (light > 0) {
      remarks.warn(
          light
              + " of "
              + Numbers.count(objects, "object")
              + (light == 1
                  ? " is too light for a tile, and has"
                  : " are too light for a tile, and have")
              + " label 0: "
              + String.join(", ", names)
              + (light > NAMED ? " and " + (light - NAMED) + " more" : "")
              + ". A lower floor would keep "
              + (light == 1 ? "it." : "them."));
    }
  }
}
