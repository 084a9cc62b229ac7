package org.maxmintiling.io.write.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.tiling.Rectangles;

/**
 * Traces a set of pixels into polygons that are valid as simple features: no ring touches itself.
 *
 * <p>The pixels come as runs along rows. Each run has two upright sides, numbered {@code 2 * run}
 * for the left, which a ring climbs, and {@code 2 * run + 1} for the right, which it descends. On
 * the line between two rows, the ends of their sides pair up from left to right into level edges.
 */
final class Outline {

  /** For each run: its row, its first column, and the column after it. */
  private final List<int[]> runs = new ArrayList<>();

  /** A forest in which runs that share an edge have one root. */
  private int[] parents;

  /** The side that a ring takes after each side; -1 once it has been traced. */
  private int[] next;

  /** Returns the {@link #polygons} of the pixels that count in a bin, in the image's pixels. */
  static List<List<List<int[]>>> of(Bins bins, int bin) {
    int left = bins.box().x0;
    int top = bins.box().y0;
    if (!bins.isRectangle(bin)) {
      Outline outline = new Outline();
      bins.forEachPixelRun(bin, (y, x0, x1) -> outline.add(top + y, left + x0, left + x1));
      return outline.polygons();
    }
    Rectangles bounds = bins.bounds();
    int[][] corners = {
      {left + bounds.x0(bin), top + bounds.y0(bin)},
      {left + bounds.x1(bin), top + bounds.y0(bin)},
      {left + bounds.x1(bin), top + bounds.y1(bin)},
      {left + bounds.x0(bin), top + bounds.y1(bin)}
    };
    return Collections.singletonList(Collections.singletonList(Arrays.asList(corners)));
  }

  /** Adds the pixels of row y from x0 up to x1. Runs come by row, and then by column. */
  void add(int y, int x0, int x1) {
    int[] last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last[0] == y && last[2] == x0) {
      last[2] = x1;
    } else {
      runs.add(new int[] {y, x0, x1});
    }
  }

  /**
   * Returns each connected piece as its outer ring and then its holes. A ring is a list of corners,
   * with the pixels on its left if y is taken to point up.
   */
  List<List<List<int[]>>> polygons() {
    joinTouchingRuns();
    linkSides();
    Map<Integer, List<List<int[]>>> pieces = new LinkedHashMap<>();
    for (int side = 0; side < next.length; side++) {
      if (next[side] >= 0) {
        // The first side of a piece is in its top row, and so on its outer ring.
        pieces.computeIfAbsent(root(side / 2), piece -> new ArrayList<>()).add(trace(side));
      }
    }
    return new ArrayList<>(pieces.values());
  }

  private void joinTouchingRuns() {
    parents = IntStream.range(0, runs.size()).toArray();
    int first = 0;
    for (int run = 0; run < runs.size(); run++) {
      int[] lower = runs.get(run);
      while (row(first) < lower[0] - 1 || (row(first) < lower[0] && x(2 * first + 1) <= lower[1])) {
        first++;
      }
      for (int upper = first; row(upper) < lower[0] && x(2 * upper) < lower[2]; upper++) {
        parents[root(run)] = root(upper);
      }
    }
  }

  private int root(int run) {
    int root = run;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  private void linkSides() {
    next = new int[2 * runs.size()];
    Map<Integer, List<Integer>> lines = new LinkedHashMap<>();
    for (int side = 0; side < next.length; side++) {
      lines.computeIfAbsent(row(side / 2), y -> new ArrayList<>()).add(side);
      lines.computeIfAbsent(row(side / 2) + 1, y -> new ArrayList<>()).add(side);
    }
    lines.forEach(
        (y, sides) -> {
          sides.sort(this::compareAlongLine);
          for (int i = 0; i < sides.size(); i += 2) {
            boolean arrives = endLine(sides.get(i)) == y;
            next[sides.get(arrives ? i : i + 1)] = sides.get(arrives ? i + 1 : i);
          }
        });
  }

  /**
   * Where two pixels meet only at a corner, rings go round each pixel if they are of two pieces,
   * and round each gap if they are of one.
   */
  private int compareAlongLine(int side, int other) {
    if (x(side) != x(other)) {
      return Integer.compare(x(side), x(other));
    }
    int leftSideFirst = Integer.compare(side % 2, other % 2);
    return root(side / 2) == root(other / 2) ? leftSideFirst : -leftSideFirst;
  }

  private List<int[]> trace(int first) {
    List<int[]> ring = new ArrayList<>();
    for (int side = first; next[side] >= 0; ) {
      int following = next[side];
      if (x(side) != x(following)) {
        int y = endLine(side);
        ring.addAll(Arrays.asList(new int[] {x(side), y}, new int[] {x(following), y}));
      }
      next[side] = -1;
      side = following;
    }
    return ring;
  }

  private int row(int run) {
    return runs.get(run)[0];
  }

  private int x(int side) {
    return runs.get(side / 2)[1 + side % 2];
  }

  /** Returns the line at which a ring leaves a side. */
  private int endLine(int side) {
    return row(side / 2) + side % 2;
  }
}
