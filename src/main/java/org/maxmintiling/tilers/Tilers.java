package org.maxmintiling.tilers;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.maxmintiling.tilers.bsp.BspTiler;
import org.maxmintiling.tilers.compact.CompactTiler;
import org.maxmintiling.tilers.guided.GuidedTiler;
import org.maxmintiling.tilers.sharp.SharpTiler;
import org.maxmintiling.tilers.slicedice.SliceDiceTiler;
import org.maxmintiling.tilers.volume.SharpVolumeTiler;
import org.maxmintiling.tilers.volume.SliceDiceVolumeTiler;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;

/** The one list of tilers. A new one needs its class, an {@link Algorithm} and a line here. */
public final class Tilers {

  /** Where none is named, the first that honours the floor is used. */
  private static final List<Tiler> ALL =
      Collections.unmodifiableList(
          Arrays.asList(
              new CompactTiler(),
              new SliceDiceTiler(),
              new BspTiler(Algorithm.BSP),
              new BspTiler(Algorithm.BSP_THIRD),
              new BspTiler(Algorithm.BSP_QUARTER),
              new SharpTiler(),
              new GuidedTiler()));

  /** Those that take the place of their namesakes in a volume. */
  private static final List<Tiler> OF_VOLUMES =
      Collections.unmodifiableList(
          Arrays.asList(new SharpVolumeTiler(), new SliceDiceVolumeTiler()));

  private Tilers() {}

  /** Returns the tiler of an algorithm. */
  public static Tiler of(Algorithm algorithm) {
    return ALL.stream().filter(tiler -> tiler.algorithm() == algorithm).findFirst().get();
  }

  /** Returns the tiler that some settings run. */
  public static Tiler of(Settings settings) {
    return of(settings.algorithm(), settings.planes() == Planes.VOLUME);
  }

  private static Tiler of(Algorithm algorithm, boolean inVolume) {
    return OF_VOLUMES.stream()
        .filter(tiler -> inVolume && tiler.algorithm() == algorithm)
        .findFirst()
        .orElse(of(algorithm));
  }

  /**
   * Returns the tiler that was named, or else the default for a floor.
   *
   * @param floor what the floor asks of a tiler, as {@link Capability#neededFor} gives it
   * @throws TilingException if the named tiler cannot honour the floor, saying which can
   */
  public static Tiler choose(Optional<Algorithm> named, Set<Capability> floor) {
    boolean inVolume = floor.contains(Capability.VOLUME);
    List<Tiler> able =
        (inVolume ? OF_VOLUMES : ALL)
            .stream()
                .filter(tiler -> floor.stream().allMatch(tiler::honours))
                .collect(Collectors.toList());
    Tiler tiler =
        named.map(name -> of(name, inVolume)).orElse(able.isEmpty() ? ALL.get(0) : able.get(0));
    if (able.contains(tiler)) {
      return tiler;
    }
    throw new TilingException(
        mention(tiler)
            + " cannot honour "
            + floor.stream()
                .filter(need -> !tiler.honours(need))
                .map(Capability::words)
                .collect(Collectors.joining(" or "))
            + ". Use "
            + able.stream()
                .filter(other -> other.algorithm() != Algorithm.GUIDED)
                .map(Tilers::mention)
                .collect(Collectors.joining(" or "))
            + ".");
  }

  private static String mention(Tiler tiler) {
    return Key.ALGORITHM.with(tiler.algorithm());
  }
}
