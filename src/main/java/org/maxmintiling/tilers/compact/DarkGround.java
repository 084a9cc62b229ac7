package org.maxmintiling.tilers.compact;

import java.util.List;
import java.util.stream.Collectors;
import org.maxmintiling.tiling.AspectLimit;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Work;

/**
 * Lets the aspect limit give way over ground that is empty, masked or too faint for a tile.
 *
 * <p>Within the limit, a tile that covers dark ground is large, and takes the light beside it. If
 * such tiles waste much, the image is tiled again: as {@link Island}s, and with tiles that may
 * stretch. That tiling is kept if the image, or any island in it, gets more tiles or much squarer
 * ones by it.
 */
final class DarkGround {

  /** The share of its tiles that an island may lose to the limit. */
  private static final double TOLERABLE_LOSS = 0.03;

  /** Tiles over dark ground are suspect if they waste this share of an island's tiles. */
  private static final double SUSPECT_WASTE = 0.015;

  /** An island must gain about a whole tile. Tiles that it shares with others count in part. */
  private static final double LEAST_GAIN = 0.9;

  /** The limit also costs too much if it makes an island's tiles this many times as long. */
  private static final double SQUARER = 1.5;

  /** With fewer tiles, even a narrow margin can cost an island too much. */
  private static final int FEW_TILES = 100;

  /** A tile is over dark ground if one of this many slices, at an end, has next to no weight. */
  private static final int SLICES = 3;

  private static final double NEXT_TO_NONE = 1.0 / 16;

  /** Shorter tiles waste weight because pixels are whole, not because of the limit. */
  private static final int SHORTEST_SUSPECT = 4;

  private final BoxGauge gauge;
  private final Box image;
  private final Rectangles strict;

  /** Takes a tiling that keeps the limit wherever it can. */
  DarkGround(BoxGauge gauge, Box image, Rectangles strict) {
    this.gauge = gauge.stretching();
    this.image = image;
    this.strict = strict;
  }

  /** Returns the strict tiling, or one with stretched tiles if the limit costs too much. */
  Rectangles bestTiles(ImageSearch search, Work work) {
    if (gauge.capacity(image) == 1) {
      return strict;
    }
    Rectangles suspects = new Rectangles();
    double usualWaste = findSuspects(suspects);
    if (suspects.size() == 0) {
      return strict;
    }
    List<Island> islands = IslandFinder.find(gauge, image);
    boolean swallows = swallowsTiles(suspects);
    boolean suspect = swallows;
    for (Island island : islands) {
      suspect =
          suspect || wastesMuch(suspects, usualWaste, island.ground) || mayGainByCropping(island);
    }
    if (!suspect) {
      return strict;
    }
    Rectangles stretched = tile(islands, search.with(gauge), work);
    if (stretched.size() < (1 - TOLERABLE_LOSS) * strict.size()
        || withoutCore(stretched) > withoutCore(strict)) {
      return strict;
    }
    boolean better = swallows || gains(stretched, image);
    for (Island island : islands) {
      better = better || gains(stretched, island.ground) || isSquarer(stretched, island);
    }
    return better ? stretched : strict;
  }

