package org.maxmintiling.imagej;

import ij.ImageStack;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.maxmintiling.work.Work;

/**
 * A colour for each label of an image, unlike those of the labels that it touches. Label 0 is
 * black.
 *
 * <p>Labels are coloured in order. Each tries the palette, from a place that depends on its number,
 * and takes the first colour far enough from those of its earlier neighbours, or else the furthest.
 */
final class LabelColours {

  /** Black and 255 bright colours, of which any few in a row are easy to tell apart. */
  private static final int[] PALETTE = palette();

  /** The distance in RGB at which two colours are plainly different. */
  private static final int FAR = 110;

  private final int[] colours;

  /** Colours the labels of a stack, which are whole numbers from 0. */
  LabelColours(ImageStack labels, Work work) {
    LongStream.Builder found = LongStream.builder();
    int highest = 0;
    for (int index = 1; index <= labels.size(); index++) {
      highest = Math.max(highest, findNeighbours(labels.getProcessor(index), found, work));
    }
    long[] pairs = found.build().sorted().toArray();
    colours = new int[highest + 1];
    int to = 0;
    for (int label = 1; label <= highest; label++) {
      work.checkCancelled();
      int from = to;
      while (to < pairs.length && pairs[to] >> Integer.SIZE == label) {
        to++;
      }
      colours[label] = unlike(Arrays.copyOfRange(pairs, from, to), label);
    }
  }

  int highestLabel() {
    return colours.length - 1;
  }

  /** Returns a label's colour as RGB. A value that is no label, as after an edit, is black. */
  int of(int label) {
    return label > 0 && label < colours.length ? colours[label] : 0;
  }

  /** Returns one of 256 colours, where a lookup table's entry has to serve several labels. */
  static int shared(int entry) {
    return PALETTE[entry];
  }

  /**
   * Adds each pair of labels that share an edge, the higher in the upper half of a long, and
   * returns the highest label. An edge counts where it starts, and not again for every pixel.
   */
  private static int findNeighbours(ImageProcessor plane, LongStream.Builder pairs, Work work) {
    int highest = 0;
    for (int y = 0; y < plane.getHeight(); y++) {
      work.checkCancelled();
      for (int x = 0; x < plane.getWidth(); x++) {
        int here = label(plane, x, y);
        int left = label(plane, x - 1, y);
        int above = label(plane, x, y - 1);
        int corner = label(plane, x - 1, y - 1);
        if (here != above || left != corner) {
          addPair(here, left, pairs);
        }
        if (here != left || above != corner) {
          addPair(here, above, pairs);
        }
        highest = Math.max(highest, here);
      }
    }
    return highest;
  }

  private static int label(ImageProcessor plane, int x, int y) {
    return x < 0 || y < 0 ? 0 : (int) plane.getf(x, y);
  }

  private static void addPair(int one, int other, LongStream.Builder pairs) {
    if (one != other && one > 0 && other > 0) {
      pairs.add((long) Math.max(one, other) << Integer.SIZE | Math.min(one, other));
    }
  }

  private int unlike(long[] pairs, int label) {
    int best = 0;
    int bestGap = -1;
    int choices = PALETTE.length - 1;
    for (int step = 0; step < choices && bestGap < FAR * FAR; step++) {
      int candidate = PALETTE[1 + (label + step) % choices];
      int gap = Integer.MAX_VALUE;
      for (long pair : pairs) {
        gap = Math.min(gap, squaredDistance(candidate, colours[(int) pair]));
      }
      if (gap > bestGap) {
        best = candidate;
        bestGap = gap;
      }
    }
    return best;
  }

  private static int squaredDistance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift <= 2 * Byte.SIZE; shift += Byte.SIZE) {
      int difference = (one >> shift & 0xff) - (other >> shift & 0xff);
      sum += difference * difference;
    }
    return sum;
  }

  /** Steps round the hues by the golden angle, with three brightnesses and two saturations. */
  private static int[] palette() {
    float goldenTurn = 0.381966f;
    int[] palette = new int[256];
    for (int i = 1; i < palette.length; i++) {
      palette[i] =
          Color.HSBtoRGB(i * goldenTurn, 0.9f - 0.4f * (i % 2), 1 - 0.2f * (i % 3)) & 0xffffff;
    }
    return palette;
  }
}
