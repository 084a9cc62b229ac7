package org.maxmintiling.tilers.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.maxmintiling.work.Work;

/** Grows the tree of cuts level by level. The boxes of a level are independent jobs. */
final class Levels {

  /** Less work than this, as {@link #workLeft} counts it, is not worth starting threads for. */
  private static final int WORK_FOR_THREADS = 24;

  /** About how many times smaller the boxes of the next level are. */
  private static final double BRANCHING = 3;

  private final Goal goal;
  private final PixelFeed feed;
  private final Queue<BoxSplitter> idle = new ConcurrentLinkedQueue<>();

  Levels(Goal goal, PixelFeed feed) {
    this.goal = goal;
    this.feed = feed;
  }

  /** Returns levels that are quick within one part. */
  Levels within(CutNode part, Work work) {
    PixelFeed local = feed.within(part.extent, (long) part.occupied, work);
    return local == feed ? this : new Levels(goal, local);
  }

  /**
   * Splits some parts and theirs in turn, and returns those that were left because they may stay.
   */
  List<CutNode> run(List<CutNode> parts, Predicate<CutNode> mayStay, Fineness fineness, Work work) {
    double all = workLeft(parts, 1);
    List<CutNode> staying = new ArrayList<>();
    List<CutNode> open = parts;
    while (!open.isEmpty()) {
      List<CutNode> level = new ArrayList<>();
      open.forEach(part -> (mayStay.test(part) ? staying : level).add(part));
      double left = workLeft(level, 1);
      Work stage =
          work.part(Math.max(0, 1 - left / all), Math.max(0, 1 - workLeft(level, BRANCHING) / all));
      (left < WORK_FOR_THREADS ? stage.alone() : stage)
          .forEach(level.size(), i -> split(level.get(i), fineness, work));
      open = new ArrayList<>();
      for (CutNode part : level) {
        open.addAll(part.pieces.parts);
      }
    }
    return staying;
  }

  /** Returns a measure of the work left, if each part were so many times smaller. */
  private static double workLeft(List<CutNode> parts, double shrinking) {
    double work = 0;
    for (CutNode part : parts) {
      work += part.tiles * Math.log1p(part.tiles / shrinking);
    }
    return work;
  }

  /** Splits one part, on the calling thread. */
  void split(CutNode part, Fineness fineness, Work work) {
    BoxSplitter waiting = idle.poll();
    BoxSplitter splitter = waiting == null ? new BoxSplitter(goal, feed, work) : waiting;
    splitter.split(part, fineness);
    idle.add(splitter);
  }
}
