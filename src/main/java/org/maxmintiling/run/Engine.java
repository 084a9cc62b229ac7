package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SignalSums;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/** Runs the tiler that the settings choose, and checks its result against the pixels. */
public final class Engine {

  private Engine() {}

  /**
   * Tiles a whole image of square pixels.
   *
   * @throws TooLightException if it cannot give what was asked for
   */
  public static CheckedTiling tile(Signal signal, Settings settings, Work work) {
    return tile(Collections.singletonList(signal), 1, settings, work).get(0).get();
  }

  /**
   * Tiles each part of a plane on its own, all to one floor. Variances count unless the settings
   * ask for a W.
   *
   * @param parts the objects of a plane, or the plane alone, with any background taken off
   * @param pixelAspect a pixel's height over its width
   * @return for each part its tiling, or nothing if it is too light for a tile
   * @throws TooLightException if no part gives a tile, or all give fewer than were asked for
   */
  public static List<Optional<CheckedTiling>> tile(
      List<Signal> parts, double pixelAspect, Settings settings, Work work) {
    List<Signal> signals = new ArrayList<>(parts);
    if (settings.minWeight().isPresent()) {
      signals.replaceAll(Signal::withoutVariance);
    }
    Tiler tiler = Tilers.choose(settings.namedAlgorithm(), Capability.neededFor(signals.get(0)));
    Settings resolved = settings.withAlgorithm(tiler.algorithm());
    if (settings.tiles().isPresent()) {
      return Collections.singletonList(
          Optional.of(new FloorSearch(signals.get(0).values(0), resolved, work).run()));
    }
    double asked = settings.minWeight().orElseGet(() -> settings.snr().getAsDouble());
    double area = signals.stream().mapToDouble(s -> (double) s.width() * s.height()).sum();
    List<Optional<CheckedTiling>> tilings = new ArrayList<>();
    double done = 0;
    for (Signal signal : signals) {
      double share = (double) signal.width() * signal.height() / area;
      tilings.add(tile(signal, resolved, asked, pixelAspect, share, work.part(done, done + share)));
      done += share;
    }
    if (tilings.stream().noneMatch(Optional::isPresent)) {
      double total = total(signals.get(0), work);
      throw new TooLightException(
          "The total weight, "
              + Numbers.text(total)
              + ", is below W = "
              + Numbers.text(asked)
              + ", so not even one tile is possible. "
              + (total > 0 ? "Lower W." : "Check the plane, the selection and the background."));
    }
    return Collections.unmodifiableList(tilings);
  }

  static Optional<CheckedTiling> tile(
      Signal signal, Settings settings, double asked, double pixelAspect, double share, Work work) {
    Tiler tiler = Tilers.of(settings.algorithm());
    double floor = settings.algorithm().floor(asked);
    Problem problem = new Problem(signal, floor, settings, pixelAspect, share);
    boolean plain = problem.isPlainSum();
    boolean holds = !plain || problem.scaled(work.part(0, 0.05)).holdsOneTile();
    if (!(plain && holds && floor == asked)
        && !SignalSums.ofWhole(signal, work.part(0.05, 0.05)).reaches(asked)) {
      return Optional.empty();
    }
    Rectangles answer =
        holds
            ? tiler.tile(problem, work.part(0.05, 0.95))
            : Rectangles.whole(signal.width(), signal.height());
    WeighedTiles tiles = FinalCheck.of(problem, answer, work.part(0.95, 1));
    long bound =
        plain ? problem.scaled(work).upperBound() : (long) signal.width() * signal.height();
    return Optional.of(
        new CheckedTiling(
            tiles, settings, asked, signal.hasVariance(), bound, tiler.guarantee(problem)));
  }

  /** Returns the largest W that the image as one tile reaches. */
  static double total(Signal signal, Work work) {
    SignalSums sums = SignalSums.ofWhole(signal, work);
    double nearest = sums.value(0).value();
    return sums.value(0).reaches(nearest) ? nearest : Math.nextDown(nearest);
  }
}
