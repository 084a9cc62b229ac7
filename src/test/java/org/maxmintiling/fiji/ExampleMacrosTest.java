package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.process.ImageStatistics;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmintiling.imagej.Samples;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.module.ModuleItem;

/** Runs each macro that we ship through ImageJ's interpreter. */
class ExampleMacrosTest extends FijiTestBase {

  @Test
  void everyMacroHasATestHere() {
    assertEquals(
        Set.of("tile_image.ijm", "tile_folder.ijm", "bin_stack.ijm", "map_lifetime.ijm"),
        Set.of(new File("macros").list()));
  }

  @Test
  void tileImage() throws IOException {
    example("tile_image.ijm", "");
    ImagePlus sample = WindowManager.getImage("simulated-photons.tif");
    double[] weights = column("Weight");
    assertEquals(weights.length, sample.getOverlay().size());
    assertEquals(total(sample, 1), Arrays.stream(weights).sum(), 1e-6);
    assertTrue(Arrays.stream(weights).allMatch(weight -> weight >= 100));
    assertContains("Of " + weights.length + " tiles, the brightest", IJ.getLog());
  }

  @Test
  void mapLifetime() throws IOException {
    example("map_lifetime.ijm", "");
    double[] values = Arrays.stream(column("Value")).filter(Double::isFinite).sorted().toArray();
    assertContains("the median has " + IJ.d2s(values[values.length / 2], 2), IJ.getLog());
  }

  @Test
  void tileFolder(@TempDir Path folder) throws IOException {
    IJ.saveAsTiff(ones("", 20, 10), folder.resolve("two tiles.tif").toString());
    IJ.saveAsTiff(Samples.decayStack(), folder.resolve("stack.tif").toString());
    Files.writeString(folder.resolve("notes.txt"), "Not an image");
    example("tile_folder.ijm", folder.toString());
    Path output = folder.resolve("tiles");
    assertEquals(4, output.toFile().list().length);
    assertEquals(1 + 2, Files.readAllLines(output.resolve("two tiles.tiles.csv")).size());
    assertEquals(
        ResultsTable.open(output.resolve("stack.tiles.csv").toString()).size(),
        IJ.openImage(output.resolve("stack.overlay.tif").toString()).getOverlay().size());
  }

  @Test
  void binStackConservesEveryTimeBin() throws IOException {
    example("bin_stack.ijm", "");
    ImagePlus stack = WindowManager.getImage("simulated-flim.tif");
    ImagePlus binned = WindowManager.getImage("simulated-flim-binned");
    double[] perSlice = new double[stack.getStackSize()];
    double[] perTile = new double[stack.getOverlay().size()];
    ResultsTable table = ResultsTable.getResultsTable();
    for (int row = 0; row < table.size(); row++) {
      perSlice[(int) table.getValue("Slice", row) - 1] += table.getValue("Sum", row);
      perTile[(int) table.getValue("Tile", row) - 1] += table.getValue("Sum", row);
    }
    assertTrue(Arrays.stream(perTile).allMatch(photons -> photons >= 1000));
    for (int slice = 1; slice <= perSlice.length; slice++) {
      assertEquals(total(stack, slice), perSlice[slice - 1], 1e-6);
      assertEquals(total(stack, slice), total(binned, slice), 0.01);
    }
    assertEquals(stack.getCalibration().frameInterval, binned.getCalibration().frameInterval);
  }

  @Test
  void theManualsSnippetsRun() throws IOException {
    List<String> snippets =
        Pattern.compile("(?s)```ijm\\R(.*?)```")
            .matcher(Files.readString(Path.of("docs", "macros.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertFalse(snippets.isEmpty());
    for (String snippet : snippets) {
      assertEquals("finished", macro("close('*');" + snippet));
    }
  }

  @Test
  void theManualListsEveryKey() throws IOException {
    String manual = Files.readString(Path.of("docs", "macros.md"));
    for (FijiCommand command :
        List.of(
            new TilingCommand(), new MapCommand(), new MeasureCommand(), new InspectCommand())) {
      for (ModuleItem<?> input : new CommandInfo(command.getClass()).inputs()) {
        if (input.getType() != Context.class) {
          assertContains("`" + input.getName() + "`", manual);
        }
      }
    }
  }

  private static void example(String name, String argument) throws IOException {
    macro(Files.readString(Path.of("macros", name)), argument);
  }

  private static double total(ImagePlus image, int slice) {
    ImageStatistics statistics = image.getStack().getProcessor(slice).getStats();
    return statistics.mean * statistics.pixelCount;
  }
}
