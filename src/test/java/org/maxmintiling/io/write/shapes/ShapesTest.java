package org.maxmintiling.io.write.shapes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ij.IJ;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.ImagePluses;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.GeoTags;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Source;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.Progress;

/** Regions and GeoJSON, read back as other programs read them, hold the table's numbers. */
class ShapesTest {

  private static OpenedImage sample(String name) {
    return ImageFiles.open(FileUnit.of(Path.of("src/test/resources/cases", name)));
  }

  private static Run run(ImagePlus image, Settings settings) {
    return run(image, ImageSources.observe(image, image.getRoi()), settings);
  }

  private static Run run(ImagePlus image, Observation pixels, Settings settings) {
    return Run.of(Source.of(image.getTitle(), pixels), settings, Progress.NONE);
  }

  private static List<String> regions(Run run, Geometry geometry) throws IOException {
    var out = new ByteArrayOutputStream();
    RegionFile.write(run, geometry, false, out);
    return out.toString(StandardCharsets.US_ASCII).lines().skip(1).toList();
  }

  private static JsonObject geoJson(Run run, Geometry geometry) throws IOException {
    var out = new ByteArrayOutputStream();
    GeoJson.write(run, new TileTable(run), geometry, out);
    return JsonParser.parseString(out.toString(StandardCharsets.UTF_8)).getAsJsonObject();
  }

  private static JsonObject member(JsonObject collection, int feature, String name) {
    return collection
        .getAsJsonArray("features")
        .get(feature)
        .getAsJsonObject()
        .getAsJsonObject(name);
  }

  /** Positive for an anticlockwise ring. */
  private static double area(JsonArray ring) {
    double[][] corners =
        ring.asList().stream()
            .map(JsonElement::getAsJsonArray)
            .map(xy -> new double[] {xy.get(0).getAsDouble(), xy.get(1).getAsDouble()})
            .toArray(double[][]::new);
    double twice = 0;
    for (int i = 1; i < corners.length; i++) {
      twice += corners[i - 1][0] * corners[i][1] - corners[i][0] * corners[i - 1][1];
    }
    return twice / 2;
  }

  @Test
  void aBoxIsCentredOnFitsPixels() throws IOException {
    OpenedImage counts = sample("xray-counts.fits");
    assertEquals(
        List.of("image", "box(1.5,1.5,2,2,0) # tag={Tile 1}"),
        regions(run(ImagePluses.of(counts), Settings.ofTiles(1)), counts.geometry()));
  }

  @ParameterizedTest
  @CsvSource({"image, 1, 0", "physical, 0.25, -100.5", "physical, -2, 7"})
  void eachBoxHoldsTheWeightOfItsRow(String system, double ltm, double ltv, @TempDir Path folder)
      throws IOException {
    Random random = new Random(1);
    int[][] rows =
        Stream.generate(() -> random.ints(17, 0, 9).toArray()).limit(12).toArray(int[][]::new);
    Path path = folder.resolve("a.fits");
    try (Fits fits = new Fits()) {
      BasicHDU<?> unit = Fits.makeHDU(rows);
      for (int axis = 1; axis <= 2 && system.equals("physical"); axis++) {
        unit.addValue("LTM" + axis + "_" + axis, ltm, null);
        unit.addValue("LTV" + axis, ltv * axis, null);
      }
      fits.addHDU(unit);
      fits.write(path.toFile());
    }
    OpenedImage opened = ImageFiles.open(FileUnit.of(path));
    ImagePlus image = ImagePluses.of(opened);
    image.setRoi(2, 1, 14, 9);
    Run run = run(image, Settings.ofMinWeight(40));
    List<String> lines = regions(run, opened.geometry());
    double[] weights = new TileTable(run).column("Weight");
    assertEquals(system, lines.get(0));

    assertEquals(weights.length + 1, lines.size());
    for (int tile = 0; tile < weights.length; tile++) {
      double[] box =
          Arrays.stream(lines.get(tile + 1).split("[()]", -1)[1].split(","))
              .mapToDouble(Double::parseDouble)
              .toArray();
      int sum = 0;
      for (int y = 1; y <= 12; y++) {
        for (int x = 1; x <= 17; x++) {
          boolean inside =
              Math.abs((x - ltv) / ltm - box[0]) < box[2] / 2
                  && Math.abs((y - 2 * ltv) / ltm - box[1]) < box[3] / 2;
          sum += inside ? rows[y - 1][x - 1] : 0;
        }
      }
      assertEquals(weights[tile], sum);
    }
  }

