package org.maxmintiling.fiji;

import ij.ImagePlus;
import java.awt.GraphicsEnvironment;
import java.util.Collections;
import java.util.Optional;
import org.maxmintiling.fiji.dialog.Inspector;
import org.maxmintiling.fiji.request.MeasureRequest;
import org.maxmintiling.work.TilingException;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Opens a plot of the decay or spectrum of the tile under the pointer. */
@Plugin(type = Command.class, menuPath = FijiCommand.MENU + InspectCommand.LABEL, headless = true)
@SuppressWarnings("UnusedVariable") // SciJava and FijiCommand reach the fields by reflection.
public final class InspectCommand extends FijiCommand {

  static final String LABEL = "Inspect MAX-MIN Tiles";

  @Parameter(required = false, persist = false)
  private Object image;

  @Parameter(required = false, persist = false)
  private Object tilesfrom;

  /** Creates the command, as SciJava does for each run. */
  public InspectCommand() {
    super(LABEL);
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
