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

/** Tiles an image and shows the tiles. Its inputs have the names of the macro keys. */
@Plugin(
    type = Command.class,
    headless = true,
    menu = {
      @Menu(label = MenuConstants.PLUGINS_LABEL),
      @Menu(label = FijiCommand.MENU),
      @Menu(label = TilingAction.LABEL, weight = 3)
    })
@SuppressWarnings("UnusedVariable") // SciJava and FijiCommand reach the fields by reflection.
public final class TilingCommand extends TilerCommand {

  @Parameter(required = false, persist = false)
  private String manager;

  @Parameter(required = false, persist = false)
  private String means;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus labelimage;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus meanimage;

  @Override
  public void run() {
    TilingAction done = perform(new TilingAction(Product.TILING));
    results = done.results;
    labelimage = done.labels;
    meanimage = done.means;
  }
}
