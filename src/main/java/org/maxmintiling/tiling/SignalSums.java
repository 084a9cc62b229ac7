package org.maxmintiling.tiling;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/**
 * The exact sums of a signal in one tile, straight from the pixels, and the definition of reaching
 * a floor. It shares no arithmetic with any tiler, so it can check them all.
 */
public final class SignalSums {

  /** An S/N worked out in doubles is off by far less than this share of itself. */
  private static final double DOUBT = 1e-12;

  private final int channels;
  private final boolean hasVariance;

  /** The values of each channel, and then the variances of each. */
  private final ExactSum[] planes;

  private long masked;

  private SignalSums(Signal signal) {
    channels = signal.channels();
    hasVariance = signal.hasVariance();
    planes = new ExactSum[hasVariance ? 2 * channels : channels];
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
    TileScan.visit(signal.values(0), tiles, () -> new Adder(signal, receiver), work);
  }

  /** Returns the sum of a channel's values. Do not change it. */
  public ExactSum value(int channel) {
    return planes[channel];
  }

  /** Returns the sum of a channel's variances. Do not change it. */
  public ExactSum variance(int channel) {
    return planes[channels + channel];
  }

  /** Returns a channel's S/N, to within rounding; NaN or infinite without variance. */
  public double snr(int channel) {
    return value(channel).value() / Math.sqrt(variance(channel).value());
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

  /** Returns whether every channel reaches a floor, which is an S/N if there are variances. */
  public boolean reaches(double floor) {
    for (int channel = 0; channel < channels; channel++) {
      if (!reaches(channel, floor)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether one channel reaches a floor, in exact arithmetic. */
  public boolean reaches(int channel, double floor) {
    if (!hasVariance) {
      return value(channel).reaches(floor);
    }
    if (value(channel).value() <= 0 || variance(channel).value() <= 0) {
      return false;
    }
    double snr = snr(channel);
    if (Math.abs(snr - floor) > DOUBT * floor + Double.MIN_NORMAL && Double.isFinite(snr)) {
      return snr > floor;
    }
    BigDecimal needed = new BigDecimal(floor).pow(2).multiply(variance(channel).exact());
    return value(channel).exact().pow(2).compareTo(needed) >= 0;
  }

  /** Returns the channel that reaches the lowest floor. */
  public int weakestChannel() {
    int weakest = 0;
    for (int channel = 1; channel < channels; channel++) {
      weakest = level(channel) < level(weakest) ? channel : weakest;
    }
    return weakest;
  }

  /** Returns the highest floor that is reached, to the last digit or so; at most 0 if none is. */
  public double highestFloor() {
    double floor = level(weakestChannel());
    while (floor > 0 && !reaches(floor)) {
      floor = Math.nextDown(floor);
    }
    return floor;
  }

  private double level(int channel) {
    if (!hasVariance) {
      return value(channel).value();
    }
    double largest = Double.MAX_VALUE;
    return variance(channel).value() > 0 ? Math.max(-largest, Math.min(snr(channel), largest)) : 0;
  }

  private synchronized void add(SignalSums other) {
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane].add(other.planes[plane]);
    }
    masked += other.masked;
  }

  /** Is shown the runs of the first plane, and reads the same runs of the others. */
  private static final class Adder implements TileScan.Visitor {
    private final SignalSums sums;
    private final ObjIntConsumer<SignalSums> receiver;
    private final List<Weights.Reader> others = new ArrayList<>();
    private double[] run = new double[0];

    Adder(Signal signal, ObjIntConsumer<SignalSums> receiver) {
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
      receiver.accept(sums, tile);
      for (ExactSum plane : sums.planes) {
        plane.clear();
      }
      sums.masked = 0;
    }
  }
}
