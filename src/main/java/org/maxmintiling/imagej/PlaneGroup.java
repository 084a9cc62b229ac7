package org.maxmintiling.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.ExactSum;
import org.maxmintiling.weights.Filters;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * The planes of an image whose sum gives one tiling. A position is a plane's place in Z and T,
 * counted from 0 in stack order; ImageJ stores a position's channels next to each other.
 */
final class PlaneGroup {

  private static final int ALL_POSITIONS = -1;

  private final ImagePlus image;
  private final int channel;
  private final int position;

  private PlaneGroup(ImagePlus image, int channel, int position) {
    this.image = image;
    this.channel = channel;
    this.position = position;
  }

  /** Returns a group for each tiling that the settings ask for, in stack order. */
  static List<PlaneGroup> of(ImagePlus image, ImageSettings settings) {
    int channels = image.getNChannels();
    int current = image.getCurrentSlice() - 1;
    int channel =
        settings.channel() == ImageSettings.CURRENT_CHANNEL
            ? current % channels + 1
            : settings.channel();
    if (channel > channels) {
      throw new TilingException(
          "channel=" + channel + " cannot be used: the image has only " + channels + ".");
    }
    List<PlaneGroup> groups = new ArrayList<>();
    if (settings.planes() == Planes.EACH) {
      for (int position = 0; position < positions(image); position++) {
        groups.add(new PlaneGroup(image, channel, position));
      }
    } else {
      boolean sum = settings.planes() == Planes.SUM;
      groups.add(new PlaneGroup(image, channel, sum ? ALL_POSITIONS : current / channels));
    }
    return groups;
  }

  private static int positions(ImagePlus image) {
    return image.getStackSize() / image.getNChannels();
  }

  /** Returns the stack index of the first plane, or 0 if this is a sum that spans Z and T. */
  int slice() {
    int[] indices = stackIndices();
    boolean spansAll = position == ALL_POSITIONS || positions(image) == 1;
    return spansAll && indices.length > 1 ? 0 : indices[0];
  }

  /** Makes a ROI show on this group's planes alone. */
  void place(Roi roi) {
    if (image.isHyperStack() || image.getNChannels() > 1) {
      boolean everywhere = position == ALL_POSITIONS;
      roi.setPosition(
          channel == ImageSettings.ALL_CHANNELS ? 0 : channel,
          everywhere ? 0 : position % image.getNSlices() + 1,
          everywhere ? 0 : position / image.getNSlices() + 1);
    } else if (image.getStackSize() > 1) {
      roi.setPosition(position + 1);
    }
  }

  /**
   * Returns the weights in the selection's box. The background comes off every plane before they
   * are summed, and a pixel of the sum is masked only if it is masked in every plane.
   */
  Weights weights(Selection selection, ImageSettings settings, Work work) {
    int[] indices = stackIndices();
    if (indices.length == 1) {
      return weights(indices[0], selection, settings);
    }
    Rectangle box = selection.bounds();
    Memory.require(8.0 * box.width * box.height, "Summing the planes", "Select a smaller part");
    double[] sums = new double[box.width * box.height];
    Arrays.fill(sums, Double.NaN);
    double[] row = new double[box.width];
    for (int i = 0; i < indices.length; i++) {
      Weights.Reader reader = weights(indices[i], selection, settings).reader();
      for (int y = 0; y < box.height; y++) {
        reader.read(0, y, box.width, row);
        add(row, sums, y * box.width);
      }
      work.report((i + 1.0) / indices.length);
    }
    return ArrayWeights.of(sums, box.width, box.height);
  }

  private static void add(double[] row, double[] sums, int from) {
    for (int x = 0; x < row.length; x++) {
      double sum = sums[from + x];
      if (!Double.isNaN(row[x])) {
        sums[from + x] = Double.isNaN(sum) ? row[x] : ExactSum.addRoundingDown(sum, row[x]);
      }
    }
  }

  private Weights weights(int stackIndex, Selection selection, ImageSettings settings) {
    boolean values = settings.weights() == WeightKind.VALUES;
    return Filters.nonNegative(
        selection.cut(
            values ? PlaneValues.of(image, stackIndex) : PlaneValues.foreground(image, stackIndex)),
        values ? settings.tiling().background() : 0,
        settings.tiling().negatives() == Negatives.ZERO,
        selection.place(image, stackIndex));
  }

  private int[] stackIndices() {
    int channels = image.getNChannels();
    int perPosition = channel == ImageSettings.ALL_CHANNELS ? channels : 1;
    int first = Math.max(position, 0) * channels + Math.max(channel, 1);
    int[] indices = new int[(position == ALL_POSITIONS ? positions(image) : 1) * perPosition];
    Arrays.setAll(indices, i -> first + i / perPosition * channels + i % perPosition);
    return indices;
  }
}
