package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/**
 * A hash of an image's values, to notice that they have changed. It goes by the values as 32-bit
 * floats, and not by the planes' order, so a change of type or of dimensions leaves it as it is.
 * The planes of a virtual stack count as unchanged: ImageJ cannot edit them, and they are slow to
 * read.
 */
public final class PixelDigest {

  private static final String PROPERTY = "maxmin-pixels";

  /** The 64-bit FNV prime. */
  private static final long MULTIPLIER = 0x100000001b3L;

  private PixelDigest() {}

  /** Returns the hash of the planes at some stack indices. */
  public static long of(ImagePlus image, IntStream planes, Progress watcher) {
    Work work = Work.start(watcher, 1);
    return isVirtual(image) ? 0 : planes.mapToLong(i -> of(PlaneValues.of(image, i), work)).sum();
  }

  /** Stamps tiles in a job that cannot be stopped. */
  public static void stamp(ImagePlus image, Iterable<Roi> tiles) {
    stamp(image, tiles, Progress.NONE);
  }

  /** Keeps with new tiles the hash of the planes that they were made from. */
  public static void stamp(ImagePlus image, Iterable<Roi> tiles, Progress watcher) {
    for (Roi tile : tiles) {
      if (TileRois.isFirstOfPlane(tile) && !isVirtual(image)) {
        tile.setProperty(PROPERTY, ofPlanesUnder(tile, image, watcher));
      }
    }
  }

  /** Returns a warning if the tiles in an image's overlay were made from other values. */
  public static Optional<String> warning(ImagePlus image, Progress watcher) {
    boolean changed =
        !isVirtual(image)
            && TileRois.on(image).stream()
                .filter(tile -> tile.getProperty(PROPERTY) != null)
                .anyMatch(
                    tile ->
                        !tile.getProperty(PROPERTY).equals(ofPlanesUnder(tile, image, watcher)));
    return changed
        ? Optional.of(
            "The pixels of "
                + image.getTitle()
                + " have changed since it was tiled, so the tiles may no longer fit them or reach"
                + " their floor. After a flip or another edit, tile it again.")
        : Optional.empty();
  }

  private static boolean isVirtual(ImagePlus image) {
    return image.getStackSize() > 1 && image.getImageStack().isVirtual();
  }

  /** A tile shows on the planes that it was made from, and ImageJ keeps that true in a substack. */
  private static String ofPlanesUnder(Roi tile, ImagePlus image, Progress watcher) {
    StackShape shape = ImageSources.shape(image);
    IntStream planes =
        IntStream.rangeClosed(1, shape.planes())
            .filter(index -> shape.planes() == 1 || showsOn(tile, shape, index));
    return Long.toHexString(of(image, planes, watcher));
  }

  private static boolean showsOn(Roi tile, StackShape shape, int index) {
    if (!tile.hasHyperStackPosition()) {
      return matches(tile.getPosition(), index - 1);
    }
    int position = shape.position(index);
    return matches(tile.getCPosition(), shape.channel(index))
        && matches(tile.getZPosition(), shape.z(position))
        && matches(tile.getTPosition(), shape.t(position));
  }

  /** A ROI's place counts from 1, with 0 for everywhere. */
  private static boolean matches(int place, int fromZero) {
    return place == 0 || place == fromZero + 1;
  }

  private static long of(Weights plane, Work work) {
    Weights.Reader reader = plane.reader();
    double[] row = new double[plane.width()];
    long hash = 1;
    for (int y = 0; y < plane.height(); y++) {
      work.checkCancelled();
      reader.read(0, y, row.length, row);
      for (double value : row) {
        hash = (hash + Float.floatToIntBits((float) value)) * MULTIPLIER;
      }
      // The low bits of a whole number's float are all 0, so the high ones are folded back in.
      hash ^= hash >>> Integer.SIZE;
    }
    return hash;
  }
}
