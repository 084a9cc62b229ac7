package org.maxmintiling.tilers.volume;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;

/**
 * Boxes that each reach the floor, with the least spread in calibrated units that it can find.
 *
 * <p>A part is summed into a {@link CellLattice} of about ten cells a side, on which a {@link
 * CutTable} finds the best edge-to-edge tiling exactly. Only the top cuts are kept, and each part
 * is solved again on a finer lattice, until the lattice is the voxels themselves.
 *
 * <p>The spread is measured, not proven. The time is near linear in the boxes. A thread holds one
 * table and the voxels of one district; a sparse volume's occupied cells are copied once.
 */
public final class SharpVolumeTiler implements Tiler {

  /** A part of so few boxes is a district, which one thread finishes. */
  private static final double DISTRICT_BOXES = 256;

  /** A smaller volume is still shared among the threads, in about so many districts. */
  private static final double LEAST_DISTRICTS = 8;

  private static final double SHARE_OF_TOP_LEVELS = 0.2;

  /** Past this ratio of a voxel's sides, squares of distances could overflow or vanish. */
  private static final double MOST_UNEVEN = 1e12;

  @Override
  public Algorithm algorithm() {
    return Algorithm.SHARP;
  }

  @Override
  public boolean honours(Capability capability) {
    return capability != Capability.MAX_ASPECT;
  }

  @Override
  public double bytes(int width, int height) {
    double held = Math.min((double) width * height, StoredContent.MOST_HELD);
    return Math.min(held * held, LatticeSizes.largestTable()) + held * Voxels.bytesEach(2);
  }

  @Override
  public double sparseBytes(int width, int height, int cells) {
    return LatticeSizes.largestTable() + cells * Voxels.bytesEach(2);
  }

  @Override
  public Rectangles tile(Problem problem, Work work) {
    Signal signal = problem.signal();
    Gauge gauge = new Gauge(signal, problem.floor());
    Content content = StoredContent.of(signal, gauge, work).held();
    double[] steps = {1, moderate(problem.pixelAspect()), moderate(signal.sliceStep())};
    Shadows shadows = new Shadows(content, gauge, steps);
    CellLattice one = new CellLattice(content, shadows, gauge, new int[] {1, 1, 1});
    double capacity = one.capacity(one.cells, one.sumsOf(one.cells));
    double boxes = Math.min(capacity, (double) shadows.occupied);
    PartSplitter splitter =
        new PartSplitter(
            gauge, new LatticeSizes(problem.settings().effort(), boxes, problem.share()), steps);

    List<Part> districts =
        districts(
            new Part(content, boxes, false),
            Math.min(DISTRICT_BOXES, boxes / LEAST_DISTRICTS),
            splitter,
            work.part(0, SHARE_OF_TOP_LEVELS));
    if (districts.size() == 1 && !gauge.isReachedBy(content)) {
      return Rectangles.inVolume(signal.sliceHeight());
    }
    Rectangles[] finished = new Rectangles[districts.size()];
    work.part(SHARE_OF_TOP_LEVELS, 1)
        .forEach(
            finished.length,
            i -> finished[i] = finish(districts.get(i), splitter, signal.sliceHeight(), work));
    return Rectangles.join(finished);
  }

  private static double moderate(double ratio) {
    return Math.max(1 / MOST_UNEVEN, Math.min(ratio, MOST_UNEVEN));
  }

  /** Splits all large parts at once, round by round. */
  private static List<Part> districts(Part whole, double most, PartSplitter splitter, Work work) {
    List<Part> districts = new ArrayList<>();
    List<Part> open = Collections.singletonList(whole);
    for (Work rest = work; !open.isEmpty(); rest = rest.part(0.25, 1)) {
      List<Part> round = open;
      List<List<Part>> results = new ArrayList<>(Collections.nCopies(round.size(), null));
      rest.part(0, 0.25).forEach(round.size(), i -> results.set(i, splitter.split(round.get(i))));
      open = new ArrayList<>();
      for (int i = 0; i < round.size(); i++) {
        if (results.get(i).isEmpty()) {
          districts.add(new Part(round.get(i).content, 1, true));
        }
        for (Part part : results.get(i)) {
          (part.isFinal || part.capacity <= most ? districts : open).add(part);
        }
      }
    }
    return districts;
  }

  private static Rectangles finish(Part district, PartSplitter splitter, int height, Work work) {
    Rectangles boxes = Rectangles.inVolume(height);
    Deque<Part> open = new ArrayDeque<>(Collections.singleton(district));
    while (!open.isEmpty()) {
      work.checkCancelled();
      Part part = open.pop();
      List<Part> parts = part.isFinal ? Collections.emptyList() : splitter.split(part);
      parts.forEach(open::push);
      if (parts.isEmpty()) {
        Cuboid box = part.content.box();
        boxes.add(box.face(), box.start(2), box.end(2));
      }
    }
    return boxes;
  }
}
