package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.plugin.frame.Recorder;
import ij.process.ImageProcessor;
import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.maxmintiling.measure.Paint;

/** The commands as a user runs them from the menu. */
class DialogTest extends FijiTestBase {

  private CompletableFuture<Void> command;

  private Widgets open(String label) {
    command = CompletableFuture.runAsync(new Executer(label), job -> new Thread(job).start());
    return Widgets.of(label.replace("...", ""));
  }

  private void close(Widgets dialog, String button) {
    dialog.click(button);
    finish(command);
    assertFalse(dialog.dialog().isDisplayable());
  }

  @Test
  void cancelAfterAPreviewLeavesTheEarlierTiles() {
    ImagePlus image = show(ones("ones", 4, 4));
    macro(run(TILE, "minweight=16"));
    Overlay earlier = image.getOverlay();
    Widgets dialog = open(TILE);
    dialog.type("1");
    dialog.expect("16 tiles, at most 16 possible");
    assertEquals(16, image.getCanvas().getShowAllList().size());
    assertTrue(image.getHideOverlay());
    close(dialog, "Cancel");
    assertNull(image.getCanvas().getShowAllList());
    assertFalse(image.getHideOverlay());
    assertSame(earlier, image.getOverlay());
    assertEquals(1, earlier.size());
  }

  @Test
  void thePreviewFollowsTheSelectionOffTheEventThread() {
    AtomicBoolean readOnEventThread = new AtomicBoolean();
    VirtualStack planes =
        new VirtualStack(4, 4, 2) {
          @Override
          public ImageProcessor getProcessor(int slice) {
            if (slice == 2 && EventQueue.isDispatchThread()) {
              readOnEventThread.set(true);
            }
            return ones("plane", 4, 4).getProcessor();
          }
        };
    ImagePlus image = show(new ImagePlus("virtual", planes));
    Widgets dialog = open(TILE);
    dialog.type("2");
    dialog.choose("Planes", "sum");
    dialog.expect("16 tiles");
    image.setRoi(0, 0, 3, 1);
    dialog.expect("3 tiles");
    close(dialog, "Cancel");
    assertFalse(readOnEventThread.get());
  }

  @Test
  void previewsOnePlaneOfAHyperstackAndTilesEach() {
    ImagePlus image = IJ.createImage("channels", "8-bit black", 2, 1, 2, 1, 3);
    for (int frame = 1; frame <= 3; frame++) {
      image.getStack().getProcessor(image.getStackIndex(2, 1, frame)).add(1);
    }
    show(image);
    Widgets dialog = open(TILE);
    dialog.type("1");
    dialog.expect("is below W");
    dialog.choose("Channel", "2");
    dialog.choose("Planes", "each");
    dialog.expect("2 tiles, at most 2 possible in this plane");
    close(dialog, "OK");
    assertArrayEquals(new double[] {2, 2, 4, 4, 6, 6}, column("Slice"));
  }

  @Test
  void explainsBadValuesAndRelaxedFloors() {
    show(ones("ones", 2, 2));
    Widgets dialog = open(TILE);
    dialog.type("1,5");
    dialog.expect("without commas");
    assertFalse(dialog.button("OK").isEnabled());
    dialog.type("3");
    dialog.choose("Algorithm", "bsp-third");
    dialog.expect("W/3");
    dialog.expect("4 of 4 tiles are under W");
    assertFalse(dialog.field("Max aspect").isEnabled());
    Stream.of(JTextField.class, JComboBox.class, JCheckBox.class)
        .flatMap(type -> Widgets.all(dialog.dialog(), type).stream())
        .forEach(field -> assertNotNull(field.getToolTipText(), field::toString));
    close(dialog, "Cancel");
  }

