package org.maxmintiling.weights;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * Some planes in a row along one dimension. Users write {@code 45-240}, counting planes from 1, or
 * {@code 0.5-2keV} for the planes whose centres lie in that range. Both ends are included.
 */
public final class PlaneRange {

  private static final String NUMBER = "(-?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)";
  private static final String UNIT = "\\s*+([\\p{L}][^\\s]*?)??";
  private static final Pattern FORM =
      Pattern.compile(NUMBER + "(?:" + UNIT + "\\s*+[-\u2013]\\s*+" + NUMBER + ")?" + UNIT);

  /** A centre this share of a step outside a range is in it: it was only rounded. */
  private static final double ROUNDING = 1e-4;

  private final int first;
  private final int last;

  private PlaneRange(int first, int last) {
    this.first = first;
    this.last = last;
  }

  /** Returns the planes from one to another, from 0, both included. */
  public static PlaneRange of(int first, int last) {
    return new PlaneRange(first, last);
  }

  /** Reads a range that an option gave, along a stack's {@link StackShape#summed} dimension. */
  public static PlaneRange parse(String text, StackShape shape, Key option) {
    return parse(text, shape, shape.summed(), option.with(text.trim()));
  }

  /** Reads a range along any dimension; {@code name} is the subject of a message about it. */
  static PlaneRange parse(String text, StackShape shape, Dimension along, String name) {
    Matcher parts = FORM.matcher(text.trim());
    if (!parts.matches() || (parts.group(2) != null && !parts.group(2).equals(parts.group(4)))) {
      throw refusal(name, "give planes such as 45-240, or a range with its unit such as 0.5-2keV");
    }
    double from = Double.parseDouble(parts.group(1));
    double to = parts.group(3) == null ? from : Double.parseDouble(parts.group(3));
    if (from > to) {
      throw refusal(name, "its start is above its end. Give the lower one first");
    }
    int length = shape.length(along);
    if (parts.group(4) != null) {
      return calibrated(from, to, parts.group(4), shape.axis(along), length, name);
    }
    if (from != Math.rint(from) || to != Math.rint(to)) {
      throw refusal(name, "planes are whole numbers. For a calibrated range, add its unit");
    }
    if (from < 1 || to > length) {
      Axis axis = shape.axis(along);
      throw refusal(
          name,
          "it lies outside the stack, which has "
              + (length == 1 ? "just 1 plane" : "planes 1 to " + length)
              + (axis.unit().isEmpty()
                  ? ""
                  : ". For a range in " + axis.unit() + ", add that unit"));
    }
    return new PlaneRange((int) from - 1, (int) to - 1);
  }

  private static PlaneRange calibrated(
      double from, double to, String unit, Axis axis, int length, String name) {
    OptionalDouble factor = UnitNames.factor(unit, axis.unit());
    if (!factor.isPresent()) {
      throw refusal(
          name,
          axis.unit().isEmpty()
              ? "the stack's planes have no unit. Give planes, from 1 to " + length
              : "the stack's planes are in "
                  + axis.unit()
                  + ". Give that unit, or planes from 1 to "
                  + length);
    }
    double slack = ROUNDING * Math.abs(axis.step());
    double low = from * factor.getAsDouble() - slack;
    double high = to * factor.getAsDouble() + slack;
    int[] inside =
        IntStream.range(0, length)
            .filter(plane -> axis.position(plane) >= low && axis.position(plane) <= high)
            .toArray();
    if (inside.length == 0) {
      throw refusal(
          name,
          "it holds no plane of the stack, whose planes lie from "
              + Numbers.rounded(axis.start())
              + " to "
              + Numbers.rounded(axis.position(length - 1))
              + " "
              + axis.unit()
              + ", in steps of "
              + Numbers.rounded(Math.abs(axis.step())));
    }
    return new PlaneRange(inside[0], inside[inside.length - 1]);
  }

  static TilingException refusal(String name, String why) {
    return new TilingException(name + " cannot be used: " + why + ".");
  }

  /** Returns the first plane, from 0. */
  public int first() {
    return first;
  }

  /** Returns the last plane, from 0. */
  public int last() {
    return last;
  }

  /** Returns the number of planes. */
  public int size() {
    return last - first + 1;
  }

  /** Returns whether it holds a plane, from 0. */
  public boolean contains(int plane) {
    return plane >= first && plane <= last;
  }

  /** Returns the planes as users write them, from 1. */
  @Override
  public String toString() {
    return (first + 1) + "-" + (last + 1);
  }
}
