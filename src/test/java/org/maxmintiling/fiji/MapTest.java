package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageRoi;
import ij.gui.TextRoi;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.EventQueue;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.maxmintiling.Input;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.Result;
import org.maxmintiling.imagej.Samples;
import org.maxmintiling.testing.Images;
import org.maxmintiling.testing.Widgets;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Progress;

/** Maps from the menu, from macros and from Measure. */
class MapTest extends DialogTestBase {

  private static final String FLIM = "simulated-flim";

  private static JTextField text(Widgets dialog, String label) {
    return (JTextField) dialog.field(label);
  }

  private static List<String> barTexts(ImagePlus image) {
    return Arrays.stream(image.getOverlay().toArray())
        .filter(TextRoi.class::isInstance)
        .map(roi -> ((TextRoi) roi).getText().trim())
        .toList();
  }

  /** Returns two pixels whose channels hold 30 and 10, and 10 and 40. */
  private static ImagePlus bands() {
    ImagePlus image = Images.floats(2, new float[] {30, 10}, new float[] {10, 40});
    image.setDimensions(2, 1, 1);
    image.setTitle("bands");
    return show(image);
  }

  @Test
  void theMenuItsRecordingAndJavaGiveEqualLifetimes() {
    ImagePlus stack = show(Samples.decayStack());
    Recorder recorder = new Recorder(false);
    Widgets dialog = open(MAP);
    dialog.expect("Lifetime of all together");
    assertTrue(stack.getCanvas().getShowAllList().get(0) instanceof ImageRoi);
    Widgets.onEventThread(() -> text(dialog, "Window").setText("2-30"));
    close(dialog, "OK");
    double[] values = column("Value");
    double[] errors = column("Error");
    String call = recorder.getText().lines().filter(line -> line.contains(MAP)).findFirst().get();
    recorder.close();
    assertContains("\"quantity=lifetime minweight=100 algorithm=guided ", call);

    macro("run('Clear Results');" + call);
    assertArrayEquals(values, column("Value"));
    assertArrayEquals(errors, column("Error"));
    assertArrayEquals(pixels(FLIM + "-map"), pixels(FLIM + "-map-1"));
    assertArrayEquals(pixels(FLIM + "-smooth"), pixels(FLIM + "-smooth-1"));
    short[] counts = new short[96 * 96 * 32];
    IntStream.range(0, 32)
        .forEach(
            t ->
                System.arraycopy(
                    stack.getStack().getPixels(t + 1), 0, counts, t * 96 * 96, 96 * 96));
    Input input =
        Input.of(ArrayImgs.unsignedShorts(counts, 96, 96, 32), "XYT").withAxis('T', 0.4, 0, "ns");
    Settings settings =
        Settings.ofMinWeight(100).withQuantity(Quantity.LIFETIME).withWindow("2-30");
    Result fromJava = MaxMinTiling.map(input, settings, Progress.NONE).bins();
    assertArrayEquals(values, fromJava.column("Value"));
    assertArrayEquals(errors, fromJava.column("Error"));
    // The first cell decays with 1 ns, and the third with 3.5, over an even ground.
    ImageProcessor map = WindowManager.getImage(FLIM + "-map").getProcessor();
    assertEquals(1.1, map.getf(38, 26), 0.15);
    assertEquals(3.6, map.getf(52, 73), 0.5);
  }

  @Test
  void showsOnlyTheFieldsOfTheChosenQuantity() {
    show(Samples.decayStack());
    Widgets dialog = open(MAP);
    Map<String, List<String>> wanted =
        Map.of(
            "Lifetime", List.of("Window", "Baseline", "Plane step (ns)"),
            "Ratio A / B", List.of("Bands"),
            "Mean of other values", List.of("Values"));
    wanted.forEach(
        (quantity, labels) -> {
          dialog.choose("Quantity", quantity);
          assertEquals(
              labels,
              Stream.of("Bands", "Window", "Baseline", "Plane step (ns)", "Reference", "Values")
                  .filter(label -> dialog.field(label).isShowing())
                  .toList());
        });
    close(dialog, "Cancel");
  }

  @Test
  void draggingOverTheDecayChoosesTheWindow() {
    show(Samples.decayStack());
    Widgets dialog = open(MAP);
    dialog.expect("of all together");
    JComponent plot =
        Widgets.all(dialog.dialog(), JPanel.class).stream()
            .flatMap(panel -> descendants(panel))
            .filter(part -> part.getClass().getSimpleName().equals("DecayPlot"))
            .findFirst()
            .orElseThrow();
    Widgets.onEventThread(
        () -> {
          int plane = plot.getWidth() / 64;
          plot.dispatchEvent(
              new MouseEvent(plot, MouseEvent.MOUSE_PRESSED, 0, 0, plane, 9, 1, false));
          plot.dispatchEvent(
              new MouseEvent(
                  plot, MouseEvent.MOUSE_DRAGGED, 0, 0, plot.getWidth() / 2 - plane, 9, 1, false));
        });
    assertEquals("1-16", text(dialog, "Window").getText());
    Widgets.onEventThread(() -> text(dialog, "Window").setText("1-99"));
    dialog.expect("Window \"1-99\"");
    dialog.expectOk(false);
    close(dialog, "Cancel");
  }

