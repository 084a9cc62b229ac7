package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.measure.Moments;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Numbers;

/**
 * The figures of a run, over all its planes or over one. In its sentences, each {@link Mention} of
 * an option is still to be worded.
 */
public final class Summary {

  /** How many remarks on single planes a run repeats. */
  private static final int REMARKS_LISTED = 3;

  private final Run run;
  private final List<TiledPlane> planes;

  /** Summarises a run. */
  public Summary(Run run) {
    this.run = run;
    planes = run.planes();
  }

  /** Summarises one plane of a run. */
  public Summary(Run run, TiledPlane plane) {
    this.run = run;
    planes = Collections.singletonList(plane);
  }

  /** Returns the number of tiles. */
  public int tiles() {
    return planes.stream().mapToInt(plane -> plane.bins().size()).sum();
  }

  /** Returns W, or 0 under an S/N floor. Where it was found for each plane, this is the least. */
  public double minWeight() {
    return loosest().minWeight();
  }

  /**
   * Returns the S/N, if that is the floor. Where it was found for each plane, this is the least.
   */
  public OptionalDouble snr() {
    return loosest().snr();
  }

  /** Returns the floor that every tile reaches. */
  public Floor held() {
    return loosest().held();
  }

  /** Returns the weight that every tile reaches, or 0 under an S/N floor. */
  public double floor() {
    return loosest().floor();
  }

  /** Returns the count that no tiling can pass. */
  public long upperBound() {
    return tilings().mapToLong(Tiling::upperBound).sum();
  }

  /** Returns the weight of all tiles. */
  public double totalWeight() {
    return tilings().mapToDouble(Tiling::totalWeight).sum();
  }

  /** Returns the weight of the lightest tile. */
  public double lightestWeight() {
    return tilings().mapToDouble(Tiling::lightestWeight).min().getAsDouble();
  }

  /** Returns the RMS distance of the weight from the centres of its tiles, in calibrated units. */
  public double spread() {
    return Moments.spread(planes.stream().map(plane -> plane.moments).collect(Collectors.toList()));
  }

  /** Returns the median aspect. */
  public double medianAspect() {
    return Numbers.median(
        tilings().flatMap(tiling -> tiling.tiles().stream()).mapToDouble(Tile::aspect).toArray());
  }

  /** Returns the largest aspect. */
  public double worstAspect() {
    return tilings().mapToDouble(Tiling::worstAspect).max().getAsDouble();
  }

  /** Returns the number of tiles lighter than W, which only the relaxed tilers give. */
  public int tilesUnderMinWeight() {
    return tilings().mapToInt(Tiling::tilesUnderMinWeight).sum();
  }

  /** Returns the number of tiles that break the aspect limit. */
  public int tilesOverMaxAspect() {
    return tilings().mapToInt(Tiling::tilesOverMaxAspect).sum();
  }

  /** Returns what the algorithm guarantees. */
  public String guarantee() {
    if (tilings().count() == 1) {
      return loosest().guarantee();
    }
    if (tilings().map(Tiling::guarantee).distinct().count() == 1) {
      return "In each "
          + (planes.get(0).bins().hasObjects() ? "object: " : "plane: ")
          + loosest().guarantee();
    }
    return "Every tile " + held().promise() + ".";
  }

  /** Returns what explains the result, but needs no action. */
  public List<String> notes() {
    List<String> notes = run.source().remarks().notes();
    notes.addAll(run.remarks.notes());
    notes.addAll(ofPlanes(Remarks::notes));
    return notes;
  }

  /** Returns where the result may mislead, or falls short of what was asked. */
  public List<String> warnings() {
    List<String> warnings = run.source().remarks().warnings();
    warnings.addAll(run.remarks.warnings());
    warnings.addAll(ofPlanes(Remarks::warnings));
    if (floor() < minWeight()) {
      int light = tilesUnderMinWeight();
      warnings.add(
          run.settings().algorithm()
              + " promises only "
              + Numbers.text(floor())
              + " a tile: "
              + light
              + " of "
              + Numbers.count(tiles(), "tile")
              + (light == 1 ? " is" : " are")
              + " under W.");
    }
    warnings.addAll(run.skipped);
    return warnings;
  }

  /** Returns how many of the last {@link #warnings} each report a plane that has no tiles. */
  public int skippedPlanes() {
    return run.skipped.size();
  }

  /** Returns "N tiles, at most M possible". */
  public String headline() {
    return Numbers.count(tiles(), "tile") + ", at most " + upperBound() + " possible";
  }

  /** Returns "W = 100" or "S/N = 5", if a number of tiles was asked for and this was found. */
  public Optional<String> floorFound() {
    return planes.stream()
        .map(TiledPlane::floor)
        .min(Comparator.comparingDouble(Floor::level))
        .map(Floor::toString)
        .filter(found -> run.settings().tiles().isPresent());
  }

  private List<String> ofPlanes(Function<Remarks, List<String>> remarks) {
    List<String> all = new ArrayList<>();
    for (TiledPlane plane : planes) {
      String prefix = planes.size() > 1 ? "Slice " + plane.slice() + ": " : "";
      remarks.apply(plane.result.remarks).forEach(remark -> all.add(prefix + remark));
    }
    if (planes.size() > 1 && all.size() > REMARKS_LISTED + 1) {
      int others = all.size() - REMARKS_LISTED;
      all.subList(REMARKS_LISTED, all.size()).clear();
      all.add("Later slices have " + others + " more remarks of this kind.");
    }
    return all;
  }

  private CheckedTiling loosest() {
    return tilings().min(Comparator.comparingDouble(tiling -> tiling.held().level())).get();
  }

  private Stream<CheckedTiling> tilings() {
    return planes.stream().flatMap(TiledPlane::tilings);
  }
}
