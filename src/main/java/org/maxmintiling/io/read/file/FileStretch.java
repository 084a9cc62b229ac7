package org.maxmintiling.io.read.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A stretch of a file as an unbuffered stream. Several may read from one channel in turn. */
public final class FileStretch extends BlockStream {
  /** Java copies each read through a native buffer of the same size. */
  private static final int LONGEST_READ = 1 << 18;

  private final FileChannel channel;
  private final long end;
  private final boolean reversed;
  private long position;

  /** Takes a stretch that must lie in the file, with the bits of each byte reversed if asked. */
  public FileStretch(FileChannel channel, long start, long length, boolean reversed) {
    if (start < 0 || length < 0) {
      throw Refusals.truncated();
    }
    this.channel = channel;
    this.reversed = reversed;
    position = start;
    end = start + length;
  }

  @Override
  public int read(byte[] into, int at, int most) throws IOException {
    if (position == end) {
      return -1;
    }
    int wanted = (int) Math.min(Math.min(most, LONGEST_READ), end - position);
    int count = channel.read(ByteBuffer.wrap(into, at, wanted), position);
    if (count < 0) {
      throw new EOFException();
    }
    for (int i = at; reversed && i < at + count; i++) {
      into[i] = (byte) (Integer.reverse(into[i]) >>> 24);
    }
    position += count;
    return count;
  }
}
