package org.maxmintiling.fiji.action;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.util.Collections;
import java.util.List;
import org.maxmintiling.fiji.dialog.EventThread;
import org.maxmintiling.imagej.GalaxySample;
import org.maxmintiling.imagej.Samples;

/**
 * Opens the simulated images: a galaxy with its variance, a FLIM stack and, in front, photon
 * counts.
 */
public final class SampleAction extends Action {

  public static final String LABEL = "Open MAX-MIN Sample";

  /** Small tiles need a zoom, and a larger window than this does not fit a laptop's screen. */
  private static final int WINDOW_WIDTH = 512;

  /** Creates the action, for one run. */
  public SampleAction() {
    super(LABEL);
  }

  @Override
  public List<String> keys() {
    return Collections.emptyList();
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
