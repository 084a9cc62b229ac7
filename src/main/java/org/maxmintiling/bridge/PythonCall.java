package org.maxmintiling.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.maxmintiling.io.points.GridLimit;
import org.maxmintiling.io.points.PointFile;
import org.maxmintiling.io.points.PointTables;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.run.FloorRules;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** Collects the arrays and keywords of one call from Python, and makes the task that answers it. */
public final class PythonCall {

  /** The shares of the progress at which reading points ends, and at which a last step starts. */
  private static final double POINTS_READ = 0.3;

  private static final double LAST_STEP = 0.8;

  private final Map<Option, String> given = new EnumMap<>(Option.class);
  private String threads;
  private Observation image;

  /** What reads pixels waits for the task, where it can be cancelled. */
  private final List<UnaryOperator<Observation>> additions = new ArrayList<>();

  /** Returns the keywords that take an image. */
  public String[] imageKeywords() {
    return Arrays.stream(Option.values())
        .filter(option -> option.companion().isPresent())
        .map(Keywords::of)
        .toArray(String[]::new);
  }

  /** Takes a keyword with its value as the shell would get it. */
  public void set(String keyword, String text) {
    if (keyword.equals("threads")) {
      threads = text;
    } else {
      given.put(Keywords.option(keyword), text);
    }
  }

  /** Takes the image, with a capital letter for each of its dimensions. */
  public void setImage(SharedArray array, String axes) {
    image = Observation.of(SharedPlanes.of(array, axes));
  }

  /** Takes the mask, or the image of one of the {@link #imageKeywords}. */
  public void setCompanion(String keyword, SharedArray array, String axes) {
    PlaneStack planes = SharedPlanes.of(array, axes);
    if (keyword.equals("mask")) {
      additions.add(pixels -> pixels.withMask(planes));
    } else {
      Companion role = Keywords.option(keyword).companion().get();
      additions.add(pixels -> pixels.with(role, planes));
    }
  }

  /**
   * Measures only where labels are not 0. A tile's rectangle also holds the pixels that were NaN in
   * the image that was tiled.
   */
  public void keepTo(SharedArray labels, String axes) {
    PlaneStack planes = SharedPlanes.of(labels, axes);
    // Tiles of another size are refused as such when they are measured.
    if (planes.shape().box().equals(image.shape().box())) {
      additions.add(0, pixels -> pixels.withMask(planes));
    }
  }

  /** Calibrates one of the image's axes. */
  public void calibrate(String letter, double step, String unit, double start) {
    if (step == 0 || !Double.isFinite(step) || !Double.isFinite(start)) {
      throw new TilingException(
          "The calibration of "
              + letter
              + " needs a finite start, and a finite step other than 0.");
    }
    Dimension dimension = SharedPlanes.placeOf(letter.charAt(0), image.shape());
    Axis axis = image.shape().axis(dimension);
    image = image.with(dimension, axis.scaled(step, unit).at(0, start));
  }

  /** Returns the task that tiles the image, or maps it if there is a quantity. */
  public PythonTask tile() {
    Settings settings = settings(isMap());
    return task(settings, work -> tile(source(), settings, work, true));
  }

  /** Returns the task that tiles or maps points, and finds each one's tile. */
  public PythonTask tile(PythonPoints points) {
    if (points.hasDepth()) {
      given.putIfAbsent(Option.PLANES, Planes.VOLUME.toString());
    }
    Settings settings = settings(isMap());
    return task(
        settings,
        work -> {
          PointFile cells = points.open().read(work.part(0, POINTS_READ));
          Source source = cells.source("");
          Settings tiler = isMap() ? MapRun.defaults(settings) : settings;
          GridLimit.requireRoom(
              cells.cells(),
              FloorRules.resolve(tiler, source.observation().companions()).algorithm());
          PythonAnswer answer = tile(source, settings, work.part(POINTS_READ, LAST_STEP), false);
          answer.assign(cells, points.size(), work.part(LAST_STEP, 1));
          return answer;
        });
  }

