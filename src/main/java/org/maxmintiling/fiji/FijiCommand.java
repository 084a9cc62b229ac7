package org.maxmintiling.fiji;

import ij.ImagePlus;
import ij.Macro;
import java.awt.GraphicsEnvironment;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.maxmintiling.fiji.dialog.Failures;
import org.maxmintiling.work.TilingException;
import org.scijava.ItemIO;
import org.scijava.command.ContextCommand;
import org.scijava.convert.ConvertService;
import org.scijava.log.LogService;
import org.scijava.plugin.Parameter;
import org.scijava.thread.ThreadService;
import org.scijava.util.ClassUtils;

/**
 * What our commands share: telling a user from a macro or script, recording, and failing.
 *
 * <p>A command's macro keys are the names of its input fields, which are read by reflection. They
 * are declared as text, and images as objects, because SciJava turns a value that it cannot convert
 * into 0, false or nothing without an error. See also {@link CallPreprocessor}.
 */
abstract class FijiCommand extends ContextCommand {

  static final String MENU = "Plugins>MAX-MIN Tiling>";
  static final String IMAGE = "image";

  private final String label;
  private Arguments arguments;

  FijiCommand(String label) {
    this.label = label;
  }

  /** Runs with the values given, and defaults for the rest. Nothing is asked or remembered. */
  abstract void runScripted(Arguments given, Caller caller);

  /** Runs for a user. Throws {@link CancellationException} if they cancel. */
  abstract void runInteractively(Caller caller);

  /** Notes the inputs that a script has set, before Fiji adds its own reading of macro options. */
  final void captureInputs() {
    if (arguments != null) {
      return;
    }
    arguments = new Arguments();
    for (Field field : getClass().getDeclaredFields()) {
      Parameter parameter = field.getAnnotation(Parameter.class);
      if (parameter != null && parameter.type() == ItemIO.INPUT) {
        arguments.declare(field.getName(), asImage(ClassUtils.getValue(field, this)));
      }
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
      String message = caller.word(explain(e));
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
    Recording.withdraw();
    cancel(reason);
  }

  private String explain(Throwable failure) {
    if (!Failures.isExpected(failure)) {
      context().service(LogService.class).error(failure);
    }
    return Failures.textOf(failure);
  }

  /** Returns an input as an ImagePlus if SciJava can make it one, as it can a Dataset. */
  private Object asImage(Object input) {
    if (input == null || input instanceof CharSequence || input instanceof Number) {
      return input;
    }
    ImagePlus image = context().service(ConvertService.class).convert(input, ImagePlus.class);
    return image == null ? input : image;
  }

  /** Runs what a user chose in a dialog, and records the call that repeats it. */
  final void runAndRecord(
      Runnable job, ImagePlus image, Map<String, String> options, Caller caller) {
    Recording.run(label, job, image, options, caller);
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
