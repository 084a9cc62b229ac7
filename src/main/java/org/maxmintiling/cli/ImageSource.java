package org.maxmintiling.cli;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.maxmintiling.imagej.ImageSettings;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.Option;
import org.maxmintiling.imagej.Selection;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;

/** Image files. Unlike an image in a window, a file has no current plane or channel. */
final class ImageSource implements Source {

  private final Region region;
  private final Function<ImagePlus, Selection> selector;

  ImageSource(Region region) {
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
  public Tiled tile(Path file, ImageSettings settings, Progress progress) {
    ImagePlus image = ImageFiles.open(file);
    image.setTitle(FileNames.name(file));
    int channels = image.getNChannels();
    int planes = image.getStackSize() / channels;
    String needed = "";
    if (planes > 1 && isCurrent(Option.PLANES, settings)) {
      needed += " It has " + planes + " planes: give --planes sum or --planes each.";
    }
    if (channels > 1 && isCurrent(Option.CHANNEL, settings)) {
      needed +=
          " It has " + channels + " channels: give --channel with a number, or --channel all.";
    }
    if (!needed.isEmpty()) {
      throw new TilingException("A file has no current plane or channel." + needed);
    }
    return new Tiled(ImageTiling.of(image, selector.apply(image), settings, progress), () -> image);
  }

  private static boolean isCurrent(Option option, ImageSettings settings) {
    return settings.text(option).equals(ImageSettings.defaultText(option));
  }
}
