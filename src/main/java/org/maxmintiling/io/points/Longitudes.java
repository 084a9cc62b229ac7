package org.maxmintiling.io.points;

import java.math.BigDecimal;
import java.util.BitSet;
import org.maxmintiling.io.read.table.RowTable;
import org.maxmintiling.io.world.Zones;

/**
 * Keeps a field whole where its x is a longitude that passes from 360 to 0, or from 180 to -180.
 */
final class Longitudes {
  private static final int TURN = 360;
  private static final String EAST = "(?i)l|lii|ra|ra[_ j].*|[ge]?lon|long|longitude";
  private static final String NORTH = "(?i)b|bii|dec?|dec?[_ j].*|[ge]?lat|latitude";

  /** A field is cut open only in a gap of this many degrees. */
  private static final int LEAST_GAP = 90;

  private final boolean applies;
  private final boolean floats;

  /** Values are moved into the turn that ends here. While it is NaN, none is. */
  private double seam = Double.NaN;

  Longitudes(PointQuery query, RowTable table) {
    String unit = table.unit(PointQuery.X);
    boolean named =
        query.columns.get(PointQuery.X).name().matches(EAST)
            && query.columns.get(PointQuery.Y).name().matches(NORTH);
    applies =
        unit.isEmpty() ? named : unit.matches("(?i)deg.*") && unit.equals(table.unit(PointQuery.Y));
    floats = table.holdsFloats(PointQuery.X);
  }

  /** Starts to note where the points lie. */
  Span newSpan() {
    Span span = new Span();
    span.beyond = !applies;
    return span;
  }

  /** Brings all values to within half a turn of the middle of a grid. */
  void centreOn(double middle) {
    seam = applies ? middle + TURN / 2.0 : Double.NaN;
  }

  /** Moves the seam into the widest gap, and returns whether that narrows the points seen. */
  boolean cutOpen(Span span) {
    if (!Double.isNaN(seam) || span.beyond) {
      return false;
    }
    int first = span.degrees.nextSetBit(0);
    int widest = Math.max(LEAST_GAP, TURN - (span.degrees.length() - first));
    for (int from = span.degrees.nextClearBit(first); from < span.degrees.length(); ) {
      int to = span.degrees.nextSetBit(from);
      if (to - from > widest) {
        widest = to - from;
        // A field across 0 gets negative values, and one across 180 values beyond it.
        seam = (from + to - TURN) / 2.0 + (first < TURN / 2 ? TURN : 0);
      }
      from = span.degrees.nextClearBit(to);
    }
    return !Double.isNaN(seam);
  }

  /** Adds the turn in decimals, so that a point on a cell's border stays on it. */
  double unwrap(double x) {
    if (!(x >= seam || x < seam - TURN)) {
      return x;
    }
    BigDecimal written = new BigDecimal(floats ? Float.toString((float) x) : Double.toString(x));
    BigDecimal moved = written.add(BigDecimal.valueOf(x >= seam ? -TURN : TURN));
    return floats ? moved.floatValue() : moved.doubleValue();
  }

  /** Returns zones that also hold a longitude if they were drawn one turn away from it. */
  Zones onAnyTurn(Zones zones) {
    return !applies
        ? zones
        : (x, y) -> {
          int label = zones.labelAt(x, y);
          return label != 0 ? label : zones.labelAt(x >= TURN / 2.0 ? x - TURN : x + TURN, y);
        };
  }

  /** The whole degrees, from -180, at which there are points. */
  static final class Span {
    private final BitSet degrees = new BitSet();

    /** Whether the values are no longitudes and latitudes. */
    private boolean beyond;

    void see(double x, double y) {
      beyond = beyond || x < -TURN / 2.0 || x > TURN || Math.abs(y) > TURN / 4.0;
      if (!beyond) {
        degrees.set((int) (x + TURN / 2.0));
      }
    }
  }
}
