package org.maxmintiling.testing;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.maxmintiling.tiling.Settings;

/** Every kind of floor, with random signals for it. */
public enum FloorKind {
  SUM(1, false, false),
  SIGNED_SUM(1, true, false),
  SNR(1, true, true),
  SUM_IN_EACH_CHANNEL(3, false, false),
  SIGNED_SUM_IN_EACH_CHANNEL(2, true, false),
  SNR_IN_EACH_CHANNEL(2, true, true);

  private final int channels;
  private final boolean signed;
  private final boolean hasVariance;

  FloorKind(int channels, boolean signed, boolean hasVariance) {
    this.channels = channels;
    this.signed = signed;
    this.hasVariance = hasVariance;
  }

  public Settings settings(double floor) {
    return hasVariance ? Settings.ofSnr(floor) : Settings.ofMinWeight(floor);
  }

  /** Returns a floor that a few pixels of {@link #random} reach, often exactly. */
  public double floor(Random random) {
    return 1 + random.nextInt(hasVariance ? 6 : 20);
  }

  /** Returns whole numbers, tenths or any fractions, with some masked and some without variance. */
  public Grids random(int width, int height, Random random) {
    int form = random.nextInt(3);
    DoubleSupplier number =
        () ->
            form == 0
                ? random.nextInt(9)
                : form == 1 ? random.nextInt(90) / 10.0 : 9 * random.nextDouble();
    Grid mask = Grid.filled(width, height, () -> random.nextInt(7) == 0 ? Double.NaN : 0);
    return new Grids(
        planes(channels, mask, () -> number.getAsDouble() - (signed ? 2 : 0)),
        planes(hasVariance ? channels : 0, mask, number),
        signed);
  }

  private static List<Grid> planes(int count, Grid mask, DoubleSupplier pixel) {
    return Stream.generate(
            () -> {
              Grid plane = Grid.filled(mask.width(), mask.height(), pixel);
              for (int i = 0; i < plane.values().length; i++) {
                plane.values()[i] += mask.values()[i];
              }
              return plane;
            })
        .limit(count)
        .toList();
  }
}
