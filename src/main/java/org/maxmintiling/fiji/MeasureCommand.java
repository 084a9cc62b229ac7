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
public final class MeasureCommand extends FijiCommand {

  @Parameter(required = false, persist = false)
  private Object image;

  @Parameter(required = false, persist = false)
  private Object tilesfrom;

  @Parameter(required = false, persist = false)
  private String paint;

  @Parameter(required = false, persist = false)
  private String layout;

  @Parameter(required = false, persist = false)
  private Object variance;

  @Parameter(required = false, persist = false)
  private Object sigma;

  @Parameter(required = false, persist = false)
  private Object ivar;

  @Parameter(required = false, persist = false)
  private Object backgroundimage;

  @Parameter(required = false, persist = false)
  private Object exposure;

  @Parameter(required = false, persist = false)
  private String table;

  @Parameter(required = false, persist = false)
  private String append;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus binned;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus noise;

  @Override
  public void run() {
    MeasureAction done = perform(new MeasureAction());
    results = done.results;
    binned = done.binned;
    noise = done.noise;
  }
}
