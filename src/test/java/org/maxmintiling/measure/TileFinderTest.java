package org.maxmintiling.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxmintiling.tiling.Rectangles;

class TileFinderTest {

  @Test
  void agreesWithALabelImage() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int width = 1 + random.nextInt(40);
      int height = 1 + random.nextInt(40);
      int[][] labels = new int[height][width];
      Arrays.stream(labels).forEach(row -> Arrays.fill(row, TileFinder.NO_TILE));
      Rectangles tiles = new Rectangles();
      for (int attempt = 0; attempt < 300; attempt++) {
        int x = random.nextInt(width);
        int y = random.nextInt(height);
        int right = Math.min(width, x + 1 + random.nextInt(5));
        int bottom = y + 1 + random.nextInt(height - y);
        if (Arrays.stream(labels, y, bottom)
            .allMatch(row -> Arrays.stream(row, x, right).allMatch(label -> label < 0))) {
          Arrays.stream(labels, y, bottom).forEach(row -> Arrays.fill(row, x, right, tiles.size()));
          tiles.add(x, y, right, bottom);
        }
      }
      TileFinder finder = new TileFinder(tiles, width, height);
      for (int y = -2; y < height + 2; y++) {
        for (int x = -2; x < width + 2; x++) {
          boolean inside = x >= 0 && y >= 0 && x < width && y < height;
          assertEquals(inside ? labels[y][x] : TileFinder.NO_TILE, finder.tileAt(x, y));
        }
      }
    }
  }
}
