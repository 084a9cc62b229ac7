package org.maxmintiling.io.write.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.maxmintiling.io.read.tiff.Tag;

/** The first directory of a TIFF, in the bytes with which the file starts. */
final class FirstDirectory {

  /** The bytes of an entry: a tag, a type, a count, and the value or its offset. */
  static final int ENTRY_BYTES = 12;

  /** Where an entry has its value. */
  static final int VALUE = 8;

  /** Where the file's header has the offset of the first directory. */
  private static final int LINK = 4;

  final ByteBuffer head;

  /** A copy of each entry, by the code of its tag. */
  final SortedMap<Integer, byte[]> entries = new TreeMap<>();

  /** The offset of the second directory, or 0. */
  final int next;

  FirstDirectory(byte[] bytes) {
    head =
        ByteBuffer.wrap(bytes)
            .order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int at = head.getInt(LINK) + Short.BYTES;
    for (int left = head.getShort(at - Short.BYTES); left > 0; left--, at += ENTRY_BYTES) {
      entries.put(head.getShort(at) & 0xffff, Arrays.copyOfRange(bytes, at, at + ENTRY_BYTES));
    }
    next = head.getInt(at);
  }

  boolean has(Tag tag) {
    return entries.containsKey(tag.code());
  }

  /** Returns a tag's 32-bit value, or the offset of its values. */
  int value(Tag tag) {
    return ByteBuffer.wrap(entries.get(tag.code())).order(head.order()).getInt(VALUE);
  }

  /** Makes the file start with another directory. */
  void replaceWith(int offset) {
    head.putInt(LINK, offset);
  }
}
