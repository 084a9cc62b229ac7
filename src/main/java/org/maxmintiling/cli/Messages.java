package org.maxmintiling.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.maxmintiling.options.Wording;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Failures and remarks, in the words of the shell. */
final class Messages {

  private Messages() {}

  /** Words the options in a message as flags. */
  static String withFlags(String message) {
    return Wording.asFlags(message)
        .replace("give Java more memory", "give Java more memory with -Xmx");
  }

  static List<String> withFlags(List<String> lines) {
    return lines.stream().map(Messages::withFlags).collect(Collectors.toList());
  }

  /** Returns one message for any failure, with no stack trace. */
  static String of(Throwable failure) {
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

  /** Runs a step that comes before any work, in which a refusal means a wrong call. */
  static <T> T checkCall(CommandSpec command, Supplier<T> step) {
    try {
      return step.get();
    } catch (TilingException e) {
      throw new ParameterException(command.commandLine(), of(e), e);
    }
  }
}
