package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmintiling.io.read.pixels.Limits;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/**
 * The description in which tifffile gives an array's shape, and perhaps a letter for each axis. The
 * pages hold that array in NumPy's order, whatever their own width and height stand for.
 */
final class ShapedDescription {
  private static final Pattern SHAPE =
      Pattern.compile("\"shape\": \\[(\\d{1,9}(?:, \\d{1,9}){0,31})\\]");
  private static final Pattern AXES = Pattern.compile("\"axes\": \"([A-Za-z]+)\"");

  private final Page page;
  private final boolean planar;
  private int[] lengths = {};
  private String letters = "";

  /** Which dimension each axis goes to. Where several share one, the last varies fastest. */
  private Dimension[] targets;

  ShapedDescription(Page page) throws IOException {
    this.page = page;
    planar = page.interleaved == 1;
    String text = page.tags.text(Tag.DESCRIPTION, description -> description.startsWith("{"));
    // The user's own metadata comes first, and may have such keys too.
    for (Matcher shape = SHAPE.matcher(text); shape.find(); ) {
      lengths = Stream.of(shape.group(1).split(", ")).mapToInt(Integer::parseInt).toArray();
    }
    for (Matcher axes = AXES.matcher(text); axes.find(); ) {
      letters = axes.group(1).toUpperCase(Locale.ROOT);
    }
  }

  /** Returns the pages announced. A shape of another size is left over from before a crop. */
  double pages() {
    boolean fits =
        IntStream.range(1, lengths.length)
            .anyMatch(i -> lengths[i - 1] == page.height && lengths[i] == page.width);
    return fits ? Math.max(1, Math.floor(samples() / page.width / page.height / page.samples)) : 1;
  }

  private double samples() {
    return Arrays.stream(lengths).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** Returns whether it names the axes of just these planes, and warns if that was needed. */
  boolean sorts(PlaneStore planes, Remarks remarks) {
    if (letters.length() == lengths.length
        && letters.replaceAll("[^XY]", "").matches("XY|YX")
        && samples() == (double) planes.count() * planes.area()) {
      assignDimensions();
    } else if (planes.count() > page.samples && letters.matches(".*(C.*YX|X[^S]).*")) {
      remarks.warn(
          "The description from tifffile names the axes "
              + letters
              + ", but does not fit the pages. They were read as one plain stack, with those axes mixed. Write the array to a file of its own.");
    }

    return targets != null;
  }

  private void assignDimensions() {
    targets = new Dimension[lengths.length];
    boolean hasSlices = false;
    for (int i = 0; i < lengths.length; i++) {
      String letter = letters.substring(i, i + 1).replace('S', 'C');
      targets[i] = "XYCZT".contains(letter) ? Dimension.valueOf(letter) : null;
      hasSlices |= targets[i] == Dimension.Z && lengths[i] > 1;
    }
    for (int i = lengths.length - 1; i >= 0; i--) {
      if (targets[i] == null) {
        targets[i] = hasSlices ? Dimension.T : Dimension.Z;
        hasSlices |= lengths[i] > 1;
      }
    }
    // Pages that are indexed [x, y] stay as they are stored, as Fiji shows them.
    if (letters.matches(".*XYS?")) {
      targets[letters.indexOf('X')] = Dimension.Y;
      targets[letters.indexOf('Y')] = Dimension.X;
    }
  }

  /** Returns the distance in the array of each place along some dimensions, the fastest first. */
  private long[] offsets(Dimension... dimensions) {
    long[] offsets = {0};
    for (Dimension dimension : dimensions) {
      long stride = 1;
      for (int i = lengths.length - 1; i >= 0; i--) {
        if (targets[i] == dimension) {
          long[] inner = offsets;
          long step = stride;
          offsets = new long[inner.length * lengths[i]];
          Arrays.setAll(offsets, at -> inner[at % inner.length] + at / inner.length * step);
        }
        stride *= lengths[i];
      }
    }
    return offsets;
  }

  private long length(Dimension dimension) {
    return IntStream.range(0, lengths.length)
        .filter(i -> targets[i] == dimension)
        .mapToLong(i -> lengths[i])
        .reduce(1, (a, b) -> a * b);
  }

  /** Returns the stored plane of a place in the array. */
  private int planeOf(long offset) {
    long area = (long) page.width * page.height;
    return (int)
        (planar
            ? offset / area
            : offset / area / page.samples * page.samples + offset % page.samples);
  }

  private int pixelOf(long offset) {
    return (int) (offset / page.interleaved % ((long) page.width * page.height));
  }

  private boolean hasPagesOfXy() {
    long[] columns = offsets(Dimension.X);
    long[] rows = offsets(Dimension.Y);
    return columns.length == page.width
        && rows.length == page.height
        && (page.width == 1 || columns[1] == page.interleaved)
        && (page.height == 1 || rows[1] == (long) page.width * page.interleaved);
  }

  /** Returns whether the samples of a pixel are still the fastest channels, once sorted. */
  boolean keepsSamples() {
    long[] channels = offsets(Dimension.C);
    return hasPagesOfXy()
        && channels.length % page.samples == 0
        && IntStream.range(0, page.samples).allMatch(i -> planeOf(channels[i]) == i);
  }

  /** Returns the planes of X and Y in ImageJ's order. Only pages that are not such are copied. */
  PlaneStore sort(PlaneStore stored) {
    double count = (double) length(Dimension.C) * length(Dimension.Z) * length(Dimension.T);
    Limits.check(length(Dimension.X), length(Dimension.Y), count);
    long[] starts = offsets(Dimension.C, Dimension.Z, Dimension.T);
    if (hasPagesOfXy()) {
      stored.reorder(Arrays.stream(starts).mapToInt(this::planeOf).toArray());
      return stored;
    }
    long[] columns = offsets(Dimension.X);
    long[] rows = offsets(Dimension.Y);
    PlaneStore sorted = stored.emptyLike(columns.length, rows.length, starts.length);
    double[] row = new double[columns.length];
    for (int y = 0; y < rows.length; y++) {
      for (int plane = 0; plane < starts.length; plane++) {
        for (int x = 0; x < row.length; x++) {
          long offset = starts[plane] + rows[y] + columns[x];
          row[x] = stored.get(planeOf(offset), pixelOf(offset));
        }
        sorted.put(plane, y * row.length, row, row.length);
      }
    }
    return sorted;
  }

  /** Returns the shape of the sorted planes, of which some may have been combined into others. */
  StackShape shape(PlaneStore sorted) {
    int positions = (int) (length(Dimension.Z) * length(Dimension.T));
    StackShape shape = sorted.shape(sorted.count() / positions, (int) length(Dimension.T));
    for (int i = 0; i < lengths.length; i++) {
      if (lengths[i] > 1 && "XYCSZT".indexOf(letters.charAt(i)) < 0) {
        // E is an emission's wavelength or energy, and H a lifetime histogram.
        boolean spectral = "EH".indexOf(letters.charAt(i)) >= 0 && length(targets[i]) == lengths[i];
        shape = shape.with(targets[i], Axis.of(spectral ? Axis.Kind.E : Axis.Kind.PLANES));
      }
    }
    return shape;
  }
}
