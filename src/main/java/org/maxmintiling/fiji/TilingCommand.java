package org.maxmintiling.fiji;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import org.maxmintiling.fiji.action.TilingAction;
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
public final class TilingCommand extends FijiCommand {

  @Parameter(required = false, persist = false)
  private Object image;

  @Parameter(required = false, persist = false)
  private String minweight;

  @Parameter(required = false, persist = false)
  private String snr;

  @Parameter(required = false, persist = false)
  private String tiles;

  @Parameter(required = false, persist = false)
  private String algorithm;

  @Parameter(required = false, persist = false)
  private String maxaspect;

  @Parameter(required = false, persist = false)
  private String effort;

  @Parameter(required = false, persist = false)
  private String weights;

  @Parameter(required = false, persist = false)
  private String background;

  @Parameter(required = false, persist = false)
  private String negatives;

  @Parameter(required = false, persist = false)
  private String planes;

  @Parameter(required = false, persist = false)
  private String channel;

  @Parameter(required = false, persist = false)
  private Object objects;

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
  private String overlay;

  @Parameter(required = false, persist = false)
  private String table;

  @Parameter(required = false, persist = false)
  private String append;

  @Parameter(required = false, persist = false)
  private String manager;

  @Parameter(required = false, persist = false)
  private String labels;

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
    TilingAction done = perform(new TilingAction());
    results = done.results;
    labelimage = done.labelimage;
    meanimage = done.meanimage;
  }
}
