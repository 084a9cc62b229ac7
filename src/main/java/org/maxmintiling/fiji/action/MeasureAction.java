package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxmintiling.fiji.dialog.MeasureDialog;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.MeasureRequest;
import org.maxmintiling.imagej.Appearance;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.PickedTile;
import org.maxmintiling.imagej.PixelDigest;
import org.maxmintiling.imagej.Provenance;
import org.maxmintiling.imagej.ResultsTables;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.Table;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/** Measures every plane of an image in the tiles of its own overlay or of another image's. */
public final class MeasureAction extends Action {

  public static final String LABEL = "Measure MAX-MIN Tiles...";

  /** The outputs, each null until it is made. */
  public ResultsTable results;

  public ImagePlus binned;

  public ImagePlus noise;

  /** Creates the action, for one run. */
  public MeasureAction() {
    super(LABEL);
  }

  @Override
  public List<String> keys() {
    return keysOf(
        Collections.singletonList(MeasureRequest.TILES_FROM),
        MeasureRequest.OPTIONS,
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
            given.companions(),
            Option.PAINT.read(given.text(Option.PAINT.key()).orElse(null), Paint.class),
            Option.LAYOUT.read(given.text(Option.LAYOUT.key()).orElse(null), Layout.class),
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
    ImagePlus source = request.image;
    try (StatusBar status = new StatusBar("Measuring", source)) {
      Optional<String> warning = PixelDigest.warning(request.tilesFrom, status);
      Observation pixels = request.observation();
      TileSet tiles = TileRois.readFor(pixels.shape(), request.tilesFrom);
      Work work = Work.start(status, Runtime.getRuntime().availableProcessors());
      Measurements sums =
          locked(source, () -> Measurements.of(source.getTitle(), pixels, tiles, work));
      Table rows = sums.table(request.layout);
      results = request.wants(Display.TABLE) ? ResultsTables.of(rows, status) : null;
      ImageFrame frame = new ImageFrame(source);
      binned = Appearance.like(source, TileImages.binned(frame, sums, request.paint), 1);
      noise =
          sums.hasNoise()
              ? Appearance.like(source, TileImages.binnedNoise(frame, sums, request.paint), 1)
              : null;
      status.checkCancelled();

      Provenance.copy(Provenance.TILING, request.tilesFrom, binned, noise);
      Provenance.note(
          Provenance.MEASURING, MacroOptions.join(request.settingsMade()), binned, noise);
      IJ.log(summary(request, rows));
      warning.ifPresent(text -> IJ.log("  Warning: " + text));
      warnOfPlanesLeftOut(sums);
      if (results != null) {
        ResultsWindow.show(rows, request, caller);
        RowClicks.link(source, request.tilesFrom.getOverlay());
      }
      // A macro may count on the plane. A user would take the first one of a decay for a failure.
      int shown = source.getCurrentSlice();
      int plane = caller.isScripted() ? shown : Appearance.visiblePlane(binned, shown);
      if (noise != null) {
        caller.show(noise, source);
        noise.setSlice(plane);
      }
      caller.show(binned, source);
      binned.setSlice(plane);
    }
  }

  private static void warnOfPlanesLeftOut(Measurements sums) {
    int planes = sums.shape().planes();
    long leftOut = IntStream.rangeClosed(1, planes).filter(i -> !sums.plane(i).isPresent()).count();
    if (leftOut > 0) {
      IJ.log(
          "  Warning: there are no tiles for "
              + leftOut
              + " of the "
              + planes
              + " planes, which were not measured. Tiles made with planes=sum serve all.");
    }
  }

  private static String summary(MeasureRequest request, Table rows) {
    String companions = MacroOptions.join(request.companions.macroOptions());
    return "Measured "
        + request.image.getTitle()
        + (PickedTile.ownSelection(request.image) != null ? ", within its selection," : "")
        + " in the tiles of "
        + request.tilesFrom.getTitle()
        + ": "
        + (request.wants(Display.TABLE) ? Numbers.count(rows.rows(), "row") + ", " : "")
        + "paint="
        + request.paint
        + (companions.isEmpty() ? "" : " " + companions);
  }
}
