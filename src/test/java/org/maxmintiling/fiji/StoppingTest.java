package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.WindowManager;
import ij.process.ImageProcessor;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.maxmintiling.testing.Widgets;

/** Esc and closing the image stop a run, which then changes nothing. */
class StoppingTest extends DialogTestBase {

  private final CompletableFuture<Void> reading = new CompletableFuture<>();
  private final CompletableFuture<Void> release = new CompletableFuture<>();

  /** Returns a stack whose last plane takes until it is released. */
  private ImagePlus slowStack() {
    return show(
        new ImagePlus(
            "slow",
            new VirtualStack(8, 8, 3) {
              @Override
              public ImageProcessor getProcessor(int slice) {
                if (slice == 3) {
                  reading.complete(null);
                  finish(release);
                }
                return ones("plane", 8, 8).getProcessor();
              }
            }));
  }

  private void assertStops(Consumer<ImagePlus> interruption) {
    ImagePlus image = slowStack();
    CompletableFuture<String> macro = startMacro(run(TILE, "snr=2 planes=sum means"), "");
    finish(reading);
    interruption.accept(image);
    release.complete(null);
    assertNull(finish(macro));
    assertNull(image.getOverlay());
    assertNull(WindowManager.getImage("slow-means"));
    assertFalse(image.isLocked());
  }

  @Test
  void closingTheImageStopsTheRun() {
    assertStops(image -> Widgets.onEventThread(() -> image.getWindow().close()));
  }

  @Test
  void escCountsInAnyWindowThoughAnotherCommandFollows() {
    assertStops(
        image -> {
          Widgets.onEventThread(
              () ->
                  KeyboardFocusManager.getCurrentKeyboardFocusManager()
                      .dispatchEvent(
                          new KeyEvent(
                              image.getCanvas(),
                              KeyEvent.KEY_PRESSED,
                              0,
                              0,
                              KeyEvent.VK_ESCAPE,
                              KeyEvent.CHAR_UNDEFINED)));
          IJ.resetEscape();
        });
  }
}
