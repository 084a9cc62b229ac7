package org.maxmintiling.map;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.quantity.PixelSums;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Work;

/** The map in one tiling: of a plane, a sum of planes or a volume. */
final class MapLayer {

  /** Which group of planes it belongs to, from 0. */
  final int group;

  /** The stack index of its first plane, or 0 for a summed stack. */
  final int slice;

  final BinValues values;
  final Bins bins;
  private final Function<Work, Areas> finder;
  private SmoothedAreas smoothing;

  /** Each bin's number in the high half, and its index in the low half, sorted. */
  private long[] byNumber;

  /**
   * Creates a layer.
   *
   * @param finder gives the areas, if they are ever needed
   */
  MapLayer(int group, int slice, BinValues values, Function<Work, Areas> finder) {
    this.group = group;
    this.slice = slice;
    this.values = values;
    this.finder = finder;
    bins = values.bins;
  }

  /** Returns the sums of each slice over T, stacked. */
  static PixelSums sumsOfVolume(StackShape shape, Function<int[], PixelSums> sumsAt) {
    return PixelSums.stack(
        IntStream.range(0, shape.slices)
            .mapToObj(shape::positionsOfSlice)
            .map(sumsAt)
            .collect(Collectors.toList()));
  }

  /** Takes the smooth map that the tiler followed. */
  synchronized void keep(SmoothedAreas made) {
    smoothing = made;
  }

  /** Returns the smooth map, which the first call may have to make. */
  synchronized SmoothedAreas smoothing(GuideSmoother smoother, Work work) {
    if (smoothing == null) {
      smoothing = new SmoothedAreas(values.sums, areas(work.part(0, 0)), smoother, work);
    }
    return smoothing;
  }

  synchronized Areas areas(Work work) {
    return smoothing == null ? finder.apply(work) : smoothing.areas;
  }

  /** Returns the value or error of the first bin in some layers that has a number, or NaN. */
  static double figure(List<MapLayer> layers, int number, int channel, boolean error) {
    for (MapLayer layer : layers) {
      int bin = layer.find(number);
      if (bin >= 0) {
        return (error ? layer.values.errors : layer.values.values)[channel][bin];
      }
    }
    return Double.NaN;
  }

  /** Returns the index of the bin that users know by a number, or -1. */
  private synchronized int find(int number) {
    if (byNumber == null) {
      byNumber =
          IntStream.range(0, bins.size())
              .mapToLong(bin -> (long) bins.number(bin) << Integer.SIZE | bin)
              .sorted()
              .toArray();
    }
    int found = Arrays.binarySearch(byNumber, (long) number << Integer.SIZE);
    int next = found < 0 ? ~found : found;
    return next < byNumber.length && byNumber[next] >> Integer.SIZE == number
        ? (int) byNumber[next]
        : -1;
  }

  /** Returns the map's columns, as functions of a bin's index. */
  Map<String, IntToDoubleFunction> columns() {
    Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
    for (MapColumn column : MapColumn.of(values.estimator)) {
      double[] figures = (column.isError ? values.errors : values.values)[column.channel];
      columns.put(column.name, bin -> figures[bin]);
    }
    return columns;
  }
}
