package org.maxmintiling.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.maxmintiling.work.TilingException;

/** The file system's failures in words; Java's own messages often give the path alone. */
public final class FileErrors {

  private FileErrors() {}

  /** Returns an error of the form "Cannot ACTION: REASON." */
  public static TilingException cannot(String action, IOException cause) {
    return new TilingException("Cannot " + action + ": " + reason(cause) + ".", cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason =
        cause instanceof FileSystemException
            ? ((FileSystemException) cause).getReason()
            : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
