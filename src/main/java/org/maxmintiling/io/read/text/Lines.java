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
import java.util.function.DoubleConsumer;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.file.Signatures;
import org.maxmintiling.work.TilingException;

/**
 * The lines of a text file, whatever its encoding and line ends.
 *
 * <p>No code page is guessed. Bytes that are not UTF-8 become U+FFFD, which does no harm in text
 * that is not used, and can never be part of a number or match a column's name.
 *
 * <p>A table may end at a line that starts with one zero byte, under which Zeiss Elyra writes a
 * footer.
 */
final class Lines implements Closeable {

  static final int LONGEST = 1 << 24;

  private static final int PREVIEW_LINES = 1000;
  private static final int PREVIEW_CHARACTERS = 1 << 20;
  private static final int BYTES_PER_CHARACTER = 40;
  private static final char END_OF_DOS_FILE = 0x1a;

  /** Files that were joined keep theirs. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final Reader reader;
  private final char[] buffer = new char[1 << 15];
  private final Deque<String> ahead = new ArrayDeque<>();
  private final StringBuilder line = new StringBuilder();
  private final boolean mayHaveFooter;
  private boolean atFooter;
  private boolean inFooter;
  private int at;
  private int end;
  private boolean afterReturn;
  private long number;

  private Lines(InputFile file, String remedy, boolean mayHaveFooter, DoubleConsumer shareRead)
      throws IOException {
    this.mayHaveFooter = mayHaveFooter;
    Charset charset = charset(file);
    String head = new String(file.head(), charset);
    Signatures.requireText(file, head, isBinary(head), remedy);
    reader = new InputStreamReader(file.open(shareRead), charset);
  }

  /**
   * Opens a text image, or refuses a file that is not text.
   *
   * @param remedy what the user should bring instead, as a sentence
   */
  static Lines ofImage(InputFile file, String remedy) throws IOException {
    return new Lines(file, remedy, false, share -> {});
  }

  /** Opens a table as {@link #ofImage} does, and tells how much of the file has been read. */
  static Lines ofTable(InputFile file, String remedy, DoubleConsumer shareRead) throws IOException {
    return new Lines(file, remedy, true, shareRead);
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

  private boolean isBinary(String head) {
    String text = mayHaveFooter ? head.split("[\r\n]\0", 2)[0] : head;
    // One stray byte under a line of text is damage, which gets its own message.
    String firstLine = text.split("[\r\n]", 2)[0];
    return controlsIn(firstLine) > 0 || controlsIn(text) > 1;
  }

  private static long controlsIn(String text) {
    return text.chars().filter(c -> c < '\t').count();
  }

  /** Returns the first lines without using them up. */
  List<String> preview() throws IOException {
    long characters = 0;
    while (ahead.size() < PREVIEW_LINES && (characters < PREVIEW_CHARACTERS || ahead.size() < 3)) {
      String next = readLine();
      if (next == null) {
        break;
      }
      ahead.add(next);
      characters += next.length();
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

  /** Goes on to the lines of the footer, if any, once {@link #next} has given null. */
  void enterFooter() {
    atFooter = false;
    inFooter = true;
    number--;
  }

  private String readLine() throws IOException {
    line.setLength(0);
    while (!atFooter && (at < end || fill(line.length()))) {
      int start = at;
      while (at < end && buffer[at] > END_OF_DOS_FILE && buffer[at] != BYTE_ORDER_MARK) {
        at++;
      }
      if (at > start) {
        afterReturn = false;
        if (line.length() == 0 && at < end && buffer[at] == '\n') {
          return new String(buffer, start, at++ - start);
        }
        line.append(buffer, start, at - start);
      } else if (endsLine(buffer[at++])) {
        return line.toString();
      }
    }
    return line.length() == 0 ? null : line.toString();
  }

  /** Takes a character that may be more than a part of the line. */
  private boolean endsLine(char c) throws IOException {
    boolean secondHalf = afterReturn && c == '\n';
    afterReturn = c == '\r';
    if (c == '\r' || c == '\n') {
      return !secondHalf;
    }
    if (c == 0 && !inFooter) {
      // A crash leaves zero bytes in runs.
      boolean alone = (at == end && !fill(0)) || buffer[at] != 0;
      if (!mayHaveFooter || line.length() > 0 || !alone) {
        throw Refusals.damaged("its text is broken off by zero bytes");
      }
      atFooter = true;
    } else if (c != BYTE_ORDER_MARK && c != END_OF_DOS_FILE) {
      line.append(c);
    }
    return false;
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
