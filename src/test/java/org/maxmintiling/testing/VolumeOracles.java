package org.maxmintiling.testing;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;

/** Spreads and exact optima of boxes in a volume of counts, sharing nothing with the tilers. */
public final class VolumeOracles {

  private final Volume volume;
  private final double minWeight;

  /** Summed tables of the mass, its three first moments and its second moment. */
  private final double[][] tables = new double[5][];

  public VolumeOracles(Volume volume, double minWeight) {
    this.volume = volume;
    this.minWeight = minWeight;
    double own = (2 + volume.step() * volume.step()) / 12;
    for (int moment = 0; moment < tables.length; moment++) {
      double[] table = new double[corner(0, 0, volume.depth() + 1)];
      tables[moment] = table;
      for (int z = 0; z < volume.depth(); z++) {
        for (int y = 0; y < volume.height(); y++) {
          for (int x = 0; x < volume.width(); x++) {
            double deep = z * volume.step();
            double[] factors = {1, x, y, deep, x * x + y * y + deep * deep + own};
            table[corner(x + 1, y + 1, z + 1)] =
                volume.at(x, y, z) * factors[moment] - sum(moment, x, y, z, x + 1, y + 1, z + 1);
          }
        }
      }
    }
  }

  private int corner(int x, int y, int z) {
    return (z * (volume.height() + 1) + y) * (volume.width() + 1) + x;
  }

  /** Takes a box as x0, y0, z0, x1, y1, z1. */
  private double sum(int moment, int... box) {
    return face(tables[moment], box, box[5]) - face(tables[moment], box, box[2]);
  }

  private double face(double[] table, int[] box, int z) {
    return table[corner(box[3], box[4], z)]
        - table[corner(box[0], box[4], z)]
        - table[corner(box[3], box[1], z)]
        + table[corner(box[0], box[1], z)];
  }

  private double cost(int... box) {
    double x = sum(1, box);
    double y = sum(2, box);
    double z = sum(3, box);
    return sum(4, box) - (x * x + y * y + z * z) / sum(0, box);
  }

  private int[] whole() {
    return new int[] {0, 0, 0, volume.width(), volume.height(), volume.depth()};
  }

  /** Returns the RMS distance of the counts from the centres of their boxes. */
  public double spread(Rectangles boxes) {
    double cost =
        IntStream.range(0, boxes.size())
            .mapToDouble(
                i ->
                    cost(
                        boxes.x0(i),
                        boxes.y0(i),
                        boxes.z0(i),
                        boxes.x1(i),
                        boxes.y1(i),
                        boxes.z1(i)))
            .sum();
    return Math.sqrt(cost / sum(0, whole()));
  }

  /** Returns the least spread of any edge-to-edge tiling, by trying every cut of every box. */
  public double leastSpread() {
    int[] sides = {volume.width(), volume.height(), volume.depth()};
    float[][][] least = new float[range(0, sides[2] + 1)][range(0, sides[1] + 1)][];
    for (int z1 = 1; z1 <= sides[2]; z1++) {
      for (int z0 = z1 - 1; z0 >= 0; z0--) {
        for (int y1 = 1; y1 <= sides[1]; y1++) {
          for (int y0 = y1 - 1; y0 >= 0; y0--) {
            least[range(z0, z1)][range(y0, y1)] = leastAlongX(least, y0, z0, y1, z1);
          }
        }
      }
    }
    double cost = least[range(0, sides[2])][range(0, sides[1])][range(0, sides[0])];
    return Math.sqrt(cost / sum(0, whole()));
  }

