package org.maxmintiling.tilers.sharp;

import java.util.List;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tiler;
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

  private static final int DISTRICT_TILES = 1 << 13;

  /** A part with so few tiles is a district however many pixels it has. */
  private static final int FEW_TILES = 64;

  /** With this many districts a thread, each thread takes whole districts. */
  private static final int DISTRICTS_PER_THREAD = 8;

  private static final double SHARE_OF_TOP_LEVELS = 0.1;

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
  public Rectangles tile(Problem problem, Work work) {
    Signal signal = problem.signal();
    Goal goal = new Goal(signal, problem.floor(), problem.pixelAspect());
    List<Weights> planes = PixelBatch.planesOf(signal);
    PixelFeed feed =
        signal.values(0) instanceof SparseWeights ? new RowListFeed(planes) : new DenseFeed(planes);
    Extent image = new Extent(0, 0, signal.width(), signal.height());
    Fineness usual = Fineness.of(problem.settings().effort(), problem.share(), image);
    Descent descent = new Descent(goal, feed);
    Pieces top = descent.start(image, usual, work);
    Fineness fineness = usual.forTiles(top.expectedTiles());
    if (feed instanceof DenseFeed && top.expectedTiles() <= DISTRICT_TILES) {
      descent.run(top, part -> false, fineness, work);
      return top.tiles;
    }
    descent.run(top, SharpTiler::isDistrict, fineness, work.part(0, SHARE_OF_TOP_LEVELS));

    Work rest = work.part(SHARE_OF_TOP_LEVELS, 1);
    int count = top.parts.size();
    Rectangles[] tiles = new Rectangles[count + 1];
    tiles[count] = top.tiles;
    if (count >= DISTRICTS_PER_THREAD * work.threads()) {
      Work silent = rest.part(0, 0).alone();
      rest.forEach(count, i -> tiles[i] = finish(top.parts.get(i), goal, feed, fineness, silent));
    } else {
      for (int i = 0; i < count; i++) {
        Work share = rest.part((double) i / count, (i + 1.0) / count);
        tiles[i] = finish(top.parts.get(i), goal, feed, fineness, share);
      }
    }
    return Rectangles.join(tiles);
  }

  private static boolean isDistrict(Part part) {
    return part.tiles <= (part.occupied <= RowListFeed.LARGEST_TREE ? DISTRICT_TILES : FEW_TILES);
  }

  private static Rectangles finish(
      Part district, Goal goal, PixelFeed feed, Fineness fineness, Work work) {
    Pieces pieces = new Pieces();
    pieces.parts.add(district);
    new Descent(goal, feed.within(district.extent, (int) district.occupied))
        .run(pieces, part -> false, fineness, work);
    return pieces.tiles;
  }
}
