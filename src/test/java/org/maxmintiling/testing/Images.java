package org.maxmintiling.testing;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.run.Source;
import org.maxmintiling.run.Summary;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** Small ImageJ images, and runs on them. */
public final class Images {

  private Images() {}

  /** Returns a 32-bit image with a plane for each array. */
  public static ImagePlus floats(int width, float[]... planes) {
    ImageStack stack = new ImageStack(width, planes[0].length / width);
    for (float[] plane : planes) {
      stack.addSlice(new FloatProcessor(width, stack.getHeight(), plane));
    }
    return new ImagePlus("floats.tif", stack);
  }

  /** Returns a 16-bit stack of random counts from 0 to 9. */
  public static ImagePlus counts(int width, int height, int planes, long seed) {
    Random random = new Random(seed);
    ImageStack stack = new ImageStack(width, height);
    for (int plane = 0; plane < planes; plane++) {
      short[] pixels = new short[width * height];
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = (short) random.nextInt(10);
      }
      stack.addSlice(null, pixels);
    }
    return new ImagePlus("counts.tif", stack);
  }

  /** Reads options in the form "minweight=5 planes=sum". */
  public static Settings settings(String options) {
    Map<Option, String> given = new EnumMap<>(Option.class);
    for (String option : options.split(" ")) {
      String[] parts = option.split("=", -1);
      given.put(Option.valueOf(parts[0].toUpperCase(Locale.ROOT)), parts[1]);
    }
    return SettingsText.parse(given);
  }

  /** Tiles an image within its own selection. */
  public static ImageTiling tile(ImagePlus image, String options) {
    return ImageTiling.of(image, source(image), settings(options), Progress.NONE);
  }

  /** Returns an image within its own selection, as Fiji has it. */
  public static Source source(ImagePlus image) {
    return ImageSources.shown(image, ImageSources.observe(image, image.getRoi()));
  }

  /** Returns the summary of a run. */
  public static Summary summary(ImageTiling tiling) {
    return new Summary(tiling.run());
  }

  /** Measures an image within its own selection. */
  public static Measurements measure(ImagePlus image, TileSet tiles) {
    return Measurements.of(
        image.getTitle(),
        source(image).observation(),
        tiles,
        Settings.ofTiles(1),
        Work.unwatched());
  }
}
