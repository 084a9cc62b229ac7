package org.maxmintiling.weights;

import java.util.Arrays;
import java.util.Optional;

/** The box around one set of pixels in a plane, with all other pixels masked. */
final class Cutout implements Weights {
  private final PixelRuns sets;
  private final int set;
  private final Box box;
  private final Weights cropped;

  Cutout(PixelRuns sets, int set, Box box, Weights cropped) {
    this.sets = sets;
    this.set = set;
    this.box = box;
    this.cropped = cropped;
  }

  @Override
  public int width() {
    return box.width();
  }

  @Override
  public int height() {
    return box.height();
  }

  @Override
  public Reader reader() {
    Reader reader = cropped.reader();
    return (x, y, length, out) -> {
      reader.read(x, y, length, out);
      sets.maskOthers(set, box.x0 + x, box.y0 + y, length, out);
    };
  }

  /** Makes a new copy at each call, so that only the objects in hand take memory. */
  @Override
  public Optional<MaskedCounts> maskedCounts() {
    return cropped
        .counts()
        .filter(counts -> box.area() <= MaskedCounts.MOST_PIXELS)
        .map(this::copy);
  }

  private MaskedCounts copy(Counts counts) {
    short[] values = new short[width() * height()];
    short[] mask = new short[values.length];
    Arrays.fill(mask, (short) 1);
    sets.forEach(
        set,
        (y, x0, x1) -> {
          int at = (y - box.y0) * width() + x0 - box.x0;
          counts.copy(x0 - box.x0, y - box.y0, x1 - x0, values, at);
          Arrays.fill(mask, at, at + x1 - x0, (short) 0);
        });
    return new MaskedCounts(values, mask, width(), height());
  }
}
