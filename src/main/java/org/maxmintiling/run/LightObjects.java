package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.LeftOut;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;

/** Counts the objects, or a threshold's pieces, that got no tile, for one warning on each kind. */
final class LightObjects {

  private static final int NAMED = 5;

  private final List<String> names = new ArrayList<>();
  private long objects;
  private long light;
  private long pieces;
  private long lightPieces;
  private long pixelsOfLightPieces;

  /** Adds the parts of a plane; {@code where} follows each label, if planes need telling apart. */
  void add(WeighedPlane plane, Bins bins, String where) {
    if (!bins.hasObjects()) {
      return;
    }
    if (plane.ground != null) {
      LeftOut leftOut = bins.leftOut();
      pieces += plane.parts();
      lightPieces += leftOut.lightObjects().length;
      pixelsOfLightPieces += leftOut.pixelsOfLightObjects();
    }
    Set<Integer> tiled =
        IntStream.range(0, bins.size()).mapToObj(bins::object).collect(Collectors.toSet());
    for (int object = 0; plane.given != null && object < plane.given.size(); object++) {
      objects++;
      if (!tiled.contains(plane.given.label(object)) && ++light <= NAMED) {
        names.add(plane.given.label(object) + where);
      }
    }
  }

  void report(Remarks remarks) {
    if (light > 0) {
      warn(
          remarks,
          light,
          Numbers.count(objects, "object"),
          "label 0: "
              + String.join(", ", names)
              + (light > NAMED ? " and " + (light - NAMED) + " more" : ""));
    }
    if (lightPieces > 0) {
      warn(
          remarks,
          lightPieces,
          Numbers.count(pieces, "piece") + " above " + Key.THRESHOLD.mention(),
          "label 0, with " + Numbers.count(pixelsOfLightPieces, "pixel"));
    }
  }

  private static void warn(Remarks remarks, long some, String all, String fate) {
    remarks.warn(
        some
            + " of "
            + all
            + (some == 1
                ? " is too light for a tile, and has "
                : " are too light for a tile, and have ")
            + fate
            + ". A lower floor would keep "
            + (some == 1 ? "it." : "them."));
  }
}
