package org.maxmintiling.fiji.action;

import ij.ImagePlus;
import ij.Macro;
import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.maxmintiling.fiji.dialog.Failures;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.options.Option;
import org.maxmintiling.work.TilingException;

/** One run of a command: telling a user from a macro or script, recording, and failing. */
public abstract class Action {

  static final String IMAGE = "image";

  private final String label;

  Action(String label) {
    this.label = label;
  }

  /** Returns the macro keys that the command takes. */
  public abstract List<String> keys();

  /** Runs with the values given, and defaults for the rest. Nothing is asked or remembered. */
  abstract void runScripted(Arguments given, Caller caller);

  /** Runs for a user. Throws {@link CancellationException} if they cancel. */
  abstract void runInteractively(Caller caller);

  /**
   * Runs the command, and reports any failure as its caller expects.
   *
   * @param inputs the values that a script has set directly, if any
   */
  public final void run(Arguments inputs, Host host) {
    boolean direct = !inputs.isEmpty();
    // With inputs set directly, any macro options are those of a command further up the stack.
    String options = direct ? null : Macro.getOptions();
    boolean scripted = direct || options != null || GraphicsEnvironment.isHeadless();
    Caller caller = new Caller(host.callingThread(), scripted);
    try {
      Installation.requireOneJar();
      if (options != null) {
        inputs.read(options, keys());
      }
      if (scripted) {
        runScripted(inputs, caller);
      } else {
        runInteractively(caller);
      }
    } catch (CancellationException e) {
      Recording.withdraw();
      host.abandon(null);
      caller.stop();
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!Failures.isExpected(e)) {
        host.logFault(e);
      }
      String message = caller.word(Failures.textOf(e));
      Recording.withdraw();
      host.abandon(direct ? message : null);
      if (!direct) {
        caller.fail(label.replace("...", ""), message);
      }
    }
  }

  /** Returns the key for the image, some more, and those of some options and switches. */
  static List<String> keysOf(
      List<String> more, Collection<Option> options, Collection<Display> switches) {
    List<String> keys = new ArrayList<>(Collections.singleton(IMAGE));
    keys.addAll(more);
    options.forEach(option -> keys.add(option.key()));
    switches.forEach(display -> keys.add(display.key()));
    return keys;
  }

  /** Runs what a user chose in a dialog, and records the call that repeats it. */
  final void runAndRecord(
      Runnable job, ImagePlus image, Map<String, String> options, Caller caller) {
    runAndRecord(job, image, current -> current, options, caller);
  }

  /** The same for a command whose macro call takes the image that the current one implies. */
  final void runAndRecord(
      Runnable job,
      ImagePlus image,
      UnaryOperator<ImagePlus> implied,
      Map<String, String> options,
      Caller caller) {
    Recording.run(
        label, job, image, () -> Recording.isImplied(image, caller.image(), implied), options);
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
