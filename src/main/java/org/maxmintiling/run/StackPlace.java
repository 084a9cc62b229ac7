package org.maxmintiling.run;

/** Where in a stack a tiling belongs: a channel, a Z and a T from 1, each 0 if it serves all. */
public final class StackPlace {

  public final int channel;
  public final int z;
  public final int t;

  StackPlace(int channel, int z, int t) {
    this.channel = channel;
    this.z = z;
    this.t = t;
  }
}
