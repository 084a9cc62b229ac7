package org.maxmintiling.io.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.work.TilingException;

/** Writes a hidden draft beside a file, and gives it the file's name once it is safely on disk. */
public final class WholeFile {

  private static final Pattern DRAFT =
      Pattern.compile("\\.(.+)\\.[0-9a-f]{8}\\.part", Pattern.DOTALL);
  private static final int BUFFER = 1 << 16;

  private WholeFile() {}

  /** Writes or replaces a file. On any failure, an earlier file of that name is left as it was. */
  public static void write(Path file, Content content) {
    Draft draft = draft(file, content);
    try {
      draft.publish();
    } finally {
      draft.discard();
    }
  }

  /** Writes a file's bytes under a hidden name. On any failure, nothing is left of them. */
  static Draft draft(Path file, Content content) {
    FileDraft draft = new FileDraft(file);
    try {
      draft.fill(content);
      return draft;
    } catch (RuntimeException | OutOfMemoryError e) {
      draft.discard();
      throw e;
    }
  }

  /** Returns a new hidden name beside a file or folder. */
  static Path newDraftOf(Path file) {
    int random = ThreadLocalRandom.current().nextInt();
    return FileNames.resolve(
        file.getParent(),
        String.format(Locale.ROOT, ".%s.%08x.part", FileNames.name(file), random));
  }

  /** Returns the file that a draft, such as a killed run leaves behind, was meant to become. */
  public static Optional<Path> target(Path draft) {
    Matcher name = DRAFT.matcher(FileNames.name(draft));
    return name.matches()
        ? Optional.of(FileNames.resolve(draft.getParent(), name.group(1)))
        : Optional.empty();
  }

  /** Deletes a file that does no harm if it stays. */
  public static void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // The failure that matters, if there is one, is already on its way to the user.
    }
  }

  /** Produces a file's bytes, and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    /** Writes all bytes. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** The hidden file, and the name that it is to get. */
  private static final class FileDraft implements Draft {
    private final Path file;
    private final Path hidden;

    FileDraft(Path file) {
      this.file = file;
      hidden = newDraftOf(file);
    }

    void fill(Content content) {
      try (FileChannel channel =
          FileChannel.open(hidden, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      } catch (IOException e) {
        throw failure(e);
      } catch (UncheckedIOException e) {
        throw failure(e.getCause());
      }
    }

    @Override
    public void publish() {
      try {
        Files.move(hidden, file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw failure(e);
      }
    }

    @Override
    public void discard() {
      WholeFile.discard(hidden);
    }

    private TilingException failure(IOException cause) {
      return FileErrors.cannot("write " + FileNames.name(file), cause);
    }
  }
}
