package org.maxmintiling.io.regions;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.maxmintiling.work.TilingException;

/**
 * Reads the polygons of GeoJSON (RFC 7946). Each feature is an object. QuPath's bare list of
 * features and its planes are understood, and so is the {@code crs} member of GIS tools.
 */
final class GeoJsonShapes {

  private static final int DEEPEST = 32;
  private static final int LONGEST_NAME = 40;
  private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");
  private static final Pattern EPSG = Pattern.compile(".{0,60}EPSG.{0,12}[:/](\\d{1,9})");
  private static final int WGS_84 = 4326;

  private final JsonReader json;
  private final List<Region> regions = new ArrayList<>();
  private final RegionLimits limits = new RegionLimits();
  private int features;
  private int marks;
  private int withoutShape;

  /** The code of the coordinate system that the file names, or 0. */
  private int epsgCode;

  /** Nested lists of positions. The innermost list is held as its x and y in turns. */
  private static final class Nest {
    final List<Nest> parts = new ArrayList<>(0);
    double[] corners = {};

    /** 1 for a position, 2 for a ring, 3 for a polygon, 4 for several; 0 if it is empty. */
    int depth;
  }

  private GeoJsonShapes(Reader text) {
    json = new JsonReader(text);
    // QuPath writes NaN among its measurements.
    json.setStrictness(Strictness.LENIENT);
    json.setNestingLimit(DEEPEST);
  }

  static Regions read(Reader text) throws IOException {
    GeoJsonShapes reader = new GeoJsonShapes(text);
    try {
      while (reader.json.peek() != JsonToken.END_DOCUMENT) {
        reader.readFeatures();
      }
    } catch (MalformedJsonException | EOFException | IllegalStateException e) {
      throw reader.unreadable(e);
    } catch (NumberFormatException e) {
      throw reader.refusal("has a value that is not a number");
    }
    List<String> notes = RegionList.notesOn(reader.marks);
    if (reader.withoutShape > 0) {
      notes.add("Features with no geometry were ignored: " + reader.withoutShape + ".");
    }
    return new Regions(reader.regions, Collections.emptyList(), notes);
  }

