package org.maxmintiling.io.read.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.file.Signatures;
import org.maxmintiling.work.TilingException;

/**
 * The lines of a text file, whatever its encoding and line ends.
 *
 * <p>No code page is guessed. Bytes that are not UTF-8 become {@link #UNDECODED}, which does no
 * harm in text that is not used, and can never be part of a number or match a column's name.
 */
final class Lines implements Closeable {

  static final char UNDECODED = '\uFFFD';
  static final int LONGEST = 1 << 24;

  private static final int PREVIEW_LINES = 1000;
  private static final int PREVIEW_CHARACTERS = 1 << 20;
  private static final int BYTES_PER_CHARACTER = 40;
  private static final char END_OF_DOS_FILE = 0x1a;

  private final Reader reader;
  private final char[] buffer = new char[1 << 15];
  private final Deque<String> ahead = new ArrayDeque<>();
  private int at;
  private int end;
  private boolean afterReturn;
  private long number;

  /**
   * Opens a file, or refuses one that is not text.
   *
   * @param remedy what the user should bring instead, as a sentence
   */
  Lines(InputFile file, String remedy) throws IOException {
    String foreign = Signatures.foreign(file);
    Charset charset = charset(file);
    if (foreign != null || isBinary(new String(file.head(), charset))) {
      throw new TilingException(
          (foreign == null ? "The file's format is not known" : "The file is " + foreign)
              + ". "
              + remedy);
    }
    reader = new InputStreamReader(file.open(), charset);
  }

  private static Charset charset(InputFile file) {
    if (file.startsWith("\377\376\0\0") || file.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (file.startsWith("\377\376") || file.startsWith("\376\377")) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows in the zero half of each digit and delimiter.
    byte[] head = file.head();
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean isBinary(String head) {
    return head.chars().anyMatch(c -> c < '\t');
  }

  /** Returns the first lines without using them up. */
  List<String> preview() throws IOException {
    long characters = 0;
    while (ahead.size() < PREVIEW_LINES && (characters < PREVIEW_CHARACTERS || ahead.size() < 3)) {
      String line = readLine();
      if (line == null) {
        break;
      }
      ahead.add(line);
      characters += line.length();
    }
    return new ArrayList<>(ahead);
  }

  /** Returns the next line without its end, or null after the last. */
  String next() throws IOException {
    number++;
    return ahead.isEmpty() ? readLine() : ahead.remove();
  }

  /** Returns the number, from 1, of the line that {@link #next} gave last. */
  long number() {
    return number;
  }

  private String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    while (at < end || fill(line.length())) {
      char c = buffer[at++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c == '\r' || (c == '\n' && !secondHalf)) {
        return line.toString();
      }
      if (c == 0) {
        throw Refusals.damaged("its text is broken off by zero bytes");
      }
      // Files that were joined keep their byte-order marks.
      if (!secondHalf && c != '\uFEFF' && c != END_OF_DOS_FILE) {
        line.append(c);
      }
    }
    return line.length() == 0 ? null : line.toString();
  }

  private boolean fill(int lineLength) throws IOException {
    if (lineLength > LONGEST) {
      throw new TilingException(
          "A line has more than 16,777,216 characters, which is the limit. "
              + "Save the data with a line for each row.");
    }
    // A line takes many times its length once it is split into cells.
    Bytes.reserve((double) lineLength * BYTES_PER_CHARACTER);
    at = 0;
    end = Math.max(0, reader.read(buffer));
    return end > 0;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
