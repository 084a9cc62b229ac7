package org.maxmintiling.tiling;

import java.util.Optional;
import org.maxmintiling.work.Work;

/**
 * An algorithm that cuts an image into rectangles that each reach a floor. It speaks for itself, so
 * nothing else switches on the algorithm. One instance serves all threads, and keeps no state.
 */
public interface Tiler {

  /** Returns the name by which users choose this tiler. */
  Algorithm algorithm();

  /** Returns whether this tiler honours an option or a kind of floor. */
  boolean honours(Capability capability);

  /**
   * Returns the most bytes needed beyond the image and the tiles; infinite past the tiler's limit.
   */
  double bytes(int width, int height);

  /** Like {@link #bytes}, for a sparse image with at most this many occupied cells. */
  default double sparseBytes(int width, int height, int cells) {
    return bytes(width, height);
  }

  /** Returns whole sentences that say what is proven about this tiler's answer to a problem. */
  default String guarantee(Problem problem) {
    return problem.promise() + ".";
  }

  /**
   * Returns settings that give nearly as many tiles as these in far less time, if there are any. A
   * search for a number of tiles rehearses with them.
   */
  default Optional<Settings> quicker(Settings settings) {
    return honours(Capability.EFFORT) && settings.effort() != Effort.FAST
        ? Optional.of(settings.withEffort(Effort.FAST))
        : Optional.empty();
  }

  /** Returns the usual share of tiles gained over {@link #quicker} settings, if it is over 1%. */
  default double gainOverQuicker() {
    return 0;
  }

  /**
   * Returns rectangles, in any order, that cover the image once and each reach the floor. The
   * result depends on the problem alone, never on threads or the clock.
   *
   * @param problem an image that reaches the floor as a whole, of a kind that this tiler honours.
   *     Under correlated noise it may miss the floor as a whole, and no rectangles then say that no
   *     tiling was found
   */
  Rectangles tile(Problem problem, Work work);
}
