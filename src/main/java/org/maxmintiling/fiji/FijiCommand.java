package org.maxmintiling.fiji;

import ij.ImagePlus;
import java.lang.reflect.Field;
import org.maxmintiling.fiji.action.Action;
import org.maxmintiling.fiji.action.Arguments;
import org.maxmintiling.fiji.action.Host;
import org.scijava.ItemIO;
import org.scijava.command.ContextCommand;
import org.scijava.convert.ConvertService;
import org.scijava.log.LogService;
import org.scijava.plugin.Parameter;
import org.scijava.thread.ThreadService;
import org.scijava.util.ClassUtils;

/**
 * What our SciJava commands share: handing their inputs to an {@link Action}.
 *
 * <p>A command has an input field for each macro key, which is read by reflection. They are
 * declared as text, and images as objects, because SciJava turns a value that it cannot convert
 * into 0, false or nothing without an error. See also {@link CallPreprocessor}.
 */
abstract class FijiCommand extends ContextCommand {

  static final String MENU = "MAX-MIN Tiling";

  private Arguments arguments;

  /** Notes the inputs that a script has set, before Fiji adds its own reading of macro options. */
  final void captureInputs() {
    if (arguments != null) {
      return;
    }
    arguments = new Arguments();
    for (Field field : ClassUtils.getAnnotatedFields(getClass(), Parameter.class)) {
      boolean isOurs = FijiCommand.class.isAssignableFrom(field.getDeclaringClass());
      if (isOurs && field.getAnnotation(Parameter.class).type() == ItemIO.INPUT) {
        arguments.put(field.getName(), asImage(ClassUtils.getValue(field, this)));
      }
    }
  }

  /** Runs an action on the inputs, and returns it. */
  final <T extends Action> T perform(T action) {
    captureInputs();
    action.run(arguments, new SciJavaHost());
    return action;
  }

  /** Returns an input as an ImagePlus if SciJava can make it one, as it can a Dataset. */
  private Object asImage(Object input) {
    if (input == null || input instanceof CharSequence || input instanceof Number) {
      return input;
    }
    ImagePlus image = context().service(ConvertService.class).convert(input, ImagePlus.class);
    return image == null ? input : image;
  }

  /** Fiji, which runs a command on a pool thread and logs to its console. */
  private final class SciJavaHost implements Host {
    @Override
    public Thread callingThread() {
      Thread parent = context().service(ThreadService.class).getParent(Thread.currentThread());
      return parent == null ? Thread.currentThread() : parent;
    }

    @Override
    public void logFault(Throwable failure) {
      context().service(LogService.class).error(failure);
    }

    @Override
    public void abandon(String reason) {
      if (reason != null) {
        context().service(LogService.class).error(reason);
      }
      cancel(reason);
    }
  }
}
