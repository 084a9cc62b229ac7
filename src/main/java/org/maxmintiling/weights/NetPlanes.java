package org.maxmintiling.weights;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * The first half of the one pipeline from values to weights: it selects, masks, takes the
 * background off each plane without clipping, works out the noise, and sums planes. What then
 * becomes of negative values is up to {@link FloorWeights}.
 */
public final class NetPlanes {

  private final Observation observation;
  private final List<Observation> terms;
  private final boolean foreground;
  private final double background;
  private final boolean poisson;

  /** Whether an empty cell of a sparse plane counts too: it is below the background, or noisy. */
  private final boolean dense;

  /**
   * Prepares to read an observation's planes.
   *
   * @param foreground whether a pixel counts as 1 or 0, which no background changes
   * @param background a value to take off every pixel, beside any background image
   * @param needsVariance whether pixels are their own variance if their noise is not known
   * @param signed whether negative values will count as they are
   */
  public NetPlanes(
      Observation observation,
      boolean foreground,
      double background,
      boolean needsVariance,
      boolean signed) {
    this.observation = observation;
    terms = observation.terms();
    this.foreground = foreground;
    this.background = foreground ? 0 : background;
    poisson = needsVariance && !observation.hasNoise();
    dense =
        (signed && this.background > 0 && !observation.noise().isPresent())
            || observation.camera().filter(camera -> !camera.isQuietInTheDark()).isPresent();
  }

  /** Prepares to read values as they are measured, with no more than a background image off. */
  public static NetPlanes asTheyAre(Observation observation) {
    return new NetPlanes(observation, false, 0, false, true);
  }

  /** Returns the selection's box of the plane at a stack index; of one image, as a lazy view. */
  public NetPlane plane(int index) {
    return sum(new int[] {index}, Work.unwatched());
  }

  /**
   * Returns the sum of the planes at some stack indices. A pixel is masked only if it is in all of
   * them. A plane of exposures counts once, however many of them it serves.
   */
  public NetPlane sum(int[] indices, Work work) {
    return sum(indices, false, work);
  }

  /** Like {@link #sum}, for a caller that reads the result once, or twice where it is masked. */
  public NetPlane sumForOnePass(int[] indices, Work work) {
    return sum(indices, true, work);
  }

  private NetPlane sum(int[] indices, boolean onePass, Work work) {
    NetPlane sum =
        terms.size() == 1
            ? sum(observation, indices, dense, onePass, work)
            : addUp(
                terms.size(),
                term -> sum(terms.get(term), indices, true, true, work.part(0, 0)),
                true,
                work);
    return observation.camera().isPresent() ? sum.withVariance(Filters::zeroNegatives) : sum;
  }

  /**
   * Returns the selection's box in the plane of a companion that goes with a stack index, as it is
   * stored. Of a sum of images, {@link Companion#VALUES} gives their weighted mean.
   */
  public Weights companion(Companion role, int index) {
    if (role != Companion.VALUES || terms.size() == 1) {
      return observation.companion(role, index).get();
    }
    PlaneSum moments = new PlaneSum(observation.selection().bounds());
    PlaneSum weights = new PlaneSum(observation.selection().bounds());
    for (Observation term : terms) {
      Weights net = plane(term, index, true, false).values();
      Weights values = term.companion(role, index).get();
      moments.addRoundingDown(Filters.combine(net, values, (weight, value) -> weight * value));
      weights.addRoundingDown(Filters.maskLike(net, values));
    }
    return Filters.combine(moments.weights(), weights.weights(), (sum, weight) -> sum / weight);
  }

  /**
   * Returns, for points that have values, each cell's weighted sum of their squared distances from
   * the cell's own mean. An image has no such scatter within a pixel.
   */
  public Optional<Weights> valueScatter(int index) {
    return observation.valueScatter(index);
  }

  private NetPlane sum(
      Observation term, int[] indices, boolean everyCell, boolean onePass, Work work) {
    if (indices.length == 1) {
      return plane(term, indices[0], everyCell, onePass);
    }
    // A sum has lost count of the planes in which a cell was empty, and kept its background.
    NetPlane sum =
        addUp(
            indices.length,
            i -> plane(term, indices[i], everyCell || background != 0, true),
            false,
            work);
    return term.companions().contains(Companion.EXPOSURE)
        ? new NetPlane(
            sum.values(),
            sum.variance().orElse(null),
            Filters.maskLike(exposure(term, indices), sum.values()))
        : sum;
  }

