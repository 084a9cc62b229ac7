package org.maxmintiling.weights;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;
import static org.maxmintiling.weights.Stacks.numbered;
import static org.maxmintiling.weights.Stacks.row;
import static org.maxmintiling.weights.Stacks.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmintiling.work.Work;

class ObservationTest {

  private static final double NAN = Double.NaN;

  private static double[] matched(PlaneStack image, PlaneStack companion) {
    NetPlanes planes =
        NetPlanes.asTheyAre(Observation.of(image).with(Companion.VARIANCE, companion));
    return IntStream.rangeClosed(1, image.shape().planes())
        .mapToDouble(index -> values(planes.plane(index).variance().get())[0])
        .toArray();
  }

  private static PlaneStack unnamed(int planes) {
    return numbered(1, planes, 1).with(Dimension.Z, Axis.of(Axis.Kind.PLANES));
  }

  private static NetPlane first(Observation image) {
    return NetPlanes.asTheyAre(image).plane(1);
  }

  @Test
  void aCompanionRunsAlongTheAxisOfItsOwnName() {
    PlaneStack image = numbered(2, 2, 2);
    assertArrayEquals(new double[] {1, 2, 1, 2, 1, 2, 1, 2}, matched(image, numbered(2, 1, 1)));
    assertArrayEquals(new double[] {1, 1, 2, 2, 1, 1, 2, 2}, matched(image, numbered(1, 2, 1)));
    assertArrayEquals(new double[] {1, 1, 1, 1, 2, 2, 2, 2}, matched(image, numbered(1, 1, 2)));
    assertArrayEquals(new double[] {1, 2, 1, 2, 3, 4, 3, 4}, matched(image, numbered(2, 1, 2)));
  }

  @Test
  void anEnergyIsMatchedInWhicheverDimensionItLies() {
    Axis energy = Axis.of(Axis.Kind.E);
    assertArrayEquals(
        new double[] {1, 1, 2, 2},
        matched(
            numbered(1, 2, 2).with(Dimension.T, energy),
            numbered(1, 2, 1).with(Dimension.Z, energy)));
  }

  @Test
  void aPlainStackIsMatchedByLengthIfOneWayFits() {
    assertArrayEquals(new double[] {1, 1, 2, 2, 3, 3}, matched(numbered(2, 1, 3), unnamed(3)));
    assertArrayEquals(
        new double[] {1, 2, 1, 2, 1, 2}, matched(numbered(2, 1, 3), numbered(1, 2, 1)));
    assertArrayEquals(
        new double[] {1, 2, 3, 4, 5, 6}, matched(numbered(2, 3, 1), numbered(1, 6, 1)));
    assertArrayEquals(
        new double[] {1, 2, 3, 4, 5, 6}, matched(numbered(2, 3, 1), numbered(2, 1, 3)));
  }

  @Test
  void aCompanionThatFitsTwoWaysOrContradictsAnAxisIsRefused() {
    assertRefused(
        () -> matched(numbered(2, 2, 3), unnamed(2)), "2 channels or for each of its 2 slices");
    assertRefused(() -> matched(numbered(2, 3, 1), numbered(3, 2, 1)), "(3 channels x 2 slices)");
    assertRefused(() -> matched(numbered(2, 1, 3), numbered(1, 1, 2)), "has 2 planes");
  }

  @Test
  void flagsMaskWhereAnyOrAChosenBitIsSet() {
    Observation image =
        Observation.of(row(1, 2, 3, 4, 5)).with(Companion.FLAGS, row(0, 1, 2, -4, NAN));
    assertArrayEquals(new double[] {1, NAN, NAN, NAN, NAN}, values(first(image).values()));
    assertArrayEquals(
        new double[] {1, NAN, 3, 4, NAN}, values(first(image.withFlagBits(1)).values()));
    assertArrayEquals(
        new double[] {1, 2, 3, NAN, NAN}, values(first(image.withFlagBits(1L << 31)).values()));
    Observation fractions = Observation.of(row(1)).with(Companion.FLAGS, row(0.5)).withFlagBits(1);
    assertRefused(() -> values(first(fractions).values()), "x=0, y=0 in flags is 0.5");
  }

