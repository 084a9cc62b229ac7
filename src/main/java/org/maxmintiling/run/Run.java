package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * One run on one source: the path from settings to results that the Java API, Fiji and the shell
 * share. {@link Summary} and {@link TileTable} put it into words and rows.
 */
public final class Run {

  /** The shares of a plane's progress bar at which summing and tiling end. */
  private static final double SUMMED = 0.3;

  private static final double TILED = 0.97;

  /** The share that making a guide takes. */
  private static final double GUIDING = 0.4;

  final Remarks remarks = new Remarks();

  /** A sentence for each plane that has no tiles. */
  final List<String> skipped = new ArrayList<>();

  private final Source source;
  private final List<PlaneGroup> groups;
  private final boolean isForTable;
  private final FloorRules rules;
  private final Advice advice;
  private final List<TiledPlane> planes = new ArrayList<>();
  private final ClippedNoise clippedNoise = new ClippedNoise();
  private final LightObjects lightObjects = new LightObjects();
  private Weights firstWeights;
  private int size;

  private Run(Source source, Settings settings, Optional<Weigher> ofMap, boolean isForTable) {
    this.isForTable = isForTable;
    this.source = source;
    rules = new FloorRules(settings, source.observation().companions());
    advice = new Advice(source, rules, remarks);
    groups =
        ofMap.isPresent()
            ? PlaneGroup.of(source, rules.settings, ofMap.get())
            : PlaneGroup.of(source, rules);
  }

  /**
   * Tiles a source, on any thread, without changing it. Where planes are tiled separately, one that
   * is too light is reported in the summary and the others finish.
   *
   * @throws TilingException if the source or the settings cannot be used
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static Run of(Source source, Settings settings, Progress progress) {
    return new Run(source, settings, Optional.empty(), true)
        .tile(Work.start(progress, settings.threads()));
  }

  /** Like {@link #of(Source, Settings, Progress)}, with the weights and the guide of a map. */
  public static Run of(Source source, Settings settings, Weigher weigher, Work work) {
    return new Run(source, settings, Optional.of(weigher), true).tile(work);
  }

  /** Tiles one plane that has no objects or selection, and measures nothing but the tiles' sums. */
  public static CheckedTiling tilingOf(Source source, Settings settings, Progress progress) {
    if (settings.hasThreshold()) {
      throw new TilingException(
          Key.THRESHOLD.mention()
              + " leaves pixels out, so the bins are no cover of rectangles. Call MaxMinTiling.run.");
    }
    Run run =
        new Run(source, settings, Optional.empty(), false)
            .tile(Work.start(progress, settings.threads()));
    new Summary(run).warnings().forEach(run.remarks::warn);
    return run.planes.get(0).tilings().findFirst().get().with(run.remarks);
  }

  private Run tile(Work work) {
    VolumeAdvice.on(source, settings(), remarks);
    advice.onSettings();

    double count = groups.size();
    for (PlaneGroup group : groups) {
      if (group.size() == 0 && groups.size() > 1) {
        continue; // It lies outside the window.
      }
      try {
        tile(group, work.part(group.number / count, (group.number + 1) / count));
      } catch (TooLightException e) {
        if (groups.size() == 1) {
          throw e;
        }
        skipped.add("Slice " + group.slice() + " has no tiles. " + Mention.textOf(e));
      }
    }
    if (planes.isEmpty()) {
      throw new TilingException(
          "No plane can be tiled; "
              + Key.PLANES.with(Planes.SUM)
              + " would add them up first. "
              + skipped.get(0));
    }
    clippedNoise.report(remarks);
    lightObjects.report(remarks);
    work.report(1);
    return this;
  }

  private void tile(PlaneGroup group, Work work) {
    double summed = group.sums() || settings().hasThreshold() ? SUMMED : 0;
    WeighedPlane parts = new WeighedPlane(group, rules, work.part(0, summed));
    boolean isGuided = settings().algorithm() == Algorithm.GUIDED;
    double guided = isGuided ? summed + GUIDING : summed;
    List<Guide> toFollow =
        isGuided ? group.weigher.guides(parts, work.part(summed, guided)) : Collections.emptyList();
    Parts tiled = new Parts(parts.signals, toFollow, rules.floor, source.pixelAspect());
    PlaneResult result = Engine.tile(tiled, settings(), work.part(guided, TILED));
    LossReview.of(parts, tiled, result, work.part(TILED, TILED));
    if (parts.ground != null) {
      result.remarks.note(parts.ground.note());
      parts.ground.warning(group.pixelNames()).ifPresent(result.remarks::warn);
    }
    Work rest = work.part(TILED, 1);
    TiledPlane plane = new TiledPlane(source, parts, result, size + 1, rest.part(0, 0));
    if (isForTable) {
      plane.measure(parts, source, rest);
    }
    advice.onParts(group, parts, rest);
    if (rules.negatives == Negatives.ZERO) {
      clippedNoise.add(plane, parts.weights(), rest);
    }
    lightObjects.add(parts, plane.bins(), groups.size() > 1 ? " in slice " + group.slice() : "");
    firstWeights = planes.isEmpty() ? parts.weights().total() : firstWeights;
    planes.add(plane);
    size = Math.addExact(size, plane.bins().size());
  }

  /** Weighs a group of planes again, as this run did. */
  public WeighedPlane weighed(int group, Work work) {
    return new WeighedPlane(groups.get(group), rules, work);
  }

  /** Returns what the summary says of the run as a whole, to add to. */
  public Remarks remarks() {
    return remarks;
  }

  /** Returns what was tiled. */
  public Source source() {
    return source;
  }

  /** Returns the settings of this run, with the tiler that ran. */
  public Settings settings() {
    return rules.settings;
  }

  /** Returns how the source's positions were sorted into tilings. */
  public Grouping grouping() {
    return new Grouping(settings().planes(), source.shape());
  }

  /** Returns the tiled planes, at least one, in stack order. */
  public List<TiledPlane> planes() {
    return Collections.unmodifiableList(planes);
  }

  /** Returns the number of tiles in all planes. */
  public int size() {
    return size;
  }

  /** Returns the box that was tiled, in the image's pixels. */
  public Box bounds() {
    return source.observation().selection().bounds();
  }

  /** Returns the weights behind the first tiling, within {@link #bounds}, for a picture of it. */
  public Weights firstWeights() {
    return firstWeights;
  }

  /** Returns the tiles, to measure in. */
  public TileSet tileSet() {
    Map<Integer, Bins> layers = new TreeMap<>();
    planes.forEach(plane -> layers.put(plane.slice(), plane.bins()));
    return new TileSet(
        layers,
        source.observation().selection(),
        grouping().size() > 1 || grouping().isVolume() ? settings().planes() : Planes.SUM,
        source.shape());
  }
}
