package org.maxmintiling.bridge;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Table;
import org.maxmintiling.weights.Dimension;

/**
 * Measurements as an array of tiles by T, Z and channel. It has the planes that were measured. An
 * axis along which each tile has just one place, as with a tiling for each plane, has length 1.
 */
public final class SumGrid {

  private static final Dimension[] DIMENSIONS = {Dimension.T, Dimension.Z, Dimension.C};
  private static final String[] COLUMNS = {"T", "Z", "Channel"};

  private final String axes;
  private final int[] numbers;

  /** The places along each axis, in rising order; none if the axis has length 1. */
  private final int[][] places = new int[COLUMNS.length][];

  private final double[] sums;
  private final double[] noise;

  SumGrid(Measurements measurements) {
    StringBuilder letters = new StringBuilder();
    for (Dimension dimension : DIMENSIONS) {
      letters.append(SharedPlanes.letterOf(dimension, measurements.shape()));
    }
    axes = letters.toString();
    Table table = measurements.table(Layout.LONG);
    List<String> names = table.columns();
    int tile = names.indexOf("Tile");
    int[] columns = Arrays.stream(COLUMNS).mapToInt(names::indexOf).toArray();
    numbers = findPlaces(table, tile, columns);
    double size = Arrays.stream(lengths()).asDoubleStream().reduce(1, (a, b) -> a * b);
    int sumColumn = names.indexOf("Sum");
    int noiseColumn = names.indexOf("Noise");
    sums = PythonTable.allocate(size);
    noise = PythonTable.allocate(noiseColumn < 0 ? 0 : size);
    Arrays.fill(sums, Double.NaN);
    Arrays.fill(noise, Double.NaN);
    table.forEachRow(
        row -> {
          int at = Arrays.binarySearch(numbers, (int) row[tile]);
          for (int axis = 0; axis < columns.length; axis++) {
            if (places[axis].length > 0) {
              at *= places[axis].length;
              at += Arrays.binarySearch(places[axis], (int) row[columns[axis]]);
            }
          }
          sums[at] = row[sumColumn];
          if (noiseColumn >= 0) {
            noise[at] = row[noiseColumn];
          }
        });
  }

  /** Returns the tiles' numbers. */
  private int[] findPlaces(Table table, int tile, int[] columns) {
    Map<Integer, double[]> firstRows = new HashMap<>();
    BitSet[] seen = new BitSet[columns.length];
    Arrays.setAll(seen, axis -> new BitSet());
    boolean[] spanned = new boolean[columns.length];
    table.forEachRow(
        row -> {
          double[] first = firstRows.computeIfAbsent((int) row[tile], number -> row);
          for (int axis = 0; axis < columns.length; axis++) {
            int column = columns[axis];
            if (column >= 0) {
              seen[axis].set((int) row[column]);
              spanned[axis] |= (int) row[column] != (int) first[column];
            }
          }
        });
    Arrays.setAll(places, axis -> spanned[axis] ? seen[axis].stream().toArray() : new int[0]);
    return firstRows.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /** Returns the letters of the three axes after that of the tiles. */
  public String axes() {
    return axes;
  }

  /** Returns the lengths of all four axes, of which the last changes fastest. */
  public int[] lengths() {
    return IntStream.concat(
            IntStream.of(numbers.length),
            Arrays.stream(places).mapToInt(along -> Math.max(1, along.length)))
        .toArray();
  }

  /** Returns the number of each tile. */
  public int[] numbers() {
    return numbers;
  }

  /** Returns the sums, which are NaN where nothing was measured. */
  public double[] sums() {
    return sums;
  }

  /** Returns the noise of each sum, or nothing if it is not known. */
  public double[] noise() {
    return noise;
  }
}
