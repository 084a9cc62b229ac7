package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.io.InputStream;
import org.maxmintiling.io.read.file.Refusals;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;
import org.tukaani.xz.XZIOException;

/** Expands LZMA, and turns the decoder's many ways of failing on bad data into one refusal. */
final class XzStream extends BlockStream {

  /** Enough for the dictionary of the strongest preset. */
  private static final int XZ_KILOBYTES = 66 << 10;

  private final InputStream decoder;

  private XzStream(InputStream decoder) {
    this.decoder = decoder;
  }

  static InputStream open(InputStream stored) throws IOException {
    try {
      return new XzStream(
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
