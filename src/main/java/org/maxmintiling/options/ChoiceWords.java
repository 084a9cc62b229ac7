package org.maxmintiling.options;

import java.util.HashMap;
import java.util.Map;

/** The plain words by which a dialog offers a choice. Macros and the shell keep its key. */
public final class ChoiceWords {

  private static final Map<String, String> WORDS = new HashMap<>();

  static {
    put(Option.ALGORITHM, "compact", "Most tiles");
    put(Option.ALGORITHM, "sharp", "Sharpest map");
    put(Option.ALGORITHM, "guided", "Follow the quantity");
    put(Option.ALGORITHM, "slice-dice", "Fastest, thin tiles");
    put(Option.ALGORITHM, "bsp", "Exact, small images");
    put(Option.ALGORITHM, "bsp-third", "Exact, to a third of W");
    put(Option.ALGORITHM, "bsp-quarter", "Exact, to a quarter of W");
    put(Option.EFFORT, "fast", "Fast");
    put(Option.EFFORT, "normal", "Normal");
    put(Option.EFFORT, "thorough", "Thorough");
    put(Option.WEIGHTS, "values", "Pixel values");
    put(Option.WEIGHTS, "foreground", "Foreground area");
    put(Option.NEGATIVES, "stop", "Stop with an error");
    put(Option.NEGATIVES, "zero", "Count as zero");
    put(Option.NEGATIVES, "keep", "Keep as they are");
    put(Option.PLANES, "current", "The plane shown");
    put(Option.PLANES, "sum", "Sum all planes");
    put(Option.PLANES, "each", "Each plane alone");
    put(Option.PLANES, "each-z", "Each slice, summed over time");
    put(Option.PLANES, "each-t", "Each frame, summed over Z");
    put(Option.PLANES, "volume", "Boxes through Z");
    put(Option.CHANNEL, "current", "The channel shown");
    put(Option.CHANNEL, "all", "Sum all channels");
    put(Option.CHANNEL, "each", "Enough in each channel");
    put(Option.SNRPER, "sum", "Of the sum");
    put(Option.SNRPER, "plane", "Per plane");
    put(Option.GAPS, "sum", "Sum what is there");
    put(Option.GAPS, "scale", "Scale up for gaps");
    put(Option.QUANTITY, "ratio", "Ratio A / B");
    put(Option.QUANTITY, "fraction", "Fraction A / (A + B)");
    put(Option.QUANTITY, "hardness", "Hardness (A - B) / (A + B)");
    put(Option.QUANTITY, "lifetime", "Lifetime");
    put(Option.QUANTITY, "phasor", "Phasor");
    put(Option.QUANTITY, "centroid", "Centroid of the spectrum");
    put(Option.QUANTITY, "mean", "Mean of other values");
    put(Option.PAINT, "mean", "Each tile's mean");
    put(Option.PAINT, "sum", "Each tile's sum");
    put(Option.LAYOUT, "long", "A row for each tile and plane");
    put(Option.LAYOUT, "wide", "A column for each plane");
  }

  private ChoiceWords() {}

  private static void put(Option option, String choice, String words) {
    WORDS.put(option.with(choice), words);
  }

  /** Returns the words for a choice, or the text itself if it is none, such as a number. */
  public static String of(Option option, String choice) {
    return WORDS.getOrDefault(option.with(choice), choice);
  }
}
