package org.maxmintiling.tilers.guided;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.tiling.Guide;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/** Lists the pixels of a guide in reading order; of a sparse one, only the occupied cells. */
final class GuidePixels {

  private final Guide guide;
  private final Work work;

  /** The sums of each feature, then the weight, then any variance. */
  private final List<Weights> planes = new ArrayList<>();

  GuidePixels(Guide guide, Work work) {
    this.guide = guide;
    this.work = work;
    for (int k = 0; k < guide.features(); k++) {
      planes.add(guide.sum(k));
    }
    planes.add(guide.weight());
    guide.variance().ifPresent(planes::add);
  }

  void scan(Box box, Sink sink) {
    if (guide.weight().sparse().isPresent()) {
      scanCells(box, sink);
    } else {
      scanRows(box, sink);
    }
  }

  private void scanRows(Box box, Sink sink) {
    Weights.Reader[] readers = planes.stream().map(Weights::reader).toArray(Weights.Reader[]::new);
    double[][] rows = new double[readers.length][box.width()];
    double[] pixel = new double[readers.length];
    for (int y = box.y0; y < box.y1; y++) {
      work.checkCancelled();
      for (int plane = 0; plane < readers.length; plane++) {
        readers[plane].read(box.x0, y, box.width(), rows[plane]);
      }
      for (int x = 0; x < box.width(); x++) {
        for (int plane = 0; plane < readers.length; plane++) {
          pixel[plane] = rows[plane][x];
        }
        pass(box.x0 + x, y, pixel, sink);
      }
    }
  }

  private void scanCells(Box box, Sink sink) {
    SparseWeights[] lists =
        planes.stream().map(plane -> plane.sparse().get()).toArray(SparseWeights[]::new);
    SparseWeights cells = lists[0];
    double[] pixel = new double[lists.length];
    for (int y = box.y0; y < box.y1; y++) {
      int end = cells.start(y + 1);
      if (cells.start(y) < end) {
        work.checkCancelled();
        for (int i = cells.firstEntry(box.x0, y); i < end && cells.column(i) < box.x1; i++) {
          for (int plane = 0; plane < lists.length; plane++) {
            pixel[plane] = lists[plane].value(i);
          }
          pass(cells.column(i), y, pixel, sink);
        }
      }
    }
  }

  private void pass(int x, int y, double[] pixel, Sink sink) {
    sink.accept(x, y, pixel[guide.features()], Math.abs(pixel[pixel.length - 1]), pixel);
  }

  /** Takes a pixel, whose weight is NaN if it is masked. */
  @FunctionalInterface
  interface Sink {
    void accept(int x, int y, double weight, double variance, double[] sums);
  }
}
