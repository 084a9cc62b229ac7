package org.maxmintiling.imagej;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.BitSet;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterOutputStream;
import org.maxmintiling.work.TilingException;

/** A set of bits as short text: its little-endian bytes, in zlib form, in Base64. None is "". */
final class PackedBits {

  private PackedBits() {}

  static String pack(BitSet bits) {
    if (bits.isEmpty()) {
      return "";
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(bits.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().withoutPadding().encodeToString(packed.toByteArray());
  }

  static BitSet unpack(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new InflaterOutputStream(bytes)) {
      out.write(Base64.getDecoder().decode(text));
    } catch (IOException | IllegalArgumentException e) {
      throw new TilingException("The selection kept with the tiles is damaged.", e);
    }
    return BitSet.valueOf(bytes.toByteArray());
  }
}
