package org.maxmintiling.io.read.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/** Buffers whose size comes from a file, and reads that never come back short unnoticed. */
public final class Bytes {

  private static final int SCRAP = 1 << 13;

  private Bytes() {}

  /** Throws a {@link Memory.Shortage} unless a reader may take this many more bytes. */
  public static void reserve(double bytes) {
    Memory.require(bytes, "Reading this file", "Use a smaller part of it");
  }

  /** Returns a buffer of this size, if the heap has room for it. */
  public static byte[] allocate(long length) {
    if (length < 0 || length > Memory.LONGEST_ARRAY) {
      throw new TilingException(
          "The file announces a block of more than 2 GB, which is the limit. "
              + "Save it uncompressed, or in smaller parts.");
    }
    reserve((double) length);
    return new byte[(int) length];
  }

  /** Reads until the length is reached or the stream ends, and returns the count. */
  public static int readUpTo(InputStream in, byte[] into, int length) throws IOException {
    int done = 0;
    while (done < length) {
      int count = in.read(into, done, length - done);
      if (count < 0) {
        break;
      }
      done += count;
    }
    return done;
  }

  /** Returns at most this many bytes from the start of a stream, and closes it. */
  public static byte[] head(InputStream stream, int most) throws IOException {
    try (InputStream in = stream) {
      byte[] bytes = new byte[most];
      return Arrays.copyOf(bytes, readUpTo(in, bytes, most));
    }
  }

  /** Fills the array or throws. */
  public static void readFully(InputStream in, byte[] into) throws IOException {
    if (readUpTo(in, into, into.length) < into.length) {
      throw new EOFException();
    }
  }

  /** Returns the next bytes of a stream, or throws. */
  public static byte[] take(InputStream in, long length) throws IOException {
    byte[] bytes = allocate(length);
    readFully(in, bytes);
    return bytes;
  }

  /** Reads and drops at most this many bytes, and returns the count. */
  public static long discard(InputStream in, long most) throws IOException {
    byte[] scrap = new byte[(int) Math.min(most, SCRAP)];
    long done = 0;
    while (done < most) {
      int count = in.read(scrap, 0, (int) Math.min(most - done, scrap.length));
      if (count < 0) {
        break;
      }
      done += count;
    }
    return done;
  }

  /** Reads a stream to its end, where a decompressor verifies its checksum. */
  public static void drain(InputStream in) throws IOException {
    if (in.read() >= 0) {
      discard(in, Long.MAX_VALUE);
    }
  }
}
