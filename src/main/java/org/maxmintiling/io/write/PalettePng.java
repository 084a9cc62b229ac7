package org.maxmintiling.io.write;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a PNG with a palette. Starting ImageIO for it would take longer than tiling a small image.
 */
final class PalettePng {

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  /** After the size: 8 bits a pixel, a palette, deflate, filters by row, no interlacing. */
  private static final byte[] FORM = {8, 3, 0, 0, 0};

  private static final byte NO_FILTER = 0;
  private static final int BUFFER = 1 << 16;

  private PalettePng() {}

  /** Writes rows of indices into a palette that has the red, green and blue of each in turn. */
  static void write(byte[] pixels, int width, byte[] palette, OutputStream out) throws IOException {
    DataOutputStream png = new DataOutputStream(out);
    png.write(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES + FORM.length);
    chunk("IHDR", header.putInt(width).putInt(pixels.length / width).put(FORM).array(), png);
    chunk("PLTE", palette, png);
    chunk("IDAT", deflate(pixels, width), png);
    chunk("IEND", new byte[0], png);
  }

  private static byte[] deflate(byte[] pixels, int width) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream rows =
        new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater, BUFFER), BUFFER)) {
      for (int start = 0; start < pixels.length; start += width) {
        rows.write(NO_FILTER);
        rows.write(pixels, start, width);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void chunk(String type, byte[] data, DataOutputStream png) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(data);
    png.writeInt(data.length);
    png.write(name);
    png.write(data);
    png.writeInt((int) crc.getValue());
  }
}
