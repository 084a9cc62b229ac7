package org.maxmintiling.map;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.measure.Table;
import org.maxmintiling.quantity.Estimator;
import org.maxmintiling.quantity.Estimators;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.run.TooLightException;
import org.maxmintiling.tilers.Tilers;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Capability;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * One map of one source: the path from settings to bins, values and errors that Java, Python, Fiji
 * and the shell share. It is a {@link Run} whose floor is tested on the counts that the quantity
 * uses, and whose tiler may follow the quantity.
 */
public final class MapRun {

  /** The floor of a map for which none is given. */
  public static final double DEFAULT_MIN_WEIGHT = 100;

  /** The shares of the progress bar at which finding a decay's window, and tiling, end. */
  private static final double PREPARED = 0.1;

  private static final double TILED = 0.95;

  private final Run run;
  private final BinMap map;

  private MapRun(Run run, BinMap map) {
    this.run = run;
    this.map = map;
  }

  /**
   * Returns settings as a map takes them, before any pixel is read. The tiler is guided, or sharp
   * in a volume. A quantity of two bands counts both, and what is under a background or a baseline
   * counts against the floor if the tiler can take that.
   */
  public static Settings defaults(Settings given) {
    Algorithm usual = given.planes() == Planes.VOLUME ? Algorithm.SHARP : Algorithm.GUIDED;
    Algorithm tiler = given.namedAlgorithm().orElse(usual);
    Settings settings = given.withAlgorithm(tiler);
    boolean ofBands = given.quantity().map(Estimators::takesTwoBands).orElse(false);
    if (ofBands && given.channels() == Channels.ONE && !given.channel().isPresent()) {
      settings = settings.withChannels(Channels.ALL);
    }
    boolean net = given.background() > 0 || !given.baseline().isEmpty();
    return net ? takingNegatives(settings) : settings;
  }

  /** Returns settings under which values below 0 are no error, unless they say what is to be. */
  private static Settings takingNegatives(Settings settings) {
    boolean signed = Tilers.of(settings.algorithm()).honours(Capability.SIGNED_SUM);
    return settings.negatives() == Negatives.STOP
        ? settings.withNegatives(signed ? Negatives.KEEP : Negatives.ZERO)
        : settings;
  }

  /**
   * Maps a source, on any thread, without changing it. A decay is read twice, and any other stack
   * once.
   *
   * @throws org.maxmintiling.work.TilingException if the source or the settings cannot be used
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static MapRun of(Source source, Settings given, Progress progress) {
    Observation image = source.observation(given);
    Settings settings = image.hasNoise() ? takingNegatives(defaults(given)) : defaults(given);
    Work work = Work.start(progress, settings.threads());
    Remarks remarks = new Remarks();
    Estimator estimator =
        Estimators.of(image, source.shownIndex(), settings, remarks, work.part(0, PREPARED));
    RunFeed feed = new RunFeed(estimator, new GuideSmoother(source, settings));
    Run run = tile(source, settings, feed, work.part(PREPARED, TILED));
    Work rest = work.part(TILED, 1);
    List<MapLayer> layers = new ArrayList<>();
    double count = run.planes().size();
    for (TiledPlane plane : run.planes()) {
      Work share = rest.part(layers.size() / count, (layers.size() + 1) / count);
      MapLayer layer = feed.layerOf(run, plane, share);
      layer.columns().forEach(plane::addColumn);
      layers.add(layer);
    }
    BinMap map = new BinMap(source, run.grouping(), estimator, layers, settings, remarks);
    if (run.settings().algorithm() == Algorithm.GUIDED) {
      remarks.note(
          "The tiles' borders were chosen on the same counts as their values, so the errors are"
              + " too small, in most images by up to 1.4 times. For a test of significance, "
              + Key.ALGORITHM.with(Algorithm.SHARP)
              + " has the truer errors.");
    }
    run.remarks().addAll(remarks);
    work.report(1);
    return new MapRun(run, map);
  }

  private static Run tile(Source source, Settings settings, RunFeed feed, Work work) {
    try {
      return Run.of(source, settings, feed, work);
    } catch (TooLightException e) {
      if (settings.algorithm() != Algorithm.GUIDED || !settings.tiles().isPresent()) {
        throw e;
      }
      throw new TilingException(
          Mention.textOf(e)
              + " The default tiler cuts only where the quantity changes: "
              + Key.ALGORITHM.with(Algorithm.SHARP)
              + " may give more.",
          e);
    }
  }

  /** Returns the tiling. Its summary has the map's notes and warnings too. */
  public Run run() {
    return run;
  }

  /** Returns the table of tiles, with the map's values and errors. */
  public Table table() {
    return new TileTable(run);
  }

  /** Returns the values, errors and pictures. */
  public BinMap map() {
    return map;
  }
}
