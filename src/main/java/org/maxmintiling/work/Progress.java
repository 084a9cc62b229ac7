package org.maxmintiling.work;

/**
 * Watches a job, and can stop it. Both methods may be called often and from any thread, so they
 * should be quick.
 */
@FunctionalInterface
public interface Progress {

  /** Shows nothing and never cancels. */
  Progress NONE = fraction -> {};

  /** Receives the share of the job that is done, from 0 to 1. It never falls. */
  void report(double fraction);

  /**
   * Returns true to stop the job, which then throws {@link
   * java.util.concurrent.CancellationException}. Interrupting the calling thread does the same.
   */
  default boolean isCancelled() {
    return false;
  }
}