  /** Returns whether any one tile has taken the weight of several. */
  private boolean swallowsTiles(Rectangles suspects) {
    for (int i = 0; i < suspects.size(); i++) {
      if (gauge.capacity(suspects.box(i)) >= Divider.HEAVY) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether an island has room for more tiles, or squarer ones, that its ground may cost.
   */
  private boolean mayGainByCropping(Island island) {
    int capacity = gauge.capacity(island.ground);
    boolean mayLose =
        island.isMostlyGround() || (capacity < FEW_TILES && !island.land.equals(island.ground));
    return (mayLose && isGain(capacity, countIn(island.ground, strict)))
        || (island.isMostlyGround() && meanAspect(strict, island.land) > SQUARER);
  }

  private boolean isSquarer(Rectangles stretched, Island island) {
    return island.isMostlyGround()
        && stretched.size() >= strict.size()
        && meanAspect(strict, island.land) > SQUARER * meanAspect(stretched, island.land);
  }

  /** Returns the geometric mean, by weight, of the aspects of the tiles' lit parts in a box. */
  private double meanAspect(Rectangles tiles, Box box) {
    double logs = 0;
    for (int i = 0; i < tiles.size(); i++) {
      if (shareIn(box, tiles.box(i)) > 0) {
        Box part = gauge.lit(box.intersection(tiles.box(i)));
        logs +=
            gauge.tiles(part) * StrictMath.log(AspectLimit.aspect(part.length(0), part.length(1)));
      }
    }
    return StrictMath.exp(logs / gauge.tiles(box));
  }

  /** Lists the tiles over dark ground, and returns the mean waste of the others, in tiles. */
  private double findSuspects(Rectangles suspects) {
    double waste = 0;
    for (int i = 0; i < strict.size(); i++) {
      Box tile = strict.box(i);
      if (isSuspect(tile)) {
        suspects.add(tile.x0, tile.y0, tile.x1, tile.y1);
      } else {
        waste += gauge.tiles(tile) - 1;
      }
    }
    return waste / Math.max(1, strict.size() - suspects.size());
  }

  private boolean isSuspect(Box tile) {
    if (tile.length(tile.longAxis()) < SHORTEST_SUSPECT) {
      return false;
    }
    long weight = gauge.weight(tile);
    for (int axis = 0; axis < 2; axis++) {
      int slice = tile.length(axis) / SLICES;
      long first = gauge.weightBefore(tile, axis, tile.start(axis) + slice);
      long last = weight - gauge.weightBefore(tile, axis, tile.end(axis) - slice);
      if (slice > 0 && Math.min(first, last) < NEXT_TO_NONE * weight) {
        return true;
      }
    }
    // Light at both ends may lie around a dark hole.
    return weight >= 2 * gauge.need;
  }

  /** Returns whether the suspects waste much more of a box's weight than other tiles would. */
  private boolean wastesMuch(Rectangles suspects, double usualWaste, Box box) {
    double waste = 0;
    for (int i = 0; i < suspects.size(); i++) {
      Box tile = suspects.box(i);
      waste += shareIn(box, tile) * (gauge.tiles(tile) - 1 - usualWaste);
    }
    return waste >= SUSPECT_WASTE * gauge.tiles(box);
  }

  private boolean gains(Rectangles stretched, Box box) {
    return isGain(countIn(box, stretched), countIn(box, strict));
  }

  private static boolean isGain(double count, double before) {
    return count - before >= Math.max(LEAST_GAIN, TOLERABLE_LOSS * count);
  }

  private double countIn(Box box, Rectangles tiles) {
    double count = 0;
    for (int i = 0; i < tiles.size(); i++) {
      count += shareIn(box, tiles.box(i));
    }
    return count;
  }

  /** Returns the share of a tile's weight that lies in a box. */
  private double shareIn(Box box, Box tile) {
    return box.overlaps(tile) ? gauge.tiles(box.intersection(tile)) / gauge.tiles(tile) : 0;
  }

  private Rectangles tile(List<Island> islands, ImageSearch search, Work work) {
    List<Box> lands = islands.stream().map(island -> island.land).collect(Collectors.toList());
    Rectangles[] tiles = search.tileEach(lands, work);
    for (int i = 0; i < tiles.length; i++) {
      Island island = islands.get(i);
      tiles[i] = island.stretch(tiles[i]);
      if (withoutCore(tiles[i]) > 0 && gauge.holdsCore(island.ground)) {
        // The land was too thin for the limit. With its ground, the search always keeps a core.
        tiles[i] = search.tile(island.ground, work.part(1, 1));
      }
    }
    return Rectangles.join(tiles);
  }

  private int withoutCore(Rectangles tiles) {
    int count = 0;
    for (int i = 0; i < tiles.size(); i++) {
      count += gauge.holdsCore(tiles.box(i)) ? 0 : 1;
    }
    return count;
  }
}
