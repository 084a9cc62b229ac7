package org.maxmintiling.weights;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * A sum of finite doubles with no rounding at all, as a floating-point expansion: {@code high} and
 * the {@code parts}, in rising size and with no bits in common, add up to the true sum. Sums of
 * counts and of floats seldom need any parts.
 */
public final class ExactSum {

  private double high;
  private double[] parts = new double[4];
  private int size;

  /** Returns the largest double that is not above a + b. */
  public static double addRoundingDown(double a, double b) {
    double sum = a + b;
    return error(a, b, sum) < 0 ? Math.nextDown(sum) : sum;
  }

  /** Returns a + b - sum exactly, where sum is the rounded a + b. */
  private static double error(double a, double b, double sum) {
    double share = sum - a;
    return (a - (sum - share)) + (b - share);
  }

  /** Starts again from 0. */
  public void clear() {
    high = 0;
    size = 0;
  }

  /** Adds a finite value. */
  public void add(double value) {
    double carry = value;
    int count = size;
    size = 0;
    for (int i = 0; i < count; i++) {
      carry = addKeepingError(carry, parts[i]);
    }
    high = addKeepingError(carry, high);
  }

  /** Adds another sum. */
  public void add(ExactSum other) {
    for (int i = 0; i < other.size; i++) {
      add(other.parts[i]);
    }
    add(other.high);
  }

  /** Adds the first values of an array, and returns how many were left out as NaN. */
  public int addUnmasked(double[] values, int length) {
    int masked = 0;
    // Values are gathered in one double for as long as that is exact, which is far quicker.
    double gathered = 0;
    for (int i = 0; i < length; i++) {
      double value = values[i];
      double sum = gathered + value;
      if (sum - gathered == value && sum - value == gathered) {
        gathered = sum;
      } else if (Double.isNaN(value)) {
        masked++;
      } else {
        add(gathered);
        gathered = value;
      }
    }
    add(gathered);
    return masked;
  }

  private double addKeepingError(double a, double b) {
    double sum = a + b;
    double error = error(a, b, sum);
    if (error != 0) {
      if (size == parts.length) {
        parts = Arrays.copyOf(parts, 2 * size);
      }
      parts[size++] = error;
    }
    return sum;
  }

  /** Returns the double nearest to the sum. */
  public double value() {
    double sum = high;
    for (int i = size - 1; i >= 0; i--) {
      double next = sum + parts[i];
      double error = error(sum, parts[i], next);
      if (error != 0) {
        // Smaller parts matter only where this addition was a tie, which they break.
        boolean pushed = i > 0 && (error < 0) == (parts[i - 1] < 0);
        double other = next + 2 * error;
        return pushed && other - next == 2 * error ? other : next;
      }
      sum = next;
    }
    return sum;
  }

  /** Returns whether the true sum is at least {@code limit}. */
  public boolean reaches(double limit) {
    double nearest = value();
    if (nearest != limit || size == 0) {
      return nearest >= limit;
    }
    return exact().compareTo(new BigDecimal(limit)) >= 0;
  }

  /** Returns the true sum. */
  public BigDecimal exact() {
    BigDecimal sum = new BigDecimal(high);
    for (int i = 0; i < size; i++) {
      sum = sum.add(new BigDecimal(parts[i]));
    }
    return sum;
  }

  /** Returns the smallest double that is not below a + b. */
  public static double addRoundingUp(double a, double b) {
    return -addRoundingDown(-a, -b);
  }
}
