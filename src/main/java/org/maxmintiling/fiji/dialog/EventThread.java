package org.maxmintiling.fiji.dialog;

import java.awt.EventQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Lets a command's thread wait for the event thread. */
public final class EventThread {

  private EventThread() {}

  /** Runs an action on the event thread, and waits for it. */
  public static void run(Runnable action) {
    await(CompletableFuture.runAsync(action, EventQueue::invokeLater));
  }

  /** Computes a value on the event thread, and waits for it. */
  static <T> T get(Supplier<T> value) {
    return await(CompletableFuture.supplyAsync(value, EventQueue::invokeLater));
  }

  /** Waits for a result. An interrupt counts as cancelling. */
  public static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted.");
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }
}
