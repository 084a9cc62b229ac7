package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.maxmintiling.fiji.dialog.TilingAnswer;
import org.maxmintiling.fiji.dialog.TilingDialog;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.OpenCompanions;
import org.maxmintiling.fiji.request.Product;
import org.maxmintiling.fiji.request.TilingRequest;
import org.maxmintiling.imagej.Appearance;
import org.maxmintiling.imagej.ColouredLabels;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.MapImages;
import org.maxmintiling.imagej.PixelDigest;
import org.maxmintiling.imagej.Provenance;
import org.maxmintiling.imagej.ResultsTables;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.RunLog;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Progress;

/** Tiles an image and shows the tiles, with their map if that is what was asked for. */
public final class TilingAction extends Action {

  public static final String LABEL = "MAX-MIN Tiling...";
  public static final String MAP_LABEL = "MAX-MIN Map...";

  /** The outputs, each null until it is made. */
  public ResultsTable results;

  public ImagePlus labels;
  public ImagePlus means;
  public MapResults map;

  private final Product product;

  /** Creates the action, for one run. */
  public TilingAction(Product product) {
    super(product == Product.MAP ? MAP_LABEL : LABEL);
    this.product = product;
  }

  @Override
  public List<String> keys() {
    return keysOf(Collections.emptyList(), product.options(), product.switches());
  }

  @Override
  void runScripted(Arguments given, Caller caller) {
    Map<Option, String> options = given.settings(product.options());
    Settings settings = product.settings(options);
    Set<Display> displays = given.displays(product.switches());
    OpenCompanions companions = given.companions();
    ImagePlus source = given.image(IMAGE).orElseGet(() -> implied(caller.image()));
    TilingRequest request =
        new TilingRequest(source, product, settings, options.keySet(), companions, displays);
    tile(request, progress -> request.tile(settings, progress), caller);
  }

  @Override
  void runInteractively(Caller caller) {
    Recording.withdraw();
    try (TilingAnswer answer = TilingDialog.ask(implied(caller.image()), product)) {
      TilingRequest request = answer.request;
      runAndRecord(
          () -> tile(request, answer::tiling, caller),
          request.image,
          this::implied,
          request.macroOptions(),
          caller);
    }
  }

  /** After a map, that is in front, but a second try is meant for the data. */
  private ImagePlus implied(ImagePlus current) {
    return product == Product.MAP && MapImages.isMap(current) ? Caller.sourceOf(current) : current;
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
      List<Roi> rois = needsRois ? TileRois.of(tiling, status.step()) : Collections.emptyList();
      PixelDigest.stamp(source, rois, status);
      TileTable rows = new TileTable(tiling.run());
      results = request.wants(Display.TABLE) ? ResultsTables.of(rows, status) : null;
      makeImages(request, tiling, status);
      status.checkCancelled();

      if (request.wants(Display.MANAGER)) {
        ManagerTiles.replace(rois);
      }
      Overlay tiles = null;
      if (request.wants(Display.OVERLAY)) {
        tiles = TileRois.replaceIn(source.getOverlay(), rois);
        source.setOverlay(tiles);
      }
      report(request, tiling.run(), caller);
      if (results != null) {
        ResultsWindow.show(rows, request, caller);
        RowClicks.link(source, tiles);
      }
      Stream.of(labels, means).filter(Objects::nonNull).forEach(it -> caller.show(it, source));
      if (map != null) {
        map.show(request, tiles, caller);
      }
    }
  }

  private void makeImages(TilingRequest request, ImageTiling tiling, StatusBar status) {
    if (request.wants(Display.LABELS)) {
      status.checkCancelled();
      labels = new ColouredLabels(TileImages.labels(tiling), status.step());
    }
    if (request.wants(Display.MEANS)) {
      status.checkCancelled();
      int channel = tiling.run().planes().get(0).place().channel;
      means = Appearance.like(request.image, TileImages.means(tiling), channel);
    }
    map =
        tiling
            .map()
            .map(made -> new MapResults(tiling.frame(), made, request::wants, status))
            .orElse(null);
  }

  /** The Log and the Info have options as a macro does, so that they can be pasted into one. */
  private void report(TilingRequest request, Run run, Caller caller) {
    String call = MacroOptions.join(request.settingsMade(run.settings()));
    Provenance.note(
        Provenance.TILING,
        call,
        request.wants(Display.OVERLAY) ? request.image : null,
        labels,
        means);
    RunLog.of(run).forEach(line -> IJ.log(Mention.asKeys(line)));
    if (!request.companions.roles().isEmpty()) {
      IJ.log("  Other images: " + MacroOptions.join(request.companions.macroOptions()));
    }
    if (map != null) {
      Provenance.note(Provenance.TILING, call, map.images());
      map.showFigures(request, caller);
    }
  }
}
