package org.maxmintiling.io.write.shapes;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.GeoTags;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.measure.Table;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.StackPlace;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.work.Numbers;

/**
 * Writes tiles as GeoJSON: in a GeoTIFF's or a point table's own coordinates, and otherwise in
 * pixels, with the further members that QuPath reads.
 */
public final class GeoJson {

  /** The EPSG code of longitude and latitude in WGS 84, which GeoJSON takes for granted. */
  private static final int WGS_84 = 4326;

  private final JsonWriter json;
  private final Table table;
  private final List<String> columns;
  private final Geometry geometry;
  private final Affine map;
  private final boolean inPixels;
  private final Iterator<TiledPlane> planes;

  /** The plane and the bin of the table's next row. */
  private TiledPlane plane;

  private int bin;

  private GeoJson(Run run, Table table, Geometry geometry, Writer text) {
    json = new JsonWriter(text);
    this.table = table;
    columns = table.columns();
    this.geometry = geometry;
    map = geometry.ownCoordinates().orElse(Affine.IDENTITY);
    inPixels = !geometry.ownCoordinates().isPresent();
    planes = run.planes().iterator();
    plane = planes.next();
  }

  /** Writes a feature a tile, with its row of the table as properties. Leaves the stream open. */
  public static void write(Run run, Table table, Geometry geometry, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    new GeoJson(run, table, geometry, text).writeCollection(epsgCode(geometry).orElse(WGS_84));
    text.write('\n');
    text.flush();
  }

  /** Returns a warning if a GIS will not put a GeoTIFF's tiles in their place by itself. */
  public static Optional<String> warning(Geometry geometry) {
    if (!geometry.geoTags().isPresent() || epsgCode(geometry).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        geometry.ownCoordinates().isPresent()
            ? "The GeoTIFF's coordinate system has no EPSG code, so the GeoJSON cannot name it, and "
                + "a GIS will assume WGS 84. Assign the layer the image's coordinate system."
            : "The GeoTIFF has no regular grid, so the GeoJSON is in pixels. For map coordinates, "
                + "run gdalwarp on the image first.");
  }

  private static OptionalInt epsgCode(Geometry geometry) {
    return geometry.ownCoordinates().isPresent()
        ? geometry.geoTags().map(GeoTags::epsgCode).orElse(OptionalInt.empty())
        : OptionalInt.empty();
  }

  private void writeCollection(int epsgCode) throws IOException {
    json.beginObject().name("type").value("FeatureCollection");
    if (epsgCode != WGS_84) {
      // RFC 7946 dropped this member, but GDAL and QGIS still follow it.
      json.name("crs").beginObject().name("type").value("name").name("properties").beginObject();
      json.name("name").value("urn:ogc:def:crs:EPSG::" + epsgCode).endObject().endObject();
    }
    json.name("features").beginArray();
    try {
      table.forEachRow(this::writeNextFeature);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    json.endArray().endObject();
  }

  private void writeNextFeature(double[] row) {
    while (bin == plane.bins().size()) {
      plane = planes.next();
      bin = 0;
    }
    try {
      json.beginObject().name("type").value("Feature").name("geometry");
      writeShape(Outline.of(plane.bins(), bin));
      json.name("properties").beginObject().name("Label").value(table.label());
      writeNumbers(row, true);
      if (inPixels) {
        json.name("objectType").value("tile").name("measurements").beginObject();
        writeNumbers(row, false);
        json.endObject();
      }
      json.endObject().endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bin++;
  }

  /** JSON has no NaN, and QuPath takes no null for a measurement. */
  private void writeNumbers(double[] row, boolean withNulls) throws IOException {
    for (int i = 0; i < row.length; i++) {
      if (Double.isFinite(row[i])) {
        json.name(columns.get(i)).jsonValue(Numbers.text(row[i]));
      } else if (withNulls) {
        json.name(columns.get(i)).nullValue();
      }
    }
  }

  private void writeShape(List<List<List<int[]>>> pieces) throws IOException {
    json.beginObject().name("type").value(pieces.size() == 1 ? "Polygon" : "MultiPolygon");
    json.name("coordinates");
    if (pieces.size() == 1) {
      writePolygon(pieces.get(0));
    } else {
      json.beginArray();
      for (List<List<int[]>> piece : pieces) {
        writePolygon(piece);
      }
      json.endArray();
    }
    StackPlace place = plane.place();
    if (inPixels && Math.max(place.z, place.t) > 1) {
      json.name("plane").beginObject().name("c").value(-1);
      json.name("z").value(Math.max(0, place.z - 1)).name("t").value(Math.max(0, place.t - 1));
      json.endObject();
    }
    json.endObject();
  }

  private void writePolygon(List<List<int[]>> rings) throws IOException {
    json.beginArray();
    for (List<int[]> ring : rings) {
      List<int[]> closed = new ArrayList<>(ring);
      closed.add(ring.get(0));
      if (map.determinant() < 0) {
        // RFC 7946 wants outer rings anticlockwise, also on a map whose rows run south.
        Collections.reverse(closed);
      }
      json.beginArray();
      for (int[] corner : closed) {

        json.beginArray().jsonValue(Numbers.text(geometry.borderX(map.x(corner[0], corner[1]))));
        json.jsonValue(Numbers.text(geometry.borderY(map.y(corner[0], corner[1])))).endArray();
      }
      json.endArray();
    }
    json.endArray();
  }
}
