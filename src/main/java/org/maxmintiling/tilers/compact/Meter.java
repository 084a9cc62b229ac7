package org.maxmintiling.tilers.compact;

import java.util.function.LongConsumer;

/** Counts the steps of one search. The count, never the clock, tells a search when to stop. */
final class Meter {

  private static final int STEPS_BETWEEN_NEWS = 4096;

  private final LongConsumer watcher;
  private long spent;
  private long nextNews = STEPS_BETWEEN_NEWS;

  /** Creates a meter that often gives its count to a watcher, which may throw to cancel. */
  Meter(LongConsumer watcher) {
    this.watcher = watcher;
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
