package org.maxmintiling.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.maxmintiling.fiji.dialog.TilingAnswer;
import org.maxmintiling.fiji.dialog.TilingDialog;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.OpenCompanions;
import org.maxmintiling.fiji.request.TilingRequest;
import org.maxmintiling.imagej.Appearance;
import org.maxmintiling.imagej.ColouredLabels;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.PixelDigest;
import org.maxmintiling.imagej.ResultsTables;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.RunLog;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Progress;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Tiles an image and shows the tiles. Its inputs have the names of the macro keys. */
@Plugin(type = Command.class, menuPath = FijiCommand.MENU + TilingCommand.LABEL, headless = true)
@SuppressWarnings("UnusedVariable") // SciJava and FijiCommand reach the fields by reflection.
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

  /** Creates the command, as SciJava does for each run. */
  public TilingCommand() {
    super(LABEL);
  }

  @Override
  void runScripted(Arguments given, Caller caller) {
    Map<Option, String> options = new EnumMap<>(Option.class);
    for (Option option : Option.ofSettings()) {
      given.text(option.key()).ifPresent(text -> options.put(option, text));
    }
    Settings settings = SettingsText.parse(options);
    Set<Display> displays = given.displays(EnumSet.allOf(Display.class));
    OpenCompanions companions = given.companions();
    ImagePlus source = given.image(IMAGE).orElseGet(caller::image);
    TilingRequest request =
        new TilingRequest(source, settings, options.keySet(), companions, displays);
    tile(request, progress -> request.tile(settings, progress), caller);
  }

  @Override
  void runInteractively(Caller caller) {
    Recording.withdraw();
    try (TilingAnswer answer = TilingDialog.ask(caller.image())) {
      TilingRequest request = answer.request;
      runAndRecord(
          () -> tile(request, answer::tiling, caller),
          request.image,
          request.macroOptions(),
          caller);
    }
  }

  /** Makes every output before it shows any, so that a failure changes nothing. */
  private void tile(TilingRequest request, Function<Progress, ImageTiling> tiler, Caller caller) {
    ImagePlus source = request.image;
    if (request.wants(Display.MANAGER)) {
      ManagerTiles.requireDisplay();
    }
    try (StatusBar status = new StatusBar("Tiling " + source.getTitle())) {
      ImageTiling tiling = locked(source, () -> tiler.apply(status));
      boolean needsRois = request.wants(Display.OVERLAY) || request.wants(Display.MANAGER);
      List<Roi> rois = needsRois ? TileRois.of(tiling) : Collections.emptyList();
      PixelDigest.stamp(source, rois);
      TileTable rows = new TileTable(tiling.run());
      results = request.wants(Display.TABLE) ? ResultsTables.of(rows) : null;
      labelimage =
          request.wants(Display.LABELS) ? new ColouredLabels(TileImages.labels(tiling)) : null;
      int channel = tiling.run().planes().get(0).place().channel;
      meanimage =
          request.wants(Display.MEANS)
              ? Appearance.like(source, TileImages.means(tiling), channel)
              : null;
      status.checkCancelled();

      if (request.wants(Display.MANAGER)) {
        ManagerTiles.replace(rois);
      }
      if (request.wants(Display.OVERLAY)) {
        source.setOverlay(TileRois.replaceIn(source.getOverlay(), rois));
      }
      // The Log has options as a macro does, so that its line can be pasted into one.
      RunLog.of(tiling.run()).forEach(line -> IJ.log(Mention.asKeys(line)));
      if (!request.companions.roles().isEmpty()) {
        IJ.log("  Other images: " + MacroOptions.join(request.companions.macroOptions()));
      }
      if (results != null) {
        ResultsWindow.show(rows, request, LABEL, caller);
        RowClicks.link(source, request.wants(Display.OVERLAY) ? source.getOverlay() : null);
      }
      if (labelimage != null) {
        caller.show(labelimage, source);
      }
      if (meanimage != null) {
        caller.show(meanimage, source);
      }
    }
  }
}