  private static PythonTask task(Settings settings, Function<Work, PythonAnswer> job) {
    return new PythonTask(progress -> job.apply(Work.start(progress, settings.threads())));
  }

  private boolean isMap() {
    return given.containsKey(Option.QUANTITY);
  }

  /** The smooth map of an image is made at once, since the image is only lent. */
  private PythonAnswer tile(Source source, Settings settings, Work work, boolean lent) {
    if (!isMap()) {
      return PythonAnswer.of(Run.of(source, settings, work::report));
    }
    MapRun run = MapRun.of(source, settings, work.part(0, LAST_STEP)::report);
    if (lent && run.map().hasSmooth()) {
      StackShape shape = run.map().shape();
      Work rest = work.part(LAST_STEP, 1);
      float[][] smooth = new float[shape.positions()][];
      for (int i = 0; i < smooth.length; i++) {
        Work share = rest.part((double) i / smooth.length, (i + 1.0) / smooth.length);
        smooth[i] = run.map().smooth(shape.index(0, i), share::report);
      }
      return PythonAnswer.of(run, position -> smooth[position]);
    }
    return PythonAnswer.of(run, position -> run.map().smooth(run.map().shape().index(0, position)));
  }

  /** Returns the task that measures the image in the bins of an earlier answer. */
  public PythonTask measure(PythonAnswer tiling) {
    return measure(shape -> tiling.tiles());
  }

  /** Returns the task that measures the image in the bins of an array of labels. */
  public PythonTask measure(SharedArray labels, String axes) {
    PlaneStack planes = SharedPlanes.of(labels, axes);
    return measure(
        shape ->
            settings(true).planes() == Planes.VOLUME
                ? TileSet.ofLabelVolume(planes, shape)
                : TileSet.ofLabels(planes, shape));
  }

  /** Returns the task that measures points in the bins of an earlier answer for points. */
  public PythonTask measure(PythonPoints points, PythonAnswer tiling) {
    Settings settings = settings(true);
    return task(
        settings,
        work -> {
          PointTables tables = points.open();
          tables.onto(tiling.grid());
          Source source = tables.read(work.part(0, LAST_STEP)).source("");
          return measure(source, tiling.tiles(), settings, work.part(LAST_STEP, 1));
        });
  }

  private PythonTask measure(Function<StackShape, TileSet> bins) {
    Settings settings = settings(true);
    return task(
        settings,
        work -> {
          Source source = source();
          TileSet tiles = bins.apply(source.shape());
          boolean regrouped =
              given.containsKey(Option.PLANES) && settings.planes() != Planes.VOLUME;
          return measure(
              source, regrouped ? tiles.groupedAs(settings.planes()) : tiles, settings, work);
        });
  }

  private PythonAnswer measure(Source source, TileSet tiles, Settings settings, Work work) {
    Paint paint = Option.PAINT.read(given.get(Option.PAINT), Paint.class);
    Layout layout = Option.LAYOUT.read(given.get(Option.LAYOUT), Layout.class);
    double summed = isMap() ? 0.5 : 1;
    Measurements sums =
        Measurements.of("", source.observation(settings), tiles, settings, work.part(0, summed));
    Optional<BinMap> map =
        isMap()
            ? Optional.of(BinMap.measure(source, tiles, settings, work.part(summed, 1)::report))
            : Optional.empty();
    return PythonAnswer.of(source, sums, map, paint, layout);
  }

  private Settings settings(boolean floorIsOptional) {
    Settings settings =
        floorIsOptional ? SettingsText.parseWithDefaultFloor(given) : SettingsText.parse(given);
    if (threads == null) {
      return settings;
    }
    if (!threads.matches("0*[1-9]\\d{0,8}")) {
      throw new TilingException(
          "threads=" + threads + " cannot be used: it must be a whole number from 1.");
    }
    return settings.withThreads(Integer.parseInt(threads));
  }

  private Source source() {
    Observation pixels = image;
    for (UnaryOperator<Observation> addition : additions) {
      pixels = addition.apply(pixels);
    }
    return Source.of("", pixels);
  }
}
