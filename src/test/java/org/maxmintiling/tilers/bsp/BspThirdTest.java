package org.maxmintiling.tilers.bsp;

import org.maxmintiling.tiling.Algorithm;

class BspThirdTest extends RelaxedBspContract {

  BspThirdTest() {
    super(3, 4.0 / 9);
  }

  @Override
  protected Algorithm algorithm() {
    return Algorithm.BSP_THIRD;
  }
}
