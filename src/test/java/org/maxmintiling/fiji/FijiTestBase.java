package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ij.Executer;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.gui.MultiLineLabel;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.PlugInFrame;
import ij.process.FloatProcessor;
import ij.text.TextWindow;
import java.awt.AWTEvent;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import javax.swing.KeyStroke;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.maxmintiling.fiji.action.ImageJState;
import org.maxmintiling.fiji.dialog.EventThread;
import org.maxmintiling.testing.Widgets;
import org.scijava.Context;

/** Runs a real ImageJ with our commands in it, and leaves nothing of it for other tests. */
@Timeout(120)
abstract class FijiTestBase {

  static final String TILE = "MAX-MIN Tiling...";
  static final String MAP = "MAX-MIN Map...";
  static final String MEASURE = "Measure MAX-MIN Tiles...";

  static final String INSPECT = "Inspect MAX-MIN Tiles";

  static Context scijava;

  /** The text of each message box that ImageJ has shown, and that was then closed. */
  private static final List<String> MESSAGES = new CopyOnWriteArrayList<>();

  private static final AWTEventListener MESSAGE_READER = FijiTestBase::readMessage;

  /** Skips each test in turn where there is no display, so that all of them are counted. */
  @BeforeEach
  void requireDisplay() {
    if ("true".equals(System.getenv("CI"))) {
      assertFalse(GraphicsEnvironment.isHeadless(), "CI must have a display");
    }
    assumeFalse(GraphicsEnvironment.isHeadless(), "ImageJ's macros need a display");
  }

  @BeforeAll
  static void startImageJ() {
    if (GraphicsEnvironment.isHeadless()) {
      return;
    }
    new ImageJ(ImageJ.NO_SHOW);
    scijava = MenuBridge.install();
    forgetDialogValues();
    Toolkit.getDefaultToolkit().addAWTEventListener(MESSAGE_READER, AWTEvent.WINDOW_EVENT_MASK);
  }

  @AfterEach
  void closeEverything() {
    if (GraphicsEnvironment.isHeadless()) {
      return;
    }
    List<String> unexpected = List.copyOf(MESSAGES);
    MESSAGES.clear();
    WindowManager.setTempCurrentImage(null);
    for (Window window : Window.getWindows()) {
      if (window.isDisplayable()) {
        EventThread.run(() -> close(window));
      }
    }
    Analyzer.setResultsTable(null);
    IJ.resetEscape();
    forgetDialogValues();
    assertEquals(List.of(), unexpected);
  }

  @AfterAll
  static void stopImageJ() throws ReflectiveOperationException {
    if (IJ.getInstance() != null) {
      Toolkit.getDefaultToolkit().removeAWTEventListener(MESSAGE_READER);
      IJ.getInstance().dispose();
      Method cleanup = IJ.class.getDeclaredMethod("cleanup");
      cleanup.setAccessible(true);
      cleanup.invoke(null);
    }
  }

  private static void forgetDialogValues() {
    ImageJState.read(Prefs.class, "ijPrefs", Properties.class)
        .orElseThrow()
        .keySet()
        .removeIf(key -> key.toString().contains("maxmintiling."));
  }

  private static void close(Window window) {
    if (window instanceof ImageWindow image && image.getImagePlus() != null) {
      image.getImagePlus().changes = false;
      image.close();
    } else if (window instanceof TextWindow text) {
      text.getTextPanel().setResultsTable(null);
      text.close(false);
    } else if (window instanceof PlugInFrame frame) {
      frame.close();
    } else if (window instanceof Dialog) {
      window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
    }
  }

  private static void readMessage(AWTEvent event) {
    if (event.getID() == WindowEvent.WINDOW_OPENED
        && event.getSource() instanceof Dialog dialog
        && dialog.isModal()) {
      List<MultiLineLabel> labels = Widgets.all(dialog, MultiLineLabel.class);
      MESSAGES.add(labels.isEmpty() ? dialog.getTitle() : text(labels.get(0)));
      closeOnceBlocking(dialog);
    }
  }

  /** A modal dialog that is closed before it has begun to block its thread never releases it. */
  private static void closeOnceBlocking(Dialog dialog) {
    if (Arrays.stream(Thread.currentThread().getStackTrace())
        .anyMatch(frame -> frame.getClassName().contains("WaitDispatchSupport"))) {
      dialog.dispose();
    } else {
      EventQueue.invokeLater(() -> closeOnceBlocking(dialog));
    }
  }

  private static String text(MultiLineLabel label) {
    try {
      Field lines = MultiLineLabel.class.getDeclaredField("lines");
      lines.setAccessible(true);
      return String.join(" ", (String[]) lines.get(label));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the one message that was shown. */
  static String message() {
    assertEquals(1, MESSAGES.size(), MESSAGES::toString);
    return MESSAGES.remove(0);
  }

  /** Starts a macro on a thread of its own, as Plugins > Macros > Run does. */
  static CompletableFuture<String> startMacro(String code, String argument) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new Interpreter().run(code + "\nreturn 'finished';", argument);
          } catch (RuntimeException e) {
            assertEquals(Macro.MACRO_CANCELED, e.getMessage());
            return null;
          }
        },
        job -> new Thread(job, "Macro$").start());
  }

  /** Runs a macro that must reach its end, and returns what it returns. */
  static String macro(String code) {
    return macro(code, "");
  }

  static String macro(String code, String argument) {
    String result = finish(startMacro(code, argument));
    assertEquals(List.of(), MESSAGES);
    assertNotEquals(null, result, "The macro stopped early");
    return result;
  }

  /** Runs a macro that must be stopped, and returns the message. */
  static String failingMacro(String code) {
    assertNotEquals("finished", finish(startMacro(code, "")));
    return message();
  }

  static <T> T finish(CompletableFuture<T> job) {
    return job.orTimeout(100, TimeUnit.SECONDS).join();
  }

  /** Returns a macro's call of a command. */
  static String run(String command, String options) {
    return "run(\"" + command + "\", \"" + options + "\");\n";
  }

  static ImagePlus ones(String title, int width, int height) {
    float[] pixels = new float[width * height];
    Arrays.fill(pixels, 1);
    return new ImagePlus(title, new FloatProcessor(width, height, pixels));
  }

  /** Waits for the window to become active, which later on would make it current out of turn. */
  static ImagePlus show(ImagePlus image) {
    image.show();
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
    Widgets.waitUntil(() -> image.getWindow().isActive() || System.nanoTime() > deadline, () -> "");
    WindowManager.setCurrentWindow(image.getWindow());
    return image;
  }

  /** Returns an image of one row. */
  static ImagePlus row(String title, float... values) {
    return new ImagePlus(title, new FloatProcessor(values.length, 1, values));
  }

  static float[] pixels(String title) {
    return (float[]) WindowManager.getImage(title).getProcessor().getPixels();
  }

  /** Chooses a command from the menu, and returns what ends when it does. */
  static CompletableFuture<Void> choose(String label) {
    return CompletableFuture.runAsync(new Executer(label), job -> new Thread(job).start());
  }

  /** Goes by the key's binding, since no window has the focus without a window manager. */
  static void pressEscape(Widgets window) {
    KeyStroke escape = KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0);
    Widgets.onEventThread(
        () -> window.dialog().getRootPane().getActionForKeyStroke(escape).actionPerformed(null));
  }

  static double[] column(String name) {
    return ResultsTable.getResultsTable().getColumn(name);
  }

  static void assertContains(String part, String text) {
    assertTrue(text != null && text.contains(part), () -> "No \"" + part + "\" in: " + text);
  }
}
