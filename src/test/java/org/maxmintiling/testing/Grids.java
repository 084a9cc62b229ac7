package org.maxmintiling.testing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;

/** A signal for tests, with a test of its floor that owes nothing to the code under test. */
public record Grids(List<Grid> values, List<Grid> variances, boolean signed) {

  /** Returns a plain sum's signal. */
  public static Grids of(Grid weights) {
    return new Grids(List.of(weights), List.of(), false);
  }

  /** Returns an S/N floor's signal. */
  public static Grids of(Grid values, Grid variances) {
    return new Grids(List.of(values), List.of(variances), true);
  }

  public int width() {
    return values.get(0).width();
  }

  public int height() {
    return values.get(0).height();
  }

  public Signal dense() {
    return signal(grid -> ArrayWeights.of(grid.values(), width(), height()));
  }

  /** Returns row lists of the cells that are neither masked nor 0 in all planes. */
  public Signal sparse() {
    int[] cells = IntStream.range(0, width() * height()).filter(this::isOccupied).toArray();
    return signal(
        grid ->
            RowLists.of(
                width(),
                height(),
                Arrays.stream(cells).map(cell -> cell % width()).toArray(),
                Arrays.stream(cells).map(cell -> cell / width()).toArray(),
                Arrays.stream(cells).mapToDouble(cell -> grid.values()[cell]).toArray()));
  }

  private boolean isOccupied(int cell) {
    return values.stream().anyMatch(grid -> Math.abs(grid.values()[cell]) > 0)
        || variances.stream().anyMatch(grid -> grid.values()[cell] > 0);
  }

  private Signal signal(Function<Grid, Weights> form) {
    return Signal.of(
        values.stream().map(form).toList(), variances.stream().map(form).toList(), signed);
  }

  /** Returns a rectangle's sum over all channels. */
  public BigDecimal weight(int x0, int y0, int x1, int y1) {
    return values.stream().map(grid -> grid.sum(x0, y0, x1, y1)).reduce(BigDecimal::add).get();
  }

  /** Returns whether a rectangle reaches a sum, or with variances an S/N, in every channel. */
  public boolean reaches(int x0, int y0, int x1, int y1, double floor) {
    for (int channel = 0; channel < values.size(); channel++) {
      BigDecimal sum = values.get(channel).sum(x0, y0, x1, y1);
      BigDecimal needed = new BigDecimal(floor).pow(2);
      if (!variances.isEmpty()) {
        needed = needed.multiply(variances.get(channel).sum(x0, y0, x1, y1));
      }
      if (sum.signum() <= 0 || needed.signum() == 0 || sum.pow(2).compareTo(needed) < 0) {
        return false;
      }
    }
    return true;
  }

  public boolean reaches(double floor) {
    return reaches(0, 0, width(), height(), floor);
  }
}
