package org.maxmintiling.fiji.dialog;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.maxmintiling.fiji.request.TilingRequest;
import org.maxmintiling.imagej.Appearance;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.MapImages;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.imagej.TileValues;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.quantity.Estimate;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.Summary;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** What a preview shows of a run, made off the event thread: a layer for the window, and a text. */
final class PreviewPicture {

  private static final int LEFT_OUT = 0x3060ff;
  private static final double VEIL = 0.5;
  private static final int SAMPLED_ROWS = 64;
  private static final double BRIGHT = 0.99;

  final Overlay layer = new Overlay();
  final String headline;
  final List<String> remarks = new ArrayList<>();

  /** A weight that few pixels pass. */
  final double bright;

  /** Draws the tiles of the plane that the image shows, as borders or else as only their map. */
  PreviewPicture(
      TilingRequest request, ImageTiling tiling, boolean asMap, boolean isDraft, Progress watcher) {
    // A slow click on the image would otherwise make a tile, or the picture, its selection.
    layer.selectable(false);
    Run run = tiling.run();
    ImagePlus image = request.image;
    int position = run.source().shape().position(image.getCurrentSlice());
    int group = run.grouping().groupOf(position);
    int z = run.grouping().isVolume() ? image.getZ() - 1 : 0;
    int picture = run.grouping().planeOf(position);
    if (tiling.map().isPresent()) {
      new MapImages(tiling.frame(), tiling.map().get()).picture(picture, image).forEach(layer::add);
    } else {
      addWeights(run, image, picture, asMap);
      if (run.settings().hasThreshold()) {
        layer.add(shade(RunPictures.labels(run, picture), image));
      }
    }
    for (TiledPlane plane : run.planes()) {
      if (!asMap && plane.group() == group) {
        TileRois.of(tiling, plane, z, Work.start(watcher, 1)).forEach(layer::add);
      }
    }
    bright = bright(run.firstWeights());
    Summary summary = new Summary(run);
    headline =
        isDraft
            ? "Draft: " + Numbers.count(run.size(), "tile")
            : tiling
                .map()
                .map(PreviewPicture::headline)
                .orElseGet(() -> headline(request, summary));
    summary.warnings().forEach(warning -> remarks.add("Warning: " + warning));
    remarks.addAll(summary.notes());
  }

  private void addWeights(Run run, ImagePlus image, int picture, boolean asMap) {
    int channel = run.planes().get(0).place().channel;
    boolean sums = sumsUnseenPlanes(run.settings(), image);
    // A run keeps the sum behind its first plane alone, so for several the map stands in.
    if (asMap || (sums && run.grouping().shape().planes() > 1)) {
      float[] means = RunPictures.means(run, picture);
      FloatProcessor map = new FloatProcessor(image.getWidth(), image.getHeight(), means);
      layer.add(new ImageRoi(0, 0, Appearance.picture(image, map, channel)));
    } else if (sums) {
      Box box = run.bounds();
      FloatProcessor sum =
          new FloatProcessor(box.width(), box.height(), TileImages.floats(run.firstWeights()));
      layer.add(new ImageRoi(box.x0, box.y0, Appearance.picture(image, sum, channel)));
    }
  }

  /** Returns a veil over the pixels that lie in no tile. */
  private static Roi shade(int[] labels, ImagePlus image) {
    Arrays.setAll(labels, pixel -> labels[pixel] == 0 ? LEFT_OUT : 0);
    ImageRoi veil =
        new ImageRoi(0, 0, new ColorProcessor(image.getWidth(), image.getHeight(), labels));
    veil.setZeroTransparent(true);
    veil.setOpacity(VEIL);
    return veil;
  }

  private static double bright(Weights weights) {
    Weights.Reader reader = weights.reader();
    double[] row = new double[weights.width()];
    DoubleStream.Builder sample = DoubleStream.builder();
    for (int y = 0; y < weights.height(); y += 1 + weights.height() / SAMPLED_ROWS) {
      reader.read(0, y, row.length, row);
      Arrays.stream(row).filter(value -> value > 0).forEach(sample);
    }
    double[] sorted = sample.build().sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(int) (BRIGHT * sorted.length)];
  }

  private static String headline(BinMap map) {
    Estimate whole = map.whole();
    return Numbers.count(map.size(), "tile")
        + ". "
        + map.title()
        + " of all together: "
        + TileValues.text(whole.value(0), whole.error(0), map.unit())
        + ".";
  }

  private static boolean sumsUnseenPlanes(Settings settings, ImagePlus image) {
    int summed =
        settings.planes() == Planes.VOLUME
            ? image.getNFrames()
            : image.getNSlices() * image.getNFrames();
    boolean sumsPositions = settings.planes() != Planes.CURRENT && summed > 1;
    boolean showsAllChannels =
        image.getNChannels() == 1 || image.getCompositeMode() == IJ.COMPOSITE;
    return sumsPositions
        || !settings.bands().isEmpty()
        || (settings.channels() != Channels.ONE && !showsAllChannels);
  }

  private static String headline(TilingRequest request, Summary summary) {
    return summary.headline()
        + (PreviewRuns.isPartial(request) ? " in this plane" : "")
        + summary.floorFound().map(floor -> ", at " + floor).orElse("")
        + ". Spread: "
        + Numbers.rounded(summary.spread())
        + " "
        + request.image.getCalibration().getUnits()
        + ".";
  }
}
