package org.maxmintiling.io.write;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;

/**
 * Writes a folder as a hidden draft, and gives it its name once all its files are on disk. An
 * earlier folder steps aside whole, so the name never stands for a mixture of two runs.
 */
final class WholeFolder {

  private WholeFolder() {}

  /**
   * Writes or replaces a folder. On any failure, an earlier one is left as it was. Nothing is ever
   * deleted but files of these names.
   *
   * @param lastCheck throws if what is there must not be replaced
   */
  static void write(Path folder, Map<String, WholeFile.Content> files, Runnable lastCheck) {
    Path draft = newDraftOf(folder);
    try {
      for (Path sibling : entries(folder.getParent())) {
        if (WholeFile.target(sibling).filter(folder::equals).isPresent()) {
          discard(sibling, files.keySet());
        }
      }
      Files.createDirectory(draft);
      files.forEach((name, content) -> WholeFile.write(draft.resolve(name), content));
      lastCheck.run();
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        discard(swap(draft, folder), files.keySet());
      } else {
        Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write " + FileNames.name(folder), e);
    } finally {
      discard(draft, files.keySet());
    }
  }

  /** Puts the draft in a folder's place, and returns where that folder went. */
  private static Path swap(Path draft, Path folder) throws IOException {
    Path earlier = newDraftOf(folder);
    Files.move(folder, earlier, StandardCopyOption.ATOMIC_MOVE);
    try {
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.move(earlier, folder, StandardCopyOption.ATOMIC_MOVE);
      throw e;
    }
    return earlier;
  }

  private static Path newDraftOf(Path folder) {
    int random = ThreadLocalRandom.current().nextInt();
    return FileNames.resolve(
        folder.getParent(),
        String.format(Locale.ROOT, ".%s.%08x.part", FileNames.name(folder), random));
  }

  /** Deletes the named files and their drafts, and then the folder if that has emptied it. */
  private static void discard(Path folder, Collection<String> names) {
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try {
      for (Path entry : entries(folder)) {
        if (names.contains(FileNames.name(WholeFile.target(entry).orElse(entry)))) {
          WholeFile.discard(entry);
        }
      }
      Files.delete(folder);
    } catch (IOException e) {
      // A hidden folder that stays does no harm, and the next run tries again.
    }
  }

  /** Returns the files and folders in a folder. */
  static List<Path> entries(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    }
    return entries;
  }
}
