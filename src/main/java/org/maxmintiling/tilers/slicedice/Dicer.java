package org.maxmintiling.tilers.slicedice;

import org.maxmintiling.tiling.Rectangles;

/** Cuts each slice into tiles as it arrives, and gives a slice of one tile a second chance. */
final class Dicer {

  private final int width;
  private final long need;
  private final Rectangles tiles = new Rectangles();

  /** The previous slice if it is still one tile, which is then the last in the list; or null. */
  private Slice single;

  private int bottom;

  Dicer(int width, long need) {
    this.width = width;
    this.need = need;
  }

  /** Takes the next slice, whose arrays the caller may reuse afterwards. */
  void dice(Slice slice) {
    int first = tiles.size();
    cutByColumns(slice);
    bottom = slice.bottom;
    int count = tiles.size() - first;
    Slice previous = single;
    single = null;
    if (count > 2) {
      return;
    }
    Slice kept = slice.compactCopy();
    if (previous != null) {
      Rectangles better = new SlicePair(previous, kept, width, need).cutInto(count + 2);
      if (better.size() > 0) {
        tiles.truncate(first - 1);
        tiles.addAll(better);
        return;
      }
    }
    single = count == 1 ? kept : null;
  }

  /** Ends a tile as soon as it is heavy enough. The last one takes the remaining columns too. */
  private void cutByColumns(Slice slice) {
    long[] sums = slice.sums;
    int left = 0;
    int right = 0;
    long missing = need;
    for (int i = 0; i < slice.size; i++) {
      missing -= sums[i];
      if (missing <= 0) {
        if (right > 0) {
          tiles.add(left, slice.top, right, slice.bottom);
        }
        left = right;
        right = slice.columns[i] + 1;
        missing = need;
      }
    }
    tiles.add(left, slice.top, width, slice.bottom);
  }

  /** Stretches the lowest tiles over the remainder slice, and returns all tiles. */
  Rectangles finish(int height) {
    int stretched = 0;
    for (int i = tiles.size() - 1; stretched < width; i--) {
      if (tiles.y1(i) == bottom) {
        tiles.setY1(i, height);
        stretched += tiles.width(i);
      }
    }
    return tiles;
  }
}
