package org.maxmintiling.fiji;

import ij.ImagePlus;
import java.util.LinkedHashMap;
import java.util.Map;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.options.Option;

/** What a macro or the dialog asks to have measured, and how. */
final class MeasureRequest {

  static final String TILES_FROM = "tilesfrom";
  static final String PAINT = "paint";

  final ImagePlus image;
  final ImagePlus tilesFrom;
  final Paint paint;
  final boolean table;

  MeasureRequest(ImagePlus image, ImagePlus tilesFrom, Paint paint, boolean table) {
    this.image = image;
    this.tilesFrom = tilesFrom;
    this.paint = paint;
    this.table = table;
  }

  static MeasureRequest of(Arguments given, Caller caller) {
    ImagePlus image = given.image(FijiCommand.IMAGE).orElseGet(caller::image);
    return new MeasureRequest(
        image,
        given.image(TILES_FROM).orElse(image),
        Option.PAINT.read(given.text(PAINT).orElse(null), Paint.class),
        given.flag(Display.TABLE.key(), true));
  }

  /** Returns the macro options that ask for the same. An empty value stands for a bare key. */
  Map<String, String> macroOptions() {
    Map<String, String> options = new LinkedHashMap<>();
    if (tilesFrom.getID() != image.getID()) {
      options.put(TILES_FROM, tilesFrom.getTitle());
    }
    options.put(PAINT, paint.toString());
    options.put(Display.TABLE.key(), table ? "" : "false");
    return options;
  }
}
