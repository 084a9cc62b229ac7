package org.maxmintiling.bridge;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.util.ConstantUtils;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.ImgPlanes;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;

/** The planes of a NumPy array whose axes have letters. */
final class SharedPlanes implements PlaneStack {

  /** Counts are summed fastest in a Java array, so up to this many are copied into some. */
  private static final long MOST_COPIED = 1 << 24;

  private final SharedArray array;
  private final StackShape shape;
  private final Dimension[] places;
  private final int across;
  private final int down;

  private SharedPlanes(SharedArray array, String axes) {
    this.array = array;
    // The letters mean what they do for an ImgLib2 image of this size.
    FinalInterval size = new FinalInterval(array.shape());
    shape =
        ImgPlanes.of(ConstantUtils.constantRandomAccessibleInterval(new DoubleType(), size), axes)
            .shape();
    places = axes.chars().mapToObj(c -> placeOf((char) c, shape)).toArray(Dimension[]::new);
    across = axes.indexOf('X');
    down = axes.indexOf('Y');
  }

  /** Takes a capital letter for each of the array's dimensions. */
  static PlaneStack of(SharedArray array, String axes) {
    SharedPlanes planes = new SharedPlanes(array, axes);
    StackShape shape = planes.shape;
    if (!array.holdsCounts() || (double) shape.box().area() * shape.planes() > MOST_COPIED) {
      return planes;
    }
    Weights[] copies =
        IntStream.rangeClosed(1, shape.planes()).mapToObj(planes::copy).toArray(Weights[]::new);
    return PlaneStack.of(shape, index -> copies[index - 1]);
  }

  /** Returns the dimension of a stack that has the axis of a letter. */
  static Dimension placeOf(char letter, StackShape stack) {
    return Arrays.stream(Dimension.values())
        .filter(dimension -> letterOf(dimension, stack).equals(String.valueOf(letter)))
        .findFirst()
        .get();
  }

  static String letterOf(Dimension dimension, StackShape stack) {
    return stack.axis(dimension).kind().name();
  }

  private Weights copy(int index) {
    short[] counts = new short[shape.width * shape.height];
    double[] row = new double[shape.width];
    Weights.Reader reader = plane(index).reader();
    for (int y = 0; y < shape.height; y++) {
      reader.read(0, y, row.length, row);
      for (int x = 0; x < row.length; x++) {
        counts[y * row.length + x] = (short) (int) row[x];
      }
    }
    return ArrayWeights.of(counts, shape.width, shape.height);
  }

  @Override
  public StackShape shape() {
    return shape;
  }

  @Override
  public Weights plane(int index) {
    long[] corner = new long[places.length];
    Arrays.setAll(corner, d -> d == across || d == down ? 0 : shape.coordinate(places[d], index));
    return Weights.of(
        shape.width,
        shape.height,
        () -> {
          long[] indices = corner.clone();
          return (x, y, length, out) -> {
            indices[across] = x;
            indices[down] = y;
            array.read(indices, across, length, out);
          };
        });
  }
}
