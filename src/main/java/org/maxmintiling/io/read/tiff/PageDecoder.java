package org.maxmintiling.io.read.tiff;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.PlaneStore;

/** Decodes a page a row at a time, so that even a page of one strip needs no second copy. */
final class PageDecoder {

  private static final int BUFFER = 1 << 16;

  private final TiffFile file;
  private final Page page;
  private final ByteBuffer row;
  private final Predictor predictor;
  private final boolean reversed;
  private final double unwritten;
  private LzwStream lzw;

  /** Takes a page, and the value of the pixels in its unwritten chunks. */
  PageDecoder(TiffFile file, Page page, double unwritten) throws IOException {
    this.file = file;
    this.page = page;
    this.unwritten = unwritten;
    row = ByteBuffer.wrap(Bytes.allocate(page.rowBytes())).order(file.order());
    predictor = new Predictor(page, row.array(), file.order());
    reversed = page.tags.number(Tag.FILL_ORDER, 1) == 2;
  }

  /**
   * Reads the page's samples into consecutive planes.
   *
   * @param shift what to add to the page's offsets, for a plane that has no directory of its own
   */
  void read(long shift, PlaneStore planes, int firstPlane) throws IOException {
    for (int chunk = 0; chunk < page.offsets.length; chunk++) {
      int left = page.left(chunk);
      int columns = Math.min(page.chunkWidth, page.width - left);
      int plane = firstPlane + page.firstSample(chunk);
      int top = page.top(chunk);
      int bottom = top + page.rows(chunk);
      if (page.offsets[chunk] == 0) {
        fill(planes, plane, chunk, columns);
        continue;
      }
      try (InputStream in = open(chunk, page.offsets[chunk] + shift)) {
        for (int y = top; y < bottom; y++) {
          Bytes.readFully(in, row.array());
          predictor.undo();
          for (int s = 0; s < page.interleaved; s++) {
            planes.put(plane + s, y * page.width + left, row, s, page.interleaved, columns);
          }
        }
        finish(in, bottom - top);
      }
    }
  }

  private void fill(PlaneStore planes, int plane, int chunk, int columns) {
    double[] values = new double[columns];
    Arrays.fill(values, unwritten);
    for (int y = page.top(chunk); y < page.top(chunk) + page.rows(chunk); y++) {
      for (int s = 0; s < page.interleaved; s++) {
        planes.put(plane + s, y * page.width + page.left(chunk), values, columns);
      }
    }
  }

  /** Reaches the checksum, if there is one. Only the rows that pad a chunk may lie before it. */
  private void finish(InputStream in, int rows) throws IOException {
    long padding = (page.chunkHeight - rows) * page.rowBytes();
    if (page.compression.predicts()) {
      // The LZW of some writers lacks its end code, which leaves a stray byte or two.
      long slack = page.compression == Compression.LZW ? 4096 : 0;
      if (Bytes.discard(in, padding + slack + 1) > padding + slack) {
        throw Refusals.damaged("a strip or tile holds more pixels than the image's size allows");
      }
    }
  }

  private InputStream open(int chunk, long offset) throws IOException {
    long length = page.lengths[chunk];
    InputStream stored = file.stream(offset, length, reversed);
    int buffer = (int) Math.min(length, BUFFER);
    switch (page.compression) {
      case NONE:
        return new BufferedInputStream(stored, buffer);
      case PACKBITS:
        return new PackBitsStream(new BufferedInputStream(stored, buffer));
      case LZW:
        if (lzw == null) {
          lzw = new LzwStream();
        }
        return lzw.start(stored);
      case DEFLATE:
        return inflate(stored, buffer);
      case JPEG:
        return new ByteArrayInputStream(JpegChunks.decode(page, chunk, Bytes.take(stored, length)));
      case LZMA:
        return LibraryStream.lzma(new BufferedInputStream(stored, buffer));
      case ZSTD:
        return LibraryStream.zstandard(stored);
      case FAX_RUNS:
      case FAX_GROUP_3:
      case FAX_GROUP_4:
        return new FaxStream(new BufferedInputStream(stored, buffer), page);
    }
    throw new AssertionError(page.compression);
  }

  private static InputStream inflate(InputStream stored, int buffer) {
    return new InflaterInputStream(stored, new Inflater(), buffer) {
      @Override
      public void close() {
        inf.end();
      }
    };
  }
}
