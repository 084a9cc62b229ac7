package org.maxmintiling.imagej;

import java.util.Locale;

/** The options that decide a tiling, under the names that macros and the shell know them by. */
public enum Option {
  MINWEIGHT("--min-weight", "W: the least pixel sum that every tile must have."),
  TILES("--tiles", "In place of W: find the largest W that gives at least this many tiles."),
  ALGORITHM("--algorithm", "The tiler."),
  MAXASPECT(
      "--max-aspect",
      "The most that a tile's longest side may be over its shortest, or none. For compact and bsp."),
  EFFORT("--effort", "How long compact searches for more tiles: fast, normal or thorough."),
  WEIGHTS(
      "--weights",
      "values: calibrated pixel values. foreground: 1 inside the threshold, or where not zero if"
          + " there is none."),
  BACKGROUND("--background", "Subtracted from each pixel; what falls below it weighs 0."),
  NEGATIVES("--negatives", "stop: a negative pixel is an error. zero: it weighs 0."),
  PLANES(
      "--planes",
      "current: the plane shown. sum: one tiling from the sum over Z and T. each: a tiling per"
          + " plane."),
  CHANNEL("--channel", "The channel to weigh: current, a number from 1, or all (summed).");

  private final String flag;
  private final String help;

  Option(String flag, String help) {
    this.flag = flag;
    this.help = help;
  }

  /** Returns the macro key. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the shell's flag. */
  public String flag() {
    return flag;
  }

  /** Returns a line of help. */
  public String help() {
    return help;
  }
}
