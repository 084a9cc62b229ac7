package org.maxmintiling.io.read.tiff;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.FileStretch;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Limits;

/** An open TIFF or BigTIFF file. Every read is checked against the file's length first. */
final class TiffFile implements Closeable {

  private final FileChannel channel;
  private final ByteOrder order;
  private final boolean big;
  private final long size;

  TiffFile(Path path, byte[] head) throws IOException {
    order = head[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    big = head[2] == '+' || head[3] == '+';
    channel = FileChannel.open(path);
    size = channel.size();
  }

  ByteOrder order() {
    return order;
  }

  long size() {
    return size;
  }

  /** Returns the size of an offset in bytes. */
  int word() {
    return big ? 8 : 4;
  }

  long word(ByteBuffer buffer, int at) {
    return big ? buffer.getLong(at) : buffer.getInt(at) & 0xffffffffL;
  }

  /** Returns the chain of directories. Those nested in a SubIFDs tag are reduced copies. */
  List<Directory> directories() throws IOException {
    List<Directory> directories = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    int countBytes = big ? 8 : 2;
    long offset = word(read(word(), word()), 0);
    while (offset != 0) {
      if (!seen.add(offset)) {
        throw Refusals.damaged("its pages form a loop");
      }
      Limits.check(1, 1, seen.size());
      ByteBuffer start = read(offset, countBytes);
      long entries = big ? start.getLong(0) : start.getShort(0) & 0xffff;
      if (entries < 1 || entries > 0xffff) {
        throw Refusals.damaged("page " + seen.size() + " has no valid list of tags");
      }
      int length = (int) entries * (4 + 2 * word());
      byte[] table = bytes(offset + countBytes, (long) length + word());
      directories.add(new Directory(this, offset, table));
      offset = word(ByteBuffer.wrap(table).order(order), length);
    }
    if (directories.isEmpty()) {
      throw Refusals.damaged("it has no pages");
    }
    return directories;
  }

  /** Refuses the file unless it holds this range. */
  void requireRange(long offset, long length) {
    if (offset < 0 || length < 0 || offset > size - length) {
      throw Refusals.truncated();
    }
  }

  private ByteBuffer read(long offset, long length) throws IOException {
    return ByteBuffer.wrap(bytes(offset, length)).order(order);
  }

  byte[] bytes(long offset, long length) throws IOException {
    requireRange(offset, length);
    return Bytes.take(stream(offset, length, false), length);
  }

  /** Returns a range as an unbuffered stream, with the bits of each byte reversed if asked. */
  InputStream stream(long offset, long length, boolean reversed) {
    return new FileStretch(channel, offset, length, reversed);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
