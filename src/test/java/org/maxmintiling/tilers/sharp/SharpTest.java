package org.maxmintiling.tilers.sharp;

import org.maxmintiling.tilers.TilerContract;
import org.maxmintiling.tiling.Algorithm;

class SharpTest extends TilerContract {

  @Override
  protected Algorithm algorithm() {
    return Algorithm.SHARP;
  }
}
