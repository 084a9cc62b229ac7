package org.maxmintiling.run;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.work.Work;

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

  /**
   * Returns the tiles as bins in a box of the image. A bin is a tile's pixels in its object.
   *
   * @param objects those that were the parts, or null for the whole box
   * @param depth the slices of a volume, or 0 outside one
   */
  Bins bins(Box box, int depth, LabelMap objects, int firstNumber, Work work) {
    if (objects == null) {
      return Bins.ofCover(box, tiles(0), bin -> firstNumber + bin);
    }
    List<Rectangles> all =
        IntStream.range(0, tilings.size()).mapToObj(this::tiles).collect(Collectors.toList());
    return Bins.inObjects(box, depth, objects, all, firstNumber, work);
  }

  /** Returns the sums that the final check found, for the {@link #bins} of this result. */
  WeighedTiles sums(Bins bins) {
    Box box = bins.box();
    if (!bins.hasObjects()) {
      return tilings.get(0).get().tiles().at(box.x0, box.y0);
    }
    double[] sums = new double[bins.size()];
    long[] lacking = new long[bins.size()];
    int bin = 0;
    for (CheckedTiling tiling : present().collect(Collectors.toList())) {
      WeighedTiles own = tiling.tiles();
      for (int tile = 0; tile < own.size(); tile++, bin++) {
        sums[bin] = own.weight(tile);
        lacking[bin] = bins.bounds().area(bin) - own.pixels(tile);
      }
    }
    return WeighedTiles.of(bins.bounds(), sums, lacking).at(box.x0, box.y0);
  }
}
