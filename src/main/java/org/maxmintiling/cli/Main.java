package org.maxmintiling.cli;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.options.RunLog;
import org.maxmintiling.work.TilingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code maxmin-tiling} command. */
@Command(
    name = "maxmin-tiling",
    description =
        "Bins images and point tables into rectangles that each hold enough signal, and maps what they hold.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:All went well.",
      "1:An input failed; the others finished.",
      "2:A wrong call."
    })
public final class Main {

  static final String COMPANION_HELP =
      "%nFILE[NAME], FILE[NAME,VERSION] or FILE[2] picks a unit of a FITS file, or a series of an OME-TIFF. In a companion file"
          + " (ROI, mask, objects, noise, flags and so on), [NAME] alone is that unit of each"
          + " input, and {name} is each input's name without its ending.";

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // No flag takes a date or a Groovy closure, and picocli is slow to look for them.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(FileNames.recover(args), writer(System.out), writer(System.err)));
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    WarmUp warmUp = new WarmUp();
    warmUp.start();
    return commandsFor(args)
        .registerConverter(Path.class, FileNames::path)
        .setExpandAtFiles(false)
        .setExecutionStrategy(
            parsed -> {
              warmUp.awaitImageJ();
              return new CommandLine.RunLast().execute(parsed);
            })
        .setOut(out)
        .setErr(err)
        .setParameterExceptionHandler((e, given) -> wrongCall(e, err))
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              err.println("Error: " + Messages.of(e));
              return ExitCode.SOFTWARE;
            })
        .execute(args);
  }

  /** Building a command's flags takes a while, so a call that names one gets no others. */
  private static CommandLine commandsFor(String[] args) {
    List<Class<?>> all = Arrays.asList(MappingCommand.class, TileCommand.class, ApplyCommand.class);
    List<Class<?>> named = new ArrayList<>(all);
    named.removeIf(
        command ->
            args.length == 0 || !command.getAnnotation(Command.class).name().equals(args[0]));
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? all : named)
        .forEach(command -> line.addSubcommand(new CommandLine(command)));
    return line;
  }

  /** Runs a step that comes before any work, in which a refusal means a wrong call. */
  static <T> T checkCall(CommandSpec command, Supplier<T> step) {
    try {
      return step.get();
    } catch (TilingException e) {
      throw new ParameterException(command.commandLine(), Messages.of(e), e);
    }
  }

  private static int wrongCall(ParameterException e, PrintWriter err) {
    err.println("Error: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  private static PrintWriter writer(PrintStream stream) {
    Charset charset = FileNames.isAsciiLocale() ? StandardCharsets.UTF_8 : Charset.defaultCharset();
    return new PrintWriter(new OutputStreamWriter(stream, charset), true);
  }

  /** Answers {@code --version}. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"maxmin-tiling " + RunLog.version()};
    }
  }
}
