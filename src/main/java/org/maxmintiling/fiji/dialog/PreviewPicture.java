package org.maxmintiling.fiji.dialog;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.process.FloatProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.maxmintiling.fiji.request.TilingRequest;
import org.maxmintiling.imagej.Appearance;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.Summary;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;

/** What a preview shows of a run, made off the event thread: a layer for the window, and a text. */
final class PreviewPicture {

  final Overlay layer = new Overlay();
  final String headline;
  final List<String> remarks = new ArrayList<>();

  /** Draws the tiles of the plane that the image shows, as borders or else as the binned map. */
  PreviewPicture(
      TilingRequest request, ImageTiling tiling, boolean asMap, boolean isDraft, Progress watcher) {
    // A slow click on the image would otherwise make a tile, or the picture, its selection.
    layer.selectable(false);
    Run run = tiling.run();
    ImagePlus image = request.image;
    int group = run.grouping().groupOf(run.source().shape().position(image.getCurrentSlice()));
    List<TiledPlane> shown =
        run.planes().stream().filter(plane -> plane.group() == group).collect(Collectors.toList());
    int channel = run.planes().get(0).place().channel;
    // A run keeps the sum behind its first tiling alone, so for several the map stands in.
    if (asMap || run.grouping().size() > 1) {
      float[] means = RunPictures.means(run, group);
      FloatProcessor map = new FloatProcessor(image.getWidth(), image.getHeight(), means);
      layer.add(new ImageRoi(0, 0, Appearance.picture(image, map, channel)));
    } else if (sumsUnseenPlanes(run.settings(), image)) {
      Box box = run.bounds();
      FloatProcessor sum =
          new FloatProcessor(box.width(), box.height(), TileImages.floats(run.firstWeights()));
      layer.add(new ImageRoi(box.x0, box.y0, Appearance.picture(image, sum, channel)));
    }
    if (!asMap) {
      TileRois.of(tiling, shown, Work.start(watcher, 1)).forEach(layer::add);
    }
    Summary summary = new Summary(run);
    headline = isDraft ? "Draft: " + Numbers.count(run.size(), "tile") : headline(request, summary);
    summary.warnings().forEach(warning -> remarks.add("Warning: " + warning));
    remarks.addAll(summary.notes());
  }

  private static boolean sumsUnseenPlanes(Settings settings, ImagePlus image) {
    boolean sumsPositions =
        settings.planes() != Planes.CURRENT && image.getStackSize() > image.getNChannels();
    boolean showsAllChannels =
        image.getNChannels() == 1 || image.getCompositeMode() == IJ.COMPOSITE;
    return sumsPositions || (settings.channels() != Channels.ONE && !showsAllChannels);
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
