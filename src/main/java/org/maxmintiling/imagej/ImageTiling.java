package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.maxmintiling.run.TooLightException;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * One run on one image: the path from settings to results that Fiji and the shell share. {@link
 * Summary}, {@link TileTable}, {@link TileRois} and {@link TileImages} turn it into outputs.
 */
public final class ImageTiling {

  final Frame frame;
  final Selection selection;
  final List<String> notes = new ArrayList<>();
  final List<String> skipped = new ArrayList<>();

  private final ImageSettings settings;
  private final List<PlaneTiling> planes = new ArrayList<>();
  private Weights firstWeights;
  private int size;

  private ImageTiling(Frame frame, Selection selection, ImageSettings settings) {
    this.frame = frame;
    this.selection = selection;
    this.settings = settings;
  }

  /**
   * Tiles an image, on any thread, without changing it or its current slice. With {@code
   * planes=each}, a plane that is too light is reported in the summary and the others finish.
   *
   * @throws TilingException if the image or the settings cannot be used
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static ImageTiling of(
      ImagePlus image, Selection selection, ImageSettings settings, Progress progress) {
    ImageTiling run = new ImageTiling(new Frame(image), selection, settings);
    if (settings.weights() == WeightKind.FOREGROUND && settings.tiling().background() > 0) {
      run.notes.add("The background has no effect on foreground weights.");
    }
    if (settings.weights() == WeightKind.VALUES && image.getBitDepth() == 24) {
      run.notes.add("RGB pixels weigh their grey level, as Analyze > Measure reports it.");
    }
    run.tile(PlaneGroup.of(image, settings), Work.start(progress, settings.tiling().threads()));
    return run;
  }

  /** Tiles weights that no image stands behind, such as the cells of a point table. */
  public static ImageTiling of(
      String title,
      Weights weights,
      Calibration calibration,
      ImageSettings settings,
      Progress progress) {
    Rectangle box = new Rectangle(weights.width(), weights.height());
    ImageTiling run =
        new ImageTiling(
            new Frame(title, box.width, box.height, calibration),
            new Selection(box, new BitSet()),
            settings);
    Work work = Work.start(progress, settings.tiling().threads());
    run.add(new PlaneTiling(weights, box, settings.tiling(), 1, 1, roi -> {}, work), weights);
    return run;
  }

  private void tile(List<PlaneGroup> groups, Work work) {
    double count = groups.size();
    double reading = settings.planes() == Planes.SUM ? 0.3 : 0;
    for (int i = 0; i < groups.size(); i++) {
      PlaneGroup group = groups.get(i);
      Work share = work.part(i / count, (i + 1) / count);
      Weights weights = group.weights(selection, settings, share.part(0, reading));
      try {
        add(
            new PlaneTiling(
                weights,
                selection.bounds(),
                settings.tiling(),
                group.slice(),
                size + 1,
                group::place,
                share.part(reading, 1)),
            weights);
      } catch (TooLightException e) {
        if (groups.size() == 1) {
          throw e;
        }
        skipped.add("Slice " + group.slice() + " has no tiles. " + e.getMessage());
      }
    }
    if (planes.isEmpty()) {
      throw new TilingException(
          "No plane can be tiled; planes=sum would add them up first. " + skipped.get(0));
    }
    work.report(1);
  }

  private void add(PlaneTiling plane, Weights weights) {
    firstWeights = planes.isEmpty() ? weights : firstWeights;
    planes.add(plane);
    size = Math.addExact(size, plane.tiling().tiles().size());
  }

  /** Returns the settings of this run. */
  public ImageSettings settings() {
    return settings;
  }

  /** Returns the tilings, at least one, in stack order. */
  public List<PlaneTiling> planes() {
    return Collections.unmodifiableList(planes);
  }

  /** Returns the number of tiles in all planes. */
  public int size() {
    return size;
  }

  /** Returns the width of the whole image. */
  public int imageWidth() {
    return frame.width;
  }

  /** Returns the height of the whole image. */
  public int imageHeight() {
    return frame.height;
  }

  /** Returns the number of channels of the image. */
  public int imageChannels() {
    return frame.channels;
  }

  /** Returns the box that was tiled, in the image's pixels. */
  public Rectangle bounds() {
    return selection.bounds();
  }

  /** Returns the weights behind the first tiling, within {@link #bounds}, for a picture of it. */
  public Weights firstWeights() {
    return firstWeights;
  }
}
