package org.maxmintiling.fiji;

import org.maxmintiling.fiji.action.InspectAction;
import org.scijava.command.Command;
import org.scijava.menu.MenuConstants;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Opens a plot of the decay or spectrum of the tile under the pointer. */
@Plugin(
    type = Command.class,
    headless = true,
    menu = {
      @Menu(label = MenuConstants.PLUGINS_LABEL),
      @Menu(label = FijiCommand.MENU),
      @Menu(label = InspectAction.LABEL, weight = 5)
    })
@SuppressWarnings("UnusedVariable") // SciJava and FijiCommand reach the fields by reflection.
public final class InspectCommand extends FijiCommand {

  @Parameter(required = false, persist = false)
  private Object image;

  @Parameter(required = false, persist = false)
  private Object tilesfrom;

  @Override
  public void run() {
    perform(new InspectAction());
  }
}
