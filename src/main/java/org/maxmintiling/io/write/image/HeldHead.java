package org.maxmintiling.io.write.image;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** A stream that holds back its first bytes until they have been edited. */
final class HeldHead extends OutputStream {

  private final OutputStream out;
  private final byte[] head;
  private final Consumer<byte[]> editor;
  private long length;

  HeldHead(OutputStream out, int headLength, Consumer<byte[]> editor) {
    this.out = out;
    this.head = new byte[headLength];
    this.editor = editor;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int at, int count) throws IOException {
    int held = (int) Math.max(0, Math.min(count, head.length - length));
    if (held > 0) {
      System.arraycopy(bytes, at, head, (int) length, held);
      if (length + held == head.length) {
        release(head.length);
      }
    }
    out.write(bytes, at + held, count - held);
    length += count;
  }

  /** Passes on a head that was never filled, and returns the length of all that was written. */
  long finish() throws IOException {
    if (length < head.length) {
      release((int) length);
    }
    return length;
  }

  private void release(int count) throws IOException {
    editor.accept(head);
    out.write(head, 0, count);
  }
}
