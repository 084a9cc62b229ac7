package org.maxmintiling.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.io.points.TableRows.warningsOf;
import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nom.tam.fits.Fits;
import nom.tam.fits.HeaderCard;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.format.CompressionCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.parquet.ParquetFolder;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Run;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.work.Work;

/** Points in regions, bands and boxes, from several files, and on grids that exist. */
class PointTablesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @TempDir Path folder;

  private static PointQuery xy(double cell) {
    return new PointQuery("x", "y", cell, false);
  }

  private static PointTables open(PointQuery query, Path... files) {
    return PointTables.open(Stream.of(files).map(FileUnit::of).toList(), query);
  }

  private static PointFile read(PointQuery query, Path... files) {
    return open(query, files).read(Work.unwatched());
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace(' ', '\n'));
  }

  private Path events(String name, String... cards) throws IOException {
    EventListBuilder list =
        new EventListBuilder().table("EVENTS", "x,y", new float[] {1, 2}, new float[] {1, 1});
    list.cards("TCTYP1='RA---TAN'", "TCTYP2='DEC--TAN'", "TCDLT1=-0.001", "TCDLT2=0.001")
        .cards(cards);
    return Files.write(folder.resolve(name), list.bytes());
  }

  private static Run tile(PointFile points, Settings settings) {
    return Run.of(points.source("points"), settings.withAlgorithm(Algorithm.SHARP), share -> {});
  }

  private static Run tile(PointFile points, double floor) {
    return tile(points, Settings.ofMinWeight(floor));
  }

  private static List<Integer> tilesOfRows(PointFile points, Run run) {
    List<Integer> tiles = new ArrayList<>();
    points.assignRows(run.planes().get(0).bins(), tiles::add, Work.unwatched());
    return tiles;
  }

  private static void assertWarns(PointFile points, String words) {
    assertTrue(warningsOf(points).toString().contains(words), warningsOf(points).toString());
  }

  @ParameterizedTest
  @CsvSource({"trackmate.csv, POSITION_X, POSITION_Y", "r-table.txt, x, y"})
  void tablesOfTrackMateAndRGiveTwoTiles(String name, String x, String y) {
    PointFile points = read(new PointQuery(x, y, 1, false), CASES.resolve(name));
    assertEquals(List.of(1, 1, 2, 2), tilesOfRows(points, tile(points, 2)));
    assertEquals(List.of(), warningsOf(points));
  }

  @Test
  void aLatticeOnTheBordersWarnsButWholeNumbersDoNot() throws IOException {
    Path lattice = CASES.resolve("jittered-lattice.csv");
    assertWarns(read(xy(0.8), lattice), "--cell-centres");
    assertEquals(36, tile(read(new PointQuery("x", "y", 0.8, true), lattice), 1).size());
    assertEquals(List.of(), warningsOf(read(xy(1), save("p", "x,y 0,0 1,0 2,0 0,1 1,1"))));
  }

  @Test
  void aLatticeCellWithNoRowWasNotObserved() {
    PointQuery query = new PointQuery("x", "y", 0.8, true).weighedBy("flux");
    Tile tile = tile(read(query, CASES.resolve("spaxels.csv")), 30).planes().get(0).tiles().get(0);
    assertEquals(5, tile.pixels());
  }

  @Test
  void aFieldAcrossTheEndOfItsLongitudesStaysWhole() throws IOException {
    PointFile galactic = read(new PointQuery("L", "B", 0.5, false), CASES.resolve("wrap.fits"));
    assertEquals(
        List.of(-1.0, 4.0),
        List.of(galactic.cells().columns().edge(0), galactic.cells().columns().cells()));
    assertEquals(List.of(1, 2, 3, 4), tilesOfRows(galactic, tile(galactic, 1)));
    PointFile pacific =
        read(new PointQuery("lon", "lat", 0.1, false), save("p", "lon,lat 179.9,0 -179.9,0"));
    assertEquals(3, pacific.cells().columns().cells());
    assertEquals(360, read(xy(1), save("q", "x,y 0,0 359,0")).cells().columns().cells());
  }

  @Test
  void eventsHaveTheBordersOfTheirTlminAndFlagsInHexadecimal() {
    Path file = CASES.resolve("flags.fits");
    assertEquals(0.5, read(xy(1), file).cells().columns().edge(0));
    assertEquals(2, read(xy(1).where(RowFilter.parse("flag!=0x10")), file).rows().kept());
    assertWarns(read(xy(1).where(RowFilter.parse("energy!=2keV")), file), "only numbers");
  }

  @Test
  void aBorderIsDrawnBelowTheFloatsThatLieOnIt() {
    Geometry floats = read(xy(0.2), CASES.resolve("flags.fits")).geometry();
    for (int tenths = 40_900; tenths < 41_000; tenths += 2) {
      float event = (float) (tenths / 10.0);
      double border = floats.borderX(tenths / 10.0);
      assertTrue(Math.nextDown(event) < border && border <= event);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "BLANK_0006, BLANK_",
    "Blank-12, Blank-",
    "antisense_PROKR2, antisense_",
    "UnassignedCodeword_1, UnassignedCodeword",
    "DeprecatedCodeword_2, DeprecatedCodeword",
    "Intergenic_Region_3, Intergenic_Region",
    "NegControlProbe_4, NegControl",
    "NegPrb5, NegPrb",
    "Negative6, Negative",
    "SystemControl7, SystemControl",
    "FalseCode8, FalseCode"
  })
  void aControlProbeWarnsWithTheConditionThatDropsIt(String probe, String start)
      throws IOException {
    Path file = save("p", "x,y,gene 0,0,nan 0,0,blanks 0,0,NEGR1 0,0," + probe);
    assertWarns(read(xy(1).groupedBy("gene"), file), "add --where 'gene!=" + start + "*'.");
    PointFile genes =
        read(xy(1).groupedBy("gene").where(RowFilter.parse("gene!=" + start + "*")), file);
    assertEquals(List.of(3L, List.of()), List.of(genes.rows().kept(), warningsOf(genes)));
  }

  @Test
  void bandsAreChannels() {
    Path file = CASES.resolve("flags.fits");
    PointFile points = read(xy(1).inBands("energy<2000, energy>=2000"), file);
    assertEquals(
        List.of(1, 1, 2, 2),
        tilesOfRows(points, tile(points, Settings.ofMinWeight(1).withChannels(Channels.EACH))));
    assertEquals(
        Map.of("bands", 2L), read(xy(1).inBands("flag=0&x<2,energy>3000"), file).rows().removed());
    assertWarns(read(xy(1).inBands("energy>0,energy>3000"), file), "overlap in 1 point");
    assertRefused(() -> read(xy(1).inBands("energy<2,energy>=2"), file), "energy<2", "empty");
    assertRefused(() -> xy(1).inBands("500-2000"), "'500-2000'", "a column");
  }

  @Test
  void joinedTablesAreOneAlsoIfOneMustBeReadTwice() throws IOException {
    Path file = CASES.resolve("flags.fits");
    assertEquals(4, tile(read(xy(1), file, file), 2).size());
    PointFile points = read(xy(1), save("a", "x,y 0,0"), save("b", "x;y 1.200;0 2,5;0"));
    assertEquals(List.of(1, 3, 2), tilesOfRows(points, tile(points, 1)));
    assertRefused(() -> read(xy(1), save("a", "x,y 0,0"), save("b", "x,y 0,0 1,?")), "b: Line 3");
  }

  @ParameterizedTest
  @CsvSource({"TCRVL1=0.01, sky frames differ", "TLMIN1=0.5, TLMIN"})
  void tablesOnOtherGridsAreNotJoined(String card, String cause) throws IOException {
    assertEquals(4, read(xy(1), events("a"), events("b", "OBJECT='M82'")).rows().kept());
    assertRefused(() -> read(xy(1), events("a"), events("b", card)), "a and b", cause);
  }

  @Test
  void aDatasetFolderIsOneTableWithItsKeysAsColumns() throws IOException {
    List<String> names = List.of("fov=2/part.9", "fov=2/part.10", "fov=a%2Fb+/0");
    for (String name : names) {
      Path part = folder.resolve(name + ".parquet");
      Files.createDirectories(part.getParent());
      new ParquetBuilder(
              part,
              "required double x; required double y;",
              CompressionCodec.SNAPPY,
              WriterVersion.PARQUET_1_0,
              10)
          .add((double) names.indexOf(name), 0.0)
          .close();
    }
    assertEquals(
        List.of(List.of("0", "2"), List.of("1", "2"), List.of("2", "a/b+")),
        TableRows.of(folder, "x", "fov").texts());
    assertEquals(2, read(xy(1).where(RowFilter.parse("fov=2.0")), folder).rows().kept());
    assertWarns(read(xy(1), folder.resolve("fov=2/part.9.parquet")), "read alone");
    Files.copy(folder.resolve("fov=2/part.9.parquet"), folder.resolve("cells.parquet"));
    assertFalse(ParquetFolder.isDataset(folder));
  }

  @Test
  void aPointIsTestedWhereItIsAndNotAtItsCellsCentre() throws IOException {
    PointQuery query = xy(1).withNoise(Companion.VARIANCE, "n");
    PointTables tables = open(query, save("p", "x,y,n 0.1,0.1,1 0.3,0.1,1 1.5,0.1,1 3.9,0.1,1"));
    tables.within("roi", (x, y) -> x < 0.2 || x > 2.2 ? 1 : 0);
    PointFile points = tables.read(Work.unwatched());
    assertEquals(Map.of("roi", 2L), points.rows().removed());
    Run run = tile(points, 2);
    assertEquals(List.of(1, 0, 0, 1), tilesOfRows(points, run));
    assertEquals(3, run.planes().get(0).tiles().get(0).pixels());
  }

  @Test
  void aCellGoesToTheObjectWithMostOfItsPoints() throws IOException {
    PointTables tables = open(xy(1), save("p", "x,y 0.5,0 1.1,0 1.2,0 1.9,0 3.5,0 4.5,0 9,0"));
    tables.inObjects((x, y) -> x < 1.3 ? 7 : x < 5 ? 8 : 0);
    PointFile points = tables.read(Work.unwatched());
    assertWarns(points, "1 point that share");
    assertEquals(List.of(1, 1, 1, 0, 2, 2, 0), tilesOfRows(points, tile(points, 2)));
    assertEquals(List.of(1, 1, 1, 0, 0, 0, 0), tilesOfRows(points, tile(points, 3)));
  }

  @Test
  void aMaskLiesOnThePointsByItsCalibration() throws IOException {
    ImagePlus mask = new ImagePlus("", new ByteProcessor(4, 1, new byte[] {0, 0, 0, 1}));
    mask.getCalibration().pixelWidth = 0.1;
    mask.getCalibration().setUnit("um");
    OpenedImage opened =
        ImageFiles.open(
            FileUnit.of(Files.write(folder.resolve("m.tif"), new FileSaver(mask).serialize())));
    PointTables tables = open(new PointQuery("x[nm]", "y", 1000, false), save("p", "x[nm],y 0,0"));
    Zones zones = tables.zonesOf(opened, false, new Remarks());
    assertEquals(
        List.of(0, 1, 0), Stream.of(299.9, 300.0, 400.0).map(x -> zones.labelAt(x, 0)).toList());
  }

  @Test
  void otherPointsAreCountedInTheSameCells() throws IOException {
    PointFile first = read(xy(0.1), save("a", "x,y 0.3,0.7 0.4,0.7 0.5,0.7"));
    Path table =
        save(
            "t.csv",
            "X_px,Y_px,Width_px,Height_px,BX,BY,Width,Height 2,0,1,1,0.5,0.7,0.1,0.1 0,0,2,1,0.3,0.7,0.2,0.1");
    for (PointGrid grid : List.of(first.grid(), PointGrid.ofTable(table, false))) {
      PointTables tables = open(xy(Double.NaN), save("b", "x,y 0.6,0.7 0.5,0.7 0.3,0.79 0.29,0.7"));
      tables.onto(grid);
      PointFile second = tables.read(Work.unwatched());
      assertEquals(List.of(0, 3, 1, 0), tilesOfRows(second, tile(first, 1)));
      assertWarns(second, "2 points beyond the grid");
      assertRefused(() -> open(xy(1), folder.resolve("b")).onto(grid), "cells of 0.1, not 1");
    }
    PointGrid onSky = read(xy(1), events("c")).grid();
    open(xy(1), events("d")).onto(onSky);
    assertRefused(() -> open(xy(1), events("e", "TCRVL2=1")).onto(onSky), "another sky frame");
  }

  private OpenedImage image(int[][] rows, String... cards) throws IOException {
    Path file = folder.resolve("image.fits");
    try (Fits fits = new Fits()) {
      fits.addHDU(Fits.makeHDU(rows));
      for (String card : cards) {
        fits.getHDU(0)
            .getHeader()
            .addLine(HeaderCard.create(String.format("%-8s= %s", (Object[]) card.split("="))));
      }
      fits.write(file.toFile());
    }
    return ImageFiles.open(FileUnit.of(file));
  }

  @Test
  void theRowsOfFitsLabelsAreThoseOfTheirGrid() throws IOException {
    Path file = save("p", "x,y 0,0.3 0,0.4 0,0.4");
    PointTables tables = open(xy(Double.NaN), file);
    tables.onto(read(xy(0.1), file).grid(), image(new int[][] {{1}, {2}}));
    SparseWeights sums = tables.read(Work.unwatched()).cells().sums();
    assertEquals(List.of(2.0, 1.0), List.of(sums.value(0), sums.value(1)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 5})
  void aTurnedMaskLiesOnEventsByTheSky(double degreesAPixel) throws IOException {
    OpenedImage labels =
        image(
            new int[][] {{1, 2}, {3, 4}},
            "CTYPE1='RA---SIN'",
            "CTYPE2='DEC--SIN'",
            "CRPIX1=1",
            "CRPIX2=1",
            "CD1_2=" + -degreesAPixel,
            "CD2_1=" + degreesAPixel);
    Zones zones = open(xy(1), events("e")).zonesOf(labels, true, new Remarks());
    double step = degreesAPixel / 0.001;
    assertEquals(
        List.of(1, 3, 2, 0),
        List.of(
            zones.labelAt(0, 0),
            zones.labelAt(step, 0),
            zones.labelAt(0, step),
            zones.labelAt(-step, 0)));
  }
}
