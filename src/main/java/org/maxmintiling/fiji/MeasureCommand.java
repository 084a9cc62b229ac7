package org.maxmintiling.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.ResultsTables;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Measures every plane of an image in the tiles of its own overlay or of another image's. Its
 * inputs have the names of the macro keys.
 */
@Plugin(type = Command.class, menuPath = FijiCommand.MENU + MeasureCommand.LABEL, headless = true)
public final class MeasureCommand extends FijiCommand {

  static final String LABEL = "Measure MAX-MIN Tiles...";

  @Parameter(required = false, persist = false)
  private Object image;

  @Parameter(required = false, persist = false)
  private Object tilesfrom;

  @Parameter(required = false, persist = false)
  private String paint;

  @Parameter(required = false, persist = false)
  private String table;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus binned;

  /** Creates the command, as SciJava does for each run. */
  public MeasureCommand() {
    super(LABEL);
  }

  @Override
  Arguments inputs() {
    return new Arguments()
        .declare(MeasureRequest.TILES_FROM, asImage(tilesfrom))
        .declare(MeasureRequest.PAINT, paint)
        .declare(Display.TABLE.key(), table)
        .declare(IMAGE, asImage(image));
  }

  @Override
  void runScripted(Arguments given, Caller caller) {
    measure(MeasureRequest.of(given, caller), caller);
  }

  @Override
  void runInteractively(Caller caller) {
    MeasureRequest request = MeasureDialog.ask(caller.image());
    runAndRecord(() -> measure(request, caller), request.image, request.macroOptions(), caller);
  }

  private void measure(MeasureRequest request, Caller caller) {
    ImagePlus source = request.image;
    if (!TileRois.hasTiles(request.tilesFrom)) {
      throw new TilingException(
          request.tilesFrom.getTitle()
              + " has no tiles. Run MAX-MIN Tiling... on it with the overlay on, or name the tiled"
              + " image with tilesfrom=[title].");
    }
    try (StatusBar status = new StatusBar("Measuring " + source.getTitle())) {
      TileSet tiles = TileRois.read(request.tilesFrom);
      Roi roi = source.getRoi();
      Observation pixels = ImageSources.observe(source, roi);
      Work work = Work.start(status, Runtime.getRuntime().availableProcessors());
      Measurements sums =
          locked(source, () -> Measurements.of(source.getTitle(), pixels, tiles, work));
      results = request.table ? ResultsTables.of(sums.table(Layout.LONG)) : null;
      binned = TileImages.binned(new ImageFrame(source), sums, request.paint);
      status.checkCancelled();

      IJ.log(
          "Measured "
              + source.getTitle()
              + (roi != null && roi.isArea() ? ", within its selection," : "")
              + " in the tiles of "
              + request.tilesFrom.getTitle()
              + ": "
              + Numbers.count(sums.size(), "row")
              + ", paint="
              + request.paint);
      if (results != null) {
        ResultsWindow.show(results, LABEL + source.getID(), caller);
      }
      caller.show(binned);
      binned.setSlice(source.getCurrentSlice());
    }
  }
}
