package org.maxmintiling.tilers.volume;

/** A box that reaches the floor, and may still be cut. */
final class Part {

  final Content content;

  /** About how many boxes it holds. */
  final double capacity;

  /** Whether it is known to have no cut. */
  final boolean isFinal;

  Part(Content content, double capacity, boolean isFinal) {
    this.content = content;
    this.capacity = capacity;
    this.isFinal = isFinal;
  }
}
