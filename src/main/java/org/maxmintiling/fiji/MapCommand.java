package org.maxmintiling.fiji;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import org.maxmintiling.fiji.action.TilingAction;
import org.maxmintiling.fiji.request.Product;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.menu.MenuConstants;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Maps a quantity in tiles that are made for it. Its inputs have the names of the macro keys. */
@Plugin(
    type = Command.class,
    headless = true,
    menu = {
      @Menu(label = MenuConstants.PLUGINS_LABEL),
      @Menu(label = FijiCommand.MENU),
      @Menu(label = TilingAction.MAP_LABEL, weight = 2)
    })
@SuppressWarnings("UnusedVariable") // SciJava and FijiCommand reach the fields by reflection.
public final class MapCommand extends TilerCommand {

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

  @Parameter(required = false, persist = false)
  private String error;

  @Parameter(required = false, persist = false)
  private String smooth;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable objectresults;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus labelimage;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus mapimage;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus errorimage;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus smoothimage;

  @Override
  public void run() {
    TilingAction done = perform(new TilingAction(Product.MAP));
    results = done.results;
    labelimage = done.labels;
    if (done.map != null) {
      objectresults = done.map.objects;
      mapimage = done.map.values;
      errorimage = done.map.errors;
      smoothimage = done.map.smooth;
    }
  }
}
