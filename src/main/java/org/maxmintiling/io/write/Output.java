package org.maxmintiling.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.write.image.ResultImage;
import org.maxmintiling.io.write.image.TiffWriter;
import org.maxmintiling.io.write.shapes.GeoJson;
import org.maxmintiling.io.write.shapes.RegionFile;
import org.maxmintiling.map.figure.MapFigure;
import org.maxmintiling.work.Work;

/** What {@code --write} chooses from: the files for an input NAME.ext, and how each is written. */
@SuppressWarnings("ImmutableEnumChecker") // A Drafter has no state.
public enum Output {
  TABLE(".tiles.csv", file(Output::table)),
  ROIS(".rois.zip", file((results, out, work) -> RoiZip.write(results, out))),
  PREVIEW(".preview.png", file((results, out, work) -> Preview.write(results.run, out))),
  OVERLAY(".overlay.tif", file(Output::overlay)),
  LABELS(".labels", image((images, work) -> images.labels())),
  MEANS(".means", image((images, work) -> images.means())),
  REGIONS(".tiles.reg", file(Output::regions)),
  GEOJSON(".tiles.geojson", file(Output::geoJson)),
  MEASUREMENTS(".measurements.csv", file(Output::table)),
  BINNED(".binned", image((images, work) -> images.binned())),
  NOISE(".noise", image((images, work) -> images.noise())),
  MATRIX(".matrix", (folder, results, format, work) -> MatrixFolder.draft(folder, results, work)),
  ASSIGNMENTS(".assignments.csv", file(AssignmentsFile::write)),
  MAP(".map", image((images, work) -> images.map())),
  ERROR(".error", image((images, work) -> images.error())),
  SMOOTH(".smooth", image(ResultImages::smooth)),
  FIGURE(".figure.png", file(Output::figure)),
  OBJECTS(".objects.csv", file(Output::objects));

  private final String suffix;
  private final Drafter drafter;

  Output(String suffix, Drafter drafter) {
    this.suffix = suffix;
    this.drafter = drafter;
  }

  private static Drafter file(Body body) {
    return (file, results, format, work) ->
        WholeFile.draft(file, out -> body.write(results, out, work));
  }

  private static Drafter image(BiFunction<ResultImages, Work, ResultImage> choice) {
    return (file, results, format, work) ->
        format.draft(file, choice.apply(new ResultImages(results), work), results);
  }

  private static void table(Results results, OutputStream out, Work work) throws IOException {
    Csv.write(results.table, out);
  }

  private static void overlay(Results results, OutputStream out, Work work) throws IOException {
    TiffWriter.write(new ResultImages(results).overlay(), results.input.geometry, out);
  }

  private static void regions(Results results, OutputStream out, Work work) throws IOException {
    // A grid that spans only the points in a region is not the one on which shapes are read.
    RegionFile.write(results.run, results.input.geometry, results.input.isInRegion, out);
  }

  private static void geoJson(Results results, OutputStream out, Work work) throws IOException {
    GeoJson.warning(results.input.geometry).ifPresent(results.remarks()::warn);
    GeoJson.write(results.run, results.table, results.input.geometry, out);
  }

  /** The sky is shown with north up, and the first row of a grid of events has the least y. */
  private static void figure(Results results, OutputStream out, Work work) throws IOException {
    boolean onSky = results.input.points != null && results.input.geometry.fitsFrame().isPresent();
    MapFigure.write(results.map, out, onSky, results.input.scaleAcross());
  }

  private static void objects(Results results, OutputStream out, Work work) throws IOException {
    Csv.write(results.map.objects().get(), out);
  }

  /** Returns whether a file is named like one that the shell writes. */
  public static boolean isOutput(Path file) {
    String name = FileNames.name(file);
    return name.equals(SummaryIndex.NAME)
        || name.endsWith(SummaryFile.SUFFIX)
        || Stream.of(values()).anyMatch(kind -> kind.isNameOf(file));
  }

  /**
   * Users have files such as galaxy.error.fits too, so a map's names count only beside its record.
   */
  public boolean isNameOf(Path file) {
    String name = FileNames.name(file);
    return Stream.of(ImageFormat.values())
        .map(this::suffix)
        .filter(name::endsWith)
        .map(ending -> name.substring(0, name.length() - ending.length()))
        .anyMatch(
            stem -> !needsQuantity() || hasRecord(file.toAbsolutePath().getParent(), stem, name));
  }

  private static boolean hasRecord(Path folder, String stem, String name) {
    return Stream.of(stem + SummaryFile.SUFFIX, "." + stem + SummaryFile.APPLIED_SUFFIX)
        .map(record -> SummaryFile.read(FileNames.resolve(folder, record)))
        .anyMatch(record -> record.filter(run -> run.wrote(name)).isPresent());
  }

  /** Starts loading the fonts of a figure on another core, since that takes as long as a map. */
  public static void prepare(Set<Output> outputs) {
    if (outputs.contains(FIGURE)) {
      Thread loader = new Thread(MapFigure::canDraw, "fonts");
      loader.setDaemon(true);
      loader.start();
    }
  }

  /** Returns those outputs that results can give, and warns of the others. */
  public static Set<Output> possible(Set<Output> wanted, Results results) {
    Set<Output> outputs = EnumSet.copyOf(wanted);
    if (outputs.contains(FIGURE) && !MapFigure.canDraw()) {
      outputs.remove(FIGURE);
      results
          .remarks()
          .warn(
              "No figure was written, since this Java has no fonts. Install fontconfig and a font.");
    }
    if (results.firstBins.isVolume() && outputs.removeAll(EnumSet.of(SMOOTH, FIGURE))) {
      results.remarks().note("Boxes have no smooth map and no figure.");
    }
    if (outputs.contains(OBJECTS) && !results.firstBins.hasObjects()) {
      outputs.remove(OBJECTS);
      results.remarks().note("No table of objects was written, since the tiles lie in none.");
    }
    return outputs;
  }

  /** Prepares the output, and adds any warning about it to the remarks of the input. */
  public Draft draft(Path file, Results results, ImageFormat format, Work work) {
    return drafter.draft(file, results, format, work);
  }

  /** Refuses to replace what an output of this kind can tell, by its content, is not its own. */
  public void requireReplaceable(Path file) {
    if (this == MATRIX) {
      MatrixFolder.requireReplaceable(file);
    }
  }

  /** Returns whether it reads the input again, which takes about as long as all before it. */
  public boolean readsInputAgain() {
    return this == MATRIX || this == ASSIGNMENTS;
  }

  /** Returns whether it shows a quantity. */
  public boolean needsQuantity() {
    return compareTo(MAP) >= 0;
  }

  /** Returns what follows NAME. An image's ending is that of its format. */
  public String suffix(ImageFormat format) {
    return this == MATRIX || suffix.lastIndexOf('.') > 0 ? suffix : suffix + format.ending;
  }

  /** Returns the name that {@code --write} uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Prepares one kind of output. */
  @FunctionalInterface
  private interface Drafter {
    Draft draft(Path file, Results results, ImageFormat format, Work work);
  }

  /** Produces the bytes of one kind of file. */
  @FunctionalInterface
  private interface Body {
    void write(Results results, OutputStream out, Work work) throws IOException;
  }
}
