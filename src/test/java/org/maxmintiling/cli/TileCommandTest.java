package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Images.counts;
import static org.maxmintiling.testing.Images.floats;
import static org.maxmintiling.testing.Images.tile;

import com.google.gson.JsonObject;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Table;
import org.maxmintiling.run.TileTable;

class TileCommandTest {

  private final ImagePlus image = counts(24, 16, 1, 1);
  private Shell shell;

  @BeforeEach
  void saveImage(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    image.getCalibration().pixelWidth = 0.2;
    image.getCalibration().setUnit("mm");
    shell.save("a.tif", image);
  }

  private ImagePlus open(String name) throws IOException {
    return IJ.openImage(shell.file(name).toString());
  }

  @Test
  void writesTheDefaultFilesWithTheNumbersThatFijiGives() throws IOException {
    Shell.Run run = shell.run("tile ~/a.tif --min-weight 1e2 --out ~/out").expect(0);
    assertEquals(
        List.of("a.preview.png", "a.rois.zip", "a.summary.json", "a.tiles.csv", "summary.csv"),
        shell.names("out"));
    ImageTiling expected = tile(image, "minweight=100");
    Table table = new TileTable(expected.run());
    for (String column : table.columns()) {
      assertArrayEquals(table.column(column), shell.column("out/a.tiles.csv", column), column);
    }
    JsonObject summary = shell.json("out/a.summary.json");
    assertEquals(1, summary.get("formatVersion").getAsInt());
    assertEquals(expected.run().size(), summary.getAsJsonObject("result").get("tiles").getAsInt());
    assertTrue(run.out().contains(expected.run().size() + " tiles, at most"), run.out());
    try (ZipFile zip = new ZipFile(shell.file("out/a.rois.zip").toFile())) {
      assertEquals(expected.run().size(), zip.size());
      byte[] third = zip.getInputStream(zip.getEntry("3.roi")).readAllBytes();
      assertEquals(
          TileRois.of(expected).get(2).getBounds(),
          RoiDecoder.openFromByteArray(third).getBounds());
    }
    BufferedImage preview = ImageIO.read(shell.file("out/a.preview.png").toFile());
    assertEquals(List.of(768, 512), List.of(preview.getWidth(), preview.getHeight()));
  }

  @Test
  void writesImagesThatImageJOpens() throws IOException {
    shell.run("tile ~/a.tif --tiles 9 --write overlay,labels,means --out ~/out").expect(0);
    ImagePlus overlay = open("out/a.overlay.tif");
    assertArrayEquals(
        (short[]) image.getProcessor().getPixels(), (short[]) overlay.getProcessor().getPixels());
    assertEquals(overlay.getOverlay().size(), open("out/a.labels.tif").getStatistics().max);
    assertEquals(image.getStatistics().mean, open("out/a.means.tif").getStatistics().mean, 1e-6);
    assertEquals(0.2, open("out/a.means.tif").getCalibration().pixelWidth);
  }

  @Test
  void givesEqualTablesForRoiAndMaskAndSelection() throws IOException {
    image.setRoi(new OvalRoi(3, 2, 15, 12));
    RoiEncoder.save(image.getRoi(), shell.file("oval.roi").toString());
    shell.save("mask.tif", new ImagePlus("", image.createRoiMask()));
    shell.run("tile ~/a.tif --min-weight 50 --roi ~/oval.roi --out ~/roi").expect(0);
    shell.run("tile ~/a.tif --min-weight 50 --mask ~/mask.tif --out ~/mask").expect(0);
    assertEquals(shell.lines("roi/a.tiles.csv"), shell.lines("mask/a.tiles.csv"));
    assertArrayEquals(
        new TileTable(tile(image, "minweight=50").run()).column("Mean"),
        shell.column("roi/a.tiles.csv", "Mean"));
  }

