package org.maxmintiling.fiji.action;

import ij.ImagePlus;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.maxmintiling.fiji.dialog.Inspector;
import org.maxmintiling.fiji.request.MeasureRequest;
import org.maxmintiling.work.TilingException;

/** Opens a plot of the decay or spectrum of the tile under the pointer. */
public final class InspectAction extends Action {

  public static final String LABEL = "Inspect MAX-MIN Tiles";

  /** Creates the action, for one run. */
  public InspectAction() {
    super(LABEL);
  }

  @Override
  public List<String> keys() {
    return Arrays.asList(IMAGE, MeasureRequest.TILES_FROM);
  }

  @Override
  void runScripted(Arguments given, Caller caller) {
    if (GraphicsEnvironment.isHeadless()) {
      throw new TilingException(
          "The inspector needs a display. Measure MAX-MIN Tiles... with layout=wide gives every"
              + " tile's curve as a row.");
    }
    Inspector.open(
        given.image(IMAGE).orElseGet(caller::image), given.image(MeasureRequest.TILES_FROM));
  }

  @Override
  void runInteractively(Caller caller) {
    ImagePlus source = caller.image();
    runAndRecord(
        () -> Inspector.open(source, Optional.empty()), source, Collections.emptyMap(), caller);
  }
}
