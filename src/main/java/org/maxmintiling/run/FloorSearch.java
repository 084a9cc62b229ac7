package org.maxmintiling.run;

import java.util.Optional;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/**
 * Finds a high floor that still gives the tiles asked for. The result is a plain run at its floor,
 * so it can be repeated.
 *
 * <p>Quick rehearsals predict the floor, first roughly and then closely, so that one real run is
 * mostly enough. More follow only if it gives too few tiles, or so many that the floor could be
 * clearly higher. On a small image, real runs go on until the next floor on the {@link FloorGrid}
 * is seen to fail. A heuristic's count need not fall steadily, so a higher one may still exist.
 */
final class FloorSearch {

  /** Up to this many pixels, runs are quick enough to find the last digit. */
  private static final int SMALL_AREA = 64 * 64;

  /** A W is near enough if none is expected to be more than this share higher. */
  private static final double TOLERANCE = 0.015;

  /** The share of a tiler's least amount of work that a rough rehearsal gets. */
  private static final double ROUGH_WORK = 0.02;

  /** The same for a close rehearsal at the run's own effort. */
  private static final double CLOSE_WORK = 0.1;

  /**
   * Up to this many tiles, the least amount of work is most of a run, so a share of it is quick.
   */
  private static final int FEW_TILES = 2500;

  /** With this many tiles, the least amount of work is no large part of a run. */
  private static final int MANY_TILES = 10_000;

  /** How near the number of tiles a rehearsal must come, for the rest to be worked out. */
  private static final double ROUGHLY = 0.1;

  private static final double CLOSELY = 0.04;

  private static final int MOST_REHEARSALS = 5;

  /** Their number is not known, so each run takes a share of what is left of the progress bar. */
  private static final double REHEARSAL_PROGRESS = 0.1;

  private static final double RUN_PROGRESS = 0.75;

  /** A user who asks for tiles must be told if their S/N turns out to be below this. */
  private static final double LOW_SNR = 3;

  private final Parts parts;
  private final Settings settings;
  private final int wanted;
  private final FloorGrid grid;
  private final Tiler tiler;

  /**
   * What a real run is counted on to gain over quicker settings. As much again is left to chance.
   */
  private final double sureGain;

  /** What is left of the progress bar. */
  private Work rest;

  private Bracket bracket;
  private double floor;

  FloorSearch(Parts parts, Settings settings, Work work) {
    this.parts = parts;
    this.settings = settings;
    wanted = settings.tiles().getAsInt();
    rest = work;
    grid = new FloorGrid(parts, settings, work.part(0, 0));
    tiler = Tilers.of(settings.algorithm());
    sureGain = tiler.quicker(settings).isPresent() ? tiler.gainOverQuicker() / 2 : 0;
    bracket = new Bracket(grid, wanted, TOLERANCE + sureGain);
    floor = wanted == 1 ? grid.ofBestPart : bracket.first();
  }

  PlaneResult run() {
    boolean small = parts.area() <= SMALL_AREA;
    if (!small && wanted > 1) {
      predict();
    }
    PlaneResult best = null;
    long most = 0;
    while (true) {
      PlaneResult result = new Attempt(parts, settings, floor).tile(take(RUN_PROGRESS));
      bracket.add(floor, result.count());
      if (!parts.floor.isSnr() && parts.signal(0).channels() == 1) {
        bracket.allReach(result.lightestWeight());
      }
      best = result.count() >= wanted ? result : best;
      most = Math.max(most, result.count());
      if (bracket.isClosed() || (!small && bracket.isNarrow())) {
        break;
      }
      floor = bracket.next();
    }
    if (best == null) {
      throw TooLightException.tooMany(
          wanted,
          "at most " + Numbers.count(most, "tile") + " with these settings at any floor",
          AspectReview.binds(settings) ? ", or raise " + Key.MAXASPECT.mention() : "");
    }
    if (parts.floor.isSnr() && best.asked.level() < LOW_SNR) {
      best.remarks.warn(
          Key.TILES.with(wanted)
              + " takes the S/N down to "
              + Numbers.text(best.asked.level())
              + ", which noise alone reaches in many rectangles, so tiles may show structure that"
              + " is not there. Ask for fewer.");
    }
    return best;
  }

  private void predict() {
    Optional<Settings> quicker = tiler.quicker(settings);
    boolean hasEffort = tiler.honours(Capability.EFFORT);
    if (wanted < MANY_TILES && (quicker.isPresent() || hasEffort)) {
      rehearse(quicker.orElse(settings), ROUGH_WORK, sureGain, ROUGHLY);
      if (floor == bracket.first() && !parts.floor.isSnr()) {
        // The first guess stands, and no sum can be much higher.
        return;
      }
    }
    if (hasEffort && settings.effort() == Effort.THOROUGH) {
      rehearse(settings.withEffort(Effort.NORMAL), 1, 0, CLOSELY);
    } else if (hasEffort && wanted <= FEW_TILES) {
      rehearse(settings, CLOSE_WORK, 0, CLOSELY);
    } else {
      quicker.ifPresent(standIn -> rehearse(standIn, 1, sureGain, CLOSELY));
    }
  }

  /**
   * Moves the floor to where a stand-in gives the tiles wanted.
   *
   * @param share what it gets of its least amount of work
   * @param gain the share of tiles that a real run is counted on to add
   */
  private void rehearse(Settings standIn, double share, double gain, double tolerance) {
    while (true) {
      long count = new Attempt(parts, standIn, floor).count(share, take(REHEARSAL_PROGRESS));
      bracket.add(floor, (long) ((double) count * (1 + gain)));
      if (bracket.isClosed()
          || bracket.isWithin(tolerance)
          || bracket.isNarrow()
          || bracket.runs() == MOST_REHEARSALS) {
        break;
      }
      floor = bracket.next();
    }
    floor = bracket.best();
    bracket = bracket.anew();
  }

  private Work take(double share) {
    Work taken = rest.part(0, share);
    rest = rest.part(share, 1);
    return taken;
  }
}
