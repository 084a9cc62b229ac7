package org.maxmintiling.imagej;

import ij.ImagePlus;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Pictures of a run or of measurements, of the image's size and calibration. Those of a run have a
 * plane for each of its tilings.
 */
public final class TileImages {

  private static final int SHORT_LABELS = 0xffff;
  private static final int FLOAT_LABELS = 1 << 24;

  private TileImages() {}

  /** Paints each tile with its number, and the rest with 0: in 16 bits if they fit, else in 32. */
  public static ImagePlus labels(ImageTiling tiling) {
    Run run = tiling.run();
    if (run.size() > FLOAT_LABELS) {
      throw new TilingException(
          "A label image can tell "
              + FLOAT_LABELS
              + " tiles apart, but there are "
              + run.size()
              + ". Raise W, or leave the labels out.");
    }
    boolean asShorts = run.size() <= SHORT_LABELS;
    return tiling.frame.result(
        "labels",
        run.grouping().shape(),
        asShorts ? Short.BYTES : Float.BYTES,
        group ->
            asShorts
                ? shorts(RunPictures.labels(run, group))
                : floats(RunPictures.labels(run, group)),
        Work.unwatched());
  }

  /** Paints each tile with its mean weight, and the rest with NaN, in 32 bits. */
  public static ImagePlus means(ImageTiling tiling) {
    return tiling.frame.result(
        "means",
        tiling.run().grouping().shape(),
        Float.BYTES,
        group -> RunPictures.means(tiling.run(), group),
        Work.unwatched());
  }

  /** Returns a 32-bit stack like the measured image, NaN where nothing was measured. */
  public static ImagePlus binned(ImageFrame measured, Measurements sums, Paint paint, Work work) {
    return measured.likeThis("binned", sums.shape(), plane -> sums.binned(plane + 1, paint), work);
  }

  /** Returns the noise of what {@link #binned} gives, for measurements that have any. */
  public static ImagePlus binnedNoise(
      ImageFrame measured, Measurements sums, Paint paint, Work work) {
    return measured.likeThis(
        "noise", sums.shape(), plane -> sums.binnedNoise(plane + 1, paint), work);
  }

  private static short[] shorts(int[] labels) {
    short[] shorts = new short[labels.length];
    for (int i = 0; i < labels.length; i++) {
      shorts[i] = (short) labels[i];
    }
    return shorts;
  }

  /** Returns labels as the pixels of a 32-bit plane. */
  public static float[] floats(int[] labels) {
    float[] floats = new float[labels.length];
    for (int i = 0; i < labels.length; i++) {
      floats[i] = labels[i];
    }
    return floats;
  }

  /** Returns weights as the pixels of a 32-bit plane. */
  public static float[] floats(Weights weights) {
    float[] pixels = new float[weights.width() * weights.height()];
    Weights.Reader reader = weights.reader();
    double[] row = new double[weights.width()];
    for (int y = 0; y < weights.height(); y++) {
      reader.read(0, y, row.length, row);
      for (int x = 0; x < row.length; x++) {
        pixels[y * row.length + x] = (float) row[x];
      }
    }
    return pixels;
  }
}
