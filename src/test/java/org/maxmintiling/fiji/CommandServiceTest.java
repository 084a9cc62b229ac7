package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
  void everyOptionIsAnInputAndReachesItsKey() {
    Set<String> keys = new TreeSet<>();
    for (Option option : Option.ofSettings()) {
      keys.add(option.key());
    }
    for (Display output : Display.values()) {
      keys.add(output.key());
    }
    for (String key : keys) {
      CommandModule run =
          Option.withKey(key).filter(Option::isFloor).isPresent()
              ? call(TilingCommand.class, key, "wrong")
              : call(TilingCommand.class, "minweight", 1, key, "wrong");
      assertContains(key + "=wrong", run.getCancelReason());
    }
  }
}
