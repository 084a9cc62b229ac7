package org.maxmintiling.quantity;

import java.util.Arrays;
import java.util.Set;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** The {@link Estimator} of each {@link Quantity}. */
public final class Estimators {

  private Estimators() {}

  /**
   * Returns the estimator that the settings ask for. For a decay it reads the stack once.
   *
   * @param remarks takes what is to be said about the settings, now and as planes are summed
   * @throws TilingException if the quantity cannot be had from the image
   */
  public static Estimator of(
      Observation image, int shownIndex, Settings settings, Remarks remarks, Work work) {
    Quantity quantity = settings.quantity().orElseThrow(Estimators::noQuantity);
    if (settings.weighting() != Weighting.VALUES) {
      throw new TilingException(
          "A map is made from the pixels' values. Leave out " + Key.WEIGHTS.mention() + ".");
    }
    PlaneFeed feed = new PlaneFeed(image, shownIndex, settings, remarks);
    reviewOptions(quantity, feed);
    switch (quantity) {
      case RATIO:
        return new Ratio(feed);
      case FRACTION:
        return new Fraction(feed);
      case HARDNESS:
        return new Hardness(feed);
      case LIFETIME:
        return new Lifetime(feed, work);
      case PHASOR:
        return new Phasor(feed, work);
      case CENTROID:
        return new Centroid(feed);
      case MEAN:
        return new WeightedMean(feed);
    }
    throw new AssertionError(quantity);
  }

  /** Returns whether a quantity is one of two bands, A and B. */
  public static boolean takesTwoBands(Quantity quantity) {
    return quantity == Quantity.RATIO
        || quantity == Quantity.FRACTION
        || quantity == Quantity.HARDNESS;
  }

  private static TilingException noQuantity() {
    return new TilingException(
        "A map needs "
            + Key.QUANTITY.mention()
            + ", one of "
            + Arrays.toString(Quantity.values()).replaceAll("[\\[\\]]", "")
            + ".");
  }

  private static void reviewOptions(Quantity quantity, PlaneFeed feed) {
    Settings settings = feed.settings;
    Set<Companion> companions = feed.image.companions();
    boolean phasor = quantity == Quantity.PHASOR;
    boolean alongAxis = phasor || quantity == Quantity.LIFETIME || quantity == Quantity.CENTROID;
    if (alongAxis && !settings.bands().isEmpty()) {
      throw new TilingException(
          Key.QUANTITY.with(quantity)
              + " takes no "
              + Key.BANDS.mention()
              + ". Choose its planes with "
              + Key.WINDOW.mention()
              + ".");
    }
    if (!alongAxis && !settings.baseline().isEmpty()) {
      throw new TilingException(
          Key.QUANTITY.with(quantity)
              + " takes no "
              + Key.BASELINE.mention()
              + ". Give a "
              + Key.BACKGROUND.mention()
              + " or a "
              + Companion.BACKGROUNDIMAGE.mention()
              + ".");
    }
    warnIfIdle(feed, Key.PLANESTEP, settings.planeStep().isPresent() && !alongAxis);
    warnIfIdle(feed, Key.FREQUENCY, settings.frequency().isPresent() && !phasor);
    warnIfIdle(feed, Key.REFERENCELIFETIME, settings.referenceLifetime().isPresent() && !phasor);
    warnIfIdle(feed, Key.REFERENCE, companions.contains(Companion.REFERENCE) && !phasor);
    warnIfIdle(
        feed, Key.VALUES, companions.contains(Companion.VALUES) && quantity != Quantity.MEAN);
  }

  private static void warnIfIdle(PlaneFeed feed, Key key, boolean idle) {
    if (idle) {
      feed.remarks.warn(
          key.mention()
              + " has no effect on "
              + Key.QUANTITY.with(feed.settings.quantity().get())
              + ". Leave it out.");
    }
  }
}
