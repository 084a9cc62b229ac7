package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmintiling.fiji.dialog.EventThread;
import org.maxmintiling.imagej.Samples;
import org.maxmintiling.options.Option;
import org.scijava.command.Command;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;

/** The commands as scripts and --run call them. */
class CommandServiceTest extends FijiTestBase {

  private static CommandModule call(Class<? extends Command> command, Object... inputs) {
    return EventThread.await(scijava.service(CommandService.class).run(command, true, inputs));
  }

  @Test
  void takesTypedInputsAndGivesOutputs() {
    ImagePlus counts = ones("counts", 4, 2);
    CommandModule tiling =
        call(TilingCommand.class, "image", counts, "minweight", 4, "labels", true);
    assertEquals(2, ((ResultsTable) tiling.getOutput("results")).size());
    assertEquals(2, ((ImagePlus) tiling.getOutput("labelimage")).getStatistics().max);
    assertNull(tiling.getOutput("meanimage"));

    ImagePlus other = IJ.createImage("other", "8-bit white", 4, 2, 1);
    CommandModule measuring =
        call(MeasureCommand.class, "image", other, "tilesfrom", counts, "paint", "sum");
    assertArrayEquals(
        new double[] {1020, 1020},
        ((ResultsTable) measuring.getOutput("results")).getColumn("Sum"));
    assertEquals(1020, ((ImagePlus) measuring.getOutput("binned")).getStatistics().mean);
  }

  @Test
  void opensAnImageByItsPath(@TempDir Path folder) {
    String path = folder.resolve("ones.tif").toString();
    IJ.saveAsTiff(ones("", 3, 1), path);
    call(TilingCommand.class, "image", path, "minweight", 1.0);
    assertEquals(3, column("Tile").length);
  }

  @Test
  void aBadValueCancelsWithTheReason() {
    CommandModule run =
        call(TilingCommand.class, "image", ones("", 2, 2), "minweight", 1, "labels", "yes");
    assertTrue(run.isCanceled());
    assertContains("labels=yes", run.getCancelReason());
  }

  @Test
  void everyInputReachesItsKey() {
    ImagePlus tiled = ones("tiled", 2, 2);
    call(TilingCommand.class, "image", tiled, "minweight", 1);
    for (String key : AnnotatedFieldsTest.inputs(TilingCommand.class)) {
      boolean isFloor = Option.withKey(key).filter(Option::isFloor).isPresent();
      CommandModule run =
          isFloor
              ? call(TilingCommand.class, key, "wrong")
              : call(TilingCommand.class, "image", tiled, "minweight", 1, key, "wrong");
      assertRefused(key, run);
    }
    ImagePlus stack = Samples.decayStack();
    call(TilingCommand.class, "image", stack, "minweight", 1e5, "planes", "sum");
    for (Class<? extends FijiCommand> command : List.of(MeasureCommand.class, MapCommand.class)) {
      for (String key : AnnotatedFieldsTest.inputs(command)) {
        String quantity = key.equals("bands") ? "ratio" : "lifetime";
        assertRefused(key, call(command, "image", stack, "quantity", quantity, key, "wrong"));
      }
    }
  }

  private static void assertRefused(String key, CommandModule run) {
    assertContains(key, run.getCancelReason());
    assertContains("wrong", run.getCancelReason());
  }

  @Test
  void takesCompanionsAsImagesAndGivesTheNoise() {
    ImagePlus signal = row("signal", 6, 6);
    ImagePlus variance = row("variance", 4, 9);
    call(TilingCommand.class, "image", signal, "variance", variance, "snr", 2);
    CommandModule run = call(MeasureCommand.class, "image", signal, "variance", variance);
    assertArrayEquals(
        new float[] {2, 3}, (float[]) ((ImagePlus) run.getOutput("noise")).getStack().getPixels(1));
  }
}