  private static Stream<JComponent> descendants(JComponent parent) {
    return Widgets.all(parent, JComponent.class).stream()
        .flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
  }

  @Test
  void theMapHasItsUnitAndABarThatFollowsTheRange() {
    show(Samples.decayStack());
    assertEquals(
        FLIM + "-map",
        macro(run(MAP, "quantity=lifetime algorithm=sharp smooth=false") + "return getTitle();"));
    ImagePlus map = WindowManager.getImage(FLIM + "-map");
    assertNull(WindowManager.getImage(FLIM + "-smooth"));
    assertEquals("ns", map.getCalibration().getValueUnit());
    assertEquals("Lifetime (ns)", barTexts(map).get(0));
    assertEquals(
        "Error of Lifetime (ns)", barTexts(WindowManager.getImage(FLIM + "-error")).get(0));
    assertContains("quantity=lifetime", map.getStringProperty("MAX-MIN tiling"));
    assertTrue(map.getDisplayRangeMax() < map.getStatistics().max, "Outliers must not set it");
    map.setDisplayRange(1, 2.5);
    map.updateAndDraw();
    float[] values = (float[]) map.getProcessor().getPixels();
    int[] shown =
        CompletableFuture.supplyAsync(
                () -> {
                  map.updateImage();
                  return (int[]) new ColorProcessor(map.getImage()).getPixels();
                },
                EventQueue::invokeLater)
            .join();
    IntStream.range(0, values.length)
        .forEach(
            i -> assertEquals(Float.isNaN(values[i]), (shown[i] & 0xffffff) == 0, "Black is NaN"));
    Widgets.waitUntil(
        () -> barTexts(map).equals(List.of("Lifetime (ns)", "1", "2.5")),
        () -> barTexts(map).toString());
  }

  @Test
  void timeBinsThatOpenedAsChannelsGiveTheSameLifetimes() {
    show(Samples.decayStack());
    macro(run(MAP, "quantity=lifetime algorithm=sharp minweight=5000"));
    double[] fromFrames = column("Value");
    ImagePlus channels = Samples.decayStack();
    channels.setDimensions(32, 1, 1);
    ImagePlus shown = show(new CompositeImage(channels, CompositeImage.GRAYSCALE));
    macro(run(MAP, "quantity=lifetime algorithm=sharp minweight=5000 planestep=0.4"));
    assertArrayEquals(fromFrames, column("Value"));
    assertTrue(
        Arrays.stream(shown.getOverlay().toArray()).allMatch(tile -> tile.getCPosition() == 0));
  }

  @Test
  void aPhasorHasThreeChannels() {
    show(Samples.decayStack());
    macro(run(MAP, "quantity=phasor algorithm=sharp minweight=2000"));
    ImagePlus map = WindowManager.getImage(FLIM + "-map");
    assertEquals("G", map.getStack().getSliceLabel(2));
    assertEquals((float) column("S")[0], map.getStack().getProcessor(3).getf(0, 0));
    assertContains("uncalibrated", IJ.getLog());
  }

  @Test
  void theInspectorGivesATilesValueAndErrorUntilTheTilesAreReplaced() {
    ImagePlus image = bands();
    macro(run(MAP, "quantity=ratio algorithm=sharp minweight=40"));
    assertArrayEquals(new float[] {3, 0.25f}, pixels("bands-map"));
    finish(choose(INSPECT));
    Widgets inspector = Widgets.of("MAX-MIN Tile Inspector");
    inspector.expect("0.250 \u00b1 0.088");
    macro(run(TILE, "image=bands minweight=90 channel=all"));
    image.updateAndDraw();
    inspector.expect("Tile 1: 2 pixels");
    assertFalse(inspector.text().contains("\u00b1"), inspector.text());
  }

  @Test
  void measuringMapsTilesThatExist() {
    bands();
    macro(run(TILE, "minweight=40 channel=all"));
    Recorder recorder = new Recorder(false);
    Widgets dialog = open(MEASURE);
    dialog.choose("Quantity", "Fraction A / (A + B)");
    dialog.choose("Layout", "A column for each plane");
    close(dialog, "OK");
    assertContains("\"quantity=fraction paint=mean layout=wide", recorder.getText());
    assertArrayEquals(new double[] {0.75, 0.2}, column("Value"), 1e-12);
    assertArrayEquals(new float[] {0.0685f, 0.0566f}, pixels("bands-error"), 1e-4f);
  }

  @Test
  void eachObjectGetsARowOfItsOwn() {
    show(row("cells", 7, 9));
    bands();
    macro(run(MAP, "quantity=ratio minweight=40 objects=cells"));
    assertArrayEquals(
        new double[] {3, 0.25},
        ResultsTable.getResultsTable("MAX-MIN Objects").getColumn("Value"),
        1e-12);
    macro(run(MAP, "quantity=ratio minweight=40 objects=cells append"));
    assertEquals(4, ResultsTable.getResultsTable("MAX-MIN Objects").size());
  }

  @Test
  void aMapNeedsAQuantityThatTheImageHas() {
    ImagePlus flat = show(ones("flat", 20, 20));
    assertContains("quantity", failingMacro(run(MAP, "minweight=4")));
    assertContains("quantity=lifetime", failingMacro(run(MAP, "quantity=lifetime")));
    assertNull(flat.getOverlay());
  }
}
