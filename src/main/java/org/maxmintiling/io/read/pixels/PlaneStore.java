package org.maxmintiling.io.read.pixels;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.pixels.SampleType.Kind;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;

/**
 * The planes of an image from a file, in the smallest type that holds them.
 *
 * <p>Invariant: every plane is an array of the type that {@code storage} names, and no value has
 * been rounded. Floats turn into doubles when the first value arrives that needs it.
 */
public final class PlaneStore {

  /** The array type of a plane. */
  private enum Storage {
    BYTE(1),
    SHORT(2),
    SIGNED_SHORT(2),
    FLOAT(4),
    DOUBLE(8),
    RGB(4);

    private final int bytes;

    Storage(int bytes) {
      this.bytes = bytes;
    }
  }

  private static final int SIGNED_OFFSET = 32768;
  private static final int BYTES_BESIDE_A_PLANE = 48;

  private final int width;
  private final int height;
  private final SampleType type;
  private final double[] scratch;
  private Storage storage;
  private Object[] planes;

  /** Takes the memory for planes of this type, or refuses a size past the limits or the heap. */
  public PlaneStore(long width, long height, long count, SampleType type) {
    Limits.check(width, height, (double) count);
    this.width = (int) width;
    this.height = (int) height;
    this.type = type;
    if (type.kind() == Kind.FLOAT || type.bits() > 16) {
      storage = Storage.FLOAT;
    } else if (type.kind() == Kind.SIGNED) {
      storage = Storage.SIGNED_SHORT;
    } else {
      storage = type.bits() > 8 ? Storage.SHORT : Storage.BYTE;
    }
    Bytes.reserve(((double) area() * storage.bytes + BYTES_BESIDE_A_PLANE) * count + 8.0 * width);
    scratch = new double[this.width];
    planes = new Object[(int) count];
    for (int p = 0; p < count; p++) {
      if (storage == Storage.BYTE) {
        planes[p] = new byte[area()];
      } else {
        planes[p] = storage == Storage.FLOAT ? new float[area()] : new short[area()];
      }
    }
  }

  /** Returns the number of planes. */
  public int count() {
    return planes.length;
  }

  /** Returns the pixels in a plane. */
  public int area() {
    return width * height;
  }

  /**
   * Stores part of a row, from samples of this image's type.
   *
   * @param at the index of its first pixel in the plane
   * @param row interleaved samples, at position 0
   * @param first the sample of each pixel that belongs to this plane
   * @param step the samples in a pixel
   */
  public void put(int plane, int at, ByteBuffer row, int first, int step, int count) {
    if (step == 1 && type.is(Kind.UNSIGNED, 8)) {
      row.duplicate().get((byte[]) planes[plane], at, count);
    } else if (step == 1 && type.is(Kind.UNSIGNED, 16)) {
      row.asShortBuffer().get((short[]) planes[plane], at, count);
    } else if (step == 1 && type.is(Kind.FLOAT, 32)) {
      row.asFloatBuffer().get((float[]) planes[plane], at, count);
    } else {
      type.decode(row, first, step, scratch, count);
      put(plane, at, scratch, count);
    }
  }

  /** Stores part of a row, from values in the range of this image's type. */
  public void put(int plane, int at, double[] values, int count) {
    if (storage == Storage.BYTE) {
      byte[] pixels = (byte[]) planes[plane];
      // ImageJ shows a set bit as 255.
      int factor = type.bits() == 1 ? 255 : 1;
      for (int i = 0; i < count; i++) {
        pixels[at + i] = (byte) (int) (values[i] * factor);
      }
    } else if (storage == Storage.FLOAT) {
      float[] pixels = (float[]) planes[plane];
      for (int i = 0; i < count; i++) {
        pixels[at + i] = (float) values[i];
        if (pixels[at + i] != values[i] && !Double.isNaN(values[i])) {
          widen(Storage.DOUBLE);
          put(plane, at, values, count);
          return;
        }
      }
    } else if (storage == Storage.DOUBLE) {
      System.arraycopy(values, 0, planes[plane], at, count);
    } else {
      short[] pixels = (short[]) planes[plane];
      int offset = storage == Storage.SIGNED_SHORT ? SIGNED_OFFSET : 0;
      for (int i = 0; i < count; i++) {
        pixels[at + i] = (short) (int) (values[i] + offset);
      }
    }
  }

  /** Returns a pixel's value, before samples are combined. */
  public double get(int plane, int at) {
    switch (storage) {
      case BYTE:
        return ((byte[]) planes[plane])[at] & 0xff;
      case SHORT:
        return ((short[]) planes[plane])[at] & 0xffff;
      case SIGNED_SHORT:
        return (((short[]) planes[plane])[at] & 0xffff) - SIGNED_OFFSET;
      case FLOAT:
        return ((float[]) planes[plane])[at];
      default:
        return ((double[]) planes[plane])[at];
    }
  }

  /** Changes a pixel to any value, once all are stored. Integer planes turn into floats for it. */
  public void set(int plane, int at, double value) {
    if (storage != Storage.FLOAT && storage != Storage.DOUBLE) {
      widen(Storage.FLOAT);
    }
    scratch[0] = value;
    put(plane, at, scratch, 1);
  }

