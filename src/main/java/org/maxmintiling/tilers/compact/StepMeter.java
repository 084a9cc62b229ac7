package org.maxmintiling.tilers.compact;

import java.util.function.LongConsumer;
import org.maxmintiling.work.Work;

/** Counts the steps of one search. The count, never the clock, tells a search when to stop. */
final class StepMeter {

  private static final int STEPS_BETWEEN_NEWS = 1024;

  private final Work work;
  private final LongConsumer watcher;
  private long spent;
  private long nextNews = STEPS_BETWEEN_NEWS;

  /** Creates a meter that often gives its count to a watcher, which may throw to cancel. */
  StepMeter(Work work, LongConsumer watcher) {
    this.work = work.part(0, 0).alone();
    this.watcher = watcher;
  }

  /** Returns the work for a part of the search, which can be cancelled and shows no progress. */
  Work work() {
    return work;
  }

  long spent() {
    return spent;
  }

  void spend(long steps) {
    spent += steps;
    if (spent >= nextNews) {
      nextNews = spent + STEPS_BETWEEN_NEWS;
      watcher.accept(spent);
    }
  }
}
