package org.maxmintiling.tilers.descent;

/** A rectangle of lattice cells, packed into a long as the numbers of its four lines. */
final class Span {

  private static final int BITS = 16;
  private static final long MASK = (1 << BITS) - 1;

  private Span() {}

  static long of(long left, long top, long right, long bottom) {
    return left | (top << BITS) | (right << (2 * BITS)) | (bottom << (3 * BITS));
  }

  /** Returns the first line on an axis: 0 for x, or 1 for y. */
  static int start(long span, int axis) {
    return (int) ((span >>> (axis * BITS)) & MASK);
  }

  /** Returns the last line on an axis. */
  static int end(long span, int axis) {
    return start(span, axis + 2);
  }

  /** Returns the part before a line. */
  static long before(long span, int axis, int line) {
    return after(span, axis + 2, line);
  }

  /** Returns the part after a line. */
  static long after(long span, int axis, int line) {
    int shift = axis * BITS;
    return (span & ~(MASK << shift)) | ((long) line << shift);
  }

  /** Returns the part between two lines. */
  static long between(long span, int axis, int start, int end) {
    return before(after(span, axis, start), axis, end);
  }

  static int left(long span) {
    return start(span, 0);
  }

  static int top(long span) {
    return start(span, 1);
  }

  static int right(long span) {
    return end(span, 0);
  }

  static int bottom(long span) {
    return end(span, 1);
  }

  static int cells(long span) {
    return (right(span) - left(span)) * (bottom(span) - top(span));
  }
}
