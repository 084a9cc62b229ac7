package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;
import java.util.Map;
import java.util.Optional;
import org.maxmintiling.fiji.dialog.EventThread;
import org.maxmintiling.fiji.dialog.Placement;
import org.maxmintiling.imagej.Appearance;
import org.maxmintiling.options.Wording;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;

/**
 * The menu, macro or script that started a command.
 *
 * <p>SciJava runs a command on a pool thread while its caller waits. ImageJ keeps the current image
 * and the macro options per thread, so a command has to reach over to the caller's.
 */
final class Caller {

  /** Marks an image that {@link #show} opened. ImageJ neither saves nor copies such a property. */
  private static final String SHOWN = "maxmin-shown";

  /** On a result, the ID of the image that it was made from. */
  private static final String SOURCE = "maxmin-source";

  private final Thread thread;
  private final boolean scripted;

  Caller(Thread thread, boolean scripted) {
    this.scripted = scripted;
    this.thread = thread;
  }

  /** Returns whether a macro or script gave the options, and not a user in a dialog. */
  boolean isScripted() {
    return scripted;
  }

  /** Words the options that a message mentions as the caller gave them: by key, or by label. */
  String word(String message) {
    return scripted ? Mention.asKeys(message) : Wording.asLabels(message);
  }

  /** Returns a number that is equal for all calls from one run of a macro or script. */
  int identity() {
    if (!scripted) {
      return System.identityHashCode(this);
    }
    // Process > Batch > Macro runs a new macro for each file, all on one thread.
    Interpreter macro = Interpreter.isBatchMode() ? null : Interpreter.getInstance();
    return 31 * System.identityHashCode(thread) + System.identityHashCode(macro);
  }

  /** Returns the image that is current for the caller, or throws if none is open. */
  ImagePlus image() {
    forgetPoolImage();
    Map<?, ?> images =
        ImageJState.read(WindowManager.class, "tempImageTable", Map.class).orElse(null);
    ImagePlus own = images == null ? null : (ImagePlus) images.get(thread);
    ImagePlus image = own == null ? WindowManager.getCurrentImage() : own;
    if (image == null) {
      throw new TilingException(
          "No image is open. Open one, or try Plugins > MAX-MIN Tiling > Open MAX-MIN Sample.");
    }
    return image;
  }

  /** Shows a new image, where images can be shown, and makes it the caller's current one. */
  void show(ImagePlus image) {
    if (GraphicsEnvironment.isHeadless() && !IJ.isMacro()) {
      return;
    }
    image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
    image.setProperty(SHOWN, true);
    image.show();
    forgetPoolImage();
    WindowManager.setTempCurrentImage(thread, image.getWindow() == null ? image : null);
  }

  /** Shows a result at the zoom of the image that it was made from. */
  void show(ImagePlus result, ImagePlus source) {
    result.setProperty(SOURCE, source.getID());
    show(result);
    if (result.getWindow() != null) {
      EventThread.run(
          () -> {
            Appearance.zoomLike(source, result);
            Placement.keepOnScreen(result.getWindow());
          });
      Recording.awaitActivation(result.getWindow());
    }
  }

  /** Returns the image that a result was made from, if that is still open, or else the image. */
  static ImagePlus sourceOf(ImagePlus image) {
    Object id = image.getProperty(SOURCE);
    ImagePlus source = id instanceof Integer ? WindowManager.getImage((Integer) id) : null;
    return source == null ? image : source;
  }

  /** Returns whether one of our commands opened an image. */
  static boolean hasShown(ImagePlus image) {
    return image.getProperty(SHOWN) != null;
  }

  /** Shows an error and stops the calling macro. */
  void fail(String title, String message) {
    // While options are set, ImageJ takes its own error dialog for one that the macro answers.
    Macro.setOptions(thread, null);
    Macro.setOptions(null);
    // In a macro, ImageJ goes on with "in line 3".
    String text = wrap(message) + (macro().isPresent() ? "\nThe macro stopped" : "");
    ignoreAbort(() -> IJ.error(title, text));
  }

  /** Stops the calling macro without a message. */
  void stop() {
    macro().ifPresent(macro -> ignoreAbort(() -> macro.abort((String) null)));
    ignoreAbort(Macro::abort);
  }

  private Optional<Interpreter> macro() {
    // IJ.run gives its thread this prefix. A macro that runs on another thread is not the caller.
    return Optional.ofNullable(Interpreter.getInstance())
        .filter(macro -> thread.getName().startsWith("Run$_"));
  }

  /** ImageJ's message boxes grow as wide as their longest line. */
  private static String wrap(String message) {
    return GraphicsEnvironment.isHeadless()
        ? message
        : message.replaceAll("(.{1,80})(?: |$)", "$1\n").trim();
  }

  /** A pool thread keeps the current image of whatever ran on it last. */
  private void forgetPoolImage() {
    if (!thread.equals(Thread.currentThread())) {
      WindowManager.setTempCurrentImage(null);
    }
  }

  /** ImageJ throws to unwind a macro's thread, which this is not. */
  private static void ignoreAbort(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException e) {
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
    }
  }
}
