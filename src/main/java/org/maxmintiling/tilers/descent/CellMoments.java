package org.maxmintiling.tilers.descent;

import java.util.Optional;

/**
 * The second moments of the rectangles of a lattice, about their centres of mass. A pixel's own
 * extent is left out, since it adds the same to every tiling.
 */
final class CellMoments implements CellCosts {

  private static final int OCCUPIED = 0;
  private static final int MASS = 1;
  private static final int X = 2;
  private static final int Y = 3;
  private static final int XX = 4;
  private static final int YY = 5;
  private static final int DEPTH = 6;

  /** What real tiles cost over equal squares, and how much of a tile a box leaves unused. */
  private static final double UNEVENNESS = 1.2;

  private static final double WASTED_TILES = 0.5;

  /** A moment below this share of the sums from which it comes has lost too many digits. */
  private static final double CANCELLED = 0x1p-40;

  /** The moment of a unit mass that is spread evenly over a unit length. */
  private static final double UNIFORM = 1.0 / 12;

  private final CellTable table = new CellTable(DEPTH);
  private final int channels;
  private final double aspect;
  private int originX;
  private int originY;
  private double scale;
  private double unreliable;

  /** For each horizontal line of the slab in hand, four sums above it. */
  private double[] slab = new double[0];

  /** Of the rectangle last measured: its mass, and its moment along each axis. */
  private double mass;

  private double alongX;
  private double alongY;

  CellMoments(Goal goal) {
    channels = goal.channels;
    aspect = goal.pixelAspect;
  }

  /** Moments are taken about the box's own corner, or large coordinates cancel. */
  @Override
  public void reset(int columns, int rows, BoxProfile profile) {
    table.reset(columns, rows);
    slab = slab.length == 4 * (rows + 1) ? slab : new double[4 * (rows + 1)];
    originX = profile.columns.first();
    originY = profile.rows.first();
    scale = profile.massScale();
  }

  @Override
  public void add(PixelBatch batch, int[] cells) {
    double[] sums = table.cells;
    for (int i = 0; i < batch.size; i++) {
      int at = cells[i] * DEPTH;
      double pixel = batch.mass(i, channels) * scale;
      double x = batch.xs[i] - originX;
      double y = (batch.ys[i] - originY) * aspect;
      sums[at + OCCUPIED]++;
      sums[at + MASS] += pixel;
      sums[at + X] += pixel * x;
      sums[at + Y] += pixel * y;
      sums[at + XX] += pixel * x * x;
      sums[at + YY] += pixel * y * y;
    }
  }

  @Override
  public void finish(long all) {
    table.accumulate();
    unreliable = CANCELLED * (table.lookUp(all, XX) + table.lookUp(all, YY) + 1);
  }

  @Override
  public double occupied(long span) {
    return table.lookUp(span, OCCUPIED);
  }

  @Override
  public double cost(long span) {
    if (occupied(span) <= 1) {
      return 0;
    }
    measure(span);
    return alongX + alongY > unreliable ? alongX + alongY : mergeCells(span);
  }

  @Override
  public double trueCost(long span) {
    return cost(span) / scale;
  }

  @Override
  public double tilesWorthHaving(long span) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Optional<CourseLayer> courseLayer(Lattice lattice) {
    return Optional.of(new CourseLayer(lattice, this));
  }

  double mass(long span) {
    return table.lookUp(span, MASS);
  }

  /** Returns a rectangle's moment along one axis, with its pixels' own extent. */
  double withExtent(long span, int axis) {
    measure(span);
    return axis == 0 ? alongX + mass * UNIFORM : alongY + mass * UNIFORM * aspect * aspect;
  }

  /** Takes the rectangle to be evenly lit. */
  @Override
  public double guess(long span, double tiles) {
    double square = 2 * Math.sqrt(withExtent(span, 0) * withExtent(span, 1));
    double ownExtent = mass * UNIFORM * (1 + aspect * aspect);
    return Math.max(0, UNEVENNESS * square / (tiles - WASTED_TILES) - ownExtent);
  }

  @Override
  public void enterSlab(int left, int right) {
    double[] from = table.line(left);
    double[] to = table.line(right);
    for (int i = 0, at = 0; i < slab.length; i += 4, at += DEPTH) {
      slab[i] = to[at + MASS] - from[at + MASS];
      slab[i + 1] = to[at + X] - from[at + X];
      slab[i + 2] = to[at + Y] - from[at + Y];
      slab[i + 3] = (to[at + XX] - from[at + XX]) + (to[at + YY] - from[at + YY]);
    }
  }

  @Override
  public double quickCostInSlab(int top, int bottom) {
    int a = 4 * top;
    int b = 4 * bottom;
    double x = slab[b + 1] - slab[a + 1];
    double y = slab[b + 2] - slab[a + 2];
    double cost = slab[b + 3] - slab[a + 3] - (x * x + y * y) / (slab[b] - slab[a]);
    return cost > unreliable ? cost : 0;
  }

  private void measure(long span) {
    mass = table.lookUp(span, MASS);
    double x = table.lookUp(span, X);
    double y = table.lookUp(span, Y);
    double xx = table.lookUp(span, XX);
    double yy = table.lookUp(span, YY);
    double inverse = mass > Double.MIN_NORMAL ? 1 / mass : 0;
    alongX = Math.abs(xx - x * x * inverse);
    alongY = Math.abs(yy - y * y * inverse);
  }

  /** Finds a moment by joining cells one by one, which stays right beside a hot pixel. */
  private double mergeCells(long span) {
    double[] sums = table.cells;
    double total = 0;
    double centreX = 0;
    double centreY = 0;
    double moment = 0;
    for (int row = Span.top(span); row < Span.bottom(span); row++) {
      for (int column = Span.left(span); column < Span.right(span); column++) {
        int at = table.cell(column, row);
        double cell = sums[at + MASS];
        if (cell > 0) {
          double x = sums[at + X] / cell;
          double y = sums[at + Y] / cell;
          double raw = sums[at + XX] + sums[at + YY];
          double inner = raw - cell * (x * x + y * y);
          double share = cell / (total + cell);
          double dx = x - centreX;
          double dy = y - centreY;
          moment += (inner > CANCELLED * raw ? inner : 0) + total * share * (dx * dx + dy * dy);
          centreX += share * dx;
          centreY += share * dy;
          total += cell;
        }
      }
    }
    return moment;
  }
}
