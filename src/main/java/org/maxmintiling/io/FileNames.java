package org.maxmintiling.io;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Paths to and from text, also under the C locale. There, older Java runtimes replace every letter
 * outside ASCII in arguments and file names; but a path keeps its bytes, and so does its URI.
 */
public final class FileNames {

  private static final char LOST = (char) 0xfffd;
  private static final Path PROCESS = Paths.get("/proc/self");

  private FileNames() {}

  /** Returns whether the locale knows ASCII alone. Names are then taken to be UTF-8. */
  public static boolean isAsciiLocale() {
    String encoding = System.getProperty("sun.jnu.encoding", "");
    return encoding.equals("ANSI_X3.4-1968") || encoding.equals("US-ASCII");
  }

  /** Returns a program's arguments with any letters that the locale lost, where Linux has them. */
  public static String[] recover(String[] args) {
    if (!isAsciiLocale() || String.join("", args).indexOf(LOST) < 0) {
      return args;
    }
    try {
      String line =
          new String(Files.readAllBytes(PROCESS.resolve("cmdline")), StandardCharsets.UTF_8);
      String[] all = line.split("\0", -1);
      int end = all.length - 1;
      return end > args.length ? Arrays.copyOfRange(all, end - args.length, end) : args;
    } catch (IOException e) {
      return args;
    }
  }

  /** Returns the absolute path for what a user typed. */
  public static Path path(String text) {
    Path base = Paths.get("").toAbsolutePath();
    if (isAsciiLocale() && System.getProperty("user.dir").indexOf(LOST) >= 0) {
      base = real(PROCESS.resolve("cwd"));
    }
    return resolve(base, text);
  }

  /** Returns the path of a name, or of a relative or absolute path, seen from a folder. */
  public static Path resolve(Path folder, String text) {
    if (!isAsciiLocale() || text.chars().allMatch(c -> c < 0x80)) {
      return folder.resolve(text);
    }
    Path path = text.startsWith("/") ? folder.getRoot() : folder;
    for (String name : text.split("/", -1)) {
      StringBuilder uri = new StringBuilder("file:///");
      for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
        uri.append(String.format(Locale.ROOT, "%%%02X", b & 0xff));
      }
      path =
          name.isEmpty() ? path : path.resolve(Paths.get(URI.create(uri.toString())).getFileName());
    }
    return path;
  }

  /** Returns a path as text, with a slash between its names on every system. */
  public static String text(Path path) {
    List<String> names = new ArrayList<>();
    for (Path name : path) {
      boolean lost = name.toString().indexOf(LOST) >= 0;
      names.add(
          lost
              ? PROCESS.getRoot().resolve(name).toUri().getPath().replace("/", "")
              : name.toString());
    }
    return (path.isAbsolute() ? path.getRoot().toString() : "") + String.join("/", names);
  }

  /** Returns a file's own name. */
  public static String name(Path file) {
    return file.getFileName() == null ? "" : text(file.getFileName());
  }

  /** Returns a path with its links followed as far as it exists, so that aliases compare equal. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.getParent() == null
          ? path
          : real(path.getParent()).resolve(path.getFileName()).normalize();
    }
  }
}
