package org.maxmintiling.measure;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Weights;

/** Paints each tile's unmasked pixels with one value. It keeps a bit a pixel, not the image. */
public final class Stencil {

  private final WeighedTiles tiles;
  private final int width;
  private final BitSet masked = new BitSet();

  /** Notes which pixels are masked in the weights that the tiles were weighed in. */
  public Stencil(Weights weights, WeighedTiles tiles) {
    this.tiles = tiles;
    this.width = weights.width();
    if (!tiles.hasMaskedPixels()) {
      return;
    }
    Weights.Reader reader = weights.reader();
    double[] row = new double[width];
    for (int y = 0; y < weights.height(); y++) {
      reader.read(0, y, width, row);
      for (int x = 0; x < width; x++) {
        if (Double.isNaN(row[x])) {
          masked.set(y * width + x);
        }
      }
    }
  }

  /** Paints a row-major plane of the whole image, and leaves its other pixels as they are. */
  public void paint(float[] plane, int planeWidth, IntToDoubleFunction valueOfTile) {
    Rectangles shapes = tiles.rectangles();
    for (int i = 0; i < tiles.size(); i++) {
      Tile tile = tiles.get(i);
      float value = (float) valueOfTile.applyAsDouble(i);
      for (int y = 0; y < tile.height(); y++) {
        int bit = (shapes.y0(i) + y) * width + shapes.x0(i);
        int pixel = (int) ((tile.y() + y) * planeWidth + tile.x());
        for (int x = 0; x < tile.width(); x++) {
          if (!masked.get(bit + x)) {
            plane[pixel + x] = value;
          }
        }
      }
    }
  }
}
