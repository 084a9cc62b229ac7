package org.maxmintiling.tilers.guided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxmintiling.tilers.descent.TileCost;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Work;

/**
 * Turns a smooth guide into the planes of {@link TileCost#misfit}. The descent reads them dozens of
 * times, so they are copied. Masses and variances have a mean of 1, and values a mean of 0.
 */
final class MisfitPlanes {

  /** What a tile's noise counts for. Above 1, since the smooth map has some of the same noise. */
  private static final double CAUTION = 1.3;

  private static final int MASS = 0;
  private static final int VARIANCE = 1;
  private static final int VALUES = 2;

  private final Guide guide;
  private final Weights layout;
  private final Work work;

  private MisfitPlanes(Guide guide, Weights layout, Work work) {
    this.guide = guide;
    this.layout = layout;
    this.work = work;
  }

  static double bytes(double pixels, int features) {
    return pixels * Float.BYTES * (VALUES + features);
  }

  /** Returns planes that are dense or sparse as one of the signal's is. */
  static List<Weights> of(Guide guide, Weights layout, Work work) {
    return new MisfitPlanes(guide, layout, work).planes();
  }

  private List<Weights> planes() {
    long size =
        layout
            .sparse()
            .map(cells -> (long) cells.size())
            .orElse((long) layout.width() * layout.height());
    Memory.require(
        bytes((double) size, guide.features()),
        "Following the quantity in " + size + " pixels",
        "Select a smaller area");
    double[] totals = new double[VALUES + guide.features()];
    scan(
        (index, pixel) -> {
          for (int plane = 0; plane < totals.length; plane++) {
            totals[plane] += plane < VALUES ? pixel[plane] : pixel[MASS] * pixel[plane];
          }
        });
    double[] centres = new double[totals.length];
    Arrays.setAll(centres, plane -> plane < VALUES ? 0 : totals[plane] / totals[MASS]);
    double mass = totals[MASS] / size;
    double variance = totals[VARIANCE] / size;
    double[] scales = new double[totals.length];
    Arrays.fill(scales, mass / Math.sqrt(CAUTION * guide.features() * variance));
    scales[MASS] = 1 / mass;
    scales[VARIANCE] = 1 / variance;
    float[][] planes = new float[totals.length][(int) size];
    if (mass > 0 && variance > 0) {
      scan(
          (index, pixel) -> {
            for (int plane = 0; plane < (pixel[MASS] > 0 ? planes.length : VALUES); plane++) {
              planes[plane][index] = (float) ((pixel[plane] - centres[plane]) * scales[plane]);
            }
          });
    }
    List<Weights> result = new ArrayList<>();
    for (int plane = 0; plane < planes.length; plane++) {
      result.add(likeLayout(planes[plane]));
      planes[plane] = null;
    }
    return result;
  }

  private Weights likeLayout(float[] values) {
    if (!layout.sparse().isPresent()) {
      return ArrayWeights.of(values, layout.width(), layout.height());
    }
    SparseWeights.ValueBuilder builder = layout.sparse().get().withNewValues();
    for (float value : values) {
      builder.add(value);
    }
    return builder.build();
  }

  /** Passes on each pixel or occupied cell that has a smooth value. */
  private void scan(Sink sink) {
    List<Weights> planes = new ArrayList<>();
    planes.add(guide.weight());
    planes.add(guide.variance().orElse(guide.weight()));
    for (int k = 0; k < guide.features(); k++) {
      planes.add(guide.mean(k));
    }
    planes.add(guide.noise());
    Weights.Reader[] readers = planes.stream().map(Weights::reader).toArray(Weights.Reader[]::new);
    SparseWeights cells = layout.sparse().orElse(null);
    double[][] runs = new double[readers.length][cells == null ? layout.width() : 1];
    for (int y = 0; y < layout.height(); y++) {
      if (cells == null) {
        scanRun(readers, runs, 0, y, y * layout.width(), sink);
      } else {
        for (int entry = cells.start(y); entry < cells.start(y + 1); entry++) {
          scanRun(readers, runs, cells.column(entry), y, entry, sink);
        }
      }
    }
  }

  private void scanRun(
      Weights.Reader[] readers, double[][] runs, int x, int y, int index, Sink sink) {
    work.checkCancelled();
    for (int plane = 0; plane < readers.length; plane++) {
      readers[plane].read(x, y, runs[plane].length, runs[plane]);
    }
    double[] pixel = new double[readers.length];
    for (int i = 0; i < runs[0].length; i++) {
      for (int plane = 0; plane < pixel.length; plane++) {
        pixel[plane] = runs[plane][i];
      }
      if (!Double.isNaN(pixel[MASS] + pixel[VALUES])) {
        pixel[MASS] = Math.max(0, pixel[MASS]);
        pixel[VARIANCE] = Math.abs(pixel[VARIANCE]) * pixel[pixel.length - 1];
        sink.accept(index + i, pixel);
      }
    }
  }

  @FunctionalInterface
  private interface Sink {
    void accept(int index, double[] pixel);
  }
}
