package org.maxmintiling.cli;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.maxmintiling.io.write.ReadInput;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Weighting;

/** Says where the sums of {@code apply} are not like those that its tiles were made from. */
final class Departures {
  private Departures() {}

  /** Compares the options that were given, and the input, with those of the tiles' run. */
  static void report(SummaryFile run, Set<Option> given, ReadInput input, Remarks remarks) {
    input.image().flatMap(image -> run.rowOrderWarning(image.geometry())).ifPresent(remarks::warn);
    Predicate<Option> leftOut =
        option ->
            !given.contains(option)
                && (run.hasCompanion(option.key()) || !run.setting(option.key()).matches("0?"));
    if (leftOut.test(Option.BACKGROUND)
        && !run.setting(Option.WEIGHTS.key()).equals(Weighting.FOREGROUND.toString())) {
      remarks.warn(
          "The tiles were made with --background "
              + run.setting(Option.BACKGROUND.key())
              + ", and these sums still hold it. Give it again, or --background 0 if this input has none.");
    }
    if (leftOut.test(Option.BACKGROUNDIMAGE)) {
      remarks.warn("These sums still hold the background. Give --background-image to take it off.");
    }
    if (leftOut.test(Option.FLAGS)) {
      remarks.warn(
          "These sums include the pixels that were flagged. Give --flags to leave them out.");
    }
    Stream.of(
            Option.BACKGROUNDIMAGE,
            Option.EXPOSURE,
            Option.FLAGBITS,
            Option.GAIN,
            Option.READNOISE,
            Option.CORRELATION)
        .filter(leftOut)
        .map(Option::flag)
        .reduce((one, other) -> one + " and " + other)
        .ifPresent(
            flags ->
                remarks.note(
                    "The tiles were made with "
                        + flags
                        + ", and these sums were not. Give the same again for figures like the tiles'."));
  }
}
