package org.maxmintiling.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.util.Map;

/** Gives the Recorder, if it is open, the call that repeats what a user chose in a dialog. */
final class Recording {

  private Recording() {}

  /**
   * Records a call. It names the image only where it has to, so as to suit others too.
   *
   * <p>A recorded script keeps its image in {@code imp}, often with no window, so the call must
   * pass that on. An image that one of our commands opened is never in {@code imp}.
   *
   * @param wasCurrent whether the image was the current one before the command ran
   * @param options the value of each key; an empty one stands for a bare key
   */
  static void save(String label, ImagePlus image, boolean wasCurrent, Map<String, String> options) {
    if (!Recorder.record || IJ.isMacro()) {
      return;
    }
    // Commands that were run while the dialog was open have displaced this one.
    Recorder.setCommand(label);
    if (!wasCurrent || (Recorder.scriptMode() && Caller.hasShown(image))) {
      Recorder.recordOption(FijiCommand.IMAGE, Recorder.fixString(image.getTitle()));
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
}
