package org.maxmintiling.tilers.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Work;

/** A box that is read from its signal each time, so that a large volume is never copied. */
final class StoredContent implements Content {

  /** The largest box whose voxels are copied. */
  static final int MOST_HELD = 1 << 19;

  private static final int LONGEST_RUN = 1 << 13;

  private final Signal signal;
  private final Gauge gauge;
  private final Cuboid box;
  private final Work work;

  private StoredContent(Signal signal, Gauge gauge, Cuboid box, Work work) {
    this.signal = signal;
    this.gauge = gauge;
    this.box = box;
    this.work = work;
  }

  /** Returns all of a volume. Of a sparse one, the occupied cells are copied at once. */
  static Content of(Signal signal, Gauge gauge, Work work) {
    Cuboid whole = Cuboid.ofSize(signal.width(), signal.sliceHeight(), signal.depth());
    Optional<SparseWeights> cells = signal.values(0).sparse();
    StoredContent stored = new StoredContent(signal, gauge, whole, work);
    return cells.isPresent() ? stored.copyOf(cells.get()) : stored;
  }

  private List<Weights> planes() {
    List<Weights> planes = new ArrayList<>();
    for (int channel = 0; channel < signal.channels(); channel++) {
      planes.add(signal.values(channel));
    }
    for (int channel = 0; signal.hasVariance() && channel < signal.channels(); channel++) {
      planes.add(signal.variance(channel));
    }
    return planes;
  }

  private Voxels copyOf(SparseWeights cells) {
    Memory.require(
        Voxels.bytesEach(gauge.planes()) * cells.size(),
        "Tiling " + cells.size() + " occupied cells",
        "Use larger cells or fewer points");
    Voxels voxels = new Voxels(box, gauge.planes(), cells.size());
    SparseWeights[] planes =
        planes().stream().map(plane -> plane.sparse().get()).toArray(SparseWeights[]::new);
    double[][] values = new double[planes.length][1];
    for (int row = 0; row < cells.height(); row++) {
      for (int i = cells.start(row); i < cells.start(row + 1); i++) {
        for (int plane = 0; plane < planes.length; plane++) {
          values[plane][0] = planes[plane].value(i);
        }
        add(values, 0, cells.column(i), row % box.length(1), row / box.length(1), voxels);
      }
    }
    return voxels;
  }

  /** Adds a voxel unless it counts for nothing. A masked one has only its place in the count. */
  private void add(double[][] values, int i, int x, int y, int z, Voxels voxels) {
    boolean masked = Double.isNaN(values[0][i]);
    boolean counts = masked && gauge.countsMasked();
    for (int plane = 0; plane < values.length && !masked; plane++) {
      counts |= values[plane][i] != 0;
    }
    if (counts) {
      int entry = voxels.add(x, y, z);
      for (int plane = 0; plane < values.length; plane++) {
        voxels.planes[plane][entry] = masked ? 0 : values[plane][i];
      }
      if (gauge.countsMasked()) {
        voxels.planes[values.length][entry] = masked ? 1 : 0;
      }
    }
  }

  @Override
  public Cuboid box() {
    return box;
  }

  @Override
  public long mostVoxels() {
    return box.volume();
  }

  @Override
  public void forEach(Consumer<Voxels> receiver) {
    Voxels batch = new Voxels(box, gauge.planes(), 2 * LONGEST_RUN);
    read(
        batch,
        () -> {
          if (batch.to >= LONGEST_RUN) {
            receiver.accept(batch);
            batch.to = 0;
          }
        });
    receiver.accept(batch);
  }

  private void read(Voxels voxels, Runnable afterRun) {
    Weights.Reader[] readers =
        planes().stream().map(Weights::reader).toArray(Weights.Reader[]::new);
    double[][] values = new double[readers.length][Math.min(LONGEST_RUN, box.length(0))];
    for (int z = box.start(2); z < box.end(2); z++) {
      work.checkCancelled();
      for (int y = box.start(1); y < box.end(1); y++) {
        for (int x = box.start(0); x < box.end(0); x += LONGEST_RUN) {
          int length = Math.min(LONGEST_RUN, box.end(0) - x);
          for (int plane = 0; plane < readers.length; plane++) {
            readers[plane].read(x, z * signal.sliceHeight() + y, length, values[plane]);
          }
          for (int i = 0; i < length; i++) {
            add(values, i, x + i, y, z, voxels);
          }
          afterRun.run();
        }
      }
    }
  }

  @Override
  public Content[] split(int axis, int cut) {
    return new Content[] {
      new StoredContent(signal, gauge, box.before(axis, cut), work),
      new StoredContent(signal, gauge, box.after(axis, cut), work)
    };
  }

  @Override
  public Content held() {
    if (box.volume() > MOST_HELD) {
      return this;
    }
    Voxels voxels = new Voxels(box, gauge.planes(), (int) box.volume());
    read(voxels, () -> {});
    return voxels;
  }
}
