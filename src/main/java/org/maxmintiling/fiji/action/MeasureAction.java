package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.maxmintiling.fiji.dialog.MeasureDialog;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.MeasureRequest;
import org.maxmintiling.imagej.Appearance;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.PickedTile;
import org.maxmintiling.imagej.Provenance;
import org.maxmintiling.imagej.ResultsTables;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Table;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/** Measures every plane of an image in the tiles of its own overlay or of another image's. */
public final class MeasureAction extends Action {

  public static final String LABEL = "Measure MAX-MIN Tiles...";

  /** The outputs, each null until it is made. */
  public ResultsTable results;

  public ImagePlus binned;

  public ImagePlus noise;
  public MapResults map;

  /** Creates the action, for one run. */
  public MeasureAction() {
    super(LABEL);
  }

  @Override
  public List<String> keys() {
    return keysOf(
        Collections.singletonList(MeasureRequest.TILES_FROM),
        MeasureRequest.options(),
        MeasureRequest.SWITCHES);
  }

  @Override
  void runScripted(Arguments given, Caller caller) {
    boolean ownTiles = !given.has(MeasureRequest.TILES_FROM);
    ImagePlus source = given.image(IMAGE).orElseGet(() -> implied(caller.image(), ownTiles));
    MeasureRequest request =
        new MeasureRequest(
            source,
            given.tilesFrom(source),
            given.settings(MeasureRequest.options()),
            given.companions(),
            given.displays(MeasureRequest.SWITCHES));
    measure(request, caller);
  }

  @Override
  void runInteractively(Caller caller) {
    Recording.withdraw();
    // After tiling, the mean or label image is in front, but the data are what is to be measured.
    MeasureRequest request = MeasureDialog.ask(Caller.sourceOf(caller.image()));
    boolean ownTiles = request.tilesFrom.equals(request.image);
    runAndRecord(
        () -> measure(request, caller),
        request.image,
        current -> implied(current, ownTiles),
        request.macroOptions(),
        caller);
  }

  /**
   * Returns the image of a call that names none. A mean or label image has no tiles of its own, so
   * it stands for the image that was tiled. A recorded call then suits every file of a batch.
   */
  private static ImagePlus implied(ImagePlus current, boolean inOwnTiles) {
    return inOwnTiles && !TileRois.hasTiles(current) ? Caller.sourceOf(current) : current;
  }

  /** Makes every output before it shows any, so that a failure changes nothing. */
  private void measure(MeasureRequest request, Caller caller) {
    ImagePlus image = request.image;
    try (StatusBar status = new StatusBar("Measuring", image)) {
      List<String> warnings = request.warnings(status);
      Source source = request.source();
      TileSet tiles = TileRois.readFor(source.shape(), request.tilesFrom);
      Settings settings = request.settings;
      Work work = Work.start(status, settings.threads());
      Measurements sums =
          locked(
              image,
              () ->
                  Measurements.of(
                      image.getTitle(), source.observation(settings), tiles, settings, work));
      warnings.addAll(sums.warnings());
      Optional<BinMap> values =
          settings
              .quantity()
              .map(any -> locked(image, () -> BinMap.measure(source, tiles, settings, status)));
      Table plain = sums.tableWithPositions(request.layout);
      Table rows = values.map(it -> it.appendTo(plain)).orElse(plain);
      results = request.wants(Display.TABLE) ? ResultsTables.of(rows, status) : null;
      ImageFrame frame = new ImageFrame(image);
      binned =
          Appearance.like(image, TileImages.binned(frame, sums, request.paint, status.step()), 1);
      if (sums.hasNoise()) {
        noise =
            Appearance.like(
                image, TileImages.binnedNoise(frame, sums, request.paint, status.step()), 1);
      }
      map =
          values
              .map(
                  it ->
                      new MapResults(
                          frame, it, what -> what == Display.ERROR || request.wants(what), status))
              .orElse(null);
      status.checkCancelled();

      IJ.log(summary(request, rows));
      List<String> notes = new ArrayList<>(sums.notes());
      values.ifPresent(it -> notes.addAll(it.remarks().notes()));
      notes.forEach(text -> IJ.log("  Note: " + Mention.asKeys(text)));
      values.ifPresent(it -> warnings.addAll(it.remarks().warnings()));
      warnings.forEach(text -> IJ.log("  Warning: " + Mention.asKeys(text)));
      show(request, rows, caller);
    }
  }

  private void show(MeasureRequest request, Table rows, Caller caller) {
    ImagePlus image = request.image;
    noteHowMade(request, binned, noise);
    if (map != null) {
      noteHowMade(request, map.images());
      map.showFigures(request, caller);
    }
    if (results != null) {
      ResultsWindow.show(rows, request, caller);
      RowClicks.link(image, request.tilesFrom.getOverlay());
    }
    // A macro may count on the plane. A user would take the first one of a decay for a failure.
    int shown = Math.min(image.getCurrentSlice(), binned.getStackSize());
    int plane = caller.isScripted() ? shown : Appearance.visiblePlane(binned, shown);
    if (noise != null) {
      caller.show(noise, image);
      noise.setSlice(plane);
    }
    caller.show(binned, image);
    binned.setSlice(plane);
    if (map != null) {
      map.show(request, request.tilesFrom.getOverlay(), caller);
    }
  }

  private static void noteHowMade(MeasureRequest request, ImagePlus... results) {
    Provenance.copy(Provenance.TILING, request.tilesFrom, results);
    Map<String, String> options =
        new LinkedHashMap<>(Collections.singletonMap(IMAGE, request.image.getTitle()));
    options.putAll(request.settingsMade());
    Provenance.note(Provenance.MEASURING, MacroOptions.join(options), results);
  }

  private static String summary(MeasureRequest request, Table rows) {
    Map<String, String> options = request.settingsMade();
    options.remove(MeasureRequest.TILES_FROM);
    return "Measured "
        + request.image.getTitle()
        + (PickedTile.ownSelection(request.image) != null ? ", within its selection," : "")
        + " in the tiles of "
        + request.tilesFrom.getTitle()
        + ": "
        + (request.wants(Display.TABLE) ? Numbers.count(rows.rows(), "row") + ", " : "")
        + MacroOptions.join(options);
  }
}
