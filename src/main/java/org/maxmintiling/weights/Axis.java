package org.maxmintiling.weights;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * What one {@link Dimension} of a stack stands for, and its calibration. Immutable.
 *
 * <pre>{@code
 * Axis wavelength = Axis.of(Axis.Kind.E).scaled(1.25, "Angstrom").at(0, 4750);
 * }</pre>
 *
 * <p>Indices count from 0. Along X and Y a whole index is a pixel's edge; along the other axes it
 * is a plane's centre. Boxes in a volume take Z as they do X: a slice starts at its index.
 */
public final class Axis {

  private final Kind kind;
  private final double step;
  private final String unit;
  private final double anchorIndex;
  private final double anchorPosition;
  private final List<String> labels;

  /** Takes the place of the straight line, unless it is null. */
  private final DoubleUnaryOperator positions;

  private Axis(
      Kind kind,
      double step,
      String unit,
      double anchorIndex,
      double anchorPosition,
      List<String> labels,
      DoubleUnaryOperator positions) {
    this.kind = kind;
    this.step = step;
    this.unit = unit;
    this.anchorIndex = anchorIndex;
    this.anchorPosition = anchorPosition;
    this.labels = labels;
    this.positions = positions;
  }

  /** Returns an axis with no calibration: it starts at 0, in steps of 1. */
  public static Axis of(Kind kind) {
    return new Axis(kind, 1, "", 0, 0, Collections.emptyList(), null);
  }

  /** Returns this axis with a step, which is negative if it runs backwards, and a unit or "". */
  public Axis scaled(double newStep, String newUnit) {
    return new Axis(kind, newStep, newUnit, anchorIndex, anchorPosition, labels, null);
  }

  /** Returns this axis moved so that an index has a position. */
  public Axis at(double index, double position) {
    return new Axis(kind, step, unit, index, position, labels, null);
  }

  /**
   * Returns this axis with the position of each index given by a function, for positions that a
   * product would round or that are unevenly spaced. Call it after {@link #scaled} and {@link #at}.
   */
  public Axis withPositions(DoubleUnaryOperator function) {
    return new Axis(kind, step, unit, anchorIndex, anchorPosition, labels, function);
  }

  /** Returns this axis with a name for each index, such as the channels'. */
  public Axis labelled(List<String> names) {
    return new Axis(
        kind, step, unit, anchorIndex, anchorPosition, new ArrayList<>(names), positions);
  }

  /** Returns what it stands for. */
  public Kind kind() {
    return kind;
  }

  /** Returns the distance from one index to the next. */
  public double step() {
    return step;
  }

  /** Returns the unit of steps and positions, or "" if none is known. */
  public String unit() {
    return unit;
  }

  /** Returns the position of index 0. */
  public double start() {
    return position(0);
  }

  /** Returns the index at which the position is 0, as ImageJ's origin is. */
  public double origin() {
    return anchorIndex - anchorPosition / step;
  }

  /** Returns the position of an index, which need not be whole. */
  public double position(double index) {
    return positions == null
        ? anchorPosition + (index - anchorIndex) * step
        : positions.applyAsDouble(index);
  }

  /** Returns whether positions are anything but indices. */
  public boolean isCalibrated() {
    return !unit.isEmpty() || step != 1 || start() != 0;
  }

  /** Returns the name of an index, or "" if it has none. */
  public String label(int index) {
    return index < labels.size() ? labels.get(index) : "";
  }

  /** What an axis can stand for. */
  public enum Kind {
    /** Space, along a row. */
    X,
    /** Space, down a column. */
    Y,
    /** Channels. */
    C,
    /** Depth. */
    Z,
    /** Time. */
    T,
    /** Energy, wavelength or delay. It takes the dimension of Z or of T. */
    E,
    /** Planes of which the file does not say what they are. */
    PLANES
  }
}
