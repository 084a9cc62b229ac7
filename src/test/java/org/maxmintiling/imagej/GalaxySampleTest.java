package org.maxmintiling.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import ij.IJ;
import ij.ImagePlus;
import java.util.List;
import org.junit.jupiter.api.Test;

class GalaxySampleTest {

  @Test
  void shipsWhatTheCodeMakes() {
    for (ImagePlus sample : List.of(GalaxySample.signal(), GalaxySample.variance())) {
      assertArrayEquals(
          (float[]) sample.getProcessor().getPixels(),
          (float[]) IJ.openImage("samples/" + sample.getTitle()).getProcessor().getPixels());
    }
  }
}
