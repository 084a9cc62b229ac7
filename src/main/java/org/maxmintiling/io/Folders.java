package org.maxmintiling.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes and lists folders that other runs may be writing to at the same time. */
public final class Folders {

  private Folders() {}

  /**
   * Returns the files in a folder, sorted, following links but entering no hidden folder.
   *
   * @param unreadable is told of each place that cannot be listed
   */
  public static List<Path> files(
      Path folder, boolean recursive, BiConsumer<Path, IOException> unreadable) {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          recursive ? Integer.MAX_VALUE : 1,
          new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
              return FileNames.name(path).startsWith(".") && !path.equals(folder)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
              if (!attributes.isDirectory()) {
                files.add(path);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException cause) {
              if (!(cause instanceof NoSuchFileException
                  || cause instanceof FileSystemLoopException)) {
                unreadable.accept(path, cause);
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      unreadable.accept(folder, e);
    }
    Collections.sort(files);
    return files;
  }

  /** Returns the folders in a folder that are not hidden, or none if it cannot be listed. */
  public static List<Path> subfolders(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> Files.isDirectory(entry) && !FileNames.name(entry).startsWith("."))
          .collect(Collectors.toList());
    } catch (IOException | UncheckedIOException e) {
      return Collections.emptyList();
    }
  }

  /** Creates a folder and those above it, unless they are there. */
  public static void create(Path folder) {
    try {
      Files.createDirectories(FileNames.real(folder));
    } catch (IOException e) {
      throw FileErrors.cannot("create the folder " + FileNames.text(folder), e);
    }
  }
}
