package org.maxmintiling.io.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.io.world.GeoTags;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;

class GeoJsonShapesTest extends RegionTestBase {

  private static String ring(int x0, int y0, int x1, int y1) {
    return String.format("[[%d,%d],[%d,%2$d],[%3$d,%d,9],[%1$d,%4$d],[%1$d,%2$d]]", x0, y0, x1, y1);
  }

  private static String feature(String type, String coordinates, String more) {
    return String.format(
        "{\"geometry\":{\"coordinates\":%s,\"type\":\"%s\"%s},\"type\":\"Feature\","
            + "\"properties\":{\"type\":\"cell\",\"measurements\":{\"Area\":NaN}}}",
        coordinates, type, more);
  }

  private static String polygon(String rings, String more) {
    return feature("Polygon", "[" + rings + "]", more);
  }

  @Test
  void makesAnObjectOfEachFeatureWithItsHolesAndPieces() throws IOException {
    String features =
        String.join(
            ",",
            polygon(ring(0, 0, 3, 3) + "," + ring(1, 1, 2, 2), ""),
            feature("Point", "[1,1]", ""),
            feature("MultiPolygon", "[[" + ring(4, 0, 5, 1) + "],[" + ring(1, 1, 2, 2) + "]]", ""));
    Regions collection = read("{\"features\":[" + features + "],\"type\":\"FeatureCollection\"}");

    assertEquals("111.3/131../111..", objects(collection));
    assertEquals("111.3/131../111..", objects(read("[" + features + "]")));
    assertTrue(collection.notes().get(0).contains("1 mark"));
  }

  @Test
  void givesAPointOnASharedEdgeToTheGreaterSide() throws IOException {
    Zones zones =
        read("[" + polygon(ring(0, 0, 2, 2), "") + "," + polygon(ring(2, 0, 4, 2), "") + "]")
            .on(POINTS)
            .asObjects();

    assertEquals(1, zones.labelAt(Math.nextDown(2.0), 0));
    assertEquals(2, zones.labelAt(2, 0));
    assertEquals(0, zones.labelAt(2, 2));
    assertEquals(0, zones.labelAt(Double.NaN, 1));
  }

  @Test
  void laysMapCoordinatesOnAGeoTiffOfTheSameSystem() throws IOException {
    int[] keys = {1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, 32633};
    double[] none = {};
    GeoTags tags =
        new GeoTags(
            new double[] {10, 10, 0},
            new double[] {0, 0, 0, 500, 900, 0},
            none,
            keys,
            none,
            new byte[0]);
    Frame map = Frame.ofImage(Geometry.ofGeoTiff(tags), IMAGE.height);
    String text =
        "{\"type\":\"FeatureCollection\",\"features\":["
            + polygon(ring(510, 880, 540, 900), "")
            + "],\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32633\"}}}";

    assertEquals(new Box(1, 0, 4, 2), read(text).on(map).selection(IMAGE).bounds());
    assertRefused(() -> read(text.replace("32633", "32632")).on(map), "EPSG:32632", "EPSG:32633");
  }

  @Test
  void keepsQuPathsPlanesApart() throws IOException {
    String second = polygon(ring(0, 0, 5, 1), ",\"plane\":{\"c\":-1,\"z\":1,\"t\":0}");
    PlaneStack labels =
        read("[" + polygon(ring(0, 0, 1, 3), "") + "," + second + "]")
            .on(PIXELS)
            .objects(new StackShape(5, 3, 1, 2, 1), Planes.EACH, warnings::add);

    assertEquals("1..../1..../1....", draw(labels.plane(1)));
    assertEquals("22222/...../.....", draw(labels.plane(2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          {"type":"LineString","coordinates":[[0,0],[1,1]]}          ~ 'LineString' of feature 1
          {"type":"Topology","objects":{}}                           ~ 'Topology'
          {"type":"Polygon","coordinates":[[0,0],[4,0],[0,4]]}       ~ not nested as their type
          {"type":"Polygon","coordinates":[[[0,0],[4,0]]]}           ~ fewer than three corners
          {"type":"Polygon","coordinates":[[[0,0],[4,0],[0,NaN]]]}   ~ not finite
          {"type":"Polygon","coordinates":[[[0,0],[4,0],[0,"a"]]]}   ~ not a number
          {"type":"Polygon","coordinates":[[[0,0],[4,0],[0]]]}       ~ not valid GeoJSON, at line 1
          {"type":"Polygon","coordinates":[[[0,0],[4,0],             ~ cut short
          {"tiles":4}                                                ~ not GeoJSON
          {"type":"Feature","geometry":null}                         ~ no area
          """)
  void refusesByName(String text, String cause) {
    assertRefused(() -> read(text), cause);
  }

  @Test
  void refusesDeepNestingAnywhere() {
    String deep = "[".repeat(100_000);
    for (String start : new String[] {"", "{\"coordinates\":", "{\"properties\":"}) {
      assertRefused(() -> read(start + deep), "nested more than 32 deep");
    }
    assertRefused(() -> read("{\"geometry\":".repeat(100_000)), "nested more than 32 deep");
  }
}
