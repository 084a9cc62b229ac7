package org.maxmintiling.tilers.descent;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;

/** What a box has been cut into: finished tiles, and parts to be split further. */
final class Pieces {

  final List<CutNode> parts = new ArrayList<>();

  private final Rectangles tiles = new Rectangles();

  /** The summed costs of the finished tiles. */
  private double cost;

  /** Returns the pieces of a box that has no tiling, which lose to any others. */
  static Pieces impossible() {
    Pieces none = new Pieces();
    none.cost = Double.POSITIVE_INFINITY;
    return none;
  }

  void addTile(Box tile, double tileCost) {
    tiles.add(tile.x0, tile.y0, tile.x1, tile.y1);
    cost += tileCost;
  }

  double cost() {
    return cost;
  }

  /** Returns about how many tiles there will be in the end. */
  double expectedTiles() {
    return tiles.size() + parts.stream().mapToDouble(part -> part.tiles).sum();
  }

  /** Appends the best tiles found for the box, once all is split, and returns their cost. */
  double collect(Rectangles result) {
    result.addAll(tiles);
    double total = cost;
    for (CutNode part : parts) {
      total += part.collect(result);
    }
    return total;
  }

  /** Returns the best tiles found for a part as finished ones, without the tree that holds them. */
  static Pieces settled(CutNode part) {
    Pieces settled = new Pieces();
    settled.cost = part.collect(settled.tiles);
    return settled;
  }
}
