package org.maxmintiling.measure;

import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.TileScan;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/** Each tile's centre of mass, from its own corner. A pixel's mass lies at its middle. */
public final class Centres {

  private final double[] xs;
  private final double[] ys;

  private Centres(int size) {
    xs = new double[size];
    ys = new double[size];
  }

  /** Finds the centres of tiles in the weights that they were weighed in. */
  public static Centres of(Weights weights, WeighedTiles tiles, Work work) {
    Centres centres = new Centres(tiles.size());
    TileScan.visit(weights, tiles.rectangles(), () -> centres.new Moments(tiles), work);
    return centres;
  }

  /** Returns the distance from a tile's left edge. */
  public double x(int tile) {
    return xs[tile];
  }

  /** Returns the distance from a tile's top edge. */
  public double y(int tile) {
    return ys[tile];
  }

  /** Gathers the first moments of one tile after another. */
  private final class Moments implements TileScan.Visitor {
    private final WeighedTiles tiles;
    private double xMoment;
    private double yMoment;

    Moments(WeighedTiles tiles) {
      this.tiles = tiles;
    }

    @Override
    public void run(int x, int y, int length, double[] values) {
      for (int i = 0; i < length; i++) {
        double mass = Double.isNaN(values[i]) ? 0 : values[i];
        xMoment += mass * (x + i);
        yMoment += mass * y;
      }
    }

    @Override
    public void end(int tile) {
      Rectangles shapes = tiles.rectangles();
      xs[tile] = xMoment / tiles.weight(tile) + 0.5 - shapes.x0(tile);
      ys[tile] = yMoment / tiles.weight(tile) + 0.5 - shapes.y0(tile);
      xMoment = 0;
      yMoment = 0;
    }
  }
}
