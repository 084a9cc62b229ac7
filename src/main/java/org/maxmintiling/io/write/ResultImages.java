package org.maxmintiling.io.write;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.PixelDigest;
import org.maxmintiling.imagej.Provenance;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.io.world.FitsCards;
import org.maxmintiling.io.world.FitsFrame;
import org.maxmintiling.io.write.image.PixelMeaning;
import org.maxmintiling.io.write.image.ResultImage;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.options.RunLog;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** The images among the outputs, each with its axes, its unit and how it was made. */
final class ResultImages {
  /** The whole numbers that a float can tell apart. */
  private static final int MOST_LABELS = 1 << 24;

  /** Units of a brightness, which a sum over pixels does not have. */
  private static final Pattern PER_AREA =
      Pattern.compile("(?i)sr\\b|beam|arc(sec|min)|deg|(pi|spa)x|^m?K\\b|mag");

  /** Units of a spectral density, which a sum over planes does not have. */
  private static final Pattern PER_WAVELENGTH =
      Pattern.compile("(?i)ang|\\bAA?\\b|Hz|Jy|eV|\\b[nu]m\\b|micron|^m?K\\b|mag");

  private final Results results;
  private final Source source;

  ResultImages(Results results) {
    this.results = results;
    source = results.input.source();
  }

  ResultImage labels() {
    Run run = results.run;
    if (run.size() > MOST_LABELS) {
      throw new TilingException(
          "A label image can tell "
              + MOST_LABELS
              + " tiles apart, but there are "
              + run.size()
              + ". Raise W, or leave the labels out.");
    }
    IntFunction<float[]> planes = index -> TileImages.floats(RunPictures.labels(run, index - 1));
    return image("labels", tilings(), PixelMeaning.LABELS, planes).shownIn(0, run.size());
  }

  ResultImage means() {
    ResultImage means =
        values("means", tilings(), index -> RunPictures.means(results.run, index - 1));
    boolean ofSummedPlanes = tilings().planes() < source.shape().planes();
    return results.settings.weighting() == Weighting.FOREGROUND
            || (ofSummedPlanes && PER_WAVELENGTH.matcher(inputUnit()).find())
        ? means.in("")
        : means;
  }

  ResultImage binned() {
    return measured("binned", index -> results.sums.binned(index, results.paint))
        .shownIn(results.sums.range(results.paint));
  }

  ResultImage noise() {
    return measured("noise", index -> results.sums.binnedNoise(index, results.paint))
        .shownIn(results.sums.noiseRange(results.paint));
  }

  private ResultImage measured(String what, IntFunction<float[]> planes) {
    ResultImage stack = values(what, results.sums.shape(), planes);
    return results.paint == Paint.SUM && PER_AREA.matcher(inputUnit()).find()
        ? stack.in("")
        : stack;
  }

  ResultImage map() {
    return inRangeOfMap(ofMap("map", results.map::values));
  }

  ResultImage error() {
    return ofMap("error", results.map::errors);
  }

  ResultImage smooth(Work work) {
    return inRangeOfMap(ofMap("smooth", index -> results.map.smooth(index, work::report)));
  }

  /** A phasor's G and S have no unit, and an image has but one. */
  private ResultImage ofMap(String what, IntFunction<float[]> planes) {
    BinMap map = results.map;
    return values(what, map.shape(), planes).in(map.channels().size() > 1 ? "" : map.unit());
  }

  private ResultImage inRangeOfMap(ResultImage image) {
    double[] range = results.map.displayRange(0);
    return range[0] < range[1] ? image.shownIn(range) : image;
  }

  /** Returns the input's own pixels, or the sums of its cells or files, under the tiles. */
  ImagePlus overlay() {

    ImagePlus image = results.input.picture();
    List<Roi> tiles = TileRois.of(new ImageTiling(results.run, new ImageFrame(image)));
    PixelDigest.stamp(image, tiles);
    image.setOverlay(TileRois.replaceIn(image.getOverlay(), tiles));
    Provenance.note(results.step, results.options, image);
    return image;
  }

  /** Returns the shape with a plane for each tiling, or for each slice of a volume. */
  private StackShape tilings() {
    StackShape planes = results.run.grouping().shape();
    StackShape shape = source.shape().withPlanes(1, planes.slices, planes.frames);
    return shape.with(Dimension.C, Axis.of(Axis.Kind.C));
  }

  private String inputUnit() {
    return results
        .input
        .geometry
        .fitsFrame()
        .map(FitsFrame::cards)
        .orElse(Collections.emptyList())
        .stream()
        .filter(card -> FitsCards.keyOf(card).equals("BUNIT"))
        .map(card -> card.replaceFirst("^[^']*'([^']*)'.*", "$1").trim())
        .findFirst()
        .orElse("");
  }

  private ResultImage values(String what, StackShape shape, IntFunction<float[]> planes) {
    return image(what, shape, PixelMeaning.VALUES, planes);
  }

  private ResultImage image(
      String what, StackShape shape, PixelMeaning meaning, IntFunction<float[]> planes) {
    // One plane is being painted, and one converted.
    RunPictures.requireRoom(what, shape, 2.0 * Float.BYTES);
    String title = source.title().replaceFirst("\\.\\p{Alpha}\\w{1,3}$", "") + "-" + what;
    return new ResultImage(title, shape, meaning, planes)
        .madeBy(
            Arrays.asList(
                "MAX-MIN version = " + RunLog.version(), results.step + " = " + results.options));
  }
}
