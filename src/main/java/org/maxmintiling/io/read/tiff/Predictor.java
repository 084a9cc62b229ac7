package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;

/** Undoes the horizontal or the floating-point predictor in a row buffer, in place. */
final class Predictor {

  private static final int NONE = 1;
  private static final int HORIZONTAL = 2;
  private static final int FLOATING_POINT = 3;

  private final ByteBuffer row;
  private final long scheme;
  private final int sampleBytes;
  private final int step;
  private final byte[] shuffled;

  Predictor(Page page, byte[] bytes, ByteOrder order) throws IOException {
    row = ByteBuffer.wrap(bytes).order(order);
    scheme = page.compression.predicts() ? page.tags.number(Tag.PREDICTOR, NONE) : NONE;
    int bits = page.type.bits();
    if (scheme > FLOATING_POINT || (scheme > NONE && (bits < 8 || Integer.bitCount(bits) != 1))) {
      throw Refusals.unsupported("TIFF predictor " + scheme + " on " + bits + "-bit samples");
    }
    sampleBytes = bits / 8;
    step = page.interleaved;
    shuffled = Bytes.allocate(scheme == FLOATING_POINT ? row.capacity() : 0);
  }

  void undo() {
    if (scheme == HORIZONTAL) {
      accumulate(sampleBytes);
    } else if (scheme == FLOATING_POINT) {
      accumulate(1);
      unshuffle();
    }
  }

  private void accumulate(int size) {
    int back = step * size;
    for (int at = back; at < row.capacity(); at += size) {
      if (size == 1) {
        row.put(at, (byte) (row.get(at) + row.get(at - back)));
      } else if (size == 2) {
        row.putShort(at, (short) (row.getShort(at) + row.getShort(at - back)));
      } else if (size == 4) {
        row.putInt(at, row.getInt(at) + row.getInt(at - back));
      } else {
        row.putLong(at, row.getLong(at) + row.getLong(at - back));
      }
    }
  }

  /** The row holds the highest byte of every sample, then the next byte of each, and so on. */
  private void unshuffle() {
    byte[] bytes = row.array();
    System.arraycopy(bytes, 0, shuffled, 0, bytes.length);
    int count = bytes.length / sampleBytes;
    for (int b = 0; b < sampleBytes; b++) {
      int place = row.order() == ByteOrder.BIG_ENDIAN ? b : sampleBytes - 1 - b;
      for (int i = 0; i < count; i++) {
        bytes[i * sampleBytes + place] = shuffled[b * count + i];
      }
    }
  }
}
