package org.maxmintiling.tiling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmintiling.work.Memory;

/**
 * Boxes cut into one rectangle for each slice that they span. In the stacked slices of a volume
 * these are an ordinary flat tiling, so whatever checks or searches one serves boxes too.
 */
public final class Sections {

  private static final double BYTES_EACH = 48;

  private final Rectangles rectangles;

  /** Null where the tiles are flat, and so their own sections. */
  private final int[] owners;

  /** Cuts the tiles of weights of this size, which they lie inside. */
  public Sections(Rectangles tiles, int width, int height) {
    if (!tiles.isVolume()) {
      rectangles = tiles;
      owners = null;
      return;
    }
    long count = IntStream.range(0, tiles.size()).mapToLong(tiles::depth).sum();
    Memory.require(
        BYTES_EACH * (double) count, "Cutting the boxes into slices", "Use fewer slices");
    Rectangles all = new Rectangles();
    IntStream.Builder boxes = IntStream.builder();
    for (int i = 0; i < tiles.size(); i++) {
      for (int z = tiles.z0(i); z < tiles.z1(i); z++) {
        int top = z * tiles.sliceHeight();
        all.add(tiles.x0(i), top + tiles.y0(i), tiles.x1(i), top + tiles.y1(i));
        boxes.add(i);
      }
    }
    int[] order = all.readingOrder(width, height);
    int[] unordered = boxes.build().toArray();
    rectangles = all.select(order);
    owners = Arrays.stream(order).map(i -> unordered[i]).toArray();
  }

  /** Returns the sections, ordered by top, then left, if the tiles were. */
  public Rectangles rectangles() {
    return rectangles;
  }

  /** Returns the index of the tile that a section is part of. */
  public int tile(int section) {
    return owners == null ? section : owners[section];
  }
}
