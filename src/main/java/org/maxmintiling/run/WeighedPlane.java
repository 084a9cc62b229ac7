package org.maxmintiling.run;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.FloorWeights;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.PixelRuns;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.weights.threshold.NoSignalException;
import org.maxmintiling.weights.threshold.Threshold;
import org.maxmintiling.weights.threshold.ThresholdMask;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Work;

/**
 * The weights of one group of planes, and its parts: what is tiled on its own. They are the pieces
 * above a threshold, its objects, or else the whole selection.
 */
public final class WeighedPlane {

  final PlaneGroup planes;

  /** The objects that the user gave, or null. */
  final LabelMap given;

  /** What a threshold left out, or null. */
  final ThresholdMask ground;

  /** The threshold's pieces, or else the objects; null if there are neither. */
  final LabelMap objects;

  /** What the floor tests in each part. */
  final List<Signal> signals;

  private final FloorRules rules;
  private final FloorWeights weights;

  /** Weighs a group of planes, and finds its parts. */
  WeighedPlane(PlaneGroup planes, FloorRules rules, Work work) {
    this.planes = planes;
    this.rules = rules;
    given = planes.objects(work.part(0, 0)).orElse(null);
    if (given != null && given.size() == 0) {
      throw new TooLightException(
          "The image given as "
              + Companion.OBJECTS.mention()
              + " has no object among the pixels to tile. Objects have labels from 1, and 0 is outside.");
    }
    boolean hasThreshold = rules.settings.hasThreshold();
    weights = planes.weights(rules.negatives, work.part(0, hasThreshold ? 0.5 : 1));
    ground =
        hasThreshold ? apply(Threshold.of(rules.settings.threshold()), work.part(0.5, 1)) : null;
    objects = hasThreshold ? ground.pieces() : given;
    signals = signalsOf(objects);
  }

  /** Returns what the floor would test in each piece that a threshold leaves. */
  List<Signal> above(Threshold threshold, Work work) {
    return signalsOf(apply(threshold, work).pieces());
  }

  /** Returns the signal of each of some objects; for null, that of the whole selection. */
  private List<Signal> signalsOf(LabelMap parts) {
    Signal whole = rules.floor.tested(weights.signal());
    if (parts == null) {
      return Collections.singletonList(planes.inDepth(whole, planes.depth()));
    }
    PixelRuns runs = parts.pixels();
    int height = sliceHeight();
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                planes.inDepth(
                    whole.map(plane -> Slices.cut(runs, i, height, plane)),
                    Slices.back(runs, i, height) - Slices.front(runs, i, height)))
        .collect(Collectors.toList());
  }

  private ThresholdMask apply(Threshold threshold, Work work) {
    try {
      return threshold
          .withNoiseFactor(rules.floor::noiseFactor)
          .apply(planes.observation(), weights, Optional.ofNullable(given), work);
    } catch (NoSignalException e) {
      throw new TooLightException(Mention.textOf(e));
    }
  }

  private int sliceHeight() {
    return weights.signal().height() / planes.depth();
  }

  /** Names the pixels of a part's signal, given the names of those of the whole weights. */
  Filters.Place pixelNames(int part, Filters.Place inWhole) {
    Box box = box(part);
    int front = objects == null ? 0 : Slices.front(objects.pixels(), part, sliceHeight());
    return (x, y) ->
        inWhole.name(
            box.x0 + x, (front + y / box.height()) * sliceHeight() + box.y0 + y % box.height());
  }

  /** Returns the weights in the selection's box; of a volume, as its stacked {@link Slices}. */
  public FloorWeights weights() {
    return weights;
  }

  /** Returns which of the run's groups of planes this is, from 0. */
  public int group() {
    return planes.number;
  }

  /** Returns the positions in Z and T that were summed. */
  public int[] positions() {
    return planes.positions.clone();
  }

  /** Returns the number of parts. */
  public int parts() {
    return objects == null ? 1 : objects.size();
  }

  /** Returns the label of a part's object, or 0 without objects. */
  public int object(int part) {
    return objects == null ? 0 : objects.label(part);
  }

  /** Returns where a part lies in the selection's box. */
  public Box box(int part) {
    return objects == null
        ? Box.ofSize(0, 0, weights.signal().width(), sliceHeight())
        : Slices.face(objects.pixels(), part, sliceHeight());
  }

  /** Returns a part's box of any plane in the selection's box, masked outside the part. */
  public Weights cut(int part, Weights plane) {
    return objects == null ? plane : Slices.cut(objects.pixels(), part, sliceHeight(), plane);
  }
}
