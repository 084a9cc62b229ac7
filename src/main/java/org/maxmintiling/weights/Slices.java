package org.maxmintiling.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Lays the slices of a volume one below the other, as one tall plane in which row y of slice z is
 * row z * height + y. Whatever sums, masks or checks a plane then serves a volume too.
 */
public final class Slices {

  /** The most rows in all slices together. A sparse plane takes memory for each. */
  public static final int MOST_ROWS = 1 << 26;

  private Slices() {}

  /**
   * Stacks slices of one size. They are not copied, except that sparse ones give a sparse plane.
   */
  public static Weights stack(List<Weights> slices) {
    int width = slices.get(0).width();
    int height = slices.get(0).height();
    requireRows(height, slices.size());
    if (slices.stream().allMatch(slice -> slice.sparse().isPresent())) {
      return stackCells(slices, width, height);
    }
    return new View(
        width,
        height * slices.size(),
        () -> {
          Weights.Reader[] readers = new Weights.Reader[slices.size()];
          return (x, row, length, out) -> {
            int z = row / height;
            if (readers[z] == null) {
              readers[z] = slices.get(z).reader();
            }
            readers[z].read(x, row - z * height, length, out);
          };
        });
  }

  /** Refuses a volume whose slices have too many rows between them. */
  public static void requireRows(int height, int depth) {
    if ((long) height * depth > MOST_ROWS) {
      throw new TilingException(
          "A volume of "
              + depth
              + " slices of "
              + height
              + " rows passes the limit of 2^26 rows in all. Use larger cells, or a smaller part.");
    }
  }

  private static Weights stackCells(List<Weights> slices, int width, int height) {
    long count = slices.stream().mapToLong(slice -> slice.sparse().get().size()).sum();
    SparseWeights.RowListBuilder all =
        new SparseWeights.RowListBuilder(width, height * slices.size(), count);
    for (int z = 0; z < slices.size(); z++) {
      SparseWeights cells = slices.get(z).sparse().get();
      for (int y = 0; y < height; y++) {
        for (int i = cells.start(y); i < cells.start(y + 1); i++) {
          all.add(cells.column(i), z * height + y, cells.value(i));
        }
      }
    }
    return all.build();
  }

  /** Stacks the values of net planes, and likewise their variances and exposures. */
  public static NetPlane stackNet(List<NetPlane> slices) {
    return new NetPlane(
        stack(slices, NetPlane::values),
        stack(slices, slice -> slice.variance().orElse(null)),
        stack(slices, slice -> slice.exposure().orElse(null)));
  }

  private static Weights stack(List<NetPlane> slices, Function<NetPlane, Weights> part) {
    List<Weights> parts = slices.stream().map(part).collect(Collectors.toList());
    return parts.get(0) == null ? null : stack(parts);
  }

  /**
   * Sums, for each Z, those of the planes at some stack indices that lie in it, and stacks them.
   */
  public static NetPlane sum(NetPlanes planes, StackShape shape, int[] indices, Work work) {
    Map<Integer, List<Integer>> bySlice =
        Arrays.stream(indices)
            .boxed()
            .collect(Collectors.groupingBy(i -> shape.z(shape.position(i))));
    List<NetPlane> slices = new ArrayList<>();
    double count = shape.slices;
    for (int z = 0; z < shape.slices; z++) {
      int[] own =
          bySlice.getOrDefault(z, Collections.emptyList()).stream().mapToInt(i -> i).toArray();
      slices.add(planes.sum(own, work.part(z / count, (z + 1) / count)));
    }
    return stackNet(slices);
  }

  /**
   * Reads the objects of a volume within a selection, from labels with a plane for each slice, or
   * with one that serves them all.
   */
  public static LabelMap labels(PlaneStack labels, int depth, Selection selection, Work work) {
    List<Weights> slices = new ArrayList<>();
    for (int z = 0; z < depth; z++) {
      slices.add(selection.cut(labels.plane(labels.shape().planes() == 1 ? 1 : z + 1)));
    }
    Box box = selection.bounds();
    return LabelMap.of(
        stack(slices), place(Filters.Place.from(box.x0, box.y0, ""), box.height()), work);
  }

  /** Returns the first of the stacked slices in which a set has runs. */
  public static int front(PixelRuns sets, int set, int height) {
    return sets.top(set) / height;
  }

  /** Returns the slice after the last in which a set has runs. */
  public static int back(PixelRuns sets, int set, int height) {
    return (sets.bottom(set) - 1) / height + 1;
  }

  /** Returns the stacked slices of the box around a set, with all other voxels masked. */
  public static Weights cut(PixelRuns sets, int set, int height, Weights stacked) {
    if (stacked.height() == height) {
      return sets.cut(set, stacked);
    }
    Box face = face(sets, set, height);
    Box rows = sets.bounds(set);
    int front = front(sets, set, height);
    Weights own = sets.cut(set, stacked);
    return new View(
        face.width(),
        face.height() * (back(sets, set, height) - front),
        () -> {
          Weights.Reader reader = own.reader();
          return (x, y, length, out) -> {
            int row = (front + y / face.height()) * height + face.y0 + y % face.height();
            if (row >= rows.y0 && row < rows.y1) {
              reader.read(x, row - rows.y0, length, out);
            } else {
              Arrays.fill(out, 0, length, Double.NaN);
            }
          };
        });
  }

  /** Returns the smallest rectangle that holds a set of runs in each of the stacked slices. */
  public static Box face(PixelRuns sets, int set, int height) {
    Box bounds = sets.bounds(set);
    if (bounds.y1 <= height) {
      return bounds;
    }
    int[] rows = {height, 0};
    sets.forEach(
        set,
        (row, x0, x1) -> {
          rows[0] = Math.min(rows[0], row % height);
          rows[1] = Math.max(rows[1], row % height + 1);
        });
    return new Box(bounds.x0, rows[0], bounds.x1, rows[1]);
  }

  /** Names the pixels of stacked slices, given the names of those of one slice. */
  public static Filters.Place place(Filters.Place inSlice, int height) {
    return (x, row) -> inSlice.name(x, row % height) + " at Z = " + (row / height + 1);
  }
}
