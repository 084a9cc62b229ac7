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

/** Writes a hidden draft beside a file, and gives it the file's name once it is safely on disk. */
public final class WholeFile {

  private static final Pattern DRAFT =
      Pattern.compile("\\.(.+)\\.[0-9a-f]{8}\\.part", Pattern.DOTALL);
  private static final int BUFFER = 1 << 16;

  private WholeFile() {}

  /** Writes or replaces a file. On any failure, an earlier file of that name is left as it was. */
  public static void write(Path file, Content content) {
    String name = FileNames.name(file);
    String draftName =
        String.format(Locale.ROOT, ".%s.%08x.part", name, ThreadLocalRandom.current().nextInt());
    Path draft = FileNames.resolve(file.getParent(), draftName);
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileErrors.cannot("write " + name, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannot("write " + name, e.getCause());
    } finally {
      discard(draft);
    }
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
}
