package org.maxmintiling.run;

import org.maxmintiling.measure.Coordinates;
import org.maxmintiling.measure.Depths;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.points.PointCells;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;

/** What a run tiles: an observation, with what its user calls it and where its pixels lie. */
public final class Source {

  private final String title;
  private final Observation observation;
  private final Coordinates coordinates;
  private final int shownIndex;
  private final Remarks remarks = new Remarks();

  /**
   * Creates a source.
   *
   * @param shownIndex the stack index of the plane that a window shows, or 0 if there is no window
   */
  public Source(String title, Observation observation, int shownIndex) {
    this.title = title;
    this.observation = observation;
    coordinates = Coordinates.of(observation.shape());
    this.shownIndex = shownIndex;
  }

  /** Returns the source of pixels that no window shows, calibrated by their own axes. */
  public static Source of(String title, Observation observation) {
    return new Source(title, observation, 0);
  }

  /** Returns the source of points on a grid, in the points' own units. */
  public static Source of(String title, PointCells cells) {
    return of(title, cells.observation());
  }

  /** Returns the name of the image or the file. */
  public String title() {
    return title;
  }

  /** Returns the pixels. */
  public Observation observation() {
    return observation;
  }

  /** Returns the pixels, with the camera and the flag bits of some settings. */
  public Observation observation(Settings settings) {
    if (settings.flagBits() != 0 && !observation.companions().contains(Companion.FLAGS)) {
      throw new TilingException(
          Key.FLAGBITS.mention()
              + " needs an image of flags: give "
              + Key.FLAGS.mention()
              + " too.");
    }
    if (settings.readNoise() > 0 && !settings.gain().isPresent()) {
      throw new TilingException(
          Key.READNOISE.mention()
              + " is in electrons, and needs the camera's "
              + Key.GAIN.mention()
              + " too.");
    }
    Observation flagged =
        settings.flagBits() == 0 ? observation : observation.withFlagBits(settings.flagBits());
    return settings.gain().isPresent()
        ? flagged.withCamera(settings.gain().getAsDouble(), settings.readNoise())
        : flagged;
  }

  /** Returns the dimensions. */
  public StackShape shape() {
    return observation.shape();
  }

  /** Returns the calibration. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /**
   * Returns what is to be said about how it was read. A run's summary starts with what is added
   * here.
   */
  public Remarks remarks() {
    return remarks;
  }

  /** Returns the stack index of the plane that a window shows, or 0 if there is no window. */
  public int shownIndex() {
    return shownIndex;
  }

  /** Returns a pixel's height over its width; 1 for a calibration that makes no sense. */
  public double pixelAspect() {
    return overPixelWidth(coordinates.pixelHeight());
  }

  /** Returns the same of the distance between slices. */
  double sliceStep() {
    return overPixelWidth(new Depths(shape()).step());
  }

  private double overPixelWidth(double length) {
    double aspect = Math.abs(length / coordinates.pixelWidth());
    return aspect > 0 && Double.isFinite(aspect) ? aspect : 1;
  }
}
