package org.maxmintiling.run;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;

/** The tilings of all parts of a plane at one floor, and what is to be said about them. */
final class PlaneResult {

  /** The settings, which name their tiler. */
  final Settings settings;

  /** The floor, given or tried. */
  final Floor asked;

  final Remarks remarks = new Remarks();

  private final List<Optional<CheckedTiling>> tilings;

  PlaneResult(Settings settings, Floor asked, List<Optional<CheckedTiling>> tilings) {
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

  /** Returns the tilings of the parts that have one. */
  Stream<CheckedTiling> present() {
    return tilings.stream().filter(Optional::isPresent).map(Optional::get);
  }

  private long sum(ToLongFunction<CheckedTiling> figure) {
    return present().mapToLong(figure).sum();
  }

  /** Returns the tiles of a part; none if it is too light. */
  Rectangles tiles(int part) {
    return tilings.get(part).map(tiling -> tiling.tiles().rectangles()).orElseGet(Rectangles::new);
  }

  /** Returns each part's tiling; empty for one that is too light. */
  List<Optional<CheckedTiling>> tilings() {
    return tilings;
  }
}