  @Test
  void asksWhichPlaneAndChannel() throws IOException {
    ImagePlus stack = counts(4, 4, 6, 2);
    stack.setDimensions(2, 3, 1);
    shell.save("s.tif", stack);
    shell.run("tile ~/s.tif --min-weight 9 --out ~/out").expect(1, "--planes sum", "--channel all");
    shell.run("tile ~/s.tif --min-weight 9 --planes each --channel 2 --out ~/out").expect(0);
    double[] slices = Arrays.stream(shell.column("out/s.tiles.csv", "Slice")).distinct().toArray();
    assertArrayEquals(new double[] {2, 4, 6}, slices);
  }

  @Test
  void keepsTheErrorInTheSummaryAndNamesTheFlag() throws IOException {
    shell.save("n.tif", floats(2, new float[] {3, -1}));
    shell.run("tile ~/n.tif --min-weight 1 --out ~/out").expect(1, "n.tif", "--negatives zero");
    assertEquals(List.of("n.summary.json", "summary.csv"), shell.names("out"));
    assertTrue(shell.json("out/n.summary.json").get("error").getAsString().contains("x=1, y=0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--effort fast|--min-weight W",
        "--min-weight -1|--min-weight -1 cannot be used",
        "--min-weight 1,5|without commas",
        "--min-weight 5 --tiles 5|not both",
        "--min-weight 5 --write table,binned|--write binned cannot be used",
        "--min-weight 5 --shard 0/2|I from 1 to N",
        "--min-weight 5 --shard 3/2|I from 1 to N",
        "--min-weight 5 --cell 2|give both",
        "--min-weight 5 --points x --cell 2|X,Y",
        "--min-weight 5 --points x,y --cell 0|positive",
        "--min-weight 5 --roi ~/a.tif|not an ImageJ ROI",
        "--min-weight 5 --mask ~/none.tif|--mask none.tif",
        "--minweight 5|--min-weight"
      })
  void refusesWrongCallBeforeWritingAnything(String options, String message) {
    shell.run("tile ~/a.tif --out ~/out " + options).expect(2, message);
    assertFalse(Files.exists(shell.folder().resolve("out")));
  }

  @Test
  void answersHelpAndVersion() {
    assertTrue(shell.run("tile --help").expect(0).out().contains("bsp-quarter: "));
    assertTrue(shell.run("--version").expect(0).out().matches("maxmin-tiling \\d+\\.\\d+.*\\R"));
  }

  @Test
  void keepsFormulasQuotesAndCommasAsText() throws IOException {
    shell.save("=1+2,\"b\".tif", image);
    shell.run("tile ~/=1+2,\"b\".tif --min-weight 500 --out ~/out").expect(0);
    String cell = "\"'=1+2,\"\"b\"\".tif\",";
    assertTrue(shell.lines("out/=1+2,\"b\".tiles.csv").get(1).startsWith(cell));
    assertTrue(shell.lines("out/summary.csv").get(1).startsWith(cell));
  }

  /** A script names the files, since this Java may itself run in the C locale. */
  @Test
  void keepsLettersOutsideAsciiInTheCLocale() throws Exception {
    shell.write(
        "run.sh",
        """
        mkdir größe && cd größe && cp ../a.tif 細胞.tif && cp ../a.tif µ.tif
        LC_ALL=C "$@" µ.tif . --out ergebnis-ä
        status=$?
        cp ergebnis-ä/細胞.tiles.csv ../table.csv && cp ergebnis-ä/summary.csv ..
        cd .. && rm -r größe && exit $status
        """);
    ProcessBuilder process = shell.process("-Duser.language=de", "tile --min-weight 500.5");
    process.command().addAll(0, List.of("sh", "run.sh"));
    Shell.await(process.directory(shell.folder().toFile()).start()).expect(0, "細胞.tif");
    assertTrue(shell.lines("table.csv").get(1).startsWith("細胞.tif,1,1,0,0,"));
    assertTrue(shell.lines("summary.csv").get(1).startsWith("µ.tif,ok,compact,500.5,"));
  }
}
