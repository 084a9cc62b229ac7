package org.maxmintiling.imagej;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.figure.Palette;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/**
 * A map as 32-bit images with perceptual colours, a robust range, the unit and a calibration bar.
 */
public final class MapImages {

  private final ImageFrame frame;
  private final BinMap map;

  /** Pairs a map with the frame of the image that it was made from. */
  public MapImages(ImageFrame frame, BinMap map) {
    this.frame = frame;
    this.map = map;
  }

  /** Returns whether an image is one that this class has made. */
  public static boolean isMap(ImagePlus image) {
    return ColourBar.isOn(image);
  }

  /** Returns each tile's value. */
  public ImagePlus values() {
    return inRange(image("map", map::values));
  }

  /** Returns the smooth map, in the colours of the values. */
  public ImagePlus smooth(Progress progress) {
    return inRange(image("smooth", index -> map.smooth(index, progress)));
  }

  /** Returns each tile's error. */
  public ImagePlus errors() {
    ImagePlus errors = image("error", map::errors);
    return styled(
        errors, "Error of ", channel -> Appearance.stretched(colours(0, 1), errors, channel + 1));
  }

  /** Returns the ROIs that show the values of one position over an image, with their bar. */
  public List<Roi> picture(int position, ImagePlus over) {
    StackShape shape = map.shape();
    double[] range = map.displayRange(0);
    LUT colours = colours(range[0], range[1]);
    ImageProcessor values =
        new FloatProcessor(shape.width, shape.height, map.values(shape.index(0, position)));
    ImagePlus shown = new MapPlus(new ImagePlus("", values));
    shown.setLut(colours);
    List<Roi> rois =
        new ArrayList<>(
            Collections.singleton(new ImageRoi(0, 0, new ColorProcessor(shown.getImage()))));
    rois.addAll(ColourBar.rois(over, colours, map.caption()));
    return rois;
  }

  private ImagePlus image(String what, IntFunction<float[]> planes) {
    return frame.result(
        what, map.shape(), Float.BYTES, plane -> planes.apply(plane + 1), Work.unwatched());
  }

  private ImagePlus inRange(ImagePlus image) {
    return styled(
        image,
        "",
        channel -> {
          double[] range = map.displayRange(channel);
          return colours(range[0], range[1]);
        });
  }

  private ImagePlus styled(ImagePlus plain, String prefix, IntFunction<LUT> coloursOf) {
    List<String> captions = new ArrayList<>(map.channels());
    captions.set(0, map.caption());
    captions.replaceAll(caption -> prefix + caption);
    LUT[] luts = IntStream.range(0, captions.size()).mapToObj(coloursOf).toArray(LUT[]::new);
    ImagePlus image;
    if (luts.length > 1) {
      CompositeImage composite = new CompositeImage(plain, CompositeImage.COLOR);
      composite.setLuts(luts);
      image = composite;
    } else {
      image = new MapPlus(plain);
      image.setLut(luts[0]);
    }
    if (image.getStackSize() == 1) {
      image.setProp("Slice_Label", captions.get(0));
    } else {
      for (int index = 1; index <= image.getStackSize(); index++) {
        image.getStack().setSliceLabel(captions.get(map.shape().channel(index)), index);
      }
    }
    image.getCalibration().setValueUnit(map.unit().isEmpty() ? map.title() : map.unit());
    ColourBar.attach(image, captions);
    return image;
  }

  /** ImageJ shows NaN in a table's first colour, which is black so that it passes for no value. */
  private static LUT colours(double least, double most) {
    byte[] reds = Palette.reds();
    byte[] greens = Palette.greens();
    byte[] blues = Palette.blues();
    reds[0] = 0;
    greens[0] = 0;
    blues[0] = 0;
    LUT colours = new LUT(reds, greens, blues);
    colours.min = least;
    colours.max = most;
    return colours;
  }
}
