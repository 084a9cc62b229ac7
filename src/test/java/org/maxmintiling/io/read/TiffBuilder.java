package org.maxmintiling.io.read;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a TIFF tag by tag, so that a test can make any form, valid or not. */
final class TiffBuilder {
  private final ByteOrder order;
  private final boolean big;
  private final List<Map<Integer, Object>> pages = new ArrayList<>();
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();

  TiffBuilder() {
    this(ByteOrder.LITTLE_ENDIAN, false);
  }

  TiffBuilder(ByteOrder order, boolean big) {
    this.order = order;
    this.big = big;
  }

  /** Adds a page of one 8-bit pixel for each value. */
  TiffBuilder dots(int... values) {
    for (int value : values) {
      page(1, 1, 8, new byte[] {(byte) value});
    }
    return this;
  }

  /** Adds a page whose chunks are listed as strips. */
  TiffBuilder page(long width, long height, int bits, byte[]... chunks) {
    pages.add(new TreeMap<>());
    long[] offsets = new long[chunks.length];
    long[] lengths = new long[chunks.length];
    for (int i = 0; i < chunks.length; i++) {
      offsets[i] = 16 + data.size();
      lengths[i] = chunks[i].length;
      data.writeBytes(chunks[i]);
    }
    return tag(256, width).tag(257, height).tag(258, bits).tag(273, offsets).tag(279, lengths);
  }

  TiffBuilder tag(int code, long... values) {
    pages.get(pages.size() - 1).put(code, values);
    return this;
  }

  TiffBuilder description(String text) {
    return text(270, text);
  }

  /** Sets a tag of the first page to text. */
  TiffBuilder text(int code, String text) {
    pages.get(0).put(code, (text + "\0").getBytes(StandardCharsets.UTF_8));
    return this;
  }

  /** Sets a tag of the first page to doubles. */
  TiffBuilder doubles(int code, double... values) {
    ByteBuffer buffer = ByteBuffer.allocate(8 * values.length).order(order);
    Arrays.stream(values).forEach(buffer::putDouble);
    pages.get(0).put(code, buffer);
    return this;
  }

  byte[] bytes() {
    ByteBuffer out = ByteBuffer.allocate(data.size() + 20000).order(order);
    out.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4d4d : 0x4949))
        .putShort((short) (big ? 43 : 42));
    if (big) {
      out.putShort((short) 8).putShort((short) 0);
    }
    int link = out.position();
    out.position(16).put(data.toByteArray());
    int word = big ? 8 : 4;
    for (Map<Integer, Object> tags : pages) {
      int at = out.position();
      putWord(out, link, at);
      if (big) {
        out.putLong(at, tags.size());
      } else {
        out.putShort(at, (short) tags.size());
      }
      at += big ? 8 : 2;
      link = at + tags.size() * (4 + 2 * word);
      out.position(link + word);
      for (Map.Entry<Integer, Object> tag : tags.entrySet()) {
        byte[] value;
        int type;
        if (tag.getValue() instanceof byte[] text) {
          value = text;
          type = 2;
        } else if (tag.getValue() instanceof ByteBuffer doubles) {
          value = doubles.array();
          type = 12;
        } else {
          value = longs((long[]) tag.getValue());
          type = 4;
        }
        out.putShort(at, tag.getKey().shortValue()).putShort(at + 2, (short) type);
        putWord(out, at + 4, value.length / (type == 2 ? 1 : type == 4 ? 4 : 8));
        if (value.length <= word) {
          out.put(at + 4 + word, value);
        } else {
          putWord(out, at + 4 + word, out.position());
          out.put(value);
        }
        at += 4 + 2 * word;
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private byte[] longs(long[] values) {
    ByteBuffer buffer = ByteBuffer.allocate(4 * values.length).order(order);
    Arrays.stream(values).forEach(value -> buffer.putInt((int) value));
    return buffer.array();
  }

  private void putWord(ByteBuffer out, int at, int value) {
    if (big) {
      out.putLong(at, value);
    } else {
      out.putInt(at, value);
    }
  }
}
