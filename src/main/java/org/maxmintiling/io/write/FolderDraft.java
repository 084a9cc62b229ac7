package org.maxmintiling.io.write;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.work.TilingException;

/**
 * A hidden folder with all its files on disk. An earlier folder steps aside whole when this one is
 * published, so the name never stands for a mixture of two runs. Nothing is ever deleted but files
 * with the names of its own.
 */
final class FolderDraft implements Draft {

  /** What file browsers leave in a folder that was looked at. */
  static final List<String> LITTER = Arrays.asList(".DS_Store", "Thumbs.db");

  private final Path folder;
  private final Path hidden;
  private final Set<String> names;
  private final Runnable lastCheck;

  private FolderDraft(Path folder, Set<String> names, Runnable lastCheck) {
    this.folder = folder;
    this.names = names;
    this.lastCheck = lastCheck;
    hidden = WholeFile.newDraftOf(folder);
  }

  /**
   * Writes the files, after clearing the drafts of killed runs. On any failure, nothing is left.
   *
   * @param lastCheck throws if what has the folder's name must not be replaced
   */
  static Draft of(Path folder, Map<String, WholeFile.Content> files, Runnable lastCheck) {
    FolderDraft draft = new FolderDraft(folder, files.keySet(), lastCheck);
    try {
      for (Path sibling : entries(folder.getParent())) {
        if (WholeFile.target(sibling).filter(folder::equals).isPresent()) {
          draft.delete(sibling);
        }
      }
      Files.createDirectory(draft.hidden);
      files.forEach((name, content) -> WholeFile.write(draft.hidden.resolve(name), content));
      return draft;
    } catch (IOException e) {
      throw draft.failure(e);
    } catch (RuntimeException | OutOfMemoryError e) {
      draft.discard();
      throw e;
    }
  }

  @Override
  public void publish() {
    lastCheck.run();
    try {
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        replaceEarlier();
      } else {
        Files.move(hidden, folder, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void replaceEarlier() throws IOException {
    Path earlier = WholeFile.newDraftOf(folder);
    Files.move(folder, earlier, StandardCopyOption.ATOMIC_MOVE);
    try {
      Files.move(hidden, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.move(earlier, folder, StandardCopyOption.ATOMIC_MOVE);
      throw e;
    }
    delete(earlier);
  }

  @Override
  public void discard() {
    delete(hidden);
  }

  /** Deletes the known files and their drafts, and then the folder if that has emptied it. */
  private void delete(Path draft) {
    if (!Files.isDirectory(draft, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try {
      for (Path entry : entries(draft)) {
        String name = FileNames.name(WholeFile.target(entry).orElse(entry));
        if (names.contains(name) || LITTER.contains(name)) {
          WholeFile.discard(entry);
        }
      }
      Files.delete(draft);
    } catch (IOException e) {
      // A hidden folder that stays does no harm, and the next run tries again.
    }
  }

  private TilingException failure(IOException cause) {
    return FileErrors.cannot("write " + FileNames.name(folder), cause);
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
