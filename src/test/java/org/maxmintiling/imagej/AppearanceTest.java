package org.maxmintiling.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.LUT;
import java.awt.Color;
import org.junit.jupiter.api.Test;

class AppearanceTest {

  @Test
  void keepsEachChannelsTableAndTheMode() {
    CompositeImage source =
        new CompositeImage(IJ.createHyperStack("", 4, 4, 2, 1, 1, 16), IJ.COMPOSITE);
    source.setChannelLut(LUT.createLutFromColor(Color.CYAN), 1);
    source.setChannelLut(LUT.createLutFromColor(Color.MAGENTA), 2);
    ImagePlus binned = IJ.createHyperStack("", 4, 4, 2, 1, 1, 32);
    binned.getStack().getProcessor(1).setf(0, 7);
    binned.getStack().getProcessor(2).setf(0, 900);

    ImagePlus shown = Appearance.like(source, binned, 0);
    assertEquals(IJ.COMPOSITE, shown.getCompositeMode());
    LUT[] tables = shown.getLuts();
    assertEquals(Color.CYAN.getRGB(), tables[0].getRGB(255));
    assertEquals(Color.MAGENTA.getRGB(), tables[1].getRGB(255));
    assertArrayEquals(new double[] {7, 900}, new double[] {tables[0].max, tables[1].max});

    ImagePlus means = Appearance.like(source, IJ.createImage("", 4, 4, 1, 32), 2);
    assertEquals(Color.MAGENTA.getRGB(), means.getProcessor().getLut().getRGB(255));
  }

  @Test
  void aHotSpotDoesNotSetTheContrast() {
    ImagePlus source = IJ.createImage("", 100, 100, 1, 16);
    source.setLut(LUT.createLutFromColor(Color.GREEN));
    ImagePlus means = IJ.createImage("", "32-bit ramp", 100, 100, 1);
    means.getProcessor().setf(0, 1e6f);
    means.getProcessor().setf(1, Float.NaN);
    ImagePlus shown = Appearance.like(source, means, 1);
    assertEquals(Color.GREEN.getRGB(), shown.getProcessor().getLut().getRGB(255));
    assertEquals(1, shown.getDisplayRangeMax(), 0.05);
    assertEquals(0, shown.getDisplayRangeMin(), 0.05);
  }

  @Test
  void aStackThatStartsEmptyIsStretchedForItsBrightestPlane() {
    ImagePlus decay = IJ.createImage("", 4, 4, 4, 32);
    decay.getStack().getProcessor(3).add(50);
    decay.getStack().getProcessor(4).add(20);
    assertEquals(50, Appearance.like(decay, decay, 1).getDisplayRangeMax());
    assertTrue(decay.getDisplayRangeMin() <= 0);
    assertEquals(3, Appearance.visiblePlane(decay, 1));
    assertEquals(4, Appearance.visiblePlane(decay, 4));
  }
}
