package org.maxmintiling.weights;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * The planes of an ImgLib2 image. An array or planar image is read in place. Any other may be
 * worked out or loaded at each reading, so its planes are {@link ReadOnce read once}.
 */
public final class ImgPlanes implements PlaneStack {

  private static final String[] USUAL_AXES = {"XY", "XYZ", "XYCZ", "XYCZT"};

  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final StackShape shape;

  /** For each of the image's dimensions, the stack's. */
  private final Dimension[] places;

  private final ReadOnce.Budget budget = new ReadOnce.Budget();

  private ImgPlanes(
      RandomAccessibleInterval<? extends RealType<?>> image, String axes, boolean named) {
    this.image = image;
    places = axes.chars().mapToObj(letter -> place((char) letter, axes)).toArray(Dimension[]::new);
    double planes =
        IntStream.range(0, places.length)
            .filter(d -> !isInPlane(places[d]))
            .mapToDouble(image::dimension)
            .reduce(1, (a, b) -> a * b);
    if (planes < 1 || planes > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "The image has " + Numbers.text(planes) + " planes, but must have from 1 to 2^31.");
    }
    StackShape found =
        new StackShape(
            length(Dimension.X),
            length(Dimension.Y),
            length(Dimension.C),
            length(Dimension.Z),
            length(Dimension.T));
    for (int d = 0; d < places.length; d++) {
      Axis.Kind kind =
          !named && places.length == 3 && d == 2
              ? Axis.Kind.PLANES
              : Axis.Kind.valueOf(axes.substring(d, d + 1));
      Axis axis = Axis.of(kind);
      found =
          found.with(places[d], isInPlane(places[d]) ? axis.at(-(double) image.min(d), 0) : axis);
    }
    shape = found;
  }

  /** Wraps an image whose axes are XY, XYZ, XYCZ or XYCZT. A third and last axis is not named. */
  public static PlaneStack of(RandomAccessibleInterval<? extends RealType<?>> image) {
    int count = image.numDimensions();
    if (count < 2 || count > USUAL_AXES.length + 1) {
      throw new TilingException(
          "The image has "
              + Numbers.count(count, "dimension")
              + ", but its axes must be XY, XYZ, XYCZ or XYCZT.");
    }
    return new ImgPlanes(image, USUAL_AXES[count - 2], false);
  }

  /** Wraps an image with a letter of XYCZTE for each of its dimensions, in their order. */
  public static PlaneStack of(RandomAccessibleInterval<? extends RealType<?>> image, String axes) {
    String letters = axes.toUpperCase(Locale.ROOT);
    String fault = null;
    if (letters.length() != image.numDimensions()) {
      fault =
          "the image has "
              + Numbers.count(image.numDimensions(), "dimension")
              + ". Give a letter for each";
    } else if (!letters.matches("[XYCZTE]*")
        || letters.chars().distinct().count() < letters.length()) {
      fault =
          "give each of X, Y, C (channel), Z, T and E (energy, wavelength or delay) at most once";
    } else if (!letters.contains("X") || !letters.contains("Y")) {
      fault = "they must include X and Y";
    } else if (letters.contains("E") && letters.contains("Z") && letters.contains("T")) {
      fault =
          "at most two of Z, T and E can be used together. Sum over the third, or pick one of its planes";
    }
    if (fault != null) {
      throw new TilingException("The axes '" + axes + "' cannot be used: " + fault + ".");
    }
    return new ImgPlanes(image, letters, true);
  }

  /** An energy is summed over as T is, so it takes that dimension if it is free. */
  private static Dimension place(char letter, String axes) {
    if (letter == 'E') {
      return axes.contains("T") ? Dimension.Z : Dimension.T;
    }
    return Dimension.valueOf(String.valueOf(letter));
  }

  private static boolean isInPlane(Dimension dimension) {
    return dimension == Dimension.X || dimension == Dimension.Y;
  }

  private int length(Dimension dimension) {
    int d = Arrays.asList(places).indexOf(dimension);
    long length = d < 0 ? 1 : image.dimension(d);
    if (length < 1 || length > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "A side of the image has "
              + length
              + " pixels, but must have from 1 to "
              + Memory.LONGEST_ARRAY
              + ".");
    }
    return (int) length;
  }

  @Override
  public StackShape shape() {
    return shape;
  }

  @Override
  public Weights plane(int index) {
    RandomAccessibleInterval<? extends RealType<?>> rest = image;
    for (int d = places.length - 1; d >= 0; d--) {
      if (!isInPlane(places[d])) {
        rest = Views.hyperSlice(rest, d, image.min(d) + shape.coordinate(places[d], index));
      }
    }
    if (Arrays.asList(places).indexOf(Dimension.Y) < Arrays.asList(places).indexOf(Dimension.X)) {
      rest = Views.permute(rest, 0, 1);
    }
    Weights plane = ImgWeights.of(rest);
    return image instanceof ArrayImg || image instanceof PlanarImg ? plane : budget.keep(plane);
  }
}
