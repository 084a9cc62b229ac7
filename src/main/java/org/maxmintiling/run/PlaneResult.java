package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;

/** The tilings of all parts of a plane at one floor, and what is to be said about them. */
final class PlaneResult {

  /** The settings, which name their tiler. */
  final Settings settings;

  /** The W or the S/N, given or tried. */
  final double asked;

  final List<String> warnings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  private final List<Optional<CheckedTiling>> tilings;

  PlaneResult(Settings settings, double asked, List<Optional<CheckedTiling>> tilings) {
    this.settings = settings;
    this.asked = asked;
    this.tilings = tilings;
  }

  /** Returns the number of tiles. */
  long count() {
    return sum(tiling -> tiling.tiles().size());
  }

  /** Returns a number of tiles that the parts together cannot pass. */
  long upperBound() {
    return sum(CheckedTiling::upperBound);
  }

  /** Returns the weight of the lightest tile, or 0 if there is none. */
  double lightestWeight() {
    return present().mapToDouble(CheckedTiling::lightestWeight).min().orElse(0);
  }

  private Stream<CheckedTiling> present() {
    return tilings.stream().filter(Optional::isPresent).map(Optional::get);
  }

  private long sum(ToLongFunction<CheckedTiling> figure) {
    return present().mapToLong(figure).sum();
  }

  /** Returns the tiles of a part; none if it is too light. */
  Rectangles tiles(int part) {
    return tilings.get(part).map(tiling -> tiling.tiles().rectangles()).orElseGet(Rectangles::new);
  }

  /** Returns each part's tiling, the first of them with the warnings and notes. */
  List<Optional<CheckedTiling>> tilings() {
    List<Optional<CheckedTiling>> all = new ArrayList<>(tilings);
    int first = 0;
    while (!all.get(first).isPresent()) {
      first++;
    }
    all.set(first, all.get(first).map(tiling -> tiling.with(warnings, notes)));
    return all;
  }
}
