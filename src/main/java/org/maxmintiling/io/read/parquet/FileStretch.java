package org.maxmintiling.io.read.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.maxmintiling.io.read.file.BlockStream;
import org.maxmintiling.io.read.file.Refusals;

/** A stretch of a file as a stream. Several may read from one channel in turn. */
final class FileStretch extends BlockStream {

  private final FileChannel channel;
  private final long end;
  private long position;

  /** Refuses a stretch that does not lie in the file. */
  FileStretch(FileChannel channel, long start, long length) throws IOException {
    if (start < 0 || length < 0 || length > channel.size() - start) {
      throw Refusals.truncated();
    }
    this.channel = channel;
    position = start;
    end = start + length;
  }

  @Override
  public int read(byte[] into, int at, int most) throws IOException {
    if (position == end) {
      return -1;
    }
    int count =
        channel.read(ByteBuffer.wrap(into, at, (int) Math.min(most, end - position)), position);
    position += Math.max(0, count);
    return count;
  }
}
