package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.Window;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.maxmintiling.fiji.dialog.EventThread;

/** Gives the Recorder, if it is open, the call that repeats what a user chose in a dialog. */
final class Recording {

  private static final long ACTIVATION_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final int POLL_MILLIS = 5;

  private Recording() {}

  /**
   * Takes back the command that ImageJ has announced to the Recorder. It would be written with no
   * options as soon as any SciJava command ends, such as one that is run while our dialog is open.
   */
  static void withdraw() {
    Recorder.setCommand(null);
  }

  /**
   * Runs a job and records its call, which names the image only where it has to, so as to suit
   * others too.
   *
   * @param options the value of each key; an empty one stands for a bare key
   */
  static void run(
      String label,
      Runnable job,
      ImagePlus image,
      BooleanSupplier isImplied,
      Map<String, String> options) {
    if (!Recorder.record || IJ.isMacro()) {
      job.run();
      return;
    }
    // With no command under way, the Recorder would select each result before the call makes it.
    Recorder.setCommand(label);
    boolean implied = isImplied.getAsBoolean();
    job.run();
    // Commands that were run meanwhile have displaced this one.
    Recorder.setCommand(label);
    if (!implied) {
      Recorder.recordOption(Action.IMAGE, Recorder.fixString(image.getTitle()));
    } else if (Recorder.scriptMode()) {
      // The Recorder writes imp only for a command that has updated whichever image is current.
      Recorder.getInstance().imageUpdated(WindowManager.getCurrentImage());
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

  /**
   * Waits, while the Recorder is on, until a new window is in front. If that came after the call
   * was written, the Recorder would select the window by its title, which suits no other file.
   */
  static void awaitActivation(Window window) {
    long deadline = System.nanoTime() + ACTIVATION_NANOS;
    while (Recorder.record && !IJ.isMacro() && System.nanoTime() < deadline && !window.isActive()) {
      IJ.wait(POLL_MILLIS);
    }
    // The window's listeners run in the event that makes it active.
    EventThread.run(() -> {});
  }

  /**
   * A macro works on the current image. A script works on {@code imp}, often with no window, which
   * is never an image that one of our commands opened: while a result is current, it is the source.
   */
  static boolean isImplied(ImagePlus image, ImagePlus current, UnaryOperator<ImagePlus> inMacros) {
    return Recorder.scriptMode()
        ? !Caller.hasShown(image) && Caller.sourceOf(current).equals(image)
        : inMacros.apply(current).equals(image);
  }
}
