package org.maxmintiling.run;

import java.util.Optional;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.work.Work;

/** One tiler's run over all parts of a plane, at one W or S/N. */
final class Attempt {

  /** The shares of a part's progress at which its tiler starts and ends. */
  private static final double PREPARED = 0.05;

  private static final double TILED = 0.95;

  private final Parts parts;
  private final Settings settings;
  private final Tiler tiler;
  private final Floor asked;

  /** Prepares a run, with settings that name their tiler. */
  Attempt(Parts parts, Settings settings, double level) {
    this.parts = parts;
    this.settings = settings;
    this.tiler = Tilers.of(settings);
    asked = parts.floor.at(level);
  }

  /**
   * Returns the number of tiles alone, unchecked.
   *
   * @param share what the run gets of its tiler's least amount of work
   */
  long count(double share, Work work) {
    Parts.Task<Integer> count =
        (part, stage) ->
            answer(part, parts.problem(part, settings, asked, share), stage)
                .map(Rectangles::size)
                .orElse(0);
    return parts.mapWithRoomFor(tiler, count, work).stream().mapToLong(n -> n).sum();
  }

  /** Tiles every part that is heavy enough, and checks its tiles. */
  PlaneResult tile(Work work) {
    return new PlaneResult(settings, asked, parts.mapWithRoomFor(tiler, this::tile, work));
  }

  private Optional<CheckedTiling> tile(int part, Work work) {
    Problem problem = parts.problem(part, settings, asked, 1);
    return answer(part, problem, work).map(answer -> check(part, problem, answer, work));
  }

  private CheckedTiling check(int part, Problem problem, Rectangles answer, Work work) {
    WeighedTiles tiles = FinalCheck.of(problem, answer, work.part(TILED, 1));
    Work done = work.part(1, 1);
    long bound =
        problem.isPlainSum()
            ? problem.scaled(done).upperBound()
            : UpperBound.of(problem, parts.whole(part, done), done);
    return new CheckedTiling(tiles, settings, asked, bound, tiler.guarantee(problem));
  }

  private Optional<Rectangles> answer(int part, Problem problem, Work work) {
    Work preparation = work.part(0, PREPARED);
    boolean unitsSuffice = problem.isPlainSum() && problem.scaled(preparation).holdsOneTile();
    if (problem.isPlainSum() && !unitsSuffice && problem.scaled(preparation).slack() == 0) {
      return Optional.empty();
    }
    boolean surelyReaches = unitsSuffice && problem.level() == asked.level();
    if (!surelyReaches && !asked.uncorrelated().isReachedBy(parts.whole(part, preparation))) {
      return Optional.empty();
    }
    if (problem.isPlainSum() && !unitsSuffice) {
      // Rounding denies a total that is within a hair of W, and so holds just one tile.
      return Optional.of(Rectangles.whole(problem.signal()));
    }
    return Optional.of(tiler.tile(problem, work.part(PREPARED, TILED)))
        .filter(tiles -> tiles.size() > 0 || asked.correlation() == 0);
  }
}