  private float[] leastAlongX(float[][][] least, int y0, int z0, int y1, int z1) {
    float[] row = new float[range(0, volume.width() + 1)];
    for (int x1 = 1; x1 <= volume.width(); x1++) {
      for (int x0 = x1 - 1; x0 >= 0; x0--) {
        int[] box = {x0, y0, z0, x1, y1, z1};
        row[range(x0, x1)] = sum(0, box) < minWeight ? Float.POSITIVE_INFINITY : (float) cost(box);
      }
    }
    for (int y = y0 + 1; y < y1; y++) {
      improve(row, least[range(z0, z1)][range(y0, y)], least[range(z0, z1)][range(y, y1)]);
    }
    for (int z = z0 + 1; z < z1; z++) {
      improve(row, least[range(z0, z)][range(y0, y1)], least[range(z, z1)][range(y0, y1)]);
    }
    for (int x1 = 1; x1 <= volume.width(); x1++) {
      for (int x0 = x1 - 1; x0 >= 0; x0--) {
        for (int x = x0 + 1; x < x1; x++) {
          row[range(x0, x1)] = Math.min(row[range(x0, x1)], row[range(x0, x)] + row[range(x, x1)]);
        }
      }
    }
    return row;
  }

  private static void improve(float[] row, float[] first, float[] second) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Math.min(row[i], first[i] + second[i]);
    }
  }

  private static int range(int start, int end) {
    return end * (end - 1) / 2 + start;
  }

  /** Halves the weight across the longest calibrated side that can be cut, again and again. */
  public Rectangles medianSplit() {
    Rectangles boxes = Rectangles.inVolume(volume.height());
    medianSplit(whole(), boxes);
    return boxes;
  }

  private void medianSplit(int[] box, Rectangles boxes) {
    int[][] chosen = null;
    double longest = 0;
    for (int axis = 0; axis < 3; axis++) {
      double length = (box[axis + 3] - box[axis]) * (axis == 2 ? volume.step() : 1);
      int[][] halves = halves(box, axis);
      if (halves.length == 2 && length > longest) {
        chosen = halves;
        longest = length;
      }
    }
    if (chosen == null) {
      boxes.add(new Box(box[0], box[1], box[3], box[4]), box[2], box[5]);
    } else {
      medianSplit(chosen[0], boxes);
      medianSplit(chosen[1], boxes);
    }
  }

  private int[][] halves(int[] box, int axis) {
    int[][] best = {};
    double most = 0;
    for (int cut = box[axis] + 1; cut < box[axis + 3]; cut++) {
      int[][] sides = {box.clone(), box.clone()};
      sides[0][axis + 3] = cut;
      sides[1][axis] = cut;
      double lighter = Math.min(sum(0, sides[0]), sum(0, sides[1]));
      if (lighter >= minWeight && lighter > most) {
        best = sides;
        most = lighter;
      }
    }
    return best;
  }

  /** Returns the most boxes of any tiling, edge-to-edge or not, of at most 63 voxels. */
  public int mostBoxes() {
    return mostBoxes(0, new HashMap<>());
  }

  /** Tries every box whose corner is the first voxel that is not yet covered. */
  private int mostBoxes(long covered, Map<Long, Integer> known) {
    int first = Long.numberOfTrailingZeros(~covered);
    if (first >= volume.values().length) {
      return 0;
    }
    if (known.containsKey(covered)) {
      return known.get(covered);
    }
    int x = first % volume.width();
    int y = first / volume.width() % volume.height();
    int z = first / volume.width() / volume.height();
    int most = Integer.MIN_VALUE;
    for (int z1 = z + 1; z1 <= volume.depth(); z1++) {
      for (int y1 = y + 1; y1 <= volume.height(); y1++) {
        for (int x1 = x + 1; x1 <= volume.width(); x1++) {
          long bits = bits(x, y, z, x1, y1, z1);
          if ((bits & covered) == 0 && sum(0, x, y, z, x1, y1, z1) >= minWeight) {
            most = Math.max(most, 1 + mostBoxes(covered | bits, known));
          }
        }
      }
    }
    known.put(covered, most);
    return most;
  }

  private long bits(int... box) {
    long bits = 0;
    for (int z = box[2]; z < box[5]; z++) {
      for (int y = box[1]; y < box[4]; y++) {
        bits |= ((1L << box[3]) - (1L << box[0])) << (z * volume.height() + y) * volume.width();
      }
    }
    return bits;
  }
}