  private void widen(Storage wider) {
    Bytes.reserve((double) area() * wider.bytes * planes.length);
    for (int p = 0; p < planes.length; p++) {
      float[] floats = wider == Storage.FLOAT ? new float[area()] : null;
      double[] doubles = floats == null ? new double[area()] : null;
      for (int i = 0; i < area(); i++) {
        if (floats == null) {
          doubles[i] = get(p, i);
        } else {
          floats[i] = (float) get(p, i);
        }
      }
      planes[p] = floats == null ? doubles : floats;
    }
    storage = wider;
  }

  /**
   * Settles what the samples of a pixel become, and returns how many planes each now has. An alpha
   * sample that is opaque everywhere is dropped. Then three 8-bit colours become one RGB plane.
   *
   * @param samples how many planes in a row come from one picture
   * @param rgb whether the first three of them are red, green and blue
   * @param alpha whether the last of them is alpha
   */
  public int combineSamples(int samples, boolean rgb, boolean alpha) {
    int kept = samples;
    if (alpha && samples > 1 && type.kind() == Kind.UNSIGNED && isOpaque(samples)) {
      kept--;
      Object[] rest = new Object[planes.length / samples * kept];
      for (int p = 0; p < rest.length; p++) {
        rest[p] = planes[p / kept * samples + p % kept];
      }
      planes = rest;
    }
    if (rgb && kept == 3 && type.is(Kind.UNSIGNED, 8) && storage == Storage.BYTE) {
      packRgb();
      return 1;
    }
    return kept;
  }

  private boolean isOpaque(int samples) {
    double opaque = type.bits() > Byte.SIZE ? 0xffff : 0xff;
    for (int p = samples - 1; p < planes.length; p += samples) {
      for (int i = 0; i < area(); i++) {
        if (get(p, i) != opaque && !Double.isNaN(get(p, i))) {
          return false;
        }
      }
    }
    return true;
  }

  private void packRgb() {
    Object[] packed = new Object[planes.length / 3];
    // Each packed plane frees three planes of bytes.
    Bytes.reserve((double) area() * (packed.length + 3));
    for (int p = 0; p < packed.length; p++) {
      byte[] red = (byte[]) planes[3 * p];
      byte[] green = (byte[]) planes[3 * p + 1];
      byte[] blue = (byte[]) planes[3 * p + 2];
      int[] pixels = new int[area()];
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = 0xff000000 | (red[i] & 255) << 16 | (green[i] & 255) << 8 | (blue[i] & 255);
      }
      packed[p] = pixels;
      Arrays.fill(planes, 3 * p, 3 * p + 3, null);
    }
    planes = packed;
    storage = Storage.RGB;
  }

  /** Returns the dimensions. Planes run through channels first, then slices, then frames. */
  public StackShape shape(int channels, int frames) {
    return new StackShape(width, height, channels, planes.length / channels / frames, frames);
  }

  /** Returns new planes of another size, for the values that {@link #get} gives. */
  public PlaneStore emptyLike(int columns, int rows, int count) {
    SampleType held =
        storage == Storage.BYTE
            ? SampleType.of(Kind.UNSIGNED, 8)
            : bitDepth() == Short.SIZE ? type : SampleType.DOUBLE;
    return new PlaneStore(columns, rows, count, held);
  }

  /** Puts the planes in another order, given the old place of each. */
  public void reorder(int[] sources) {
    Object[] old = planes.clone();
    Arrays.setAll(planes, plane -> old[sources[plane]]);
  }

  /** Returns the depth of a pixel as ImageJ gives it: 8, 16, 32, or 24 for RGB. */
  public int bitDepth() {
    return storage == Storage.RGB ? 24 : Math.min(Float.SIZE, storage.bytes * Byte.SIZE);
  }

  /** Returns whether the pixels are 16-bit values that are kept with 32768 added. */
  boolean isOffset() {
    return storage == Storage.SIGNED_SHORT;
  }

  Object array(int plane) {
    return planes[plane];
  }

  /**
   * Returns a plane's values. That of an RGB pixel is its grey level, as ImageJ measures it.
   *
   * @param table the value of each stored integer, or null
   */
  Weights values(int plane, float[] table) {
    Object array = planes[plane];
    switch (storage) {
      case BYTE:
        byte[] bytes = (byte[]) array;
        return table == null
            ? ArrayWeights.of(bytes, width, height)
            : view(i -> table[bytes[i] & 0xff]);
      case SHORT:
      case SIGNED_SHORT:
        short[] shorts = (short[]) array;
        if (table != null) {
          return view(i -> table[shorts[i] & 0xffff]);
        }
        return isOffset()
            ? view(i -> (shorts[i] & 0xffff) - SIGNED_OFFSET)
            : ArrayWeights.of(shorts, width, height);
      case FLOAT:
        return ArrayWeights.of((float[]) array, width, height);
      case DOUBLE:
        return ArrayWeights.of((double[]) array, width, height);
      default:
        int[] rgb = (int[]) array;
        return view(
            i -> Math.rint(((rgb[i] >> 16 & 255) + (rgb[i] >> 8 & 255) + (rgb[i] & 255)) / 3.0));
    }
  }

  private Weights view(IntToDoubleFunction pixels) {
    return ArrayWeights.of(pixels, width, height);
  }
}
