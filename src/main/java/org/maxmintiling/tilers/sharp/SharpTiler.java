package org.maxmintiling.tilers.sharp;

import java.util.Collections;
import java.util.List;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * Tiles that each reach the floor, with the least spread that it can find.
 *
 * <p>The cost of a tile is its second moment about its centre of mass, and costs add. A box is
 * summed into a {@link Lattice} of a few dozen lines each way, on which a {@link CutProgram} finds
 * the best edge-to-edge tiling exactly. Only the top cuts are kept, and each part is solved again
 * on a finer lattice, until the lattice is the pixels themselves.
 *
 * <p>The image is first split into districts of some thousand tiles, which are finished one by one.
 * That bounds the memory for parts, and for the index that sparse images need.
 *
 * @see Algorithm#SHARP for guarantee, time, memory and limit
 */
public final class SharpTiler implements Tiler {

  private static final int DISTRICT_TILES = 1 << 12;

  /** A part with so few tiles is a district however many pixels it has. */
  private static final int FEW_TILES = 64;

  /** With this many districts a thread, each thread takes whole districts. */
  private static final int DISTRICTS_PER_THREAD = 8;

  private static final double SHARE_OF_TOP_LEVELS = 0.1;

  /** The share of tiles that the normal effort usually gains over the fast one. */
  private static final double GAIN_OVER_FAST = 0.022;

  /** A point in a tree, with a value and a variance. */
  private static final double POINT_BYTES = 28;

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
    return Fineness.largestTable((double) width * height);
  }

  @Override
  public double sparseBytes(int width, int height, int cells) {
    return bytes(width, height) + POINT_BYTES * Math.min(cells, RowListFeed.LARGEST_TREE);
  }

  @Override
  public double gainOverQuicker() {
    return GAIN_OVER_FAST;
  }

  @Override
  public Rectangles tile(Problem problem, Work work) {
    Signal signal = problem.signal();
    Goal goal = new Goal(signal, problem.floor(), problem.pixelAspect());
    List<Weights> planes = PixelBatch.planesOf(signal);
    PixelFeed feed =
        signal.values(0) instanceof SparseWeights ? new RowListFeed(planes) : new DenseFeed(planes);
    Box image = new Box(0, 0, signal.width(), signal.height());
    Fineness usual = Fineness.of(problem.settings().effort(), problem.share(), image);
    Descent descent = new Descent(goal, feed);
    CutNode whole = new CutNode(image, 2, 0, Double.POSITIVE_INFINITY);
    descent.split(whole, usual, work);
    double tiles = whole.pieces.expectedTiles();
    Fineness fineness = usual.forTiles(tiles);
    if (isDistrict(tiles, whole.occupied)) {
      descent.within(whole).run(whole.pieces.parts, part -> false, fineness, work);
    } else {
      List<CutNode> districts =
          descent.run(
              whole.pieces.parts,
              part -> isDistrict(part.tiles, part.occupied),
              fineness,
              work.part(0, SHARE_OF_TOP_LEVELS));
      finish(districts, descent, fineness, work.part(SHARE_OF_TOP_LEVELS, 1));
    }
    Rectangles result = new Rectangles();
    whole.collect(result);
    return result;
  }

  private static boolean isDistrict(double tiles, double occupied) {
    return tiles <= (occupied <= RowListFeed.LARGEST_TREE ? DISTRICT_TILES : FEW_TILES);
  }

  private static void finish(
      List<CutNode> districts, Descent descent, Fineness fineness, Work work) {
    int count = districts.size();
    if (count >= DISTRICTS_PER_THREAD * work.threads()) {
      Work silent = work.part(0, 0).alone();
      work.forEach(count, i -> finish(districts.get(i), descent, fineness, silent));
    } else {
      for (int i = 0; i < count; i++) {
        finish(
            districts.get(i), descent, fineness, work.part((double) i / count, (i + 1.0) / count));
      }
    }
  }

  private static void finish(CutNode district, Descent descent, Fineness fineness, Work work) {
    descent
        .within(district)
        .run(Collections.singletonList(district), part -> false, fineness, work);
    district.settle();
  }
}
