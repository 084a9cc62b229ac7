package org.maxmintiling.fiji.dialog;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.EventQueue;

/** Tells a window, on the event thread, when its image's pixels, slice or selection change. */
final class ImageWatch implements ImageListener, RoiListener {

  private final ImagePlus image;
  private final Runnable onChange;
  private final Runnable onClose;
  private boolean stopped;

  ImageWatch(ImagePlus image, Runnable onChange, Runnable onClose) {
    this.image = image;
    this.onChange = onChange;
    this.onClose = onClose;
  }

  void start() {
    ImagePlus.addImageListener(this);
    Roi.addRoiListener(this);
  }

  void stop() {
    stopped = true;
    ImagePlus.removeImageListener(this);
    Roi.removeRoiListener(this);
  }

  @Override
  public void imageOpened(ImagePlus other) {}

  @Override
  public void imageClosed(ImagePlus other) {
    pass(other, onClose);
  }

  @Override
  public void imageUpdated(ImagePlus other) {
    pass(other, onChange);
  }

  @Override
  public void roiModified(ImagePlus other, int id) {
    pass(other, onChange);
  }

  private void pass(ImagePlus other, Runnable action) {
    if (image.equals(other)) {
      EventQueue.invokeLater(
          () -> {
            if (!stopped) {
              action.run();
            }
          });
    }
  }
}
