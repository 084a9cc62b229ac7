package org.maxmintiling.cli;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.work.Progress;

/** Image files. Unlike an image in a window, a file has no current plane or channel. */
final class ImageSource implements InputKind {

  private final RegionFlags region;
  private final Function<ImagePlus, Selection> selector;

  ImageSource(RegionFlags region) {
    this.region = region;
    this.selector = region.load();
  }

  @Override
  public boolean isInputName(Path file) {
    return ImageFiles.hasImageName(file);
  }

  @Override
  public void describe(Map<String, String> settings) {
    region.describe(settings);
  }

  @Override
  public Tiled tile(Path file, Settings settings, Progress progress) {
    ImagePlus image = ImageFiles.open(file);
    image.setTitle(FileNames.name(file));
    Observation pixels = ImageSources.observe(image, null).with(selector.apply(image));
    return new Tiled(
        ImageTiling.of(image, ImageSources.stored(image, pixels), settings, progress), () -> image);
  }
}
