package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Images.counts;
import static org.maxmintiling.testing.Images.floats;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApplyCommandTest {

  private Shell shell;

  @BeforeEach
  void tileStack(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    ImagePlus stack = floats(5, new float[] {3, 1, 0, 1, 0}, new float[] {1, 0, 1, 0, 1});
    stack.setDimensions(1, 1, 2);
    Calibration scale = stack.getCalibration();
    scale.setUnit("micron");
    scale.pixelWidth = 0.2;
    scale.xOrigin = 10;
    scale.yOrigin = 20;
    scale.frameInterval = 0.5;
    shell.save("s.tif", stack);
    shell.run("tile ~/s.tif --min-weight 4 --planes sum --out ~/out").expect(0);
  }

  @Test
  void writesMeasurementsAndCalibratedBinnedStack() throws IOException {
    shell.run("apply ~/out/s.tiles.csv ~/s.tif --paint sum --out ~/out").expect(0);
    assertEquals(
        List.of(
            "Tile,Slice,Sum,Mean,Pixels,Label,Channel,Z,T",
            "1,1,3,3,1,s.tif,1,1,1",
            "2,1,2,0.5,4,s.tif,1,1,1",
            "1,2,1,1,1,s.tif,1,1,2",
            "2,2,2,0.5,4,s.tif,1,1,2"),
        shell.lines("out/s.measurements.csv"));
    ImagePlus binned = IJ.openImage(shell.file("out/s.binned.tif").toString());
    assertArrayEquals(new float[] {1, 2, 2, 2, 2}, (float[]) binned.getStack().getPixels(2));
    Calibration kept = binned.getCalibration();
    assertEquals(
        List.of(2, 0.2, 10.0, 20.0, 0.5),
        List.of(
            binned.getNFrames(), kept.pixelWidth, kept.xOrigin, kept.yOrigin, kept.frameInterval));
  }

  @Test
  void leavesMaskedPixelsOut() throws IOException {
    shell.save("mask.tif", floats(5, new float[] {0, 1, 1, 0, 0}));
    shell.run("apply ~/out/s.tiles.csv ~/s.tif --mask ~/mask.tif --out ~/out").expect(0);
    assertEquals(
        List.of("1,1,0,NaN,0,s.tif,1,1,1", "2,1,1,0.5,2,s.tif,1,1,1"),
        shell.lines("out/s.measurements.csv").subList(1, 3));
  }

  @Test
  void appliesTilesOfPartOnlyWithTheirSummaryOrSelection() throws IOException {
    shell.save("mask.tif", floats(5, new float[] {0, 1, 1, 1, 1}));
    shell.run("tile ~/s.tif --min-weight 2 --planes sum --mask ~/mask.tif --out ~/out").expect(0);
    shell.run("apply ~/out/s.tiles.csv ~/s.tif --out ~/out").expect(0);
    Files.copy(shell.file("out/s.tiles.csv"), shell.file("copy.csv"));
    shell.run("apply ~/copy.csv ~/s.tif --out ~/out").expect(1, "give the selection");
    shell.run("apply ~/copy.csv ~/s.tif --mask ~/mask.tif --out ~/out").expect(0);
  }

  @Test
  void refusesOtherSizeAndBrokenTiling() throws IOException {
    shell.save("other.tif", counts(6, 1, 1, 1));
    shell.run("apply ~/out/s.tiles.csv ~/other.tif --out ~/new").expect(1, "5 x 1", "6 x 1");
    List<String> lines = new ArrayList<>(shell.lines("out/s.tiles.csv"));
    lines.set(2, lines.get(2).replace("s.tif,2,0,1,0,4,", "s.tif,2,0,2,0,3,"));
    Files.write(shell.file("gap.csv"), lines);
    shell.run("apply ~/gap.csv ~/s.tif --out ~/new").expect(1, "gap.csv", "not a tiling", "x=1");
    assertEquals(List.of(), shell.names("new"));
  }

  @Test
  void neverOverwritesItsInput() throws IOException {
    Files.copy(shell.file("out/s.tiles.csv"), shell.file("s.measurements.csv"));
    shell.run("apply ~/s.measurements.csv ~/s.tif --out ~").expect(2, "would replace");
  }

  @Test
  void takesABackgroundOffAndWarnsIfItIsForgotten() throws IOException {
    shell.run("tile ~/s.tif --tiles 1 --planes sum --background 0.5 --out ~/out").expect(0);
    String apply = "apply ~/out/s.tiles.csv ~/s.tif --out ~/out";
    shell.run(apply).expect(0, "made with --background 0.5");
    assertEquals("", shell.run(apply + " --background 0.5").expect(0).err());
    assertEquals(3, Arrays.stream(shell.column("out/s.measurements.csv", "Sum")).sum());
  }

  @Test
  void writesWhatIsAskedAndReplacesOnlyItsOwn() throws IOException {
    String apply = "apply ~/out/s.tiles.csv ~/s.tif --write binned --out ~/";
    shell.run(apply + "new").expect(0);
    shell.run(apply + "new").expect(0);
    assertEquals(List.of(".s.applied", "s.binned.tif"), shell.names("new"));
    shell.write("own/s.binned.tif", "the user's own");
    shell.run(apply + "own").expect(2, "would replace");
  }

  @Test
  void streamsAStackThatIsLargerThanTheHeap() throws Exception {
    shell.save("big.tif", IJ.createImage("big", "8-bit white", 512, 512, 64));
    shell.run("tile ~/big.tif --planes sum --min-weight 1e9 --write table --out ~").expect(0);
    Shell.await(shell.process("-Xmx56m", "apply ~/big.tiles.csv ~/big.tif --out ~").start())
        .expect(0);
    assertTrue(Files.size(shell.file("big.binned.tif")) > 64 << 20);
  }
}
