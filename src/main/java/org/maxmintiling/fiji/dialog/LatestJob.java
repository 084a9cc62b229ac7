package org.maxmintiling.fiji.dialog;

import java.awt.EventQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.maxmintiling.work.Progress;

/**
 * Runs a window's jobs off the event thread, one at a time. Each new job cancels the one before,
 * and only the latest is heard from, on the event thread.
 */
final class LatestJob implements AutoCloseable {

  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final AtomicLong latest = new AtomicLong();

  /** Starts a job as soon as the one before has stopped. */
  void start(Consumer<Ticket> job, Consumer<Throwable> onFailure) {
    Ticket ticket = new Ticket();
    worker.execute(
        () -> {
          try {
            if (!ticket.isCancelled()) {
              job.accept(ticket);
            }
          } catch (RuntimeException | OutOfMemoryError e) {
            // A cancelled job ends here too, but its ticket no longer delivers.
            ticket.deliver(() -> onFailure.accept(e));
          }
        });
  }

  void cancel() {
    latest.incrementAndGet();
  }

  /** Waits for the last job to end. Not for the event thread. */
  void await() {
    EventThread.await(worker.submit(() -> {}));
  }

  /** Cancels the last job, and lets the thread go without waiting for it. */
  void abandon() {
    cancel();
    worker.shutdown();
  }

  /** Waits for the last job to stop: a virtual stack cannot be read by two threads at once. */
  @Override
  public void close() {
    cancel();
    try {
      await();
    } finally {
      abandon();
    }
  }

  /** One job's claim to be the latest. As a {@link Progress}, it only stops the job. */
  final class Ticket implements Progress {
    private final long number = latest.incrementAndGet();

    @Override
    public void report(double fraction) {}

    @Override
    public boolean isCancelled() {
      return number != latest.get();
    }

    /** Runs an action on the event thread, unless the job is cancelled by then. */
    void deliver(Runnable news) {
      EventQueue.invokeLater(
          () -> {
            if (!isCancelled()) {
              news.run();
            }
          });
    }
  }
}
