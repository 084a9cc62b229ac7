package org.maxmintiling.imagej;

import ij.VirtualStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.function.IntFunction;

/** A virtual stack of 32-bit planes, each of which is painted when ImageJ asks for it. */
final class PaintedStack extends VirtualStack {

  private final IntFunction<float[]> planes;
  private final String[] labels;

  /** Creates a stack with a plane for each label, which may be null. Planes count from 0. */
  PaintedStack(int width, int height, String[] labels, IntFunction<float[]> planes) {
    super(width, height, null, null);
    this.planes = planes;
    this.labels = labels.clone();
    setBitDepth(Float.SIZE);
  }

  @Override
  public int getSize() {
    return labels.length;
  }

  @Override
  public ImageProcessor getProcessor(int index) {
    return new FloatProcessor(
        getWidth(), getHeight(), planes.apply(translate(index) - 1), getColorModel());
  }

  @Override
  public String getSliceLabel(int index) {
    return labels[translate(index) - 1];
  }

  @Override
  public String getFileName(int index) {
    return null;
  }
}
