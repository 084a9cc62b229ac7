package org.maxmintiling.measure;

import java.util.Collections;
import java.util.List;
import org.maxmintiling.weights.points.KeyedSums;

/**
 * A sparse matrix of groups, such as genes, by tiles. It takes 16 bytes for each pair that occurs,
 * however many points are added.
 */
public final class GroupCounts {

  /** What the tile's index leaves of a key. */
  private static final int GROUP_BITS = 22;

  /** The most groups that a matrix can have. */
  public static final int MOST_GROUPS = 1 << GROUP_BITS;

  private final List<String> groups;
  private final int tiles;
  private final KeyedSums sums = new KeyedSums(false, "Use larger tiles or fewer groups");

  /** Starts an empty matrix of at most {@link #MOST_GROUPS} groups. */
  public GroupCounts(List<String> groups, int tiles) {
    this.groups = Collections.unmodifiableList(groups);
    this.tiles = tiles;
  }

  /** Adds a point's weight. The group and the tile count from 0. */
  public void add(int group, int tile, double weight) {
    sums.add((long) tile << GROUP_BITS | group, weight, 0);
  }

  /** Returns the names of the groups. */
  public List<String> groups() {
    return groups;
  }

  /** Returns the number of tiles. */
  public int tiles() {
    return tiles;
  }

  /** Shows the entries that are not 0, by tile and within a tile by group. */
  public <E extends Exception> void forEach(EntryVisitor<E> visitor) throws E {
    sums.forEach(
        (key, sum, variance) -> {
          if (sum != 0) {
            visitor.visit((int) (key & (MOST_GROUPS - 1)), (int) (key >>> GROUP_BITS), sum);
          }
        });
  }

  /** Receives one entry of the matrix. */
  @FunctionalInterface
  public interface EntryVisitor<E extends Exception> {
    /** Takes the sum of a group in a tile, which both count from 0. */
    void visit(int group, int tile, double sum) throws E;
  }
}
