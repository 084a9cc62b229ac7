package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.ArrayList;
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
import org.maxmintiling.imagej.Provenance;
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

/** Tiles an image and shows the tiles. */
public final class TilingAction extends Action {

  public static final String LABEL = "MAX-MIN Tiling...";

  /** The outputs, each null until it is made. */
  public ResultsTable results;

  public ImagePlus labelimage;

  public ImagePlus meanimage;

  /** Creates the action, for one run. */
  public TilingAction() {
    super(LABEL);
  }

  @Override
  public List<String> keys() {
    List<Option> options = new ArrayList<>(Option.ofSettings());
    options.addAll(Option.ofImages());
    return keysOf(Collections.emptyList(), options, EnumSet.allOf(Display.class));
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
    try (StatusBar status = new StatusBar("Tiling", source)) {
      ImageTiling tiling = locked(source, () -> tiler.apply(status));
      boolean needsRois = request.wants(Display.OVERLAY) || request.wants(Display.MANAGER);
      List<Roi> rois =
          needsRois
              ? TileRois.of(tiling, tiling.run().planes(), status.step())
              : Collections.emptyList();
      PixelDigest.stamp(source, rois, status);
      TileTable rows = new TileTable(tiling.run());
      results = request.wants(Display.TABLE) ? ResultsTables.of(rows, status) : null;
      labelimage =
          request.wants(Display.LABELS) ? new ColouredLabels(TileImages.labels(tiling)) : null;
      int channel = tiling.run().planes().get(0).place().channel;
      meanimage =
          request.wants(Display.MEANS)
              ? Appearance.like(source, TileImages.means(tiling), channel)
              : null;
      status.checkCancelled();

      String call = MacroOptions.join(request.settingsMade(tiling.run().settings()));
      Provenance.note(
          Provenance.TILING,
          call,
          request.wants(Display.OVERLAY) ? source : null,
          labelimage,
          meanimage);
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
        ResultsWindow.show(rows, request, caller);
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
