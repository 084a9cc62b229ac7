package org.maxmintiling.imagej;

import ij.ImagePlus;
import java.util.Optional;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.MapRun;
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

  /** Null unless the run was that of a map. */
  private final BinMap map;

  /** Pairs a run with the frame of its results. */
  public ImageTiling(Run run, ImageFrame frame) {
    this(run, frame, null);
  }

  private ImageTiling(Run run, ImageFrame frame, BinMap map) {
    this.run = run;
    this.frame = frame;
    this.map = map;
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
    ImageFrame frame = frameOf(image, source, settings);
    return new ImageTiling(Run.of(source, settings, progress), frame);
  }

  /** Like {@link #of}, for a map of the settings' quantity. */
  public static ImageTiling ofMap(
      ImagePlus image, Source source, Settings settings, Progress progress) {
    ImageFrame frame = frameOf(image, source, settings);
    MapRun made = MapRun.of(source, settings, progress);
    return new ImageTiling(made.run(), frame, made.map());
  }

  private static ImageFrame frameOf(ImagePlus image, Source source, Settings settings) {
    if (settings.weighting() == Weighting.VALUES && image.getBitDepth() == 24) {
      source.remarks().note("RGB pixels weigh their grey level, as Analyze > Measure reports it.");
    }
    return new ImageFrame(image);
  }

  /** Returns what the results keep of the image. */
  public ImageFrame frame() {
    return frame;
  }

  /** Returns the map, if the run was made for one. */
  public Optional<BinMap> map() {
    return Optional.ofNullable(map);
  }

  /** Returns the run. */
  public Run run() {
    return run;
  }
}
