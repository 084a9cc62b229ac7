package org.maxmintiling.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** One stage of a running job: its share of the progress bar, its threads, and its stop signal. */
public final class Work {

  private final Job job;
  private final double from;
  private final double to;
  private final int threads;

  private Work(Job job, double from, double to, int threads) {
    this.job = job;
    this.threads = threads;
    this.from = from;
    this.to = to;
  }

  /** Starts a job on the calling thread, which may use up to {@code threads} threads. */
  public static Work start(Progress progress, int threads) {
    return new Work(new Job(progress, threads), 0, 1, threads);
  }

  /** Starts a job that nobody watches, on all cores. */
  public static Work unwatched() {
    return start(Progress.NONE, Runtime.getRuntime().availableProcessors());
  }

  /** Starts a job that nobody watches, on the calling thread alone. */
  public static Work inline() {
    return start(Progress.NONE, 1);
  }

  /** Returns the most threads that this stage may use. */
  public int threads() {
    return threads;
  }

  /** Returns the stage that runs from one fraction of this stage to another. */
  public Work part(double start, double end) {
    return new Work(job, position(start), position(end), threads);
  }

  /** Returns this stage on the calling thread alone, for work too small to be worth a thread. */
  public Work alone() {
    return new Work(job, from, to, 1);
  }

  /** Reports how much of this stage is done, and stops if the job was cancelled. */
  public void report(double fraction) {
    checkCancelled();
    job.advance(position(fraction));
  }

  /** Throws {@link CancellationException} if the job was cancelled. Safe on any thread. */
  public void checkCancelled() {
    if (job.interrupted || job.caller.isInterrupted() || job.progress.isCancelled()) {
      throw new CancellationException("Tiling was cancelled.");
    }
  }

  /**
   * Runs {@code task} for each index below {@code count}, in parallel, reporting progress. If tasks
   * fail, the failure of the lowest index is thrown, so that errors do not depend on timing. Loops
   * may nest: together they keep the job's thread limit.
   */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger done = new AtomicInteger();
    IntConsumer reporting = task.andThen(index -> report(done.incrementAndGet() / (double) count));
    checkCancelled();
    new Team(count, reporting, threads == 1 ? new Semaphore(0) : job.spareThreads)
        .run(() -> job.interrupted = true);
  }

  private double position(double fraction) {
    return fraction >= 1 ? to : from + (to - from) * fraction;
  }

  /** What all stages of a job share. */
  private static final class Job {
    private static final double SMALLEST_STEP = 0.001;

    final Thread caller = Thread.currentThread();
    final Progress progress;
    final Semaphore spareThreads;
    volatile boolean interrupted;
    private volatile double shown;

    Job(Progress progress, int threads) {
      spareThreads = new Semaphore(threads - 1);
      this.progress = progress;
    }

    void advance(double fraction) {
      if (isNews(fraction)) {
        synchronized (this) {
          if (isNews(fraction)) {
            shown = fraction;
            progress.report(fraction);
          }
        }
      }
    }

    private boolean isNews(double fraction) {
      return fraction >= Math.min(1, shown + SMALLEST_STEP) && shown < 1;
    }
  }
}
