package org.maxmintiling.tilers.compact;

import org.maxmintiling.tilers.TilerContract;
import org.maxmintiling.tiling.Algorithm;

class CompactTest extends TilerContract {

  @Override
  protected Algorithm algorithm() {
    return Algorithm.COMPACT;
  }
}
