package org.maxmintiling.io.write;

/**
 * An output that is ready, but does not bear its name yet. All outputs of an input are drafted
 * before any is published, so one that fails leaves the results of an earlier run as they were.
 */
@FunctionalInterface
public interface Draft {

  /** Gives the output its name, in place of any earlier one. */
  void publish();

  /** Clears away what is left of it. What was published stays. */
  default void discard() {}
}
