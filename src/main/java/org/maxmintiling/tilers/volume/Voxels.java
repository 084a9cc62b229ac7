package org.maxmintiling.tilers.volume;

import java.util.function.Consumer;

/**
 * The occupied voxels of a box, as the entries {@link #from} up to {@link #to} of some arrays. Its
 * parts share those arrays: a split reorders the entries, and each part takes a range of its own.
 */
final class Voxels implements Content {

  /** Each voxel's x, y and z. */
  final int[][] at;

  /** Its value in each of the {@link Gauge}'s planes. */
  final double[][] planes;

  final int from;
  int to;

  private final Cuboid box;

  /** Makes room for voxels, which are then added. */
  Voxels(Cuboid box, int planes, int room) {
    this(box, new int[Cuboid.AXES][room], new double[planes][room], 0, 0);
  }

  private Voxels(Cuboid box, int[][] at, double[][] planes, int from, int to) {
    this.box = box;
    this.at = at;
    this.planes = planes;
    this.from = from;
    this.to = to;
  }

  static double bytesEach(int planes) {
    return Cuboid.AXES * Integer.BYTES + planes * Double.BYTES;
  }

  /** Adds a voxel, and returns the entry at which to put its values. */
  int add(int x, int y, int z) {
    at[0][to] = x;
    at[1][to] = y;
    at[2][to] = z;
    return to++;
  }

  @Override
  public Cuboid box() {
    return box;
  }

  @Override
  public long mostVoxels() {
    return (long) to - from;
  }

  @Override
  public void forEach(Consumer<Voxels> receiver) {
    receiver.accept(this);
  }

  @Override
  public Content held() {
    return this;
  }

  @Override
  public Content[] split(int axis, int cut) {
    int[] places = at[axis];
    int low = from;
    int high = to;
    while (low < high) {
      if (places[low] < cut) {
        low++;
      } else if (places[--high] < cut) {
        swap(low++, high);
      }
    }
    return new Content[] {
      new Voxels(box.before(axis, cut), at, planes, from, low),
      new Voxels(box.after(axis, cut), at, planes, low, to)
    };
  }

  private void swap(int one, int other) {
    for (int[] places : at) {
      int place = places[one];
      places[one] = places[other];
      places[other] = place;
    }
    for (double[] values : planes) {
      double value = values[one];
      values[one] = values[other];
      values[other] = value;
    }
  }
}
