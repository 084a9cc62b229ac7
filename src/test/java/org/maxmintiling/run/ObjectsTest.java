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

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxmintiling.Input;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.Result;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.work.Progress;

class ObjectsTest {

  /**
   * Returns objects that touch, have holes and fall into pieces: cells of a Voronoi diagram,
   * speckled.
   */
  static double[] randomLabels(Random random, int width, int height) {
    int[] seeds = random.ints(12, 0, Math.max(width, height)).toArray();
    double[] labels = new double[width * height];
    for (int i = 0; i < labels.length; i++) {
      int x = i % width;
      int y = i / width;
      int nearest =
          IntStream.range(0, 6)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      s -> Math.hypot(x - seeds[2 * s], y - seeds[2 * s + 1])))
              .get();
      labels[i] = 7 * (random.nextInt(8) == 0 ? random.nextInt(6) : nearest);
    }
    return labels;
  }

  @ParameterizedTest
  @EnumSource(value = Algorithm.class, names = "GUIDED", mode = EnumSource.Mode.EXCLUDE)
  void neverMixesTwoObjectsAndTilesAllOfEach(Algorithm algorithm) {
    Random random = new Random(algorithm.ordinal());
    for (int round = 0; round < 15; round++) {
      int width = 5 + random.nextInt(12);
      int height = 5 + random.nextInt(12);
      double[] objects = randomLabels(random, width, height);
      double[] counts = random.ints(objects.length, 1, 9).asDoubleStream().toArray();
      Input input =
          Input.of(image(size(width, height), counts))
              .withObjects(image(size(width, height), objects));
      Result result = run(input, "minweight=12 effort=fast algorithm=" + algorithm);

      double[] bins = values(result.labels());
      double[] sums = new double[result.tiles().size()];
      double[] owners = result.column("Object");
      Map<Double, Double> untiled = new HashMap<>();
      for (int i = 0; i < bins.length; i++) {
        if (bins[i] > 0) {
          assertEquals(objects[i], owners[(int) bins[i] - 1]);
          sums[(int) bins[i] - 1] += counts[i];
        } else if (objects[i] > 0) {
          untiled.merge(objects[i], counts[i], Double::sum);
        }
      }
      assertArrayEquals(result.column("Weight"), sums);
      assertArrayEquals(sums, MaxMinTiling.measure(input, result, 2, Progress.NONE).column("Sum"));
      assertTrue(Arrays.stream(sums).allMatch(sum -> sum >= algorithm.floor(12)));
      untiled.forEach(
          (label, sum) -> assertTrue(sum < 12 && Arrays.stream(owners).noneMatch(label::equals)));
    }
  }

  @Test
  void warnsOnceOfLightObjects() {
    Result result =
        run(
            Input.of(row(9, 1, 1, 1, 1, 1, 1, 1)).withObjects(row(1, 2, 3, 4, 5, 6, 7, 8)),
            "minweight=5");
    assertEquals(1, result.warnings().size());
    assertTrue(
        result.warnings().get(0).matches("7 of 8 objects .* 2, 3, 4, 5, 6 and 2 more\\..*"),
        result.warnings().get(0));
    assertArrayEquals(new double[] {1, 0, 0, 0, 0, 0, 0, 0}, values(result.labels()));
  }

  @Test
  void searchesForOneFloorOverAllObjects() {
    Result result =
        run(Input.of(row(4, 4, 4, 4, 9, 9)).withObjects(row(1, 1, 1, 1, 2, 2)), "tiles=4");
    assertEquals(8, result.floor());
    assertArrayEquals(new double[] {1, 1, 2, 2}, result.column("Object"));
  }

  @Test
  void keepsObjectsWithinTheMask() {
    Input input = Input.of(row(5, 5, 5, 5)).withObjects(row(1, 1, 2, 2)).withMask(row(0, 1, 1, 0));
    assertArrayEquals(new double[] {0, 1, 2, 0}, values(run(input, "minweight=5").labels()));
  }

  @Test
  void takesAPlaneOfObjectsForEachTiling() {
    Input input =
        Input.of(image(size(2, 1, 2), 5, 5, 5, 5)).withObjects(image(size(2, 1, 2), 3, 0, 0, 4));
    assertArrayEquals(
        new double[] {1, 0, 0, 2}, values(run(input, "minweight=5 planes=each").labels()));
    assertRefused(() -> run(input, "minweight=5 planes=sum"), "objects has 2 planes", "1 plane");
  }

  @Test
  void refusesWhatIsNoLabelImage() {
    Input input = Input.of(row(5, 5));
    assertRefused(() -> input.withObjects(row(1)), "objects", "1 x 1", "2 x 1");
    assertRefused(
        () -> run(input.withObjects(row(1, 1.5)), "minweight=1"),
        "x=1, y=0 is 1.5",
        "whole numbers");
    assertRefused(() -> run(input.withObjects(row(-1, 1)), "minweight=1"), "x=0, y=0 is -1");
    assertRefused(() -> run(input.withObjects(row(0, 0)), "minweight=1"), "no object");
  }

  @Test
  void warnsOfAMaskGivenAsObjects() {
    Input ones = Input.of(image(size(5, 2), 1, 1, 1, 1, 1, 1, 1, 1, 1, 1));
    Result apart =
        run(
            ones.withObjects(image(size(5, 2), 255, 0, 0, 255, 0, 255, 0, 0, 0, 255)),
            "minweight=2");
    assertTrue(
        apart.warnings().get(0).contains("label 255 in 2 separate pieces"),
        apart.warnings().toString());
    assertEquals(
        List.of(),
        run(ones.withObjects(image(size(5, 2), 1, 0, 1, 0, 1, 0, 1, 0, 1, 0)), "minweight=2")
            .warnings());
  }

  @Test
  void tilesObjectsOfCountsAsItDoesThoseOfAnyOtherValues() {
    Random random = new Random(25);
    double[] counts = random.ints(900, 0, 9).mapToDouble(n -> n == 8 ? Double.NaN : n).toArray();
    double[] halves = Arrays.stream(counts).map(n -> n / 2).toArray();
    double[] labels =
        IntStream.range(0, 900).mapToDouble(i -> 1 + 1024 * ((i % 30 + i / 30) / 13)).toArray();
    for (String tiler : List.of("slice-dice", "sharp")) {
      Result whole =
          run(
              Input.of(image(size(30, 30), counts)).withObjects(image(size(30, 30), labels)),
              "minweight=41 algorithm=" + tiler);
      Result halved =
          run(
              Input.of(image(size(30, 30), halves)).withObjects(image(size(30, 30), labels)),
              "minweight=20.5 algorithm=" + tiler);
      assertArrayEquals(halved.column("Pixels"), whole.column("Pixels"));
      assertArrayEquals(halved.column("Object"), whole.column("Object"));
      assertArrayEquals(
          Arrays.stream(halved.column("Weight")).map(n -> 2 * n).toArray(), whole.column("Weight"));
    }
  }
}
