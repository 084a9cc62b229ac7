package org.maxmintiling.io.read.fits;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.GZIPInputStream;
import nom.tam.fits.compression.algorithm.hcompress.HDecompress;
import nom.tam.fits.compression.algorithm.plio.PLIOCompress;
import nom.tam.fits.compression.algorithm.rice.RiceCompressOption;
import nom.tam.fits.compression.algorithm.rice.RiceCompressor;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.SampleType;
import org.maxmintiling.io.read.pixels.SampleType.Kind;
import org.maxmintiling.work.TilingException;

/** Expands one tile into big-endian integers or floats, whose size follows from the length. */
final class TileCodec {

  /** Held so that its level is kept. It warns of spare bytes, which are an error here. */
  private static final Logger RICE_LOG = Logger.getLogger(RiceCompressor.class.getName());

  static {
    RICE_LOG.setLevel(Level.OFF);
  }

  private final Header header;
  private final String algorithm;
  private final SampleType stored;

  TileCodec(Header header, SampleType stored) {
    this.header = header;
    this.stored = stored;
    algorithm = header.text("ZCMPTYPE");
    if (!algorithm.matches("RICE_1|RICE_ONE|GZIP_[12]|HCOMPRESS_1|PLIO_1|NOCOMPRESS")) {
      throw Refusals.unsupported("FITS tile compression by \"" + algorithm + "\"");
    }
  }

  /** Returns whether the samples come back as bytes that were stored, so that floats can. */
  boolean keepsBytes() {
    return algorithm.startsWith("GZIP") || algorithm.equals("NOCOMPRESS");
  }

  byte[] expand(byte[] bytes, int count) throws IOException {
    if (keepsBytes()) {
      byte[] samples = algorithm.startsWith("GZIP") ? gunzip(bytes, count) : bytes;
      return algorithm.equals("GZIP_2") ? unshuffle(samples, count) : samples;
    }
    ByteBuffer tile = ByteBuffer.wrap(bytes);
    try {
      if (algorithm.startsWith("RICE")) {
        return rice(tile, count);
      }
      return algorithm.equals("PLIO_1") ? plio(tile, count) : hcompress(tile, count);
    } catch (TilingException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Refusals.undecodable("a compressed tile", e);
    }
  }

  static byte[] gunzip(byte[] bytes, int count) throws IOException {
    ByteBuffer tile = ByteBuffer.wrap(bytes);
    // A gzip stream ends with the length of its content.
    long length =
        bytes.length < 4 ? 0 : Integer.reverseBytes(tile.getInt(bytes.length - 4)) & 0xffffffffL;
    if (length < count || length > 8L * count) {
      throw wrongSize();
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      byte[] samples = Bytes.take(in, length);
      if (in.read() >= 0) {
        throw wrongSize();
      }
      return samples;
    }
  }

  static TilingException wrongSize() {
    return Refusals.damaged("a compressed tile does not have the size of its place");
  }

  private static byte[] unshuffle(byte[] shuffled, int count) {
    int size = shuffled.length / count;
    byte[] samples = Bytes.allocate(shuffled.length);
    for (int b = 0; b < size; b++) {
      for (int i = 0; i < count; i++) {
        samples[i * size + b] = shuffled[b * count + i];
      }
    }
    return samples;
  }

  private byte[] rice(ByteBuffer tile, int count) {
    int size = parameter("BYTEPIX", 4);
    RiceCompressOption option =
        new RiceCompressOption().setBlockSize(parameter("BLOCKSIZE", 32)).setBytePix(size);
    ByteBuffer samples = ByteBuffer.wrap(Bytes.allocate((long) size * count));
    if (size == 1) {
      new RiceCompressor.ByteRiceCompressor(option).decompress(tile, samples);
    } else if (size == 2) {
      new RiceCompressor.ShortRiceCompressor(option).decompress(tile, samples.asShortBuffer());
    } else if (size == 4) {
      new RiceCompressor.IntRiceCompressor(option).decompress(tile, samples.asIntBuffer());
    } else {
      throw Refusals.unsupported("Rice compression of 64-bit integers");
    }
    if (tile.hasRemaining()) {
      throw wrongSize();
    }
    return samples.array();
  }

  private byte[] plio(ByteBuffer tile, int count) {
    ByteBuffer samples = ByteBuffer.wrap(Bytes.allocate(4L * count));
    // PLIO cannot code negative values, so unsigned 16-bit images are stored without their offset.
    int offset = stored.bits() == 16 && header.real("BZERO", 0) == 32768 ? 32768 : 0;
    new PLIOCompress.IntPLIOCompressor() {
      /** The library's own method cuts each value to 16 bits. */
      @Override
      protected void put(int index, int pixel) {
        samples.putInt(4 * index, pixel - offset);
      }
    }.decompress(tile, samples.asIntBuffer());
    return samples.array();
  }

  private byte[] hcompress(ByteBuffer tile, int count) {
    if (tile.getInt(2) < 1 || (long) tile.getInt(2) * tile.getInt(6) != count) {
      throw wrongSize();
    }
    Bytes.reserve(24.0 * count);
    long[] values = new long[count];
    new HDecompress().decompress(tile, parameter("SMOOTH", 0) != 0, values);
    // Lossy compression can overshoot the range of the image's type.
    int bits = stored.kind() == Kind.FLOAT ? 32 : Math.min(32, stored.bits());
    long least = bits == 8 ? 0 : -(1L << (bits - 1));
    long most = least + (1L << bits) - 1;
    ByteBuffer samples = ByteBuffer.wrap(Bytes.allocate(4L * count));
    for (long value : values) {
      samples.putInt((int) Math.max(least, Math.min(most, value)));
    }
    return samples.array();
  }

  private int parameter(String name, int absent) {
    for (int i = 1; header.has("ZNAME" + i); i++) {
      if (header.text("ZNAME" + i).equalsIgnoreCase(name)) {
        String value = header.text("ZVAL" + i);
        return value.equals("T")
            ? 1
            : value.equals("F") ? 0 : (int) header.real("ZVAL" + i, absent);
      }
    }
    return absent;
  }
}
