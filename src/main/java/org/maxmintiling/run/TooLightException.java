package org.maxmintiling.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.SignalSums;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * A sound image has too little signal for the floor, or the number of tiles, that was asked for.
 */
public final class TooLightException extends TilingException {

  private static final long serialVersionUID = 1L;

  /** Rounded down, so that an S/N never reads as the one that it missed. */
  private static final MathContext SNR_DIGITS = new MathContext(4, RoundingMode.FLOOR);

  private static final String CHECK_INPUT = "Check the plane, the selection and the background.";

  TooLightException(String message) {
    super(message);
  }

  /** Says why no part reaches a W or an S/N, by the one that comes closest. */
  static TooLightException noTile(Parts parts, Floor asked, Work work) {
    return noTile(parts, asked.mention(), work);
  }

  /** Says that the parts reach no floor above 0. */
  static TooLightException noSignal(Parts parts, Work work) {
    return noTile(parts, "any " + parts.floor.symbol() + " above 0", work);
  }

  private static TooLightException noTile(Parts parts, String missed, Work work) {
    Floor floor = parts.floor;
    List<SignalSums> wholes = parts.map(parts::whole, work);
    SignalSums best = wholes.get(0);
    for (SignalSums whole : wholes) {
      best = floor.highestLevel(whole) > floor.highestLevel(best) ? whole : best;
    }
    Signal signal = parts.signal(0);
    int channel = floor.weakestChannel(best);
    double level = floor.highestLevel(best);
    String subject =
        (floor.isSnr() ? "The S/N" : "The total weight")
            + (parts.size() > 1
                ? " of the best of the " + parts.size() + " objects"
                : floor.isSnr() ? " of the image as a whole" : "")
            + (signal.channels() > 1 ? " in channel " + (channel + 1) : "");
    if (floor.isSnr() && best.variance(channel).value() == 0) {
      return new TooLightException(
          subject
              + " is not defined, since its variance is 0. Check the noise, the plane and the"
              + " selection.");
    }
    double shown =
        floor.isSnr() ? BigDecimal.valueOf(level).round(SNR_DIGITS).doubleValue() : level;
    return new TooLightException(
        subject
            + ", "
            + Numbers.text(shown)
            + ", is below "
            + missed
            + ", so not even one tile is possible. "
            + remedy(floor, signal, level));
  }

  private static String remedy(Floor floor, Signal signal, double level) {
    String lower = "Lower " + floor.option();
    if (!floor.isSnr() && !signal.isSigned()) {
      return level > 0 ? lower + "." : CHECK_INPUT;
    }
    return (level > 0 ? lower : "Check the background")
        + ", or use "
        + Key.THRESHOLD.with("auto")
        + ", a mask or objects to leave out the empty sky, which adds only noise.";
  }

  /** Says that fewer tiles are possible than were asked for. */
  static TooLightException tooMany(int wanted, String imageHas, String otherRemedy) {
    return new TooLightException(
        Key.TILES.with(wanted)
            + " is more than is possible: the image has "
            + imageHas
            + ". Ask for fewer"
            + otherRemedy
            + ".");
  }
}
