package org.maxmintiling.cli;

import ij.ImagePlus;
import ij.gui.Roi;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.RoiFiles;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;
import picocli.CommandLine.Option;

/** The flags that stand in for Fiji's selection. */
final class RegionFlags {

  @Option(
      names = "--roi",
      paramLabel = "FILE",
      description = "Use only the pixels in this ImageJ ROI (.roi), or in any ROI of a .zip.")
  private Path roiFile;

  @Option(
      names = "--mask",
      paramLabel = "IMAGE",
      description = "Use only the pixels at which this image, of the same size, is not 0 or NaN.")
  private Path maskFile;

  /** Returns the files that were named. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (roiFile != null) {
      files.add(roiFile);
    }
    if (maskFile != null) {
      files.add(maskFile);
    }
    return files;
  }

  /** Adds the files' content to a run's settings, so that a changed mask counts as a change. */
  void describe(Map<String, String> settings) {
    if (roiFile != null) {
      settings.put("roiSha256", Sha256.of(roiFile));
    }
    if (maskFile != null) {
      settings.put("maskSha256", Sha256.of(maskFile));
    }
  }

  /** Reads the files once, and returns what they select in an image, for use on any thread. */
  Function<ImagePlus, Selection> load() {
    Roi roi = roiFile == null ? null : read("--roi", roiFile, RoiFiles::readArea);
    ImagePlus mask = maskFile == null ? null : read("--mask", maskFile, ImageFiles::open);
    return image -> select(image, roi, mask);
  }

  /** ImageJ's ROIs and images keep caches that are not safe between threads. */
  private synchronized Selection select(ImagePlus image, Roi roi, ImagePlus mask) {
    StackShape shape = ImageSources.shape(image);
    Selection selection = ImageSources.selection(shape.box(), roi);
    return mask == null
        ? selection
        : selection.and(Selection.ofMask(shape, ImageSources.planes(mask)));
  }

  /** Reads a file, and names it in any error. */
  static <T> T read(String role, Path file, Function<Path, T> reader) {
    try {
      return reader.apply(file);
    } catch (TilingException e) {
      throw new TilingException(role + " " + FileNames.name(file) + ": " + Mention.textOf(e), e);
    }
  }
}
