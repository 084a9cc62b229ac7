package org.maxmintiling.fiji;

import java.awt.EventQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javax.swing.Timer;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;

/**
 * Runs a dialog's jobs off the event thread, one at a time. Each new job cancels the one before,
 * and only the latest is heard from, on the event thread.
 */
final class LatestJob implements AutoCloseable {

  /** Long enough that typing 1000 does not start on 1, 10 and 100. */
  private static final int PAUSE_MILLIS = 250;

  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final AtomicLong latest = new AtomicLong();

  <T> void start(
      Function<Progress, T> job,
      DoubleConsumer onProgress,
      Consumer<T> onResult,
      Consumer<String> onError) {
    Ticket ticket = new Ticket(onProgress);
    Runnable task =
        () -> {
          try {
            T result = job.apply(ticket);
            ticket.deliver(() -> onResult.accept(result));
          } catch (RuntimeException | OutOfMemoryError e) {
            // A cancelled job ends here too, but its ticket no longer delivers.
            String message = e instanceof TilingException ? e.getMessage() : e.toString();
            ticket.deliver(() -> onError.accept(message));
          }
        };
    Timer pause = new Timer(PAUSE_MILLIS, event -> ticket.deliver(() -> worker.execute(task)));
    pause.setRepeats(false);
    pause.start();
  }

  void cancel() {
    latest.incrementAndGet();
  }

  /** Waits for the last job to stop: a virtual stack cannot be read by two threads at once. */
  @Override
  public void close() {
    cancel();
    Future<?> idle = worker.submit(() -> {});
    worker.shutdown();
    EventThread.await(idle);
  }

  /** One job's claim to be the latest. */
  private final class Ticket implements Progress {
    private final long number = latest.incrementAndGet();
    private final DoubleConsumer onProgress;

    Ticket(DoubleConsumer onProgress) {
      this.onProgress = onProgress;
    }

    @Override
    public void report(double fraction) {
      deliver(() -> onProgress.accept(fraction));
    }

    @Override
    public boolean isCancelled() {
      return number != latest.get();
    }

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
