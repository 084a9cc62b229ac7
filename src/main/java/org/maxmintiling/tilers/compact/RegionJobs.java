package org.maxmintiling.tilers.compact;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Work;

/** Regions to tile in parallel. Progress is the share of their allowed steps that is spent. */
final class RegionJobs {

  private final BoxGauge gauge;
  private final Work work;
  private final List<Supplier<Rectangles>> jobs = new ArrayList<>();
  private final AtomicLong doneSteps = new AtomicLong();
  private long allSteps;

  RegionJobs(BoxGauge gauge, Work work) {
    this.gauge = gauge;
    this.work = work;
  }

  void add(Box region, Allowance allowance) {
    long steps = 1 + allowance.steps(gauge, region);
    allSteps += steps;
    AtomicLong counted = new AtomicLong();
    LongConsumer watcher =
        spent -> {
          long share = Math.min(spent, steps);
          work.report(doneSteps.addAndGet(share - counted.getAndSet(share)) / (double) allSteps);
        };
    jobs.add(
        () -> {
          StepMeter meter = new StepMeter(work, watcher);
          Rectangles tiles = new RegionSearch(gauge, meter).tile(region, allowance);
          watcher.accept(steps);
          return tiles;
        });
  }

  /** Returns the tiles of each region, in the order added. */
  Rectangles[] run() {
    Rectangles[] tiles = new Rectangles[jobs.size()];
    work.part(0, 0).forEach(tiles.length, i -> tiles[i] = jobs.get(i).get());
    return tiles;
  }
}
