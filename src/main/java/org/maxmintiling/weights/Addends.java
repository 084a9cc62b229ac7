package org.maxmintiling.weights;

import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** What images must have in common to be added pixel by pixel. */
final class Addends {

  /** Grids may drift apart by this share of a step, as rounded headers do. */
  private static final double TOLERANCE = 0.01;

  private Addends() {}

  /** Throws unless an image, whose number counts from 1, can be added to the first. */
  static void requireAlike(Observation first, Observation other, int number) {
    StackShape ours = first.shape();
    StackShape theirs = other.shape();
    if (!size(ours).equals(size(theirs))) {
      throw refusal(number, "it has " + size(theirs), size(ours), "Give images of one size.");
    }
    for (Dimension dimension : Dimension.values()) {
      Axis axis = ours.axis(dimension);
      Axis its = theirs.axis(dimension);
      int length = ours.length(dimension);
      boolean matters = length > 1 || dimension == Dimension.X || dimension == Dimension.Y;
      if (matters
          && !(axis.unit().equals(its.unit()) && meet(axis, its, 0) && meet(axis, its, length))) {
        throw refusal(
            number,
            "along " + dimension + " it has " + steps(its),
            steps(axis),
            "Put them on one grid first.");
      }
    }
    for (Companion role : Companion.values()) {
      boolean given = other.companions().contains(role);
      boolean summed =
          role != Companion.OBJECTS && role != Companion.REFERENCE && role != Companion.FLAGS;
      if (summed && given != first.companions().contains(role)) {
        throw refusal(
            number,
            "it has " + (given ? "" : "no ") + role.mention(),
            given ? "none" : "one",
            "Give one for each, or for none.");
      }
    }
  }

  private static boolean meet(Axis one, Axis other, int index) {
    return Math.abs(one.position(index) - other.position(index))
        <= TOLERANCE * Math.abs(one.step());
  }

  private static String size(StackShape shape) {
    return shape.box().size()
        + " pixels in "
        + Numbers.count(shape.channels, "channel")
        + ", "
        + Numbers.count(shape.slices, "slice")
        + " and "
        + Numbers.count(shape.frames, "frame");
  }

  private static String steps(Axis axis) {
    return ("steps of " + Numbers.text(axis.step()) + " " + axis.unit()).trim()
        + " from "
        + Numbers.text(axis.start());
  }

  private static TilingException refusal(int number, String its, String firsts, String remedy) {
    return new TilingException(
        "Image "
            + number
            + " cannot be added to the first: "
            + its
            + ", but the first has "
            + firsts
            + ". "
            + remedy);
  }
}
