package org.maxmintiling.tilers.sharp;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.tiling.Rectangles;

/** What a box has been cut into so far: finished tiles, and parts to be split further. */
final class Pieces {

  final Rectangles tiles = new Rectangles();
  final List<Part> parts = new ArrayList<>();

  void addTile(Extent tile) {
    tiles.add(tile.x0, tile.y0, tile.x1, tile.y1);
  }

  /** Returns about how many tiles there will be in the end. */
  double expectedTiles() {
    double expected = tiles.size();
    for (Part part : parts) {
      expected += part.tiles;
    }
    return expected;
  }
}
