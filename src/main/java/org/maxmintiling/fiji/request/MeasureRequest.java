package org.maxmintiling.fiji.request;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.PickedTile;
import org.maxmintiling.imagej.PixelDigest;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Progress;

/** What a macro or the dialog asks to have measured, and how. */
public final class MeasureRequest extends Request {

  /** The macro key of the image whose overlay holds the tiles. */
  public static final String TILES_FROM = "tilesfrom";

  /** The switches that measuring has. */
  public static final List<Display> SWITCHES =
      Collections.unmodifiableList(Arrays.asList(Display.TABLE, Display.APPEND));

  public final ImagePlus tilesFrom;
  public final Settings settings;
  public final Paint paint;
  public final Layout layout;

  private final Set<Option> given;

  /**
   * Creates a request from the text of some options.
   *
   * @throws TilingException if one cannot be used
   */
  public MeasureRequest(
      ImagePlus image,
      ImagePlus tilesFrom,
      Map<Option, String> options,
      OpenCompanions companions,
      Set<Display> displays) {
    super(image, companions, displays);
    this.tilesFrom = tilesFrom;
    settings = SettingsText.parseWithDefaultFloor(options);
    paint = Option.PAINT.read(options.get(Option.PAINT), Paint.class);
    layout = Option.LAYOUT.read(options.get(Option.LAYOUT), Layout.class);
    given = options.keySet();
  }

  /** Returns the options that measuring takes, both settings and images. */
  public static Set<Option> options() {
    Set<Option> options = EnumSet.of(Option.PAINT, Option.LAYOUT, Option.PLANES, Option.CHANNEL);
    options.addAll(Option.ofMeasuring());
    options.addAll(Option.ofMaps());
    options.addAll(Option.ofImages());
    options.remove(Option.OBJECTS);
    return options;
  }

  @Override
  public ImagePlus tiled() {
    return tilesFrom;
  }

  @Override
  public boolean makesTiles() {
    return false;
  }

  @Override
  public Map<String, String> macroOptions() {
    Map<String, String> options = ownOptions();
    if (wants(Display.TABLE)) {
      options.put(Option.LAYOUT.key(), layout.toString());
    }
    return withShared(options, SWITCHES);
  }

  /** Returns the macro options that say how the result images were made. */
  public Map<String, String> settingsMade() {
    return withShared(ownOptions(), Collections.emptyList());
  }

  private Map<String, String> ownOptions() {
    Map<String, String> options = new LinkedHashMap<>();
    if (tilesFrom.getID() != image.getID()) {
      options.put(TILES_FROM, tilesFrom.getTitle());
    }
    options.putAll(Request.described(settings, given::contains));
    options.put(Option.PAINT.key(), paint.toString());
    return options;
  }

  /** Returns the image within its selection, with its companions. */
  public Source source() {
    return ImageSources.shown(image, companions.observe(image, PickedTile.ownSelection(image)));
  }

  /**
   * Returns what to say if the tiles' pixels have changed, or what they were made with is left out.
   */
  public List<String> warnings(Progress watcher) {
    List<String> warnings = new ArrayList<>();
    PixelDigest.warning(tilesFrom, watcher).ifPresent(warnings::add);
    TileRois.madeWith(tilesFrom)
        .forEach(
            (option, text) -> {
              if (lacks(option)) {
                warnings.add(
                    "The tiles were made with "
                        + (option.companion().isPresent() ? option.mention() : option.with(text))
                        + ", but are measured without. Give "
                        + option.mention()
                        + " here too.");
              }
            });
    return warnings;
  }

  /**
   * Either kind of background stands for the other, and noise matters only where it is reported.
   */
  private boolean lacks(Option option) {
    switch (option) {
      case BACKGROUND:
      case BACKGROUNDIMAGE:
        return !has(Option.BACKGROUND) && !has(Option.BACKGROUNDIMAGE);
      case FLAGS:
        return !has(option);
      case FLAGBITS:
        return !has(option) && has(Option.FLAGS);
      default:
        boolean hasNoiseImage = Companion.noiseAmong(companions.roles()).isPresent();
        return !has(option) && (has(Option.QUANTITY) || has(Option.GAIN) || hasNoiseImage);
    }
  }

  private boolean has(Option option) {
    return given.contains(option) || companions.images.containsKey(option);
  }
}
