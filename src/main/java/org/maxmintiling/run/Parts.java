package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SignalSums;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.MaskedCounts;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Work;

/**
 * The parts of one plane, which are its objects or the plane alone, and parallel work on them. A
 * part's share of the run is that of its area.
 */
final class Parts {

  /** Parts of up to so many pixels keep their order, in which neighbours share the cache. */
  private static final double SMALL = 1 << 12;

  /** The kind of floor that all parts have. */
  final Floor floor;

  private final List<Signal> signals;
  private final List<Guide> guides;
  private final double pixelAspect;
  private final double area;

  /** The parts from the largest down, so that threads end together. */
  private final int[] order;

  private final SignalSums[] wholes;

  /** Takes a guide for each signal, or none. */
  Parts(List<Signal> signals, List<Guide> guides, Floor floor, double pixelAspect) {
    this.guides = guides;
    this.floor = floor;
    this.signals = signals;
    this.pixelAspect = pixelAspect;
    area = IntStream.range(0, size()).mapToDouble(this::area).sum();
    order =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingDouble(part -> -Math.max(SMALL, area(part))))
            .mapToInt(Integer::intValue)
            .toArray();
    wholes = new SignalSums[size()];
  }

  /** Returns other parts of the same plane, without guides. */
  Parts with(List<Signal> others) {
    return new Parts(others, Collections.emptyList(), floor, pixelAspect);
  }

  int size() {
    return signals.size();
  }

  Signal signal(int part) {
    return signals.get(part);
  }

  /** Returns the number of pixels in all parts. */
  double area() {
    return area;
  }

  private double area(int part) {
    return (double) signal(part).width() * signal(part).height();
  }

  /**
   * Returns a part as a problem, for the floor asked and settings that name their tiler.
   *
   * @param share what all parts together get of a tiler's least amount of work
   */
  Problem problem(int part, Settings settings, Floor asked, double share) {
    Optional<Guide> guide = guides.isEmpty() ? Optional.empty() : Optional.of(guides.get(part));
    return new Problem(
        size() > 1 && !floor.isSnr() ? signal(part).map(MaskedCounts::ifPossible) : signal(part),
        asked.heldBy(settings.algorithm()),
        guide,
        settings,
        pixelAspect,
        share * area(part) / area);
  }

  /** Returns the sums of a part as one tile. Only the first call reads its pixels. */
  SignalSums whole(int part, Work work) {
    if (wholes[part] == null) {
      wholes[part] = SignalSums.ofWhole(signal(part), work);
    }
    return wholes[part];
  }

  /** Returns a task's result for each part. Large parts get the threads that small ones leave. */
  <T> List<T> map(Task<T> task, Work work) {
    return map(task, work, work);
  }

  /** Like {@link #map}, but takes one part at a time if a tiler has no room for several. */
  <T> List<T> mapWithRoomFor(Tiler tiler, Task<T> task, Work work) {
    int atOnce = Math.min(size(), work.threads());
    double bytes =
        IntStream.of(order)
            .limit(atOnce)
            .mapToDouble(part -> tiler.bytes(signal(part).width(), signal(part).height()))
            .sum();
    return map(task, atOnce == 1 || Memory.fits(bytes) ? work : work.alone(), work);
  }

  private <T> List<T> map(Task<T> task, Work acrossParts, Work withinParts) {
    double[] before = new double[size() + 1];
    for (int i = 0; i < size(); i++) {
      before[i + 1] = before[i] + area(order[i]) / area;
    }
    List<T> results = new ArrayList<>(Collections.nCopies(size(), null));
    acrossParts
        .part(0, 0)
        .forEach(
            size(),
            i ->
                results.set(
                    order[i], task.run(order[i], withinParts.part(before[i], before[i + 1]))));
    withinParts.report(1);
    return results;
  }

  /** Work on one part. */
  @FunctionalInterface
  interface Task<T> {
    T run(int part, Work work);
  }
}
