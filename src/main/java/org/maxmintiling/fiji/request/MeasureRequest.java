package org.maxmintiling.fiji.request;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.maxmintiling.imagej.PickedTile;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.options.Option;
import org.maxmintiling.weights.Observation;

/** What a macro or the dialog asks to have measured, and how. */
public final class MeasureRequest extends Request {

  /** The macro key of the image whose overlay holds the tiles. */
  public static final String TILES_FROM = "tilesfrom";

  /** The switches that measuring has. */
  public static final List<Display> SWITCHES =
      Collections.unmodifiableList(Arrays.asList(Display.TABLE, Display.APPEND));

  /** The options that measuring takes. */
  public static final List<Option> OPTIONS =
      Collections.unmodifiableList(
          Arrays.asList(
              Option.PAINT,
              Option.LAYOUT,
              Option.VARIANCE,
              Option.SIGMA,
              Option.IVAR,
              Option.BACKGROUNDIMAGE,
              Option.EXPOSURE));

  public final ImagePlus tilesFrom;
  public final Paint paint;
  public final Layout layout;

  /** Creates a request. */
  public MeasureRequest(
      ImagePlus image,
      ImagePlus tilesFrom,
      OpenCompanions companions,
      Paint paint,
      Layout layout,
      Set<Display> displays) {
    super(image, companions, displays);
    this.tilesFrom = tilesFrom;
    this.paint = paint;
    this.layout = layout;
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
    Map<String, String> options = new LinkedHashMap<>();
    if (tilesFrom.getID() != image.getID()) {
      options.put(TILES_FROM, tilesFrom.getTitle());
    }
    options.put(Option.PAINT.key(), paint.toString());
    if (wants(Display.TABLE)) {
      options.put(Option.LAYOUT.key(), layout.toString());
    }
    return withShared(options, SWITCHES);
  }

  /** Returns the macro options that say how the result images were made, with the image's title. */
  public Map<String, String> settingsMade() {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("image", image.getTitle());
    options.putAll(macroOptions());
    options.remove(Option.LAYOUT.key());
    SWITCHES.forEach(display -> options.remove(display.key()));
    return options;
  }

  /** Returns the image within its selection, with its companions. */
  public Observation observation() {
    return companions.observe(image, PickedTile.ownSelection(image));
  }
}
