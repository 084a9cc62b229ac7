package org.maxmintiling.fiji;

import org.maxmintiling.fiji.action.SampleAction;
import org.scijava.command.Command;
import org.scijava.menu.MenuConstants;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/**
 * Opens the simulated images: a galaxy with its variance, a FLIM stack and, in front, photon
 * counts.
 */
@Plugin(
    type = Command.class,
    headless = true,
    menu = {
      @Menu(label = MenuConstants.PLUGINS_LABEL),
      @Menu(label = FijiCommand.MENU),
      @Menu(label = SampleAction.LABEL, weight = 1)
    })
public final class SampleCommand extends FijiCommand {

  @Override
  public void run() {
    perform(new SampleAction());
  }
}
