package org.maxmintiling.fiji;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import org.maxmintiling.fiji.dialog.EventThread;
import org.maxmintiling.imagej.GalaxySample;
import org.maxmintiling.imagej.Samples;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/**
 * Opens the simulated images: a galaxy with its variance, a FLIM stack and, in front, photon
 * counts.
 */
@Plugin(type = Command.class, menuPath = FijiCommand.MENU + SampleCommand.LABEL, headless = true)
public final class SampleCommand extends FijiCommand {

  static final String LABEL = "Open MAX-MIN Sample";

  /** Small tiles need a zoom, and a larger window than this does not fit a laptop's screen. */
  private static final int WINDOW_WIDTH = 512;

  /** Creates the command, as SciJava does for each run. */
  public SampleCommand() {
    super(LABEL);
  }

  @Override
  void runScripted(Arguments given, Caller caller) {
    runInteractively(caller);
  }

  @Override
  void runInteractively(Caller caller) {
    open(GalaxySample.variance(), caller);
    open(GalaxySample.signal(), caller);
    open(Samples.decayStack(), caller);
    open(Samples.photonCounts(), caller);
  }

  private static void open(ImagePlus sample, Caller caller) {
    caller.show(sample);
    ImageCanvas canvas = sample.getCanvas();
    if (canvas != null) {
      EventThread.run(
          () -> {
            while (ImageCanvas.getHigherZoomLevel(canvas.getMagnification()) * sample.getWidth()
                <= WINDOW_WIDTH) {
              canvas.zoomIn(0, 0);
            }
          });
    }
  }
}
