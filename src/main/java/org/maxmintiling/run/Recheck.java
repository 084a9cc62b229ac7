package org.maxmintiling.run;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SignalSums;
import org.maxmintiling.tiling.Validation;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** Checks tiles against a source as a run weighs it: their cover, and their floor exactly. */
public final class Recheck {

  private Recheck() {}

  /** Throws {@link TilingException} unless each tiling of a run holds on this source. */
  public static void run(Source source, Run run) {
    FloorRules rules = new FloorRules(run.settings(), source.observation().companions());
    if (!source.observation().selection().bounds().equals(run.bounds())
        || source.shape().planes() != run.source().shape().planes()) {
      throw new TilingException(
          "The tiles were made on an image of another size, or in another mask.");
    }
    Work work = Work.start(Progress.NONE, run.settings().threads());
    List<PlaneGroup> groups = PlaneGroup.of(source, rules);
    for (TiledPlane plane : run.planes()) {
      PlaneGroup group = groups.get(plane.group());
      WeighedPlane parts = new WeighedPlane(group, rules, work);
      if (parts.signals.size() != plane.result.tilings().size()) {
        throw new TilingException("The tiles were made in other objects.");
      }
      Filters.Place inSelection = source.observation().place(groups.size() > 1 ? group.slice() : 0);
      for (int part = 0; part < parts.signals.size(); part++) {
        Signal signal = parts.signals.get(part);
        Filters.Place place =
            parts.pixelNames(part, signal.isVolume() ? group.pixelNames() : inSelection);
        plane
            .result
            .tilings()
            .get(part)
            .ifPresent(
                tiling -> {
                  requireCover(signal, tiling.tiles().rectangles(), place);
                  requireFloor(signal, tiling.tiles().rectangles(), tiling.held(), place, work);
                });
      }
    }
  }

  /**
   * Throws {@link TilingException} unless a cover of one plane, ordered by top, then left, reaches
   * a floor.
   */
  public static void cover(Source source, Settings settings, Rectangles tiles, double level) {
    FloorRules rules = new FloorRules(settings, source.observation().companions());
    Work work = Work.start(Progress.NONE, settings.threads());
    Signal signal =
        new WeighedPlane(PlaneGroup.of(source, rules).get(0), rules, work).signals.get(0);
    requireFloor(signal, tiles, rules.floor.at(level), source.observation().place(0), work);
  }

  /** Like {@link #cover}, for a floor on the sums of the values as they are. */
  public static void values(Source source, Rectangles tiles, double minWeight) {
    Weights values = NetPlanes.asTheyAre(source.observation()).plane(1).values();
    Signal signal = Signal.of(Collections.singletonList(values), Collections.emptyList(), true);
    requireFloor(
        signal, tiles, Floor.ofSum(minWeight), source.observation().place(0), Work.unwatched());
  }

  private static void requireCover(Signal signal, Rectangles tiles, Filters.Place place) {
    int width = IntStream.range(0, tiles.size()).map(tiles::x1).max().getAsInt();
    int height =
        IntStream.range(0, tiles.size()).map(i -> tiles.y1(i) * tiles.z1(i)).max().getAsInt();
    if (width != signal.width() || height != signal.height()) {
      throw new TilingException("The tiles do not fit the object at " + place.name(0, 0) + ".");
    }
    Validation.requireCover(tiles, signal.width(), signal.height(), place);
  }

  private static void requireFloor(
      Signal signal, Rectangles tiles, Floor floor, Filters.Place place, Work work) {
    AtomicInteger first = new AtomicInteger(tiles.size());
    SignalSums.forEachTile(
        signal,
        tiles,
        (sums, tile) -> {
          if (!floor.isReachedBy(sums)) {
            first.accumulateAndGet(tile, Math::min);
          }
        },
        work);
    int light = first.get();
    if (light < tiles.size()) {
      throw new TilingException(
          "The tile at "
              + place.name(tiles.x0(light), tiles.firstRow(light))
              + " "
              + floor.shortfall()
              + ".");
    }
  }
}
