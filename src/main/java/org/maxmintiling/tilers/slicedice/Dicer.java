package org.maxmintiling.tilers.slicedice;

import org.maxmintiling.tiling.Rectangles;

/** Cuts each slice into tiles as it arrives, and gives a slice of one tile a second chance. */
final class Dicer {

  private final int width;
  private final long need;
  final Rectangles tiles = new Rectangles();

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
    if (count > (previous == null ? 1 : 2)) {
      return;
    }
    if (previous != null && (previous.weight() + slice.weight()) / (count + 2) >= need) {
      Rectangles better =
          new SlicePair(previous, slice.compactCopy(), width, need).cutInto(count + 2);
      if (better.size() > 0) {
        tiles.truncate(first - 1);
        tiles.addAll(better);
        return;
      }
    }
    single = count == 1 ? slice.compactCopy() : null;
  }

  /** Ends a tile as soon as it is heavy enough. The last one takes the remaining columns too. */
  private void cutByColumns(Slice slice) {
    int left = 0;
    int last = tileEnd(slice, 0);
    for (int next = tileEnd(slice, last + 1); next < slice.size; next = tileEnd(slice, last + 1)) {
      int right = slice.columns[last] + 1;
      tiles.add(left, slice.top, right, slice.bottom);
      left = right;
      last = next;
    }
    tiles.add(left, slice.top, width, slice.bottom);
  }

  /**
   * Returns the listed column at which a tile from {@code first} reaches W, or the slice's size.
   */
  private int tileEnd(Slice slice, int first) {
    long[] sums = slice.sums;
    long missing = need;
    int i = first;
    // Striding saves most of the comparisons, which are what takes the time.
    for (; i + 4 <= slice.size; i += 4) {
      long four = sums[i] + sums[i + 1] + sums[i + 2] + sums[i + 3];
      if (four >= missing) {
        break;
      }
      missing -= four;
    }
    for (; i < slice.size; i++) {
      missing -= sums[i];
      if (missing <= 0) {
        break;
      }
    }
    return i;
  }

  /** Stretches the lowest tiles over the remainder slice. */
  void stretchTo(int height) {
    int stretched = 0;
    for (int i = tiles.size() - 1; stretched < width; i--) {
      if (tiles.y1(i) == bottom) {
        tiles.setY1(i, height);
        stretched += tiles.width(i);
      }
    }
  }
}
