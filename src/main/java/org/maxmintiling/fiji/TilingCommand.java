package org.maxmintiling.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.Collections;
import java.util.List;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.ResultsTables;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.RunLog;
import org.maxmintiling.run.Source;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.work.Mention;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Tiles an image and shows the tiles. Its inputs have the names of the macro keys. */
@Plugin(type = Command.class, menuPath = FijiCommand.MENU + TilingCommand.LABEL, headless = true)
public final class TilingCommand extends FijiCommand {

  static final String LABEL = "MAX-MIN Tiling...";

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
  private String overlay;

  @Parameter(required = false, persist = false)
  private String table;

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

  /** Creates the command, as SciJava does for each run. */
  public TilingCommand() {
    super(LABEL);
  }

  @Override
  Arguments inputs() {
    return new Arguments()
        .declare(Option.MINWEIGHT.key(), minweight)
        .declare(Option.SNR.key(), snr)
        .declare(Option.TILES.key(), tiles)
        .declare(Option.ALGORITHM.key(), algorithm)
        .declare(Option.MAXASPECT.key(), maxaspect)
        .declare(Option.EFFORT.key(), effort)
        .declare(Option.WEIGHTS.key(), weights)
        .declare(Option.BACKGROUND.key(), background)
        .declare(Option.NEGATIVES.key(), negatives)
        .declare(Option.PLANES.key(), planes)
        .declare(Option.CHANNEL.key(), channel)
        .declare(Display.OVERLAY.key(), overlay)
        .declare(Display.TABLE.key(), table)
        .declare(Display.MANAGER.key(), manager)
        .declare(Display.LABELS.key(), labels)
        .declare(Display.MEANS.key(), means)
        .declare(IMAGE, asImage(image));
  }

  @Override
  void runScripted(Arguments given, Caller caller) {
    TilingRequest request = TilingRequest.of(given);
    tile(given.image(IMAGE).orElseGet(caller::image), request, caller);
  }

  @Override
  void runInteractively(Caller caller) {
    ImagePlus source = caller.image();
    TilingRequest request = TilingDialog.ask(source);
    runAndRecord(() -> tile(source, request, caller), source, request.macroOptions(), caller);
  }

  /** Makes every output before it shows any, so that a failure changes nothing. */
  private void tile(ImagePlus source, TilingRequest request, Caller caller) {
    if (request.wants(Display.MANAGER)) {
      ManagerTiles.requireDisplay();
    }
    try (StatusBar status = new StatusBar("Tiling " + source.getTitle())) {
      Source pixels = ImageSources.shown(source, ImageSources.observe(source, source.getRoi()));
      ImageTiling run =
          locked(source, () -> ImageTiling.of(source, pixels, request.settings, status));
      boolean needsRois = request.wants(Display.OVERLAY) || request.wants(Display.MANAGER);
      List<Roi> rois = needsRois ? TileRois.of(run) : Collections.emptyList();
      results = request.wants(Display.TABLE) ? ResultsTables.of(new TileTable(run.run())) : null;
      labelimage = request.wants(Display.LABELS) ? TileImages.labels(run) : null;
      meanimage = request.wants(Display.MEANS) ? TileImages.means(run) : null;
      status.checkCancelled();

      if (request.wants(Display.MANAGER)) {
        ManagerTiles.replace(rois);
      }
      if (request.wants(Display.OVERLAY)) {
        source.setOverlay(TileRois.replaceIn(source.getOverlay(), rois));
      }
      RunLog.of(run.run()).forEach(line -> IJ.log(Mention.asKeys(line)));
      if (results != null) {
        ResultsWindow.show(results, LABEL + source.getID(), caller);
      }
      if (labelimage != null) {
        caller.show(labelimage);
      }
      if (meanimage != null) {
        caller.show(meanimage);
      }
    }
  }
}
