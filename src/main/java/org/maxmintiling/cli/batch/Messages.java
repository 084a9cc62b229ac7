package org.maxmintiling.cli.batch;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.maxmintiling.options.Wording;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;

/** Failures and remarks, in the words of the shell. */
public final class Messages {

  private Messages() {}

  /** Words the options in a message as flags. */
  public static String withFlags(String message) {
    return Wording.asFlags(message)
        .replace("give Java more memory", "give Java more memory with -Xmx");
  }

  public static List<String> withFlags(List<String> lines) {
    return lines.stream().map(Messages::withFlags).collect(Collectors.toList());
  }

  /** Returns one message for any failure, with no stack trace. */
  public static String of(Throwable failure) {
    if (failure instanceof TilingException) {
      return withFlags(Mention.textOf((TilingException) failure));
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of its "
          + Memory.describe((double) Runtime.getRuntime().maxMemory())
          + " of memory. Give it more with -Xmx.";
    }
    return "An internal fault stopped the work: " + failure;
  }

  /** Runs a step that reads a file, and says in any error which file that is. */
  public static <T> T naming(String file, Supplier<T> step) {
    try {
      return step.get();
    } catch (Memory.Shortage e) {
      // A batch knows it by its type, and tries again alone.
      throw e;
    } catch (TilingException e) {
      throw new TilingException(file + ": " + Mention.textOf(e), e);
    }
  }
}
