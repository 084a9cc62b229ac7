package org.maxmintiling.io.read.zstd;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;

/** Expands one frame. Bad data runs out of an array or fails a check, and is then refused. */
public final class Zstd {

  private static final int MAGIC = 0xFD2FB528;
  private static final int RAW = 0;
  private static final int REPEATED = 1;
  private static final int COMPRESSED = 2;

  private Zstd() {}

  /** Returns the content of a frame that holds at most this many bytes. */
  public static InputStream expand(byte[] frame, long most) {
    byte[] content = Bytes.allocate(most);
    try {
      int length = frame(ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN), content);
      return new ByteArrayInputStream(content, 0, length);
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      throw Refusals.undecodable("its Zstandard data", e);
    }
  }

  private static int frame(ByteBuffer in, byte[] content) {
    check(in.getInt() == MAGIC);
    int flags = in.get() & 0xff;
    boolean singleSegment = (flags & 0x20) != 0;
    check((flags & 0x08) == 0);
    // The whole content stays in memory, so the window's size does not matter.
    number(in, singleSegment ? 0 : 1);
    check(number(in, (1 << (flags & 3)) / 2) == 0);
    int sizeBytes = flags < 0x40 && !singleSegment ? 0 : 1 << (flags >> 6);
    long announced = number(in, sizeBytes) + (sizeBytes == 2 ? 256 : 0);

    Literals literals = new Literals();
    Sequences sequences = new Sequences(content);
    int length = 0;
    for (boolean last = false; !last; ) {
      int header = (int) number(in, 3);
      last = (header & 1) != 0;
      int type = (header >> 1) & 3;
      int size = header >> 3;
      if (type == RAW) {
        in.get(content, length, size);
        length += size;
      } else if (type == REPEATED) {
        Arrays.fill(content, length, length + size, in.get());
        length += size;
      } else {
        check(type == COMPRESSED);
        ByteBuffer block = take(in, size);
        length = sequences.execute(literals.read(block), block, length);
      }
    }
    check(sizeBytes == 0 || announced == length);
    check((flags & 0x04) == 0 || in.getInt() == (int) XxHash.of(content, length));
    return length;
  }

  /** Reads an unsigned number of so many bytes, the lowest first. */
  static long number(ByteBuffer in, int bytes) {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (in.get() & 0xffL) << (8 * i);
    }
    return value;
  }

  /** Splits the next bytes off a buffer. */
  static ByteBuffer take(ByteBuffer in, int length) {
    ByteBuffer part = in.slice();
    part.limit(length);
    in.position(in.position() + length);
    return part;
  }

  static void check(boolean valid) {
    if (!valid) {
      throw new IllegalArgumentException("Not valid Zstandard data");
    }
  }

  /** Returns the position of the highest bit that is set. */
  static int log2(int value) {
    return 31 - Integer.numberOfLeadingZeros(value);
  }
}
