package org.maxmintiling.fiji.dialog;

import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;

/** What a user is told of a failure, in a dialog or a message box. */
public final class Failures {

  private Failures() {}

  /** Returns whether a failure is one of the input or of memory, and not a fault of ours. */
  public static boolean isExpected(Throwable failure) {
    return failure instanceof TilingException || failure instanceof OutOfMemoryError;
  }

  /** Returns the message, in which each {@link Mention} of an option is still to be worded. */
  public static String textOf(Throwable failure) {
    if (failure instanceof TilingException) {
      return Mention.textOf((TilingException) failure);
    }
    return failure instanceof OutOfMemoryError
        ? "Memory ran out. Close other images, ask for fewer tiles, or give Fiji more memory."
        : "An unexpected error occurred: " + failure + ".";
  }
}
