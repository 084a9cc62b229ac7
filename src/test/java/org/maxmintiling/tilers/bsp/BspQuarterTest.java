package org.maxmintiling.tilers.bsp;

import org.maxmintiling.tiling.Algorithm;

class BspQuarterTest extends RelaxedBspContract {

  BspQuarterTest() {
    super(4, 0.5);
  }

  @Override
  protected Algorithm algorithm() {
    return Algorithm.BSP_QUARTER;
  }
}
