package org.maxmintiling.io.points;

import java.util.stream.IntStream;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.TileFinder;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;

/** Finds the bin of a cell, among bins of any shape. */
final class BinFinder {
  private final Box box;
  private final boolean isVolume;
  private final TileFinder finder;

  /** The bin of each piece: a whole rectangle or box, or one run of a ragged bin. */
  private final int[] bins;

  BinFinder(Bins given) {
    box = given.box();
    isVolume = given.isVolume();
    Rectangles bounds = given.bounds();
    Rectangles pieces = Rectangles.inVolume(box.height());
    IntStream.Builder owners = IntStream.builder();
    for (int bin = 0; bin < given.size(); bin++) {
      if (given.area(bin) == bounds.area(bin)) {
        pieces.add(bounds.box(bin), bounds.z0(bin), bounds.z1(bin));
        owners.add(bin);
        continue;
      }
      int owner = bin;
      given.forEachRun(
          bin,
          (row, x0, x1) -> {
            int z = row / box.height();
            pieces.add(Box.ofSize(x0, row % box.height(), x1 - x0, 1), z, z + 1);
            owners.add(owner);
          });
    }
    bins = owners.build().toArray();
    finder = new TileFinder(pieces, box.width(), box.height());
  }

  /** Returns the index of a bin, or -1. A flat bin holds every slice. */
  int binAt(int x, int y, int z) {
    int piece =
        box.contains(x, y)
            ? finder.tileAt(x - box.x0, y - box.y0, isVolume ? z : 0)
            : TileFinder.NO_TILE;
    return piece == TileFinder.NO_TILE ? -1 : bins[piece];
  }
}
