package org.maxmintiling.work;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * The threads of one parallel loop: the calling thread, and helpers that it takes on.
 *
 * <p>All loops of a job draw on one stock of spare threads, so loops may nest without passing the
 * job's limit. Before each task a member takes on a helper, if one is spare and tasks are waiting.
 * A thread that runs out of work in an outer loop so goes on to help in an inner one.
 */
final class Team {

  private final int tasks;
  private final IntConsumer worker;
  private final Semaphore spareThreads;
  private final AtomicInteger nextTask = new AtomicInteger();
  private final AtomicInteger members = new AtomicInteger(1);
  private final Queue<Thread> helpers = new ConcurrentLinkedQueue<>();

  private volatile Throwable failure;
  private int failedTask = Integer.MAX_VALUE;

  Team(int tasks, IntConsumer worker, Semaphore spareThreads) {
    this.tasks = tasks;
    this.worker = worker;
    this.spareThreads = spareThreads;
  }

  /**
   * Runs all tasks, and throws the failure of the lowest that failed. No helper outlives the call.
   *
   * @param onInterrupt makes the tasks stop soon, if the caller is interrupted while it waits
   */
  void run(Runnable onInterrupt) {
    work();
    boolean interrupted = false;
    // A helper is listed before the one who took it on ends, so none is missed.
    while (!helpers.isEmpty()) {
      try {
        helpers.element().join();
        helpers.remove();
      } catch (InterruptedException e) {
        interrupted = true;
        onInterrupt.run();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure != null) {
      Team.<RuntimeException>rethrow(failure);
    }
  }

  private void work() {
    int task = -1;
    try {
      while (failure == null) {
        task = nextTask.getAndIncrement();
        if (task >= tasks) {
          break;
        }
        if (nextTask.get() < tasks && spareThreads.tryAcquire()) {
          takeOnHelper();
        }
        worker.accept(task);
      }
    } catch (Throwable e) {
      // A lazy image, or one written in a script, can throw a checked exception undeclared.
      fail(task, e);
    }
    // The last member to end leaves its place to the caller, which then goes on.
    if (members.decrementAndGet() > 0) {
      spareThreads.release();
    }
  }

  private void takeOnHelper() {
    Thread helper = new Thread(this::work, "maxmin-tiling-" + members.getAndIncrement());
    helper.setDaemon(true);
    helper.start();
    helpers.add(helper);
  }

  private synchronized void fail(int task, Throwable cause) {
    if (failure == null || task < failedTask) {
      failedTask = task;
      failure = cause;
    }
  }

  /** Throws any failure as it is, just as it would leave a loop on one thread. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable cause) throws T {
    throw (T) cause;
  }
}
