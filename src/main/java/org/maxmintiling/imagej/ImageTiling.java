package org.maxmintiling.imagej;

import ij.ImagePlus;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.work.Progress;

/**
 * A run on an ImageJ image, with what its result images and ROIs keep of that image. {@link
 * TileRois} and {@link TileImages} turn it into those.
 */
public final class ImageTiling {

  final ImageFrame frame;
  private final Run run;

  /** Pairs a run with the frame of its results. */
  public ImageTiling(Run run, ImageFrame frame) {
    this.run = run;
    this.frame = frame;
  }

  /**
   * Tiles an image, on any thread, without changing it or its current slice.
   *
   * @param source the image, as {@link ImageSources} gives it
   * @throws TilingException if the image or the settings cannot be used
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static ImageTiling of(
      ImagePlus image, Source source, Settings settings, Progress progress) {
    if (settings.weighting() == Weighting.VALUES && image.getBitDepth() == 24) {
      source.remarks().note("RGB pixels weigh their grey level, as Analyze > Measure reports it.");
    }
    ImageFrame frame = new ImageFrame(image);
    return new ImageTiling(Run.of(source, settings, progress), frame);
  }

  /** Returns the run. */
  public Run run() {
    return run;
  }
}
