package org.maxmintiling.tilers.compact;

import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;

/** A lit part of the image, with the dark ground that its outer tiles are to cover. */
final class Island {

  /** The box that is tiled. */
  final Box land;

  /** That box with its ground. The grounds of all islands cover the image once. */
  final Box ground;

  Island(Box land, Box ground) {
    this.land = land;
    this.ground = ground;
  }

  boolean isMostlyGround() {
    return 2 * land.area() < ground.area();
  }

  /** Returns tiles of the ground: those of the land, with the outer ones stretched to its edges. */
  Rectangles stretch(Rectangles tiles) {
    Rectangles stretched = new Rectangles();
    for (int i = 0; i < tiles.size(); i++) {
      stretched.add(
          tiles.x0(i) == land.x0 ? ground.x0 : tiles.x0(i),
          tiles.y0(i) == land.y0 ? ground.y0 : tiles.y0(i),
          tiles.x1(i) == land.x1 ? ground.x1 : tiles.x1(i),
          tiles.y1(i) == land.y1 ? ground.y1 : tiles.y1(i));
    }
    return stretched;
  }
}
