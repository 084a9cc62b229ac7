package org.maxmintiling.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.maxmintiling.work.TilingException;
import org.scijava.command.ContextCommand;
import org.scijava.convert.ConvertService;
import org.scijava.log.LogService;
import org.scijava.thread.ThreadService;

/**
 * What our commands share: telling a user from a macro or script, recording, and failing.
 *
 * <p>Inputs are declared as text, and images as objects, because SciJava turns a value that it
 * cannot convert into 0, false or nothing without an error. See also {@link CallPreprocessor}.
 */
abstract class FijiCommand extends ContextCommand {

  static final String MENU = "Plugins>MAX-MIN Tiling>";
  static final String IMAGE = "image";

  private final String label;
  private Arguments arguments;

  FijiCommand(String label) {
    this.label = label;
  }

  /** Declares every key, with the value that a script has set. */
  abstract Arguments inputs();

  /** Runs with the values given, and defaults for the rest. Nothing is asked or remembered. */
  abstract void runScripted(Arguments given, Caller caller);

  /** Runs for a user. Throws {@link CancellationException} if they cancel. */
  abstract void runInteractively(Caller caller);

  /** Notes the inputs that a script has set, before Fiji adds its own reading of macro options. */
  final void captureInputs() {
    if (arguments == null) {
      arguments = inputs();
    }
  }

  @Override
  public final void run() {
    captureInputs();
    boolean direct = !arguments.isEmpty();
    // With inputs set directly, any macro options are those of a command further up the stack.
    String options = direct ? null : Macro.getOptions();
    boolean scripted = direct || options != null || GraphicsEnvironment.isHeadless();
    Caller caller = new Caller(context().service(ThreadService.class), scripted);
    try {
      if (options != null) {
        arguments.read(options);
      }
      if (scripted) {
        runScripted(arguments, caller);
      } else {
        runInteractively(caller);
      }
    } catch (CancellationException e) {
      abandon(null);
      caller.stop();
    } catch (RuntimeException | OutOfMemoryError e) {
      String message = explain(e);
      if (direct) {
        context().service(LogService.class).error(message);
        abandon(message);
      } else {
        abandon(null);
        caller.fail(label.replace("...", ""), message);
      }
    }
  }

  private void abandon(String reason) {
    // ImageJ would otherwise record the command, with no options.
    Recorder.setCommand(null);
    cancel(reason);
  }

  private String explain(Throwable failure) {
    if (failure instanceof TilingException) {
      return failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "Memory ran out. Close other images, ask for fewer tiles, or give Fiji more memory.";
    }
    context().service(LogService.class).error(failure);
    return "An unexpected error occurred: " + failure + ". The Console has the details.";
  }

  /** Returns an input as an ImagePlus if SciJava can make it one, as it can a Dataset. */
  final Object asImage(Object input) {
    if (input == null || input instanceof CharSequence || input instanceof Number) {
      return input;
    }
    ImagePlus image = context().service(ConvertService.class).convert(input, ImagePlus.class);
    return image == null ? input : image;
  }

  /**
   * Runs what a user chose in a dialog, and gives the Recorder, if it is open, the call that
   * repeats it. The call names the image only if it is not the current one, so as to suit others
   * too.
   */
  final void runAndRecord(
      Runnable job, ImagePlus image, Map<String, String> options, Caller caller) {
    boolean current = caller.image().equals(image);
    job.run();
    if (!Recorder.record || IJ.isMacro()) {
      return;
    }
    // Commands that were run while the dialog was open have displaced this one.
    Recorder.setCommand(label);
    if (!current) {
      Recorder.recordOption(IMAGE, Recorder.fixString(image.getTitle()));
    }
    options.forEach(
        (key, value) -> {
          if (value.isEmpty()) {
            Recorder.recordOption(key);
          } else {
            Recorder.recordOption(key, Recorder.fixString(value));
          }
        });
    Recorder.saveCommand();
  }

  /** Reads an image while no other command can change it. */
  static <T> T locked(ImagePlus image, Supplier<T> job) {
    if (!image.lockSilently()) {
      throw new TilingException(
          image.getTitle() + " is in use by another command. Wait until that has finished.");
    }
    try {
      return job.get();
    } finally {
      image.unlock();
    }
  }
}