  @Test
  void aMaskOfSeveralPlanesMasksEachOnItsOwn() {
    StackShape shape = new StackShape(4, 1, 1, 2, 1);
    Observation image =
        Observation.of(PlaneStack.of(shape, index -> row(index, index, index, index).plane(1)))
            .withMask(PlaneStack.of(shape, index -> row(0, 1, index - 1, 2 - index).plane(1)));
    assertEquals(new Box(1, 0, 4, 1), image.selection().bounds());
    assertArrayEquals(
        new double[] {3, 2, 1},
        values(NetPlanes.asTheyAre(image).sum(new int[] {1, 2}, Work.unwatched()).values()));
  }

  @Test
  void aCamerasVarianceIsClippedOnlyOnceThePlanesAreSummed() {
    PlaneStack frames =
        PlaneStack.of(
            new StackShape(2, 1, 1, 1, 2), index -> row(index == 1 ? 80 : 140, 70).plane(1));
    NetPlanes planes =
        new NetPlanes(Observation.of(frames).withCamera(2, 4), false, 100, true, true);
    NetPlane sum = planes.sum(new int[] {1, 2}, Work.unwatched());
    assertArrayEquals(new double[] {20, -60}, values(sum.values()));
    assertArrayEquals(new double[] {20 / 2 + 2 * 4, 0}, values(sum.variance().get()));
    assertArrayEquals(new double[] {36, 0}, values(sum.perPlane(2).variance().get()));
  }

  @Test
  void aCamerasVarianceIsNeverUnderTheExactOne() {
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      double gain = 0.1 + 5 * random.nextDouble();
      double readNoise = 10 * random.nextDouble();
      double net = random.nextInt(1000);
      double variance =
          values(first(Observation.of(row(net)).withCamera(gain, readNoise)).variance().get())[0];
      BigDecimal exactGain = new BigDecimal(gain);
      BigDecimal inElectrons =
          new BigDecimal(net).multiply(exactGain).add(new BigDecimal(readNoise).pow(2));
      assertTrue(new BigDecimal(variance).multiply(exactGain.pow(2)).compareTo(inElectrons) >= 0);
      assertEquals(net / gain + Math.pow(readNoise / gain, 2), variance, 1e-14 * variance);
    }
  }

  @Test
  void aCameraBesideANoiseImageIsRefused() {
    Observation image = Observation.of(row(1));
    assertRefused(() -> image.with(Companion.SIGMA, row(1)).withCamera(1, 0), "sigma and gain");
    assertRefused(() -> image.withCamera(1, 0).with(Companion.IVAR, row(1)), "ivar and gain");
  }

  @Test
  void eachImageOfASumHasItsOwnNoiseFlagsExposureAndOffset() {
    Observation one =
        Observation.of(row(11, 12))
            .with(Companion.SIGMA, row(3, 3))
            .with(Companion.EXPOSURE, row(5, 5))
            .with(Companion.VALUES, row(1, 1));
    Observation other =
        Observation.of(row(13, 50))
            .with(Companion.SIGMA, row(4, 4))
            .with(Companion.EXPOSURE, row(2, 2))
            .with(Companion.VALUES, row(5, 5))
            .with(Companion.FLAGS, row(2, 1));
    NetPlanes planes =
        new NetPlanes(Observation.sum(List.of(one, other)).withFlagBits(1), false, 10, true, true);
    NetPlane sum = planes.plane(1);
    assertArrayEquals(new double[] {4, 2}, values(sum.values()));
    assertArrayEquals(new double[] {25, 9}, values(sum.variance().get()));
    assertArrayEquals(new double[] {7, 5}, values(sum.exposure().get()));
    assertArrayEquals(new double[] {4, 1}, values(planes.companion(Companion.VALUES, 1)));
  }

  @Test
  void imagesOnDifferentGridsAreNotAdded() {
    Observation image = Observation.of(row(1, 2));
    assertRefused(
        () -> Observation.sum(List.of(image, Observation.of(row(1)))), "Image 2", "1 x 1");
    Observation shifted = image.with(Dimension.X, Axis.of(Axis.Kind.X).at(0, 0.5));
    assertRefused(() -> Observation.sum(List.of(image, image, shifted)), "Image 3", "from 0.5");
    Observation noisy = image.with(Companion.VARIANCE, row(1, 1));
    assertRefused(() -> Observation.sum(List.of(noisy, image)), "no variance");
  }
}
