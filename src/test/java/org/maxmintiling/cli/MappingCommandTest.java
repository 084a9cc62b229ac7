package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.io.write.Output;

/** {@code map}, and {@code apply} with a quantity. */
class MappingCommandTest {
  private static final String BANDS = "src/test/resources/known-answers/bands.tif";
  private static final String RATIO =
      "map " + BANDS + " --quantity ratio --algorithm sharp --min-weight 40 --out ~/out";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private ImagePlus open(String name) throws IOException {
    return IJ.openImage(shell.file(name).toString());
  }

  @Test
  void writesTheMapItsErrorAndAFigure() throws IOException {
    shell.run(RATIO).expect(0);
    assertEquals(
        List.of(
            "bands.error.tif",
            "bands.figure.png",
            "bands.map.tif",
            "bands.smooth.tif",
            "bands.summary.json",
            "bands.tiles.csv",
            "summary.csv"),
        shell.names("out"));
    assertEquals(3, open("out/bands.map.tif").getProcessor().getf(0));
    assertEquals(1.095, open("out/bands.error.tif").getProcessor().getf(0), 1e-3);
    String info = open("out/bands.map.tif").getInfoProperty();
    assertTrue(
        info.contains("input=bands.tif minweight=40") && info.contains("quantity=ratio"), info);
  }

  @Test
  void resumesOnlyTheSameQuantity() {
    shell.run(RATIO).expect(0);
    assertTrue(shell.run(RATIO + " --resume").out().contains("1 already done"));
    assertTrue(
        shell.run(RATIO.replace("ratio", "hardness") + " --resume").out().contains("1 tiled"));
  }

  @Test
  void objectsGetATableOfTheirOwn() throws IOException {
    shell.write("all.reg", "image\nbox(1,1,99,99,0)\n");
    shell.run(RATIO + " --objects ~/all.reg").expect(0);
    assertArrayEquals(new double[] {2}, shell.column("out/bands.objects.csv", "Tiles"));
    assertArrayEquals(
        new double[] {40 / 50.0}, shell.column("out/bands.objects.csv", "Value"), 1e-9);
  }

  @Test
  void tilesThatExistGiveTheSameMap() throws IOException {
    shell.run(RATIO).expect(0);
    String apply =
        "apply ~/out/bands.tiles.csv " + BANDS + " --quantity ratio --layout wide --out ~/";
    shell.run(apply + "again").expect(0);
    shell.run(apply + "again").expect(0);
    for (String column : List.of("Value", "Error")) {
      assertArrayEquals(
          shell.column("out/bands.tiles.csv", column),
          shell.column("again/bands.measurements.csv", column),
          1e-12);
    }
    assertEquals(3, open("again/bands.map.tif").getProcessor().getf(0));
    shell.run(apply + "out").expect(2, "would replace", "bands.map.tif");
  }

  @Test
  void aFolderLosesOnlyTrueOutputsAsInputs() throws IOException {
    Files.copy(Path.of(BANDS), shell.file("out/galaxy.error.tif"));
    shell.run(RATIO).expect(0);
    String printed =
        shell.run("tile ~/out --channel all --min-weight 1 --out ~/next").expect(0).out();
    assertTrue(printed.contains("galaxy.error.tif") && printed.contains("1 tiled"), printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "map @ | --quantity: ratio, fraction",
        "map @ --quantity ratio --write objects | Add --objects",
        "map @ --quantity ratio --roi @ | use --mask",
        "map @ --quantity ratio --mask src/test/resources/known-answers/source.reg | as --roi",
        "tile @ --min-weight 1 --write map | --write map",
        "apply t.csv @ --write figure | Add --quantity",
        "apply t.csv @ --baseline 1-2 | Add --quantity",
        "apply t.csv @ --write noise | Add --variance",
        "apply t.csv @ other.tif | --combine"
      })
  void refusesAWrongCall(String call, String words) {
    shell.run(call.replace("@", BANDS) + " --out ~/out").expect(2, words);
  }

  @Test
  void theHelpNamesEveryCommandAndOutput() {
    String commands = shell.run("--help").expect(0).out();
    List.of("  map ", "  tile ", "  apply ")
        .forEach(name -> assertTrue(commands.contains(name), commands));
    String help =
        shell.run("map --help").expect(0).out() + shell.run("apply --help").expect(0).out();
    assertTrue(help.contains("Exit status"), help);
    List.of(Output.values()).forEach(kind -> assertTrue(help.contains(kind.toString()), help));
  }
}
