package org.maxmintiling.io.read.raster;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Limits;

/** Verifies the checksums and the length of a PNG, which ImageIO does not. */
final class PngCheck {

  private static final int SIGNATURE = 8;
  private static final int HEADER = 13;
  private static final int[] SAMPLES_BY_COLOUR_TYPE = {1, 0, 3, 1, 2, 0, 4, 0};

  private PngCheck() {}

  /** Refuses a file that is damaged or too large, and returns how many samples a pixel has. */
  static int verify(InputFile file) throws IOException {
    byte[] buffer = new byte[1 << 16];
    ByteBuffer header = null;
    double compressed = 0;
    try (DataInputStream in = new DataInputStream(file.open())) {
      in.readFully(buffer, 0, SIGNATURE);
      String type = "";
      while (!type.equals("IEND")) {
        long length = in.readInt() & 0xffffffffL;
        type = readChunk(in, length, buffer);
        if (header == null) {
          if (!type.equals("IHDR") || length != HEADER) {
            throw Refusals.damaged("it does not start with a PNG header");
          }
          header = ByteBuffer.wrap(buffer.clone());
        } else if (type.equals("IDAT")) {
          compressed += (double) length;
        } else if (type.equals("acTL")) {
          throw Refusals.unsupported("An animated PNG");
        }
      }
    }
    Limits.check(header.getInt(0), header.getInt(4), 1);
    int bits = header.get(8) & 0xff;
    int samples = SAMPLES_BY_COLOUR_TYPE[header.get(9) & 7];
    double decoded = (double) header.getInt(0) * header.getInt(4) * samples * bits / 8;
    if (decoded > compressed * InputFile.DEFLATE_RATIO) {
      throw Refusals.truncated();
    }
    // A transparent colour makes ImageIO add an alpha sample.
    Bytes.reserve(
        (double) header.getInt(0) * header.getInt(4) * (samples + samples % 2) * (bits > 8 ? 2 : 1)
            + compressed);
    return samples;
  }

  /** Returns the chunk's type, and leaves the content of a short chunk in the buffer. */
  private static String readChunk(DataInputStream in, long length, byte[] buffer)
      throws IOException {
    CRC32 checksum = new CRC32();
    in.readFully(buffer, 0, 4);
    checksum.update(buffer, 0, 4);
    String type = new String(buffer, 0, 4, StandardCharsets.ISO_8859_1);
    for (long left = length; left > 0; left -= buffer.length) {
      int count = (int) Math.min(left, buffer.length);
      in.readFully(buffer, 0, count);
      checksum.update(buffer, 0, count);
    }
    if (in.readInt() != (int) checksum.getValue()) {
      throw Refusals.damaged("a PNG checksum does not match");
    }
    return type;
  }
}
