package org.maxmintiling.io.read.file;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is written in terms of reading many bytes at once. */
public abstract class BlockStream extends InputStream {

  @Override
  public abstract int read(byte[] into, int at, int most) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 1 ? -1 : one[0] & 0xff;
  }
}
