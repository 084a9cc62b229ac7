package org.maxmintiling.tilers.descent;

import java.util.List;
import java.util.function.Consumer;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Weights;

/** Feeds from planes of pixels, a run of a row at a time. */
final class DenseFeed implements PixelFeed {

  private final List<Weights> planes;

  /** Whether the masked pixels are listed, in place of the occupied ones. */
  private final boolean listsMasked;

  DenseFeed(List<Weights> planes, boolean listsMasked) {
    this.planes = planes;
    this.listsMasked = listsMasked;
  }

  @Override
  public Cursor open() {
    return new RunCursor();
  }

  /** Reads runs, and packs their occupied pixels into a batch. */
  private final class RunCursor implements Cursor {
    private final int longest = Math.min(BATCH / 2, planes.get(0).width());
    private final Weights.Reader[] readers =
        planes.stream().map(Weights::reader).toArray(Weights.Reader[]::new);
    private final double[][] runs = new double[readers.length][longest];
    private final PixelBatch batch = new PixelBatch(readers.length, Math.min(BATCH, 8 * longest));

    @Override
    public void scan(Box extent, Consumer<PixelBatch> sink) {
      batch.size = 0;
      for (int y = extent.y0; y < extent.y1; y++) {
        for (int x = extent.x0; x < extent.x1; ) {
          int length = Math.min(longest, extent.x1 - x);
          if (batch.size + length > batch.capacity()) {
            sink.accept(batch);
            batch.size = 0;
          }
          pack(x, y, length);
          x += length;
        }
      }
      sink.accept(batch);
    }

    private void pack(int x, int y, int length) {
      for (int plane = 0; plane < runs.length; plane++) {
        readers[plane].read(x, y, length, runs[plane]);
      }
      double[] first = runs[0];
      for (int i = 0; listsMasked && i < length; i++) {
        first[i] = Double.isNaN(first[i]) ? 1 : 0;
      }
      if (runs.length == 1) {
        packOne(x, y, length);
      } else {
        packSeveral(x, y, length);
      }
    }

    /** Each pixel is written, and kept only if it counts: a branch would be mispredicted. */
    private void packOne(int x, int y, int length) {
      int size = batch.size;
      double[] run = runs[0];
      double[] packed = batch.values[0];
      for (int i = 0; i < length; i++) {
        batch.xs[size] = x + i;
        batch.ys[size] = y;
        packed[size] = run[i];
        size += Math.abs(run[i]) > 0 ? 1 : 0;
      }
      batch.size = size;
    }

    /** The second plane is mostly the last, so it stays out of the inner loop. */
    private void packSeveral(int x, int y, int length) {
      int size = batch.size;
      double[] first = runs[0];
      double[] second = runs[1];
      double[] firstPacked = batch.values[0];
      double[] secondPacked = batch.values[1];
      for (int i = 0; i < length; i++) {
        batch.xs[size] = x + i;
        batch.ys[size] = y;
        firstPacked[size] = first[i];
        secondPacked[size] = second[i];
        double magnitude = Math.abs(first[i]) + Math.abs(second[i]);
        for (int plane = 2; plane < runs.length; plane++) {
          batch.values[plane][size] = runs[plane][i];
          magnitude += Math.abs(runs[plane][i]);
        }
        size += magnitude > 0 ? 1 : 0;
      }
      batch.size = size;
    }
  }
}
