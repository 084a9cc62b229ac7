package org.maxmintiling.io.read.tiff;

import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;
import org.maxmintiling.io.read.file.BlockStream;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.work.TilingException;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;
import org.tukaani.xz.XZIOException;

/**
 * Expands LZMA or Zstandard, and turns a library's many ways of failing on bad data into one
 * refusal.
 */
final class LibraryStream extends BlockStream {

  /** Enough for the dictionary of the strongest preset. */
  private static final int XZ_KILOBYTES = 66 << 10;

  private final InputStream decoder;

  private LibraryStream(InputStream decoder) {
    this.decoder = decoder;
  }

  static InputStream zstandard(InputStream stored) throws IOException {
    try {
      return new LibraryStream(
          new ZstdInputStreamNoFinalizer(stored, RecyclingBufferPool.INSTANCE));
    } catch (LinkageError e) {
      throw new TilingException(
          "The Zstandard library cannot be loaded on this system. Point java.io.tmpdir at a folder that allows programs, or save the image with another compression.",
          e);
    }
  }

  static InputStream lzma(InputStream stored) throws IOException {
    try {
      return new LibraryStream(
          new SingleXZInputStream(stored, XZ_KILOBYTES, BasicArrayCache.getInstance()));
    } catch (XZIOException e) {
      throw Refusals.undecodable("a strip or tile", e);
    }
  }

  @Override
  public int read(byte[] into, int at, int most) {
    try {
      return decoder.read(into, at, most);
    } catch (IOException e) {
      throw Refusals.undecodable("a strip or tile", e);
    }
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
