package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.Request;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.MapImages;
import org.maxmintiling.imagej.ResultsTables;
import org.maxmintiling.imagej.TileValues;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.measure.Table;
import org.maxmintiling.quantity.Estimate;
import org.maxmintiling.work.Progress;

/** The images and the table of objects that show a map. Each is null unless it is wanted. */
public final class MapResults {

  public final ImagePlus values;
  public final ImagePlus errors;
  public final ImagePlus smooth;
  public final ResultsTable objects;

  private final BinMap map;
  private final Table objectRows;

  /** Makes them, and shows none yet. */
  MapResults(ImageFrame frame, BinMap map, Predicate<Display> wanted, Progress progress) {
    this.map = map;
    MapImages images = new MapImages(frame, map);
    values = images.values();
    errors = wanted.test(Display.ERROR) ? images.errors() : null;
    smooth = wanted.test(Display.SMOOTH) && map.hasSmooth() ? images.smooth(progress) : null;
    objectRows = wanted.test(Display.TABLE) ? map.objects().orElse(null) : null;
    objects = objectRows == null ? null : ResultsTables.of(objectRows, progress);
  }

  ImagePlus[] images() {
    return new ImagePlus[] {errors, smooth, values};
  }

  /** Logs the value of the whole, and shows the objects. The Results table is to follow it. */
  void showFigures(Request request, Caller caller) {
    Estimate whole = map.whole();
    IJ.log(
        "  "
            + map.title()
            + " of all tiles together: "
            + TileValues.text(whole.value(0), whole.error(0), map.unit()));
    if (objects != null) {
      ResultsWindow.showObjects(objectRows, request, caller);
    }
  }

  /** Shows the images, the values last. The inspector finds them if the tiles are in an overlay. */
  void show(Request request, Overlay tiles, Caller caller) {
    TileValues.attach(map, tiles, request.image, errors, smooth, values);
    Arrays.stream(images())
        .filter(Objects::nonNull)
        .forEach(
            it -> {
              caller.show(it, request.image);
              // The bar suits itself to the zoom.
              it.updateAndDraw();
            });
  }
}
