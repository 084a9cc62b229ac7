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
import ij.gui.GUI;
import ij.gui.Overlay;
import ij.plugin.frame.Recorder;
import ij.process.ImageProcessor;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.fiji.request.Product;
import org.maxmintiling.options.ChoiceWords;
import org.maxmintiling.options.Option;
import org.maxmintiling.testing.Widgets;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.weights.Companion;

/** The commands as a user runs them from the menu. */
class DialogTest extends DialogTestBase {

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
    dialog.choose("Planes", "Sum all planes");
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
    dialog.expectOk(false);
    dialog.choose("Channel", "2");
    dialog.choose("Planes", "Each plane alone");
    dialog.expect("2 tiles, at most 2 possible in this plane");
    close(dialog, "OK");
    assertArrayEquals(new double[] {2, 2, 4, 4, 6, 6}, column("Slice"));
  }

  @Test
  void explainsBadValuesAndRelaxedFloors() {
    show(ones("ones", 2, 2));
    Widgets dialog = open(TILE);
    dialog.type("1,5");
    dialog.expect("Min weight W \"1,5\" cannot be used");
    dialog.expect("such as 0.5");
    assertFalse(dialog.button("OK").isEnabled());
    dialog.type("3");
    dialog.choose("Algorithm", "Exact, to a third of W");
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
    dialog.choose("Algorithm", "Fastest, thin tiles");
    dialog.click("Overlay");
    close(dialog, "OK");
    assertNull(image.getOverlay());
    assertArrayEquals(new double[] {1600}, column("Weight"));

    macro(run(TILE, "minweight=800"));
    assertContains("minweight=800 algorithm=compact", IJ.getLog());
    assertNotNull(image.getOverlay());

    dialog = open(TILE);
    assertEquals("1.6e3", dialog.amount().getText());
    assertEquals("Fastest, thin tiles", dialog.chosen("Algorithm"));
    assertFalse(dialog.button("Overlay").isSelected());
    dialog.expect("1 tile,");
    dialog.click("Defaults");
    dialog.expect("possible");
    assertEquals(suggested, dialog.amount().getText());
    assertEquals("Most tiles", dialog.chosen("Algorithm"));
    assertTrue(dialog.button("Overlay").isSelected());
    close(dialog, "Cancel");
  }

  @Test
  void helpOpensThePageInTheJar() {
    show(ones("ones", 2, 2));
    Widgets dialog = open(TILE);
    dialog.click("Help");
    JEditorPane page =
        Widgets.all(Widgets.of("MAX-MIN Tiling Help").dialog(), JEditorPane.class).get(0);
    Widgets.waitUntil(() -> page.getText().contains("Bin a FLIM stack"), page::getText);
    close(dialog, "Cancel");
    assertFalse(page.isShowing());
  }

  @Test
  void helpLeavesTheDialogInViewAndClosesOnEsc() {
    show(ones("ones", 2, 2));
    Widgets dialog = open(TILE);
    JDialog owner = dialog.dialog();
    Rectangle screen = GUI.getMaxWindowBounds(owner);
    // As on a laptop, neither side has room for the page at its full width.
    Widgets.onEventThread(() -> owner.setBounds(screen.x + 400, 0, screen.width - 800, 500));
    dialog.click("Help");
    JDialog help = Widgets.of("MAX-MIN Tiling Help").dialog();
    Widgets.waitUntil(() -> help.getWidth() < 450, () -> help + " covers " + owner);
    pressEscape(new Widgets(help));
    assertFalse(help.isDisplayable());
    close(dialog, "Cancel");
  }

  @ParameterizedTest
  @ValueSource(strings = {TILE, MAP, MEASURE})
  void fitsALaptopWithEveryQuantityEvenFromTheFootOfTheScreen(String label) {
    show(IJ.createImage("channels", "8-bit white", 2, 2, 2, 2, 3));
    macro(run(TILE, "minweight=1"));
    Widgets dialog = open(label);
    JDialog window = dialog.dialog();
    Rectangle screen = GUI.getMaxWindowBounds(window);
    Widgets.onEventThread(
        () -> window.setLocation(screen.x, screen.y + screen.height - window.getHeight()));
    for (String quantity : label.equals(TILE) ? List.of("") : Option.QUANTITY.choices()) {
      if (!quantity.isEmpty()) {
        dialog.choose("Quantity", ChoiceWords.of(Option.QUANTITY, quantity));
      }
      Widgets.waitUntil(() -> screen.contains(window.getBounds()), window::toString);
      Widgets.onEventThread(
          () -> assertTrue(window.getPreferredSize().height < 700, "768 less a task bar"));
      assertTrue(window.getWidth() < 1366 / 2, "Half is left for the image");
    }
    close(dialog, "Cancel");
  }

  @ParameterizedTest
  @EnumSource(Product.class)
  void hasAFieldForEveryOption(Product product) {
    show(IJ.createImage("channels", "8-bit white", 2, 2, 2, 2, 3));
    Widgets dialog = open(product.title + "...");
    for (Option option : product.options()) {
      // A map takes no other weights than the pixels' values.
      if (option.isFloor() || option.companion().filter(Companion::isNoise).isPresent()) {
        dialog.chooseUnlabelled(option.label());
      } else if (option != Option.WEIGHTS || product != Product.MAP) {
        assertNotNull(dialog.field(option.label()), option.key());
      }
    }
    close(dialog, "Cancel");
  }

  @Test
  void suggestsForADecayTheCountsThatTheHelpNames() {
    ImagePlus stack = IJ.createImage("flim", "16-bit black", 40, 40, 20);
    IntStream.rangeClosed(1, 20).forEach(plane -> stack.getStack().getProcessor(plane).add(15));
    show(stack);
    Widgets dialog = open(TILE);
    dialog.expect("possible");
    assertEquals("1000", dialog.amount().getText());
    close(dialog, "Cancel");
  }

  @Test
  void offersSharpNextToCompact() {
    show(ones("ones", 2, 2));
    Widgets dialog = open(TILE);
    JComboBox<?> tilers = (JComboBox<?>) dialog.field("Algorithm");
    assertEquals("Most tiles", tilers.getItemAt(0));
    assertEquals("Sharpest map", tilers.getItemAt(1));
    assertEquals(Algorithm.values().length - 1, tilers.getItemCount());
    close(dialog, "Cancel");
  }

  @Test
  void keepsTheManagerAsAnImagesObjectsWhileItHoldsAny() {
    ImagePlus image = show(ones("ones", 4, 4));
    macro("makeRectangle(0, 0, 2, 1); roiManager('add'); run('Select None');");
    Widgets dialog = open(TILE);
    dialog.type("1");
    dialog.choose("Objects", "ROI Manager");
    close(dialog, "OK");
    close(open(MEASURE), "OK");
    show(image);
    dialog = open(TILE);
    assertEquals("ROI Manager", dialog.chosen("Objects"));
    dialog.expect("2 tiles");
    close(dialog, "Cancel");
    macro("roiManager('reset');");
    dialog = open(TILE);
    assertEquals("none", dialog.chosen("Objects"));
    close(dialog, "Cancel");
  }

  @Test
  void anSnrTakesSharpAndItsNoiseGoesOnToMeasuring() {
    show(row("variance", 4, 4, 1, 3));
    show(row("signal", 6, 6, 2, 4));
    Recorder recorder = new Recorder(false);
    Widgets dialog = open(TILE);
    assertFalse(dialog.field("Exposure").isShowing());
    JComboBox<?> noise =
        Widgets.all(dialog.dialog(), JComboBox.class).stream()
            .filter(box -> box.getToolTipText().contains("as a variance"))
            .toList()
            .get(1);
    Widgets.onEventThread(() -> noise.setSelectedItem("variance"));
    dialog.chooseUnlabelled("Min S/N");
    dialog.type("3");
    dialog.expect("3 tiles");
    assertEquals(
        "Noise (1 set)", Widgets.all(dialog.dialog(), JTabbedPane.class).get(0).getTitleAt(2));
    assertEquals("Sharpest map", dialog.chosen("Algorithm"));
    dialog.choose("Algorithm", "Most tiles");
    dialog.expect("Use Algorithm \"Sharpest map\"");
    dialog.expectOk(false);
    dialog.choose("Algorithm", "Sharpest map");
    close(dialog, "OK");
    close(open(MEASURE), "OK");
    assertArrayEquals(new double[] {2, 2, 2}, column("Noise"));
    assertContains("\"snr=3 algorithm=sharp ", recorder.getText());
    assertContains("layout=long variance=variance table", recorder.getText());
  }

  @Test
  void measuringADeepStackSuggestsAWideTableAndOpensOnAPlaneWithSignal() {
    ImagePlus stack = show(IJ.createImage("flim", "16-bit black", 2, 2, 20));
    stack.getStack().getProcessor(7).add(5);
    macro(run(TILE, "minweight=5 planes=sum"));
    Widgets dialog = open(MEASURE);
    assertEquals("A column for each plane", dialog.chosen("Layout"));
    dialog.choose("Layout", "A row for each tile and plane");
    dialog.expect("80 rows");
    dialog.choose("Layout", "A column for each plane");
    close(dialog, "OK");
    assertArrayEquals(new double[] {5, 5, 5, 5}, column("Sum_Z7"));
    assertEquals(7, WindowManager.getImage("flim-binned").getCurrentSlice());
  }

  @Test
  void measuringStartsFromTheBackgroundOfTheTiles() {
    show(row("counts", 13, 15));
    macro(run(TILE, "minweight=3 background=10"));
    Widgets dialog = open(MEASURE);
    JTextField background = (JTextField) dialog.field("Background");
    assertEquals("10", background.getText());
    Widgets.onEventThread(() -> background.setText("0"));
    dialog.expect("The tiles were made with Background \"10\"");
    dialog.click("Defaults");
    close(dialog, "OK");
    assertArrayEquals(new double[] {3, 5}, column("Sum"));
  }

  @Test
  void measuringWarnsOfChangedPixelsAndRefusesMovedTiles() {
    ImagePlus image = show(row("row", 4, 1, 1, 1, 1));
    macro(run(TILE, "minweight=4") + "run('Flip Horizontally');");
    Widgets dialog = open(MEASURE);
    dialog.expect("have changed since it was tiled");
    close(dialog, "Cancel");
    image.getOverlay().get(0).setLocation(1, 0);
    dialog = open(MEASURE);
    dialog.expect("Run MAX-MIN Tiling... on it again");
    dialog.expectOk(false);
    close(dialog, "Cancel");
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