  @Test
  void polygonsOfAGeoTiffLieOnItsMapWithTheirRows() throws IOException {
    OpenedImage raster = sample("nodata-65535.tif");
    Run run = run(ImagePluses.of(raster), Settings.ofMinWeight(2));
    JsonObject json = geoJson(run, raster.geometry());
    assertTrue(json.get("crs").toString().contains("EPSG::32633"));
    assertTrue(GeoJson.warning(raster.geometry()).isEmpty());
    TileTable table = new TileTable(run);
    assertEquals(run.size(), json.getAsJsonArray("features").size());
    for (int tile = 0; tile < run.size(); tile++) {
      JsonObject row = member(json, tile, "properties");
      for (String column : table.columns()) {
        assertEquals(table.column(column)[tile], row.get(column).getAsDouble());
      }
      JsonArray ring =
          member(json, tile, "geometry").getAsJsonArray("coordinates").get(0).getAsJsonArray();
      assertEquals("[" + row.get("BX") + "," + row.get("BY") + "]", ring.get(0).toString());
      assertEquals(row.get("Area").getAsDouble(), area(ring));
      assertFalse(row.has("measurements"));
    }
  }

  @Test
  void aMapWithoutAnEpsgCodeWarns() {
    double[] none = {};
    GeoTags tags =
        new GeoTags(new double[] {1, 1, 0}, new double[6], none, new int[0], none, new byte[0]);
    assertTrue(GeoJson.warning(Geometry.ofGeoTiff(tags)).orElseThrow().contains("WGS 84"));
  }

  @Test
  void cellBordersAreTheDecimalsOfTheTable() throws IOException {
    Run run = run(IJ.createImage("a", "8-bit white", 3, 1, 1), Settings.ofTiles(1));
    assertEquals(
        "[[[0,0.2],[0.3,0.2],[0.3,0.3],[0,0.3],[0,0.2]]]",
        member(geoJson(run, Geometry.ofCells(0, 0.2, 0.1)), 0, "geometry")
            .get("coordinates")
            .toString());
  }

  @Test
  void quPathGetsPlanesAndMeasurementsAndATitleStaysText() throws IOException {
    String title = "a\"}]\\\n;circle(1,1,1) é";
    ImagePlus stack = IJ.createImage(title, "8-bit white", 1, 1, 2);
    Run run = run(stack, Settings.ofMinWeight(1).withPlanes(Planes.EACH));
    JsonObject json = geoJson(run, Geometry.PIXELS);
    assertEquals("{\"c\":-1,\"z\":1,\"t\":0}", member(json, 1, "geometry").get("plane").toString());
    JsonObject row = member(json, 1, "properties");
    assertEquals(title, row.get("Label").getAsString());
    assertEquals(255, row.getAsJsonObject("measurements").get("Weight").getAsInt());
    assertEquals(
        List.of(
            "image",
            "box(1,1,1,1,0) # tag={Tile 1} tag={Slice 1}",
            "box(1,1,1,1,0) # tag={Tile 2} tag={Slice 2}"),
        regions(run, Geometry.PIXELS));
  }

  @Test
  void aBinInAnObjectHasItsHolesAndPieces() throws IOException {
    float[] labels = {0, 1, 1, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 1, 0, 0};
    ImagePlus image = new ImagePlus("a", new FloatProcessor(6, 3, labels));
    Observation pixels =
        ImageSources.observe(image, null).with(Companion.OBJECTS, ImageSources.planes(image));
    Run run = run(image, pixels, Settings.ofMinWeight(9));
    assertTrue(regions(run, Geometry.PIXELS).get(1).startsWith("polygon(1.5,0.5,4.5,0.5,"));
    assertEquals(
        "{\"type\":\"MultiPolygon\",\"coordinates\":[[[[1,0],[4,0],[4,3],[1,3],[1,0]],"
            + "[[2,2],[3,2],[3,1],[2,1],[2,2]]],[[[5,0],[6,0],[6,1],[5,1],[5,0]]]]}",
        member(geoJson(run, Geometry.PIXELS), 0, "geometry").toString());
  }
}
