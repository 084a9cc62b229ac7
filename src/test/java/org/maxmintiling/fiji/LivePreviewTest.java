package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.VirtualStack;
import ij.gui.ImageRoi;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JSlider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.testing.Widgets;

/** What the tiling dialog shows while it is open, and what OK makes of that. */
class LivePreviewTest extends DialogTestBase {

  @ParameterizedTest
  @ValueSource(ints = {3, 40})
  void aStackThatStartsEmptyOpensOnATilingOfItsSum(int planes) {
    ImagePlus stack = IJ.createImage("flim", "16-bit black", 20, 20, planes);
    stack.getStack().getProcessor(2).add(3);
    stack.getStack().getProcessor(3).add(4);
    show(stack);
    Widgets dialog = open(TILE);
    dialog.expect("possible. Spread: ");
    assertEquals("Sum all planes", dialog.chosen("Planes"));
    assertEquals(7, picture(stack).getf(5, 5));
    close(dialog, "OK");
    assertNull(stack.getCanvas().getShowAllList());
    assertEquals(2800, Arrays.stream(column("Weight")).sum());
  }

  @Test
  void anImageWithNegativePixelsOpensOnSignedSums() {
    show(row("net", 9, -1, 9, -1));
    Widgets dialog = open(TILE);
    dialog.expect("possible");
    dialog.expect("Some pixels are negative");
    assertEquals("Keep as they are", dialog.chosen("Negatives"));
    dialog.choose("Negatives", "Stop with an error");
    dialog.expect("Use Negatives \"Keep as they are\"");
    dialog.expectOk(false);
    assertEquals("Most tiles", dialog.chosen("Algorithm"));
    dialog.click("Defaults");
    dialog.expect("possible");
    close(dialog, "OK");

    show(ones("counts", 4, 4));
    dialog = open(TILE);
    assertEquals("Stop with an error", dialog.chosen("Negatives"));
    assertEquals("Most tiles", dialog.chosen("Algorithm"));
    close(dialog, "Cancel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"minweight", "tiles", "background"})
  void valuesLeftFromAnotherImageGiveWay(String key) {
    Prefs.set("maxmintiling." + key, "1000000");
    show(ones("ones", 20, 20));
    Widgets dialog = open(TILE);
    dialog.expect("possible. Spread");
    dialog.expect("this image, so");
    close(dialog, "Cancel");
  }

  @Test
  void showsTheBinnedMapInPlaceOfBorders() {
    ImagePlus image = show(row("row", 4, 1, 2, 0, 1));
    Widgets dialog = open(TILE);
    dialog.type("4");
    dialog.click("As a binned map");
    dialog.expect("2 tiles, at most");
    assertEquals(1, image.getCanvas().getShowAllList().size());
    assertArrayEquals(new float[] {4, 1, 1, 1, 1}, (float[]) picture(image).getPixels());
    close(dialog, "Cancel");
  }

  @Test
  void shadesWhatTheThresholdLeavesOutAsTheLevelMoves() {
    ImagePlus image = IJ.createImage("steps", "16-bit black", 96, 32, 1);
    ImageProcessor steps = image.getProcessor();
    for (int step = 1; step <= 2; step++) {
      steps.setRoi(32 * step, 0, 64, 32);
      steps.add(100);
    }
    show(image);
    Widgets dialog = open(TILE);
    dialog.expect("possible");
    JSlider slider = Widgets.all(dialog.dialog(), JSlider.class).get(0);
    // The slider's scale is the square root of the level, up to the bright pixels' 200.
    for (int position : new int[] {50, 87}) {
      Widgets.onEventThread(() -> slider.setValue(position));
      Widgets.waitUntil(
          () ->
              image.getCanvas().getShowAllList().get(0) instanceof ImageRoi
                  && isShaded(image, 10)
                  && isShaded(image, 48) == position > 50,
          dialog::text);
      assertFalse(isShaded(image, 90));
    }
    close(dialog, "OK");
    assertContains("threshold=150", IJ.getLog());
    assertTrue(Arrays.stream(column("X_px")).allMatch(x -> x > 56));
  }

  private static boolean isShaded(ImagePlus image, int x) {
    return (picture(image).get(x, 16) & 0xffffff) != 0;
  }

  @Test
  void showsTheTilesOfTheZThatIsShown() {
    ImagePlus image = IJ.createHyperStack("zt", 2, 1, 1, 2, 2, 8);
    for (int index = 1; index <= 4; index++) {
      image.getStack().getProcessor(index).add(index % 2 == 1 ? 1 : 2);
    }
    show(image);
    Widgets dialog = open(TILE);
    dialog.type("4");
    dialog.choose("Planes", "Each slice, summed over time");
    dialog.expect("3 tiles, at most");
    assertEquals(1 + 1, image.getCanvas().getShowAllList().size());
    image.setZ(2);
    Widgets.waitUntil(() -> image.getCanvas().getShowAllList().size() == 1 + 2, dialog::text);
    close(dialog, "Cancel");
  }

  @Test
  void aDraftComesFirstAndOkReusesTheFinalTiling() {
    AtomicInteger reads = new AtomicInteger();
    VirtualStack planes =
        new VirtualStack(8, 8, 2) {
          @Override
          public ImageProcessor getProcessor(int slice) {
            reads.addAndGet(slice - 1);
            return ones("plane", 8, 8).getProcessor();
          }
        };
    show(new ImagePlus("virtual", planes));
    Widgets dialog = open(TILE);
    dialog.choose("Planes", "Sum all planes");
    dialog.expect("possible");
    List<String> said = dialog.listen();
    dialog.type("8");
    dialog.expect("16 tiles, at most");
    assertTrue(said.stream().anyMatch(text -> text.startsWith("Draft: ")), said::toString);
    int before = reads.get();
    close(dialog, "OK");
    assertEquals(before, reads.get());
    assertEquals(16, column("Tile").length);
  }

  @Test
  void okTilesAnewIfPixelsChangedUnannounced() {
    ImagePlus image = show(row("row", 2, 2, 2, 2));
    Widgets dialog = open(TILE);
    dialog.type("4");
    dialog.expect("2 tiles, at most");
    image.getProcessor().add(2);
    close(dialog, "OK");
    assertArrayEquals(new double[] {4, 4, 4, 4}, column("Weight"));
  }

  private static ImageProcessor picture(ImagePlus image) {
    return ((ImageRoi) image.getCanvas().getShowAllList().get(0)).getProcessor();
  }
}