  /** Reads a list of features, a collection, a feature or a bare geometry. */
  private void readFeatures() throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      json.beginArray();
      while (json.hasNext()) {
        readFeatures();
      }
      json.endArray();
    } else if (!readObject()) {
      features++;
    }
  }

  /** Reads any object, whose members may come in any order. Returns whether it is a collection. */
  private boolean readObject() throws IOException {
    int first = regions.size();
    String type = "";
    Nest coordinates = new Nest();
    int[] plane = null;
    json.beginObject();
    while (json.hasNext()) {
      String member = json.nextName();
      if (json.peek() == JsonToken.NULL) {
        withoutShape += member.equals("geometry") ? 1 : 0;
        json.nextNull();
      } else if (member.equals("type")) {
        type = json.nextString().trim();
      } else if (member.equals("features")) {
        readFeatures();
      } else if (member.equals("geometry")) {
        readObject();
      } else if (member.equals("geometries")) {
        json.beginArray();
        while (json.hasNext()) {
          readObject();
        }
        json.endArray();
      } else if (member.equals("coordinates")) {
        coordinates = readNest();
      } else if (member.equals("plane")) {
        plane = readPlane();
      } else if (member.equals("crs")) {
        readSystem();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    add(type, coordinates);
    for (int i = first; plane != null && i < regions.size(); i++) {
      regions.get(i).z = plane[0];
      regions.get(i).t = plane[1];
    }
    return type.equalsIgnoreCase("FeatureCollection");
  }

  private void add(String type, Nest coordinates) {
    if (type.equalsIgnoreCase("Polygon")) {
      addPolygon(coordinates);
    } else if (type.equalsIgnoreCase("MultiPolygon")) {
      requireDepth(coordinates, 4);
      coordinates.parts.forEach(this::addPolygon);
    } else if (type.equalsIgnoreCase("Point") || type.equalsIgnoreCase("MultiPoint")) {
      marks++;
    } else if (type.isEmpty()) {
      throw refusal("has an object with no type, so it is not GeoJSON");
    } else if (!type.matches("(?i)Feature|FeatureCollection|GeometryCollection")) {
      throw new TilingException(
          "The GeoJSON type '"
              + type.substring(0, Math.min(type.length(), LONGEST_NAME)).replaceAll("\\p{C}", "?")
              + "' of "
              + place()
              + " is not supported. Keep only polygons.");
    }
  }

  private void addPolygon(Nest polygon) {
    requireDepth(polygon, 3);
    List<double[]> rings = new ArrayList<>();
    for (Nest ring : polygon.parts) {
      if (ring.corners.length < 6) {
        throw refusal("has a ring of fewer than three corners");
      }
      rings.add(ring.corners);
    }
    limits.addShapes(1);
    Region region = new Region(place());
    region.number = features + 1;
    region.inside.add(placer -> placer.inOwnCoordinates(Area.polygon(rings), epsgCode));
    if (rings.isEmpty()) {
      withoutShape++;
    } else {
      regions.add(region);
    }
  }

  private void requireDepth(Nest nest, int depth) {
    if (nest.depth != depth && nest.depth != 0) {
      throw refusal("has coordinates that are not nested as their type needs");
    }
  }

  private Nest readNest() throws IOException {
    Nest nest = new Nest();
    json.beginArray();
    if (json.hasNext() && json.peek() != JsonToken.BEGIN_ARRAY) {
      nest.depth = 1;
      nest.corners = new double[] {readCoordinate(), readCoordinate()};
      while (json.hasNext()) {
        json.skipValue();
      }
    }
    DoubleStream.Builder corners = DoubleStream.builder();
    while (json.hasNext()) {
      Nest part = readNest();
      limits.addNumbers(2);
      if (nest.depth == 0) {
        nest.depth = part.depth + 1;
      }
      if (part.depth + 1 != nest.depth || part.depth == 0) {
        throw refusal("has coordinates that are not nested evenly");
      }
      if (part.depth == 1) {
        corners.add(part.corners[0]).add(part.corners[1]);
      } else {
        nest.parts.add(part);
      }
    }
    json.endArray();
    if (nest.depth == 2) {
      nest.corners = corners.build().toArray();
    }
    return nest;
  }

  private double readCoordinate() throws IOException {
    double value = json.nextDouble();
    if (!(Math.abs(value) <= Amount.LARGEST)) {
      throw refusal("has a coordinate that is not finite");
    }
    return value;
  }

  /** Returns Z and T. */
  private int[] readPlane() throws IOException {
    int[] plane = new int[2];
    json.beginObject();
    while (json.hasNext()) {
      String member = json.nextName();
      if (member.equals("z") || member.equals("t")) {
        plane[member.equals("z") ? 0 : 1] = Math.max(0, json.nextInt());
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    return plane;
  }

  /** Looks for a name such as "urn:ogc:def:crs:EPSG::32633". */
  private void readSystem() throws IOException {
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      json.beginObject();
      while (json.hasNext()) {
        if (json.nextName().matches("properties|name")) {
          readSystem();
        } else {
          json.skipValue();
        }
      }
      json.endObject();
    } else if (json.peek() == JsonToken.STRING) {
      String name = json.nextString();
      Matcher code = EPSG.matcher(name);
      if (code.matches()) {
        epsgCode = Integer.parseInt(code.group(1));
      } else if (name.endsWith("CRS84")) {
        epsgCode = WGS_84;
      }
    } else {
      json.skipValue();
    }
  }

  private String place() {
    return "feature " + (features + 1);
  }

  private TilingException unreadable(Exception cause) {
    if (json.getPath().split("[.\\[]", -1).length > DEEPEST) {
      return refusal("is nested more than " + DEEPEST + " deep, which is the limit");
    }
    return refusal(cause instanceof EOFException ? "is cut short" : "is not valid GeoJSON");
  }

  private TilingException refusal(String fault) {
    Matcher position = POSITION.matcher(json.toString());
    return new TilingException(
        "The region file "
            + fault
            + (position.find() ? ", at " + position.group() : "")
            + ". Export the polygons again.");
  }
}
