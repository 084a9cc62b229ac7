package org.maxmintiling.weights.points;

import java.math.BigDecimal;

/**
 * Borders at an offset plus the whole multiples of a cell size, exact for decimal input: 0.3 lies
 * in cell 3 of size 0.1, although 0.3 / 0.1 is 2.9999999999999996 in doubles.
 *
 * <p>A border is worked out in decimal, and then rounded as the coordinates were when they were
 * stored. So a coordinate that was written as a border equals it, and starts the next cell.
 */
final class CellBorders {

  /** Rounding to a float moves a number by less than this share of it. */
  private static final double ROUNDING = 0x1p-22;

  private static final double EXACT_WHOLE_NUMBERS = 0x1p53;
  private static final int EXACT_POWERS_OF_TEN = 22;

  private final double size;
  private final boolean floats;
  private final BigDecimal decimalSize;

  private final double offset;

  /** The size is digits / divisor. Digits are infinite if doubles cannot hold the divisor. */
  private final double digits;

  private final double offsetDigits;
  private final double divisor;

  /**
   * Takes each number as its shortest decimal; {@code floats} says that coordinates have 32 bits.
   */
  CellBorders(double size, boolean floats, double offset) {
    this.size = size;
    this.floats = floats;
    this.offset = offset;
    decimalSize = BigDecimal.valueOf(size).stripTrailingZeros();
    BigDecimal decimalOffset = BigDecimal.valueOf(offset).stripTrailingZeros();
    int places = Math.max(0, Math.max(decimalSize.scale(), decimalOffset.scale()));
    digits =
        places <= EXACT_POWERS_OF_TEN
            ? decimalSize.movePointRight(places).doubleValue()
            : Double.POSITIVE_INFINITY;
    offsetDigits = decimalOffset.movePointRight(places).doubleValue();
    divisor = BigDecimal.ONE.movePointRight(places).doubleValue();
  }

  double offset() {
    return offset;
  }

  /** Returns the cell of a finite coordinate, as a whole number. Cell 0 starts at the offset. */
  double cellOf(double coordinate) {
    double quotient = (coordinate - offset) / size;
    double nearest = Math.rint(quotient);
    if (Math.abs(quotient - nearest) > ROUNDING * (Math.abs(nearest) + Math.abs(offset / size))
        || Math.abs(nearest) >= EXACT_WHOLE_NUMBERS) {
      return Math.floor(quotient);
    }
    double border = floats ? (float) start(nearest) : start(nearest);
    return coordinate >= border ? nearest : nearest - 1;
  }

  /** Returns the double nearest to where a cell starts. */
  double start(double cell) {
    double product = cell * digits;
    // One division of two exact numbers is rounded correctly.
    return Math.abs(product) + Math.abs(offsetDigits) < EXACT_WHOLE_NUMBERS
        ? (product + offsetDigits) / divisor
        : decimalSize
            .multiply(BigDecimal.valueOf((long) cell))
            .add(BigDecimal.valueOf(offset))
            .doubleValue();
  }
}
