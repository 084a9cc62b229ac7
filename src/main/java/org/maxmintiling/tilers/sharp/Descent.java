package org.maxmintiling.tilers.sharp;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.maxmintiling.work.Work;

/** Splits a part level by level. The boxes of a level are independent jobs. */
final class Descent {

  /** A level with fewer tiles than this is not worth starting threads for. */
  private static final int TILES_FOR_THREADS = 24;

  /** About how many times smaller the boxes of the next level are. */
  private static final double BRANCHING = 2.5;

  private final Goal goal;
  private final PixelFeed feed;
  private final Queue<BoxSplitter> idle = new ConcurrentLinkedQueue<>();

  Descent(Goal goal, PixelFeed feed) {
    this.goal = goal;
    this.feed = feed;
  }

  /** Returns the pieces of the whole image after one step, which tells how many tiles to expect. */
  Pieces start(Extent image, Fineness fineness, Work work) {
    BoxSplitter splitter = new BoxSplitter(goal, feed, work);
    Pieces pieces = splitter.split(new Part(image, 2, 0), fineness, true);
    idle.add(splitter);
    return pieces;
  }

  /** Splits the parts of some pieces in place, until each that is left may stay as it is. */
  void run(Pieces pieces, Predicate<Part> mayStay, Fineness fineness, Work work) {
    double depth = depth(pieces.parts, 1);
    while (!pieces.parts.stream().allMatch(mayStay)) {
      double from = 1 - depth(pieces.parts, 1) / depth;
      double to = 1 - depth(pieces.parts, BRANCHING) / depth;
      List<Part> level = new ArrayList<>(pieces.parts);
      level.removeIf(mayStay);
      pieces.parts.removeIf(mayStay.negate());
      Work stage = work.part(Math.max(0, from), Math.max(0, to));
      Pieces[] results = new Pieces[level.size()];
      (pieces.tiles.size() + depth < TILES_FOR_THREADS ? stage.alone() : stage)
          .forEach(results.length, i -> results[i] = split(level.get(i), fineness, work));
      for (Pieces result : results) {
        pieces.tiles.addAll(result.tiles);
        pieces.parts.addAll(result.parts);
      }
    }
  }

  /** Returns a measure of the work left, if each part were so many times smaller. */
  private static double depth(List<Part> parts, double shrinking) {
    double depth = 0;
    for (Part part : parts) {
      depth += part.tiles * Math.log1p(part.tiles / shrinking);
    }
    return depth;
  }

  private Pieces split(Part part, Fineness fineness, Work work) {
    BoxSplitter waiting = idle.poll();
    BoxSplitter splitter = waiting == null ? new BoxSplitter(goal, feed, work) : waiting;
    Pieces pieces = splitter.split(part, fineness, false);
    idle.add(splitter);
    return pieces;
  }
}
