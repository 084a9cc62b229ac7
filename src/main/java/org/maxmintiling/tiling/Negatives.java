package org.maxmintiling.tiling;

/** What to do with a pixel below zero, once backgrounds are off and planes are summed. */
public enum Negatives {
  /** Fail, naming the first such pixel. The default. */
  STOP("stop"),
  /** Give it a weight of 0. */
  ZERO("zero"),

  /** Count it as it is, so that the floor is one on signed sums. */
  KEEP("keep");

  private final String key;

  Negatives(String key) {
    this.key = key;
  }

  /** Returns the name that macros and the shell use. */
  @Override
  public String toString() {
    return key;
  }
}