  @Test
  void remembersValuesForTheDialogAloneUntilDefaults() {
    ImagePlus image = show(ones("ones", 40, 40));
    Widgets dialog = open(TILE);
    dialog.expect("possible");
    String suggested = dialog.amount().getText();
    assertTrue(image.getCanvas().getShowAllList().size() > 1);
    dialog.type("1.6e3");
    dialog.choose("Algorithm", "slice-dice");
    dialog.click("Overlay");
    close(dialog, "OK");
    assertNull(image.getOverlay());
    assertArrayEquals(new double[] {1600}, column("Weight"));

    macro(run(TILE, "minweight=800"));
    assertContains("minweight=800 algorithm=compact", IJ.getLog());
    assertNotNull(image.getOverlay());

    dialog = open(TILE);
    assertEquals("1.6e3", dialog.amount().getText());
    assertEquals("slice-dice", dialog.chosen("Algorithm"));
    assertFalse(dialog.button("Overlay").isSelected());
    dialog.expect("1 tile,");
    dialog.click("Defaults");
    dialog.expect("possible");
    assertEquals(suggested, dialog.amount().getText());
    assertEquals("compact", dialog.chosen("Algorithm"));
    assertTrue(dialog.button("Overlay").isSelected());
    close(dialog, "Cancel");
  }

  @Test
  void bothCommandsRecordAMacroThatReplays() {
    ImagePlus counts = show(ones("all \"counts\"", 4, 1));
    Recorder recorder = new Recorder(false);
    close(open(TILE), "Cancel");
    Widgets dialog = open(TILE);
    dialog.type("2");
    dialog.click("Results table");
    close(dialog, "OK");
    show(IJ.createImage("iron", "8-bit white", 4, 1, 1));
    dialog = open(MEASURE);
    assertEquals(counts.getTitle(), dialog.chosen("Tiles from"));
    dialog.choose("Paint", Paint.SUM);
    close(dialog, "OK");
    String[] calls =
        recorder.getText().lines().filter(line -> line.startsWith("run")).toArray(String[]::new);
    recorder.close();
    assertArrayEquals(
        new String[] {
          run(
                  TILE,
                  "minweight=2 algorithm=compact maxaspect=4 effort=normal weights=values"
                      + " background=0 negatives=stop overlay table=false")
              .trim(),
          run(MEASURE, "tilesfrom=[all \\\"counts\\\"] paint=sum table").trim()
        },
        calls);

    counts.setOverlay(null);
    macro(
        "run('Clear Results'); selectImage(%d); %s selectImage('iron'); %s"
            .formatted(counts.getID(), calls[0], calls[1]));
    assertArrayEquals(new double[] {510, 510}, column("Sum"));
    assertEquals(510, WindowManager.getImage("iron-binned-1").getStatistics().mean);
  }

  @Test
  void recordsTheImageIfAnotherBecameCurrent() {
    ImagePlus first = show(ones("first", 2, 2));
    Recorder recorder = new Recorder(false);
    Widgets dialog = open(TILE);
    dialog.type("1");
    show(ones("second", 2, 2));
    close(dialog, "OK");
    assertEquals(4, first.getOverlay().size());
    assertContains("\"image=first minweight=1 ", recorder.getText());
  }

  @Test
  void cancellingADialogStopsTheMacroThatOpenedIt() {
    show(ones("ones", 2, 2));
    CompletableFuture<String> macro = startMacro("run('" + TILE + "');", "");
    Widgets.of("MAX-MIN Tiling").click("Cancel");
    assertNull(finish(macro));
  }

  @Test
  void closingTheImageClosesTheDialog() {
    ImagePlus image = show(ones("ones", 2, 2));
    Widgets dialog = open(TILE);
    image.close();
    finish(command);
    assertFalse(dialog.dialog().isDisplayable());
  }

  @Test
  void measuringNeedsTilesOfTheSameSize() {
    show(ones("small", 2, 2));
    new Executer(MEASURE).run();
    assertContains("No open image has tiles", message());
    macro(run(TILE, "minweight=1"));
    show(ones("large", 3, 3));
    Widgets dialog = open(MEASURE);
    dialog.expect("differ in width or height");
    assertFalse(dialog.button("OK").isEnabled());
    dialog.choose("Measure", "small");
    close(dialog, "OK");
    assertEquals(4, column("Sum").length);
  }
}
