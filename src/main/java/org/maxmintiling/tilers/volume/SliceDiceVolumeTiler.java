package org.maxmintiling.tilers.volume;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmintiling.tilers.slicedice.SliceDiceTiler;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.SlabUnits;
import org.maxmintiling.weights.Units;
import org.maxmintiling.work.Work;

/**
 * The paper's Theorem 1, carried into a volume. Slices are gathered into slabs that just reach W,
 * each slab is projected along Z and tiled as a plane, and the light remainder joins the last slab.
 *
 * <p>It gives at least a sixth of the most boxes possible, as {@code docs/volumes.md} proves. It
 * takes linear time, and a few rows of memory, or for a sparse volume a copy of a slab.
 */
public final class SliceDiceVolumeTiler implements Tiler {

  @Override
  public Algorithm algorithm() {
    return Algorithm.SLICE_DICE;
  }

  @Override
  public boolean honours(Capability capability) {
    return capability == Capability.VOLUME;
  }

  @Override
  public double bytes(int width, int height) {
    return 36.0 * width + 20.0 * height;
  }

  @Override
  public String guarantee(Problem problem) {
    return problem.promise()
        + ". The count is at least p/6, where p is the best possible."
        + problem.proviso();
  }

  @Override
  public Rectangles tile(Problem problem, Work work) {
    Units units = problem.units(work.part(0, 0));
    int height = problem.signal().sliceHeight();
    int[] edges = slabEdges(units, height);
    Rectangles[] slabs = new Rectangles[edges.length - 1];
    work.forEach(
        slabs.length,
        slab -> {
          Units plane = SlabUnits.of(units, height, edges[slab], edges[slab + 1]);
          Rectangles faces = SliceDiceTiler.dice(plane, work.part(0, 0));
          int end = slab == slabs.length - 1 ? problem.signal().depth() : edges[slab + 1];
          slabs[slab] = Rectangles.inVolume(height);
          for (int i = 0; i < faces.size(); i++) {
            slabs[slab].add(faces.box(i), edges[slab], end);
          }
        });
    return Rectangles.join(slabs);
  }

  /** Returns where each slab starts, and where the last one reaches W. */
  private static int[] slabEdges(Units units, int height) {
    IntStream.Builder edges = IntStream.builder().add(0);
    long weight = 0;
    for (int top = 0; top < units.height(); top += height) {
      weight += Arrays.stream(units.rowTotals(), top, top + height).sum();
      if (weight >= units.need()) {
        edges.add(top / height + 1);
        weight = 0;
      }
    }
    return edges.build().toArray();
  }
}
