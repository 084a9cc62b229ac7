package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import java.awt.event.MouseEvent;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.maxmintiling.testing.Images;
import org.maxmintiling.testing.Widgets;

/** The inspector, worked with the pointer. */
class InspectorTest extends FijiTestBase {

  private static final String TITLE = "MAX-MIN Tile Inspector";

  /** Returns a tiled stack: tile 1 is its first pixel, and tile 2 the other two. */
  private static ImagePlus tiledDecays() {
    ImagePlus stack =
        Images.floats(3, new float[] {9, 3, 3}, new float[] {3, 2, 2}, new float[] {0, 0, 1});
    stack.setDimensions(1, 1, 3);
    stack.getCalibration().frameInterval = 0.5;
    stack.getCalibration().setTimeUnit("ns");
    show(stack);
    macro(run(TILE, "minweight=10 planes=sum"));
    return stack;
  }

  private static Widgets open() {
    finish(choose(INSPECT));
    return Widgets.of(TITLE);
  }

  private static void point(ImagePlus image, int id, int x) {
    ImageCanvas canvas = image.getCanvas();
    int button = id == MouseEvent.MOUSE_CLICKED ? MouseEvent.BUTTON1 : MouseEvent.NOBUTTON;
    Widgets.onEventThread(
        () ->
            canvas.dispatchEvent(
                new MouseEvent(canvas, id, 0, 0, canvas.screenX(x), 0, 1, false, button)));
  }

  private static Plot keptPlot(Widgets inspector) {
    inspector.click("Open as a plot");
    ImagePlus newest = WindowManager.getImage(WindowManager.getImageCount());
    return ((PlotWindow) newest.getWindow()).getPlot();
  }

  @Test
  void plotsTheTileUnderThePointerAgainstCalibratedTime() {
    ImagePlus stack = tiledDecays();
    Widgets inspector = open();
    assertSame(stack, WindowManager.getCurrentImage());
    point(stack, MouseEvent.MOUSE_MOVED, 0);
    inspector.expect("Tile 1: 1 pixel, total 12");
    point(stack, MouseEvent.MOUSE_MOVED, 2);
    inspector.expect("Tile 2: 2 pixels, total 11");
    Plot plot = keptPlot(inspector);
    assertArrayEquals(new float[] {0, 0.5f, 1}, plot.getXValues());
    assertArrayEquals(new float[] {6, 4, 1}, plot.getYValues());
    assertEquals("Time (ns)", plot.getLabel('x'));
    assertEquals("Counts", plot.getLabel('y'));
  }

  @Test
  void thePlotFillsTheWindowAndEscClosesIt() {
    tiledDecays();
    Widgets inspector = open();
    inspector.expect("total");
    JLabel picture =
        Widgets.all(inspector.dialog(), JLabel.class).stream()
            .filter(label -> label.getIcon() != null)
            .findFirst()
            .orElseThrow();
    assertEquals(picture.getWidth(), picture.getIcon().getIconWidth());
    assertTrue(inspector.dialog().getWidth() < 1366 / 2, "Half a laptop's screen is for the image");
    pressEscape(inspector);
    assertFalse(inspector.dialog().isDisplayable());
  }

  @Test
  void aLogScaleLeavesOutEmptyPlanes() {
    ImagePlus stack = tiledDecays();
    Widgets inspector = open();
    inspector.click("Log scale");
    point(stack, MouseEvent.MOUSE_MOVED, 0);
    inspector.expect("Tile 1:");
    Plot plot = keptPlot(inspector);
    assertArrayEquals(new float[] {9, 3, Float.NaN}, plot.getYValues());
    assertEquals(
        plot.scaleYtoPxl(3) - plot.scaleYtoPxl(6), plot.scaleYtoPxl(6) - plot.scaleYtoPxl(12), 1);
  }

  @Test
  void followsThePointerOnAMapAndGoesBackToAClickedTile() {
    tiledDecays();
    ImagePlus map = show(row("lifetimes", 1, 2, 2));
    Widgets inspector = open();
    point(map, MouseEvent.MOUSE_CLICKED, 0);
    Widgets.waitUntil(() -> map.getRoi() != null, inspector::text);
    point(map, MouseEvent.MOUSE_MOVED, 2);
    inspector.expect("Tile 2:");
    point(map, MouseEvent.MOUSE_EXITED, 2);
    inspector.expect("Tile 1:");
  }

  @Test
  void followsNewTilesAndEditsAndClosesWithItsStack() {
    ImagePlus stack = tiledDecays();
    Widgets inspector = open();
    macro(run(TILE, "minweight=20 planes=sum"));
    point(stack, MouseEvent.MOUSE_MOVED, 0);
    inspector.expect("Tile 1: 3 pixels, total 23");
    macro("run('Flip Horizontally', 'stack');");
    inspector.expect("have changed since it was tiled");
    stack.changes = false;
    stack.close();
    Widgets.waitUntil(() -> !inspector.dialog().isDisplayable(), () -> "It stays open");
  }

  @Test
  void followsAChangeOfTheStacksDimensions() {
    ImagePlus stack = tiledDecays();
    Widgets inspector = open();
    stack.setDimensions(1, 3, 1);
    point(stack, MouseEvent.MOUSE_MOVED, 0);
    inspector.expect("Tile 1: 1 pixel, total 12");
    assertEquals("Slice", keptPlot(inspector).getLabel('x'));
  }

  @Test
  void needsTilesAndAStack() {
    show(ones("flat", 2, 2));
    assertContains("has no tiles", failingMacro(run(INSPECT, "image=flat")));
    macro(run(TILE, "minweight=1"));
    assertContains("Open the stack too", failingMacro(run(INSPECT, "image=flat")));
  }
}
