package org.maxmintiling.tilers.sharp;

/** A rectangle of lattice cells, packed into an int as the numbers of its four lines. */
final class Span {

  /** The highest number that a line can have, with all its bits set. */
  static final int LAST_LINE = 0xff;

  private Span() {}

  static int of(int left, int top, int right, int bottom) {
    return left | (top << Byte.SIZE) | (right << (2 * Byte.SIZE)) | (bottom << (3 * Byte.SIZE));
  }

  /** Returns the first line on an axis: 0 for x, or 1 for y. */
  static int start(int span, int axis) {
    return (span >>> (axis * Byte.SIZE)) & LAST_LINE;
  }

  /** Returns the last line on an axis. */
  static int end(int span, int axis) {
    return start(span, axis + 2);
  }

  /** Returns the part before a line. */
  static int before(int span, int axis, int line) {
    return after(span, axis + 2, line);
  }

  /** Returns the part after a line. */
  static int after(int span, int axis, int line) {
    int shift = axis * Byte.SIZE;
    return (span & ~(LAST_LINE << shift)) | (line << shift);
  }

  static int left(int span) {
    return start(span, 0);
  }

  static int top(int span) {
    return start(span, 1);
  }

  static int right(int span) {
    return end(span, 0);
  }

  static int bottom(int span) {
    return end(span, 1);
  }

  static int cells(int span) {
    return (right(span) - left(span)) * (bottom(span) - top(span));
  }
}
