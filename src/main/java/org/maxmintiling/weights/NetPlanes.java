package org.maxmintiling.weights;

import java.util.HashSet;
import java.util.Set;
import org.maxmintiling.work.Work;

/**
 * The first half of the one pipeline from values to weights: it selects, masks, takes the
 * background off each plane without clipping, works out the noise, and sums planes. What then
 * becomes of negative values is up to {@link FloorWeights}.
 */
public final class NetPlanes {

  private final Observation observation;
  private final boolean foreground;
  private final double background;
  private final boolean poisson;
  private final boolean dense;

  /**
   * Prepares to read an observation's planes.
   *
   * @param foreground whether a pixel counts as 1 or 0, which no background changes
   * @param background a value to take off every pixel, beside any background image
   * @param needsVariance whether pixels are their own variance if there is no noise image
   * @param signed whether negative values will count as they are
   */
  public NetPlanes(
      Observation observation,
      boolean foreground,
      double background,
      boolean needsVariance,
      boolean signed) {
    this.observation = observation;
    this.foreground = foreground;
    this.background = foreground ? 0 : background;
    poisson = needsVariance && !observation.noise().isPresent();
    // An empty cell of a sparse plane then counts too: it is below the background.
    dense = signed && this.background > 0 && !observation.noise().isPresent();
  }

  /** Prepares to read values as they are measured, with no more than a background image off. */
  public static NetPlanes asTheyAre(Observation observation) {
    return new NetPlanes(observation, false, 0, false, true);
  }

  /** Returns the value that is taken off every pixel. */
  double background() {
    return background;
  }

  /** Returns the selection's box of the plane at a stack index, as a lazy view. */
  public NetPlane plane(int index) {
    PlaneStack image = observation.image();
    return plane(foreground ? image.foreground(index) : image.plane(index), index);
  }

  private NetPlane plane(Weights stored, int index) {
    Weights selected = observation.selection().cut(dense ? Filters.dense(stored) : stored);
    Filters.Place place = observation.place(index);
    Weights exposure = companion(Companion.EXPOSURE, index);
    Weights backgrounds = hasBackgroundImage() ? companion(Companion.BACKGROUNDIMAGE, index) : null;
    Weights counts =
        exposure == null
            ? selected
            : Filters.combine(selected, exposure, (value, time) -> time > 0 ? value : Double.NaN);
    counts = backgrounds == null ? counts : Filters.maskLike(counts, backgrounds);

    Weights variance = null;
    if (observation.noise().isPresent()) {
      variance = variance(counts, observation.noise().get(), index, place);
      counts = Filters.maskLike(counts, variance);
    }
    counts = Filters.finite(counts, place);
    if (poisson) {
      variance =
          Filters.requireNonNegative(
              counts,
              place,
              "but Poisson counts cannot be. Give the noise with "
                  + Companion.VARIANCE.mention()
                  + ", or use the counts from before their background was taken off.");
    }

    Weights net = Filters.subtract(counts, background);
    if (backgrounds != null) {
      Weights finite =
          Filters.finite(
              Filters.maskLike(backgrounds, counts), in(Companion.BACKGROUNDIMAGE, place));
      net = Filters.combine(net, finite, (value, level) -> ExactSum.addRoundingDown(value, -level));
    }
    return new NetPlane(
        net,
        variance,
        exposure == null
            ? null
            : Filters.finite(Filters.maskLike(exposure, counts), in(Companion.EXPOSURE, place)));
  }

  /**
   * Returns the sum of the planes at some stack indices. A pixel is masked only if it is in all of
   * them. A plane of exposures counts once, however many of them it serves.
   */
  public NetPlane sum(int[] indices, Work work) {
    if (indices.length == 1) {
      return plane(indices[0]);
    }
    Box box = observation.selection().bounds();
    PlaneSum values = new PlaneSum(box);
    PlaneSum variance = poisson || observation.noise().isPresent() ? new PlaneSum(box) : null;

    for (int i = 0; i < indices.length; i++) {
      NetPlane plane = plane(indices[i]);
      values.addRoundingDown(plane.values());
      if (variance != null) {
        variance.addRoundingUp(plane.variance().get());
      }

      work.report((i + 1.0) / indices.length);
    }
    return new NetPlane(
        values.weights(),
        variance == null ? null : variance.weights(),
        has(Companion.EXPOSURE) ? Filters.maskLike(exposure(indices), values.weights()) : null);
  }

  private Weights exposure(int[] indices) {
    PlaneSum sum = new PlaneSum(observation.selection().bounds());
    Set<Integer> added = new HashSet<>();
    for (int index : indices) {
      if (added.add(observation.indexIn(Companion.EXPOSURE, index))) {
        Weights times =
            Filters.map(companion(Companion.EXPOSURE, index), time -> time > 0 ? time : 0);
        sum.addRoundingDown(
            Filters.finite(times, in(Companion.EXPOSURE, observation.place(index))));
      }
    }
    return sum.weights();
  }

  private Weights variance(Weights counts, Companion form, int index, Filters.Place place) {
    Weights noise =
        Filters.requireNonNegative(
            Filters.maskLike(companion(form, index), counts),
            in(form, place),
            "and noise cannot be. Set such pixels to NaN to leave them out.");
    return Filters.map(noise, value -> Variances.of(form, value));
  }

  private static Filters.Place in(Companion role, Filters.Place place) {
    return (x, y) -> place.name(x, y) + " in " + role.mention();
  }

  private boolean hasBackgroundImage() {
    return !foreground && has(Companion.BACKGROUNDIMAGE);
  }

  private boolean has(Companion role) {
    return observation.companions().contains(role);
  }

  private Weights companion(Companion role, int index) {
    return has(role)
        ? Filters.crop(observation.companion(role, index), observation.selection().bounds())
        : null;
  }
}
