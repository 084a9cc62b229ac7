package org.maxmintiling.fiji;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import org.maxmintiling.fiji.action.MeasureAction;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.menu.MenuConstants;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Measures every plane of an image in the tiles of its own overlay or of another image's. Its
 * inputs have the names of the macro keys.
 */
@Plugin(
    type = Command.class,
    headless = true,
    menu = {
      @Menu(label = MenuConstants.PLUGINS_LABEL),
      @Menu(label = FijiCommand.MENU),
      @Menu(label = MeasureAction.LABEL, weight = 4)
    })
@SuppressWarnings("UnusedVariable") // SciJava and FijiCommand reach the fields by reflection.
public final class MeasureCommand extends PixelCommand {

  @Parameter(required = false, persist = false)
  private Object tilesfrom;

  @Parameter(required = false, persist = false)
  private String paint;

  @Parameter(required = false, persist = false)
  private String layout;

  @Parameter(required = false, persist = false)
  private String quantity;

  @Parameter(required = false, persist = false)
  private String baseline;

  @Parameter(required = false, persist = false)
  private String planestep;

  @Parameter(required = false, persist = false)
  private String frequency;

  @Parameter(required = false, persist = false)
  private String referencelifetime;

  @Parameter(required = false, persist = false)
  private String gaps;

  @Parameter(required = false, persist = false)
  private Object values;

  @Parameter(required = false, persist = false)
  private Object reference;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable objectresults;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus binned;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus noise;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus mapimage;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus errorimage;

  @Override
  public void run() {
    MeasureAction done = perform(new MeasureAction());
    results = done.results;
    binned = done.binned;
    noise = done.noise;
    if (done.map != null) {
      objectresults = done.map.objects;
      mapimage = done.map.values;
      errorimage = done.map.errors;
    }
  }
}
