package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.plugin.PlugIn;
import org.maxmintiling.fiji.request.Product;

/** Runs our commands in plain ImageJ, whose {@code plugins.config} names this class. */
public final class MenuPlugIn implements PlugIn, Host {

  @Override
  public void run(String command) {
    action(command).run(new Arguments(), this);
  }

  private static Action action(String command) {
    switch (command) {
      case "sample":
        return new SampleAction();
      case "tile":
        return new TilingAction(Product.TILING);
      case "map":
        return new TilingAction(Product.MAP);
      case "measure":
        return new MeasureAction();
      case "inspect":
        return new InspectAction();
      default:
        throw new IllegalArgumentException("There is no command " + command);
    }
  }

  @Override
  public Thread callingThread() {
    return Thread.currentThread();
  }

  @Override
  public void logFault(Throwable failure) {
    IJ.handleException(failure);
  }

  /** Plain ImageJ has no way to set inputs but macro options, whose errors are shown. */
  @Override
  public void abandon(String reason) {}
}
