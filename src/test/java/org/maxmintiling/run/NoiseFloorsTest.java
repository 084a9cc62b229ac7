package org.maxmintiling.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Inputs.image;
import static org.maxmintiling.testing.Inputs.row;
import static org.maxmintiling.testing.Inputs.run;
import static org.maxmintiling.testing.Inputs.size;
import static org.maxmintiling.testing.Inputs.values;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmintiling.Input;
import org.maxmintiling.Result;

/** Floors under correlated noise, a camera's noise and the S/N per plane. */
class NoiseFloorsTest {

  @Test
  void multipliesTheNoiseOfLargerBins() {
    Input even = Input.of(row(3, 3, 3, 3)).withVariance(row(1, 1, 1, 1));
    assertEquals(2, run(even, "snr=4").tiles().size());
    // Two pixels now give 6 / (1.301 sqrt 2) = 3.26, and four give 12 / (1.602 x 2) = 3.745.
    Result correlated = run(even, "snr=3.5 correlation=1");
    assertArrayEquals(new double[] {2 * (1 + Math.log10(4))}, correlated.column("Noise"), 1e-12);
    assertArrayEquals(new double[] {3.745}, correlated.column("SNR"), 1e-3);
    assertRefused(() -> run(even, "snr=4 correlation=1"), "3.745", "snr=4");
  }

  @Test
  void findsBinsThatPassAloneAndFailWhenJoined() {
    Input pair = Input.of(row(5, 5)).withVariance(row(1, 1));
    // Together they have 10 / (1.488 sqrt 2) = 4.75.
    assertArrayEquals(new double[] {5, 5}, run(pair, "snr=5 correlation=1.62").column("SNR"));
    assertEquals(5, run(pair, "tiles=2 correlation=1.62").floor());
  }

  @Test
  void takesTheNoiseOfACamera() {
    Result result = run(Input.of(row(200, 200)), "snr=5 background=100 gain=2 readnoise=6");
    assertArrayEquals(new double[] {Math.sqrt(59), Math.sqrt(59)}, result.column("Noise"), 1e-9);
    assertRefused(() -> run(Input.of(row(9)), "snr=1 readnoise=6"), "readnoise", "gain");
    assertRefused(() -> run(Input.of(row(9)).withSigma(row(1)), "snr=1 gain=2"), "sigma", "gain");
  }

  @Test
  void warnsThatCorrelationLeavesAFloorOnSumsAlone() {
    List<String> warnings = run(Input.of(row(1, 1)), "minweight=1 correlation=1").warnings();
    assertTrue(warnings.get(0).startsWith("correlation has no effect"), warnings.toString());
  }

  @Test
  void holdsEveryFloorByAnOutsideSumWithMasksAndObjects() {
    Random random = new Random(21);
    int tiled = 0;
    for (int trial = 0; trial < 150; trial++) {
      int width = 1 + random.nextInt(14);
      int height = 1 + random.nextInt(14);
      int planes = 1 + random.nextInt(3);
      int area = width * height;
      double[] counts = random.ints(area * planes, 8, 40).asDoubleStream().toArray();
      double[] mask = random.ints(area, 0, trial % 2 == 0 ? 6 : 1000).asDoubleStream().toArray();
      double[] objects = IntStream.range(0, area).mapToDouble(i -> 1 + i % width / 5).toArray();
      double[] variances = random.doubles(area * planes, 5, 30).toArray();
      boolean camera = random.nextBoolean();
      boolean perPlane = random.nextBoolean();
      double correlation = random.nextInt(3) * 0.81;
      double floor = 1 + 4 * random.nextDouble();
      Input input =
          Input.of(image(size(width, height, planes), counts))
              .withMask(image(size(width, height), mask));
      input = trial % 3 == 0 ? input.withObjects(image(size(width, height), objects)) : input;
      input = camera ? input : input.withVariance(image(size(width, height, planes), variances));
      String options =
          "planes=sum background=8 snr="
              + floor
              + " correlation="
              + correlation
              + (perPlane ? " snrper=plane" : "")
              + (camera ? " gain=2 readnoise=3" : "");
      Result result;
      try {
        result = run(input, options);
      } catch (TooLightException e) {
        continue;
      }
      tiled++;
      double[] labels = values(result.labels());
      double[] reported = result.column("SNR");
      for (int bin = 0; bin < reported.length; bin++) {
        double sum = 0;
        double variance = 0;
        int pixels = 0;
        for (int i = 0; i < counts.length; i++) {
          if (labels[i % area] == bin + 1) {
            sum += counts[i] - 8;
            variance += camera ? (counts[i] - 8) / 2 + 2.25 : variances[i];
            pixels += i < area ? 1 : 0;
          }
        }
        double noise = Math.sqrt(variance * (perPlane ? planes : 1));
        double snr = sum / noise / (1 + correlation * Math.log10(pixels));
        assertTrue(snr >= floor * (1 - 1e-12), options + " in trial " + trial);
        assertEquals(snr, reported[bin], 1e-9, options);
      }
    }
    assertTrue(tiled > 100, tiled + " were tiled");
  }
}
