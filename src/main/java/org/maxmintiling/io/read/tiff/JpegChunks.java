package org.maxmintiling.io.read.tiff;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.raster.StrictDecoder;

/** Decodes a JPEG-compressed strip or tile. */
final class JpegChunks {

  private static final int MARKER = 2;

  private JpegChunks() {}

  /** Returns the chunk's rows as they would be stored uncompressed, with YCbCr turned to RGB. */
  static byte[] decode(Page page, int chunk, byte[] stored) throws IOException {
    int rows = page.rows(chunk);
    Raster raster;
    try (StrictDecoder decoder = new StrictDecoder("jpeg", withTables(page, stored))) {
      if (decoder.width() > page.chunkWidth || decoder.height() > page.chunkHeight) {
        throw Refusals.damaged("a JPEG strip or tile is larger than its place");
      }
      Bytes.reserve(4.0 * decoder.width() * decoder.height());
      raster = decoder.unconverted();
    }
    int columns = Math.min(page.chunkWidth, page.width - page.left(chunk));
    if (raster.getWidth() < columns
        || raster.getHeight() < rows
        || raster.getNumBands() != page.interleaved) {
      throw Refusals.damaged("a JPEG strip or tile does not fill its place");
    }
    if (page.photometric == Page.YCBCR && page.interleaved != 3) {
      throw Refusals.unsupported("YCbCr in separate planes");
    }
    byte[] bytes = Bytes.allocate(page.rowBytes() * rows);
    int[] row = new int[columns * page.interleaved];
    for (int y = 0; y < rows; y++) {
      raster.getPixels(0, y, columns, 1, row);
      if (page.photometric == Page.YCBCR) {
        toRgb(row);
      }
      int start = (int) (y * page.rowBytes());
      for (int i = 0; i < row.length; i++) {
        bytes[start + i] = (byte) row[i];
      }
    }
    return bytes;
  }

  /** Joins the page's shared tables, less their end marker, to the chunk, less its start marker. */
  private static InputStream withTables(Page page, byte[] chunk) throws IOException {
    byte[] tables = page.tags.bytes(Tag.JPEG_TABLES);
    if (tables.length < 2 * MARKER || chunk.length < MARKER) {
      return new ByteArrayInputStream(chunk);
    }
    return new SequenceInputStream(
        new ByteArrayInputStream(tables, 0, tables.length - MARKER),
        new ByteArrayInputStream(chunk, MARKER, chunk.length - MARKER));
  }

  private static void toRgb(int[] row) {
    for (int i = 0; i < row.length; i += 3) {
      int luma = row[i];
      int blue = row[i + 1] - 128;
      int red = row[i + 2] - 128;
      row[i] = clamp(luma + 1.402 * red);
      row[i + 1] = clamp(luma - 0.34414 * blue - 0.71414 * red);
      row[i + 2] = clamp(luma + 1.772 * blue);
    }
  }

  private static int clamp(double value) {
    return (int) Math.max(0, Math.min(255, Math.round(value)));
  }
}
