package org.maxmintiling.tilers.volume;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.maxmintiling.testing.Volume;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** Awkward volumes, and checks of boxes that go voxel by voxel. */
final class Boxes {

  private Boxes() {}

  /** Returns in turn any shape, one slice, one column, one row, empty slices and a hot voxel. */
  static Volume awkward(int seed) {
    Random random = new Random(seed);
    int kind = seed % 6;
    int width = kind == 2 ? 1 : 1 + random.nextInt(9);
    int height = kind == 2 || kind == 3 ? 1 : 1 + random.nextInt(9);
    int depth = kind == 1 ? 1 : 1 + random.nextInt(kind == 2 ? 90 : 8);
    double unit = new double[] {1, 1, 0.1, 0.3, Math.PI}[random.nextInt(5)];
    int levels = 2 + random.nextInt(5);
    Volume volume =
        Volume.of(
            width,
            height,
            depth,
            0.5 + random.nextInt(4),
            (x, y, z) -> kind == 4 && z % 3 != 1 ? 0 : unit * random.nextInt(levels));
    volume.values()[random.nextInt(volume.values().length)] = kind == 5 ? 1e18 : 20;
    return volume;
  }

  /** Returns the boxes, having checked that they cover once and are the same on four threads. */
  static Rectangles tile(Tiler tiler, Volume volume, Problem problem) {
    Rectangles boxes = tiler.tile(problem, Work.start(Progress.NONE, 1));
    int[] covers = new int[volume.values().length];
    for (int i = 0; i < boxes.size(); i++) {
      assertTrue(boxes.area(i) > 0);
      voxels(volume, boxes, i).forEach(voxel -> covers[voxel]++);
    }
    assertTrue(Arrays.stream(covers).allMatch(count -> count == 1), "Each voxel is in one box");
    assertEquals(names(boxes), names(tiler.tile(problem, Work.start(Progress.NONE, 4))));
    return boxes;
  }

  static List<String> names(Rectangles boxes) {
    return IntStream.range(0, boxes.size())
        .mapToObj(i -> boxes.box(i) + ", z=" + boxes.z0(i) + " to " + boxes.z1(i))
        .sorted()
        .toList();
  }

  /** Returns the indices of a box's voxels that are in the volume's values. */
  static IntStream voxels(Volume volume, Rectangles boxes, int i) {
    IntStream.Builder voxels = IntStream.builder();
    for (int z = boxes.z0(i); z < boxes.z1(i); z++) {
      for (int y = boxes.y0(i); y < boxes.y1(i); y++) {
        for (int x = boxes.x0(i); x < boxes.x1(i); x++) {
          voxels.add((z * volume.height() + y) * volume.width() + x);
        }
      }
    }
    return voxels.build();
  }

  static BigDecimal sum(Volume volume, Rectangles boxes, int i) {
    return voxels(volume, boxes, i)
        .mapToDouble(voxel -> volume.values()[voxel])
        .filter(Double::isFinite)
        .mapToObj(BigDecimal::new)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  static void assertReach(Volume volume, Rectangles boxes, double minWeight) {
    for (int i = 0; i < boxes.size(); i++) {
      assertTrue(sum(volume, boxes, i).compareTo(new BigDecimal(minWeight)) >= 0, "Box " + i);
    }
  }
}
