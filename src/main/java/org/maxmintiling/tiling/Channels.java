package org.maxmintiling.tiling;

/** Which channels of an image give the weights. */
public enum Channels {
  /** The one that {@link Settings#withChannel} names, or else the one shown or the only one. */
  ONE,

  /** The sum of all. */
  ALL,

  /** One tiling whose floor holds in every channel, as ratios between them need. */
  EACH
}
