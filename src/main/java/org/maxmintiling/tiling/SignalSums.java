package org.maxmintiling.tiling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * The exact sums of a signal in one tile, straight from the pixels, for a {@link Floor} to test.
 */
public final class SignalSums {

  private final int channels;

  /** The values of each channel, and then the variances of each. */
  private final ExactSum[] planes;

  private long area;
  private long masked;

  private SignalSums(Signal signal) {
    channels = signal.channels();
    planes = new ExactSum[signal.hasVariance() ? 2 * channels : channels];
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane] = new ExactSum();
    }
  }

  /** Returns the sums of the whole signal. */
  public static SignalSums ofWhole(Signal signal, Work work) {
    SignalSums whole = new SignalSums(signal);
    Rectangles bands = Rectangles.bands(signal.width(), signal.height());
    forEachTile(signal, bands, (sums, band) -> whole.add(sums), work);
    return whole;
  }

  /**
   * Gives a receiver the sums of each tile with its index, from several threads. The sums are valid
   * during that call alone.
   *
   * @param tiles a cover of the signal, ordered by top, then left
   */
  public static void forEachTile(
      Signal signal, Rectangles tiles, ObjIntConsumer<SignalSums> receiver, Work work) {
    TileScan.visit(signal.values(0), tiles, () -> new Adder(signal, tiles, receiver), work);
  }

  /** Returns the sum of a channel's values. Do not change it. */
  public ExactSum value(int channel) {
    return planes[channel];
  }

  /** Returns the sum of a channel's variances. Do not change it. */
  public ExactSum variance(int channel) {
    return planes[channels + channel];
  }

  /** Returns the double nearest to the sum over all channels. */
  public double weight() {
    if (channels == 1) {
      return planes[0].value();
    }
    ExactSum all = new ExactSum();
    for (int channel = 0; channel < channels; channel++) {
      all.add(planes[channel]);
    }
    return all.value();
  }

  /** Returns the number of masked pixels. */
  public long masked() {
    return masked;
  }

  /** Returns the number of pixels that are not masked. */
  public long pixels() {
    return area - masked;
  }

  /** Returns the number of channels. */
  public int channels() {
    return channels;
  }

  private synchronized void add(SignalSums other) {
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane].add(other.planes[plane]);
    }
    area += other.area;
    masked += other.masked;
  }

  /** Is shown the runs of the first plane, and reads the same runs of the others. */
  private static final class Adder implements TileScan.Visitor {
    private final SignalSums sums;
    private final Rectangles tiles;
    private final ObjIntConsumer<SignalSums> receiver;
    private final List<Weights.Reader> others = new ArrayList<>();
    private double[] run = new double[0];

    Adder(Signal signal, Rectangles tiles, ObjIntConsumer<SignalSums> receiver) {
      this.tiles = tiles;
      this.receiver = receiver;
      sums = new SignalSums(signal);
      for (int plane = 1; plane < sums.planes.length; plane++) {
        boolean isValue = plane < sums.channels;
        others.add(
            (isValue ? signal.values(plane) : signal.variance(plane - sums.channels)).reader());
      }
    }

    @Override
    public void run(int x, int y, int length, double[] values) {
      sums.masked += sums.planes[0].addUnmasked(values, length);
      for (int other = 0; other < others.size(); other++) {
        if (run.length < length) {
          run = new double[values.length];
        }
        others.get(other).read(x, y, length, run);
        sums.planes[other + 1].addUnmasked(run, length);
      }
    }

    @Override
    public void end(int tile) {
      sums.area = tiles.area(tile);
      receiver.accept(sums, tile);
      for (ExactSum plane : sums.planes) {
        plane.clear();
      }
      sums.masked = 0;
    }
  }
}