  private NetPlane addUp(int count, IntFunction<NetPlane> planes, boolean withExposure, Work work) {
    Box box = observation.selection().bounds();
    PlaneSum values = new PlaneSum(box);
    PlaneSum variance = new PlaneSum(box);
    PlaneSum exposure = new PlaneSum(box);
    for (int i = 0; i < count; i++) {
      NetPlane plane = planes.apply(i);
      values.addRoundingDown(plane.values());
      plane.variance().ifPresent(variance::addRoundingUp);
      if (withExposure) {
        plane.exposure().ifPresent(exposure::addRoundingDown);
      }
      work.report((i + 1.0) / count);
    }
    return new NetPlane(values.weights(), variance.weights(), exposure.weights());
  }

  private NetPlane plane(Observation term, int index, boolean everyCell, boolean onePass) {
    Weights stored = foreground ? term.image().foreground(index) : term.image().plane(index);
    // Variances and exposures are masked like the values, and so read them again.
    if (onePass
        && !poisson
        && !term.hasNoise()
        && !term.companions().contains(Companion.EXPOSURE)) {
      stored = stored.forOnePass();
    }
    Filters.Place place = term.place(index);
    Weights counts = unflagged(term, index, everyCell ? Filters.dense(stored) : stored);
    Weights exposure = term.companion(Companion.EXPOSURE, index).orElse(null);
    if (exposure != null) {
      counts = Filters.combine(counts, exposure, (value, time) -> time > 0 ? value : Double.NaN);
    }
    Weights backgrounds =
        foreground ? null : term.companion(Companion.BACKGROUNDIMAGE, index).orElse(null);
    counts = backgrounds == null ? counts : Filters.maskLike(counts, backgrounds);

    Weights variance = null;
    if (term.noise().isPresent()) {
      Companion form = term.noise().get();
      NoiseImage noise = new NoiseImage(form, term.companion(form, index).get(), place);
      variance = noise.variances(counts);
      counts = noise.screen(counts);
    } else {
      counts = Filters.finite(counts, place);
    }
    if (poisson) {
      variance =
          Filters.requireNonNegative(
              counts,
              place,
              start ->
                  new TilingException(
                      start
                          + "but Poisson counts cannot be. Give the noise with "
                          + Companion.VARIANCE.mention()
                          + ", or use the counts from before their background was taken off."));
    }

    Weights net = Filters.subtract(counts, background);
    if (backgrounds != null) {
      net = Filters.subtract(net, backgrounds, place.in(Companion.BACKGROUNDIMAGE));
    }
    return new NetPlane(
        net,
        term.camera().isPresent() ? term.camera().get().variances(net) : variance,
        exposure == null
            ? null
            : Filters.finite(Filters.maskLike(exposure, counts), place.in(Companion.EXPOSURE)));
  }

  /** Cuts out the selection, and masks what this plane's own mask and flags leave out. */
  private static Weights unflagged(Observation term, int index, Weights stored) {
    Weights kept = term.selection().cut(stored);
    Optional<Weights> mask = term.planeMask(index);
    if (mask.isPresent()) {
      kept =
          Filters.combine(
              Filters.dense(kept),
              mask.get(),
              (value, inside) -> Math.abs(inside) > 0 ? value : Double.NaN);
    }
    Optional<Weights> flags = term.companion(Companion.FLAGS, index);
    return flags.isPresent()
        ? FlagImage.mask(kept, flags.get(), term.flagBits(), term.place(index))
        : kept;
  }

  private static Weights exposure(Observation term, int[] indices) {
    PlaneSum sum = new PlaneSum(term.selection().bounds());
    Set<Integer> added = new HashSet<>();
    for (int index : indices) {
      if (added.add(term.indexIn(Companion.EXPOSURE, index))) {
        Weights times =
            Filters.map(
                term.companion(Companion.EXPOSURE, index).get(), time -> time > 0 ? time : 0);
        sum.addRoundingDown(Filters.finite(times, term.place(index).in(Companion.EXPOSURE)));
      }
    }
    return sum.weights();
  }
}
