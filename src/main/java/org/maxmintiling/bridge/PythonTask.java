package org.maxmintiling.bridge;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.maxmintiling.work.Progress;

/**
 * A call on a thread of its own. Python runs its signal handlers only between its own statements,
 * so it waits in short turns, and is never called back.
 */
public final class PythonTask implements Progress {

  private final CountDownLatch ended = new CountDownLatch(1);
  private final FutureTask<PythonAnswer> future;
  private volatile double fraction;
  private volatile boolean cancelled;

  PythonTask(Function<Progress, PythonAnswer> call) {
    future =
        new FutureTask<PythonAnswer>(() -> call.apply(this)) {
          @Override
          protected void done() {
            ended.countDown();
          }
        };
  }

  /** Starts the call. */
  public void start() {
    Thread thread = new Thread(future, "maxmin-tiling");
    thread.setDaemon(true);
    thread.setContextClassLoader(PythonTask.class.getClassLoader());
    thread.start();
  }

  /** Waits at most this long, and returns whether the call has ended, with all its threads. */
  public boolean endsWithin(long milliseconds) throws InterruptedException {
    return ended.await(milliseconds, TimeUnit.MILLISECONDS);
  }

  /** Returns the answer of a call that has ended, or throws its failure. */
  public PythonAnswer answer() throws Throwable {
    try {
      return future.get();
    } catch (ExecutionException e) {
      throw e.getCause();
    }
  }

  /** Returns the share that is done. */
  public double fraction() {
    return fraction;
  }

  /** Asks the call to end soon. */
  public void cancel() {
    cancelled = true;
  }

  @Override
  public void report(double done) {
    fraction = done;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
