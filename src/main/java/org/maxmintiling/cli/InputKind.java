package org.maxmintiling.cli;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Progress;

/** A kind of input: images, or point tables. */
interface InputKind {

  /** Returns whether a file in a folder is an input, going by its name. A hidden file is not. */
  boolean isInputName(Path file);

  /** Adds what decides the result, beyond the options that Fiji has too, to a run's settings. */
  void describe(Map<String, String> settings);

  /** Reads and tiles a file. */
  Tiled tile(Path file, Settings settings, Progress progress);

  /** A run, and the image to draw its overlay on. */
  final class Tiled {
    final ImageTiling tiling;
    final Supplier<ImagePlus> image;

    Tiled(ImageTiling tiling, Supplier<ImagePlus> image) {
      this.tiling = tiling;
      this.image = image;
    }
  }
}
