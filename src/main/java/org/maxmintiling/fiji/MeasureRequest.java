package org.maxmintiling.fiji;

import ij.ImagePlus;
import java.util.LinkedHashMap;
import java.util.Map;
import org.maxmintiling.imagej.OptionText;
import org.maxmintiling.imagej.Paint;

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
        given.text(PAINT).map(t -> OptionText.choice(PAINT, t, Paint.class)).orElse(Paint.MEAN),
        given.flag(Output.TABLE.key(), true));
  }

  /** Returns macro options that name an image only where they must, so as to suit others too. */
  Map<String, String> macroOptions(ImagePlus current) {
    Map<String, String> options = new LinkedHashMap<>();
    if (image.getID() != current.getID()) {
      options.put(FijiCommand.IMAGE, image.getTitle());
    }
    if (tilesFrom.getID() != image.getID()) {
      options.put(TILES_FROM, tilesFrom.getTitle());
    }
    options.put(PAINT, paint.toString());
    options.put(Output.TABLE.key(), table ? "" : "false");
    return options;
  }
}
