package org.maxmintiling.weights.points;

import java.util.Optional;
import org.maxmintiling.weights.SparseWeights;

/** Points summed on a grid of square cells, and where that grid lies among the points. */
public final class PointCells {

  private final GridAxis columns;
  private final GridAxis rows;
  private final SparseWeights sums;
  private final SparseWeights variances;

  PointCells(GridAxis columns, GridAxis rows, SparseWeights sums, SparseWeights variances) {
    this.columns = columns;
    this.rows = rows;
    this.sums = sums;
    this.variances = variances;
  }

  /** Returns the axis along x. */
  public GridAxis columns() {
    return columns;
  }

  /** Returns the axis along y. */
  public GridAxis rows() {
    return rows;
  }

  /** Returns each cell's sum of weights, which is finite and may be negative. */
  public SparseWeights sums() {
    return sums;
  }

  /** Returns each cell's sum of variances, on the same cells, if the points had any. */
  public Optional<SparseWeights> variances() {
    return Optional.ofNullable(variances);
  }
}
