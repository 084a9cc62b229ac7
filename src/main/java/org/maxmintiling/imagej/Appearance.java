package org.maxmintiling.imagej;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Makes a mean or binned image look like its source, with a contrast that suits its own values. */
public final class Appearance {

  /**
   * The share of pixels left outside the display range at each end, so that no hot spot sets it.
   */
  private static final double SATURATED = 0.002;

  /** About as many pixels of a plane are looked at. */
  private static final int SAMPLES = 1 << 16;

  /** A plane with less than this share of the brightest plane's sum looks black beside it. */
  private static final double DIM = 0.1;

  /** Of a virtual stack, about as many planes are looked at. */
  private static final int VIRTUAL_PLANES = 32;

  private Appearance() {}

  /**
   * Returns a result with the lookup tables and composite mode of its source, sharing its pixels.
   *
   * @param channel the source's channel, from 1, that a result with fewer channels stands for; 0 if
   *     it mixes several
   */
  public static ImagePlus like(ImagePlus source, ImagePlus result, int channel) {
    int channels = result.getNChannels();
    if (channels > 1 && source.isComposite() && channels == source.getNChannels()) {
      CompositeImage original = (CompositeImage) source;
      CompositeImage composite = new CompositeImage(result, original.getMode());
      composite.setLuts(
          IntStream.rangeClosed(1, channels)
              .mapToObj(c -> stretched(original.getChannelLut(c), result, c))
              .toArray(LUT[]::new));
      // ImageJ keeps the kinds of composite other than the sum as a property.
      composite.setProp("CompositeProjection", source.getProp("CompositeProjection"));
      return composite;
    }
    result.setLut(stretched(lookupTable(source, channel), result, 1));
    return result;
  }

  /** Returns a picture of values with the source's lookup table, as {@link #like} would show it. */
  public static ImageProcessor picture(ImagePlus source, ImageProcessor values, int channel) {
    return like(source, new ImagePlus("", values), channel).getProcessor();
  }

  /** Gives a result's window the zoom and the view of its source's, if both have one. */
  public static void zoomLike(ImagePlus source, ImagePlus result) {
    ImageCanvas from = source.getCanvas();
    ImageCanvas to = result.getCanvas();
    if (from != null && to != null && !showAlike(from, to)) {
      Rectangle view = new Rectangle(from.getSrcRect());
      double zoom = from.getMagnification();
      to.setSourceRect(view);
      to.setSize((int) (view.width * zoom), (int) (view.height * zoom));
      to.setMagnification(zoom);
      result.getWindow().pack();
      to.repaint();
    }
  }

  /** Returns the stack index of a plane worth opening on: the given one, unless it looks black. */
  public static int visiblePlane(ImagePlus image, int stackIndex) {
    int brightest = brightestPlane(image, image.convertIndexToPosition(stackIndex)[0]);
    return sum(image, stackIndex) < DIM * sum(image, brightest) ? brightest : stackIndex;
  }

  private static boolean showAlike(ImageCanvas one, ImageCanvas other) {
    return one.getMagnification() == other.getMagnification()
        && one.getSrcRect().equals(other.getSrcRect());
  }

  private static LUT lookupTable(ImagePlus source, int channel) {
    LUT own = source.getProcessor().getLut();
    if (source.isComposite()) {
      CompositeImage composite = (CompositeImage) source;
      // A band may have a number that no channel has.
      boolean grey =
          channel == 0
              || channel > source.getNChannels()
              || composite.getMode() == CompositeImage.GRAYSCALE;
      own = grey ? null : composite.getChannelLut(channel);
    }
    return own == null ? LUT.createLutFromColor(Color.WHITE) : own;
  }

  /** Returns a copy of a table, with a range that suits a channel's brightest plane. */
  static LUT stretched(LUT table, ImagePlus image, int channel) {
    double[] values = sample(image, brightestPlane(image, channel));
    Arrays.sort(values);
    LUT stretched = (LUT) table.clone();
    stretched.min = 0;
    stretched.max = 1;
    if (values.length > 0) {
      int tail = (int) (SATURATED * values.length);
      int last = values.length - 1;
      tail = values[tail] < values[last - tail] ? tail : 0;
      // Dimmer planes of a stack lie below this plane's least value, and a flat plane has no range.
      boolean fromZero = image.getStackSize() > image.getNChannels() || values[0] == values[last];
      stretched.min = fromZero ? Math.min(0, values[tail]) : values[tail];
      stretched.max = values[last - tail];
    }
    return stretched;
  }

  private static int brightestPlane(ImagePlus image, int channel) {
    int brightest = channel;
    double most = Double.NEGATIVE_INFINITY;
    int positions = image.getStackSize() / image.getNChannels();
    int stride = image.getStack().isVirtual() ? Math.max(1, positions / VIRTUAL_PLANES) : 1;
    for (int index = channel;
        index <= image.getStackSize();
        index += stride * image.getNChannels()) {
      double sum = sum(image, index);
      if (sum > most) {
        most = sum;
        brightest = index;
      }
    }
    return brightest;
  }

  private static double sum(ImagePlus image, int stackIndex) {
    return Arrays.stream(sample(image, stackIndex)).map(Math::abs).sum();
  }

  /** Returns the finite values on an even grid of a plane's pixels. */
  private static double[] sample(ImagePlus image, int stackIndex) {
    ImageProcessor plane = image.getStack().getProcessor(stackIndex);
    int step = (int) Math.ceil(Math.sqrt((double) plane.getPixelCount() / SAMPLES));
    int columns = (plane.getWidth() + step - 1) / step;
    int rows = (plane.getHeight() + step - 1) / step;
    return IntStream.range(0, columns * rows)
        .mapToDouble(i -> plane.getf(i % columns * step, i / columns * step))
        .filter(Double::isFinite)
        .toArray();
  }
}
