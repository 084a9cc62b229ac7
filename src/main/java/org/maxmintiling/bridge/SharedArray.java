package org.maxmintiling.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.maxmintiling.io.read.pixels.SampleType;

/**
 * A NumPy array, read where it lies. An element's address is a count of bytes from the lowest that
 * the array uses.
 *
 * <p>A buffer reaches only 2 GB, so the memory is seen through windows. Window n starts at n times
 * {@link #WINDOW}, and runs on into the next by an element's length.
 */
public final class SharedArray {

  private static final int WINDOW_BITS = 30;

  /** The bytes from the start of one window to that of the next. */
  public static final int WINDOW = 1 << WINDOW_BITS;

  private final Element element;
  private final long first;
  private final long[] shape;
  private final long[] strides;

  /** Null once Python may have freed the memory. */
  private volatile ByteBuffer[] windows;

  /** An array of the same shape that is not 0 where this one is masked, or null. */
  private SharedArray mask;

  /** NumPy's kinds, each with its size in bytes. */
  private enum Element {
    B1,
    U1,
    I1,
    U2,
    I2,
    U4,
    I4,
    U8,
    I8,
    F4,
    F8
  }

  /**
   * Wraps memory, which is never written.
   *
   * @param type NumPy's {@code dtype.str} in capitals, such as {@code >F4}
   * @param first the address of the element whose indices are all 0
   * @param strides in bytes, of any sign
   */
  public SharedArray(ByteBuffer[] windows, String type, long first, long[] shape, long[] strides) {
    ByteOrder order = type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    this.windows =
        Arrays.stream(windows).map(all -> all.duplicate().order(order)).toArray(ByteBuffer[]::new);
    element = Element.valueOf(type.substring(1));
    this.first = first;
    this.shape = shape.clone();
    this.strides = strides.clone();
  }

  /** Makes elements read as NaN where another array of this shape is not 0. */
  public void maskWith(SharedArray masked) {
    mask = masked;
  }

  /** Ends the use of the memory. A later reading fails, and does not touch it. */
  public void release() {
    windows = null;
  }

  long[] shape() {
    return shape.clone();
  }

  boolean holdsFloats() {
    return element == Element.F4;
  }

  /** Returns whether every value is a whole number from 0 to 65,535. */
  boolean holdsCounts() {
    return mask == null
        && (element == Element.B1 || element == Element.U1 || element == Element.U2);
  }

  /** Reads elements from the one at some indices on, along a dimension. */
  void read(long[] indices, int along, int length, double[] out) {
    ByteBuffer[] memory = windows;
    if (memory == null) {
      throw new IllegalStateException("An array was read after its call had ended.");
    }
    long address = first;
    for (int d = 0; d < indices.length; d++) {
      address += indices[d] * strides[d];
    }
    long step = strides[along];
    int window = (int) (address >> WINDOW_BITS);
    if (mask == null && (address + (length - 1) * step) >> WINDOW_BITS == window) {
      decode(memory[window], (int) (address % WINDOW), (int) step, out, 0, length);
      return;
    }
    if (mask != null) {
      mask.read(indices, along, length, out);
    }
    for (int i = 0; i < length; i++, address += step) {
      if (mask != null && out[i] != 0) {
        out[i] = Double.NaN;
      } else {
        decode(memory[(int) (address >> WINDOW_BITS)], (int) (address % WINDOW), 0, out, i, i + 1);
      }
    }
  }

  private void decode(ByteBuffer bytes, int start, int step, double[] out, int from, int to) {
    for (int i = from, at = start; i < to; i++, at += step) {
      out[i] = valueAt(bytes, at);
    }
  }

  private double valueAt(ByteBuffer bytes, int at) {
    switch (element) {
      case B1:
        return bytes.get(at) == 0 ? 0 : 1;
      case U1:
        return Byte.toUnsignedInt(bytes.get(at));
      case I1:
        return bytes.get(at);
      case U2:
        return bytes.getChar(at);
      case I2:
        return bytes.getShort(at);
      case U4:
        return (double) Integer.toUnsignedLong(bytes.getInt(at));
      case I4:
        return bytes.getInt(at);
      case F4:
        return bytes.getFloat(at);
      case F8:
        return bytes.getDouble(at);
      default:
        return SampleType.exact(bytes.getLong(at), element == Element.U8);
    }
  }
}
