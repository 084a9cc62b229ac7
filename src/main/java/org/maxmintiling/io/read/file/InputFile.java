package org.maxmintiling.io.read.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.DoubleConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.work.TilingException;

/** A file that exists and is not empty, with its content seen through gzip if it is gzipped. */
public final class InputFile {

  /** The most bytes that one byte of a Deflate stream can stand for. */
  public static final int DEFLATE_RATIO = 1032;

  private static final int HEAD = 512;
  private static final int BUFFER = 1 << 16;

  private final Path path;
  private final long size;
  private final boolean gzipped;
  private final byte[] head;

  /** Makes something of a file. */
  public interface Parser<T> {
    /** Returns what the file holds. */
    T parse(InputFile file) throws IOException;
  }

  private InputFile(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new TilingException(
          (attributes.isDirectory() ? "This is a folder" : "This is a pipe or a device")
              + ". Name a file.");
    }
    this.path = path;
    size = attributes.size();
    byte[] stored = Bytes.head(Files.newInputStream(path), HEAD);
    gzipped = stored.length >= 2 && stored[0] == 0x1f && stored[1] == (byte) 0x8b;
    head = gzipped ? Bytes.head(open(), HEAD) : stored;
    if (head.length == 0) {
      throw new TilingException("The file is empty. Copy or export it again.");
    }
  }

  /** Runs a parser on a file, and turns every failure of input into a message for the user. */
  public static <T> T read(Path path, Parser<T> parser) {
    try {
      return parser.parse(new InputFile(path));
    } catch (NoSuchFileException e) {
      throw new TilingException("There is no such file. Check its name and folder.", e);
    } catch (AccessDeniedException e) {
      throw new TilingException("The file may not be read. Check its permissions.", e);
    } catch (EOFException e) {
      throw Refusals.truncated();
    } catch (ZipException e) {
      throw Refusals.undecodable("its compressed data", e);
    } catch (IOException e) {
      String reason =
          e instanceof FileSystemException ? ((FileSystemException) e).getReason() : e.getMessage();
      throw new TilingException(
          "The file cannot be read"
              + (reason == null ? "" : " (" + reason + ")")
              + ". Check its path and its disk, and try again.",
          e);
    }
  }

  /** Returns where the file is. */
  public Path path() {
    return path;
  }

  /** Returns the file's name without its folder. */
  public String name() {
    return FileNames.name(path);
  }

  /** Returns whether the file is gzipped. */
  public boolean gzipped() {
    return gzipped;
  }

  /** Returns a length that the content cannot exceed. */
  public double capacity() {
    return gzipped ? (double) size * DEFLATE_RATIO : (double) size;
  }

  /** Returns the first few hundred bytes of the content. */
  public byte[] head() {
    return head.clone();
  }

  /** Returns whether the content starts with these bytes, given as ISO 8859-1 text. */
  public boolean startsWith(String signature) {
    for (int i = 0; i < signature.length(); i++) {
      if (i == head.length || head[i] != (byte) signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Opens the content from its start. */
  public InputStream open() throws IOException {
    return open(share -> {});
  }

  /** Opens the content from its start, and reports the share of the file that has been read. */
  public InputStream open(DoubleConsumer shareRead) throws IOException {
    InputStream stored =
        new FilterInputStream(Files.newInputStream(path)) {
          private long done;

          @Override
          public int read(byte[] into, int at, int most) throws IOException {
            int count = super.read(into, at, most);
            advance(Math.max(0, count));
            return count;
          }

          @Override
          public long skip(long most) throws IOException {
            long count = super.skip(most);
            advance(count);
            return count;
          }

          private void advance(long count) {
            done += count;
            shareRead.accept(Math.min(1, (double) done / size));
          }
        };
    InputStream in = new BufferedInputStream(stored, BUFFER);
    try {
      return gzipped ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }
}
