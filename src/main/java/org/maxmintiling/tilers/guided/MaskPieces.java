package org.maxmintiling.tilers.guided;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Work;

/** The pieces into which a mask parts a raster. Cells that touch at a corner are one piece. */
final class MaskPieces {

  private final Raster raster;

  /** The cells that are not masked, piece after piece. */
  private final int[] cells;

  private final List<Integer> starts = new ArrayList<>();

  MaskPieces(Raster raster, BitSet masked, Work work) {
    this.raster = raster;
    cells = new int[raster.size() - masked.cardinality()];
    BitSet seen = (BitSet) masked.clone();
    int found = 0;
    for (int seed = seen.nextClearBit(0); seed < raster.size(); seed = seen.nextClearBit(seed)) {
      starts.add(found);
      seen.set(seed);
      cells[found] = seed;
      for (int next = found++; next < found; next++) {
        if (next % raster.width == 0) {
          work.checkCancelled();
        }
        found = addNeighbours(cells[next], seen, found);
      }
    }
    starts.add(found);
  }

  private int addNeighbours(int cell, BitSet seen, int found) {
    int x = cell % raster.width;
    int y = cell / raster.width;
    int end = found;
    for (int row = Math.max(0, y - 1); row <= Math.min(raster.height - 1, y + 1); row++) {
      for (int column = Math.max(0, x - 1); column <= Math.min(raster.width - 1, x + 1); column++) {
        int neighbour = row * raster.width + column;
        if (!seen.get(neighbour)) {
          seen.set(neighbour);
          cells[end++] = neighbour;
        }
      }
    }
    return end;
  }

  int count() {
    return starts.size() - 1;
  }

  /** Returns the share of all unmasked cells that lie in earlier pieces. */
  double shareBefore(int piece) {
    return (double) starts.get(piece) / cells.length;
  }

  Box bounds(int piece) {
    int left = raster.width;
    int right = 0;
    int last = 0;
    for (int i = starts.get(piece), end = starts.get(piece + 1); i < end; i++) {
      left = Math.min(left, cells[i] % raster.width);
      right = Math.max(right, cells[i] % raster.width);
      last = Math.max(last, cells[i]);
    }
    int top = cells[starts.get(piece)] / raster.width;
    return new Box(left, top, right + 1, last / raster.width + 1);
  }

  /** Visits each cell of a piece. */
  void forEachCell(int piece, Box bounds, Visitor visitor) {
    for (int i = starts.get(piece), end = starts.get(piece + 1); i < end; i++) {
      int x = cells[i] % raster.width - bounds.x0;
      int y = cells[i] / raster.width - bounds.y0;
      visitor.visit(cells[i], y * bounds.width() + x);
    }
  }

  /** Takes a cell's index in the raster, and in its piece's bounds. */
  @FunctionalInterface
  interface Visitor {
    void visit(int inRaster, int inPiece);
  }
}
