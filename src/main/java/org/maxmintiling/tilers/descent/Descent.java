package org.maxmintiling.tilers.descent;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Problem;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.TileRoom;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * Finds tiles that each reach the floor, at the least total {@link TileCost} that it can.
 *
 * <p>A box is summed into a {@link Lattice} of a few dozen lines each way, on which a {@link
 * CutProgram} finds the best edge-to-edge tiling exactly. Only the top cuts are kept, and each part
 * is solved again on a finer lattice, until the lattice is the pixels themselves or no cut pays.
 *
 * <p>The image is first split into districts of some thousand tiles, which are finished one by one.
 * That bounds the memory for parts, and for the index that sparse images need.
 */
public final class Descent {

  private static final int DISTRICT_TILES = 1 << 12;

  /** A part with so few tiles is a district however many pixels it has. */
  private static final int FEW_TILES = 64;

  /** With this many districts a thread, each thread takes whole districts. */
  private static final int DISTRICTS_PER_THREAD = 8;

  private static final double SHARE_OF_TOP_LEVELS = 0.1;

  /** A point in a tree, with a value and a variance. */
  private static final double POINT_BYTES = 28;

  private Descent() {}

  /** Returns whether the descent honours an option or a kind of floor, whatever its cost. */
  public static boolean honours(Capability capability) {
    return capability != Capability.MAX_ASPECT && capability != Capability.VOLUME;
  }

  /** Returns the most bytes needed beyond the tiles, with so many occupied cells if sparse. */
  public static double bytes(int width, int height, int sparseCells) {
    return Fineness.largestTable((double) width * height)
        + POINT_BYTES * Math.min(sparseCells, RowListFeed.LARGEST_TREE);
  }

  /** Returns the tiles, or none if the noise is correlated and no tiling was found. */
  public static Rectangles tile(Problem problem, TileCost cost, Work work) {
    List<Weights> planes = PixelBatch.planesOf(problem.signal());
    planes.addAll(cost.planes);
    Box image = new Box(0, 0, problem.signal().width(), problem.signal().height());
    Fineness usual = Fineness.of(problem.settings().effort(), problem.share(), image);
    Goal goal = new Goal(problem, cost);
    PixelFeed feed = PixelFeed.of(planes);
    Levels levels = new Levels(goal, feed);
    CutNode whole = new CutNode(image, 2, 0, Double.POSITIVE_INFINITY);
    levels.split(whole, usual, work);
    double tiles = whole.pieces.expectedTiles();
    Fineness fineness = usual.forTiles(tiles);
    if (!TileRoom.fits(tiles)) {
      TileRoom.require(tiles * yieldOf(whole, levels, fineness, work.part(0, 0)));
    }
    if (isDistrict(tiles, whole.occupied)) {
      levels.within(whole, work).run(whole.pieces.parts, part -> false, fineness, work);
    } else {
      List<CutNode> districts =
          levels.run(
              whole.pieces.parts,
              part -> isDistrict(part.tiles, part.occupied),
              fineness,
              work.part(0, SHARE_OF_TOP_LEVELS));
      finish(districts, levels, fineness, work.part(SHARE_OF_TOP_LEVELS, 1));
    }
    Rectangles result = new Rectangles();
    whole.collect(result);
    return goal.joinable ? cost.table.apply(goal).polish(result, feed.open(), work) : result;
  }

  /** Returns the share of a split box's expected tiles that a trial in its largest part gives. */
  private static double yieldOf(CutNode box, Levels levels, Fineness fineness, Work work) {
    if (box.pieces.parts.isEmpty()) {
      return 1;
    }
    CutNode largest =
        Collections.max(box.pieces.parts, Comparator.comparingDouble(part -> part.tiles));
    CutNode trial =
        new CutNode(largest.extent, largest.tiles, largest.occupied, largest.tilesAtLastCourses);
    if (isDistrict(trial.tiles, trial.occupied)) {
      finish(trial, levels, fineness, work);
      return trial.pieces.expectedTiles() / trial.tiles;
    }
    levels.split(trial, fineness, work);
    return trial.pieces.expectedTiles() / trial.tiles * yieldOf(trial, levels, fineness, work);
  }

  private static boolean isDistrict(double tiles, double occupied) {
    return tiles <= (occupied <= RowListFeed.LARGEST_TREE ? DISTRICT_TILES : FEW_TILES);
  }

  private static void finish(List<CutNode> districts, Levels levels, Fineness fineness, Work work) {
    int count = districts.size();
    if (count >= DISTRICTS_PER_THREAD * work.threads()) {
      Work silent = work.part(0, 0).alone();
      work.forEach(count, i -> finish(districts.get(i), levels, fineness, silent));
    } else {
      for (int i = 0; i < count; i++) {
        finish(
            districts.get(i), levels, fineness, work.part((double) i / count, (i + 1.0) / count));
      }
    }
  }

  private static void finish(CutNode district, Levels levels, Fineness fineness, Work work) {
    levels
        .within(district, work)
        .run(Collections.singletonList(district), part -> false, fineness, work);
    district.settle();
  }
}
