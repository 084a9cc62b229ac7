package org.maxmintiling.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.work.TilingException;

/**
 * Which plane of a companion goes with each plane of an image. A companion runs along some of the
 * image's axes, and serves every place along the others.
 *
 * <p>Axes are matched by what they stand for. Where that fails, as for a plain stack, they are
 * matched by length, but only if just one choice of the image's axes fits.
 */
final class PlaneMatch {

  private final StackShape image;

  /** The image's dimension for each of the companion's, from the one that changes fastest. */
  private final List<Dimension> along;

  private PlaneMatch(StackShape image, List<Dimension> along) {
    this.image = image;
    this.along = along;
  }

  /**
   * Matches a companion's planes to an image's, or throws if no way or several ways fit.
   *
   * @param name the companion, as the subject of a sentence
   */
  static PlaneMatch of(StackShape image, StackShape companion, String name) {
    List<Dimension> own = longDimensions(companion);
    List<Dimension> byKind = new ArrayList<>();
    boolean contradicts = false;
    for (Dimension dimension : own) {
      Axis.Kind kind = companion.axis(dimension).kind();
      for (Dimension other : longDimensions(image)) {
        if (kind == Axis.Kind.PLANES || image.axis(other).kind() != kind) {
          continue;
        }
        if (image.length(other) != companion.length(dimension)) {
          // ImageJ calls the planes of any plain stack slices.
          contradicts |= kind != Axis.Kind.Z;
        } else if (!byKind.contains(other)) {
          byKind.add(other);
          break;
        }
      }
    }
    if (byKind.size() == own.size()) {
      return new PlaneMatch(image, byKind);
    }
    List<List<Dimension>> fits = byLength(image, companion);
    fits.removeIf(choice -> !choice.containsAll(byKind));
    boolean whole = companion.planes() == image.planes();
    if (fits.size() == 1 && (whole || !contradicts)) {
      return new PlaneMatch(image, fits.get(0));
    }
    throw fits.size() > 1 && !contradicts
        ? ambiguous(image, companion, name, fits)
        : misfit(image, companion, name);
  }

  /** Returns the companion's stack index for one of the image's. */
  int indexFor(int index) {
    int found = 1;
    int stride = 1;
    for (Dimension dimension : along) {
      found += stride * image.coordinate(dimension, index);
      stride *= image.length(dimension);
    }
    return found;
  }

  private static List<List<Dimension>> byLength(StackShape image, StackShape companion) {
    List<Dimension> all = longDimensions(image);
    int[] wanted = longDimensions(companion).stream().mapToInt(companion::length).toArray();
    List<List<Dimension>> fits = new ArrayList<>();
    for (int bits = 1; bits < 1 << all.size(); bits++) {
      List<Dimension> choice = new ArrayList<>();
      for (int i = 0; i < all.size(); i++) {
        if ((bits >> i & 1) == 1) {
          choice.add(all.get(i));
        }
      }
      int[] lengths = choice.stream().mapToInt(image::length).toArray();
      // One run of planes can stand for several axes, and several axes for one run.
      boolean flat = wanted.length == 1 || all.size() == 1;
      if (flat
          ? Arrays.stream(lengths).reduce(1, (a, b) -> a * b) == companion.planes()
          : Arrays.equals(lengths, wanted)) {
        fits.add(choice);
      }
    }
    return fits;
  }

  private static List<Dimension> longDimensions(StackShape shape) {
    return Stream.of(Dimension.C, Dimension.Z, Dimension.T)
        .filter(dimension -> shape.length(dimension) > 1)
        .collect(Collectors.toList());
  }

  private static TilingException ambiguous(
      StackShape image, StackShape companion, String name, List<List<Dimension>> fits) {
    return new TilingException(
        name
            + " has "
            + companion.planes()
            + " planes, which could be one for each of the image's "
            + fits.stream()
                .map(choice -> lengths(image, choice))
                .collect(Collectors.joining(" or for each of its "))
            + ". Name its axes as the image's are named, or give it a plane for each of the"
            + " image's "
            + image.planes()
            + ".");
  }

  private static TilingException misfit(StackShape image, StackShape companion, String name) {
    return new TilingException(
        name
            + " has "
            + companion.planes()
            + " planes"
            + axes(companion, image)
            + ", but the image has "
            + image.planes()
            + axes(image, companion)
            + ". Give it 1 plane"
            + (image.planes() > 1 ? ", or one for each of the image's." : "."));
  }

  /** Spells out a shape's axes where the counts of planes alone would not show the fault. */
  private static String axes(StackShape shape, StackShape other) {
    boolean plain = longDimensions(shape).size() < 2 && longDimensions(other).size() < 2;
    return plain || shape.planes() == 1 ? "" : " (" + lengths(shape, longDimensions(shape)) + ")";
  }

  private static String lengths(StackShape shape, List<Dimension> dimensions) {
    return dimensions.stream()
        .map(
            d ->
                shape.length(d)
                    + (d == Dimension.C ? " channels" : d == Dimension.Z ? " slices" : " frames"))
        .collect(Collectors.joining(" x "));
  }
}
