package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.GeoTags;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/** Reads where a GeoTIFF lies on the map. */
final class GeoTiffs {

  private static final long LONGEST_SIDECAR = 1 << 24;

  private GeoTiffs() {}

  /** Returns whether a page is tied to a map. */
  static boolean isGeoTiff(Directory tags) {
    return tags.has(Tag.MODEL_TIEPOINTS) || tags.has(Tag.MODEL_TRANSFORMATION);
  }

  static Geometry place(Directory tags) throws IOException {
    return !isGeoTiff(tags)
        ? Geometry.PIXELS
        : Geometry.ofGeoTiff(
            new GeoTags(
                tags.doubles(Tag.MODEL_PIXEL_SCALE),
                tags.doubles(Tag.MODEL_TIEPOINTS),
                tags.doubles(Tag.MODEL_TRANSFORMATION),
                Arrays.stream(tags.numbers(Tag.GEO_KEYS)).mapToInt(key -> (int) key).toArray(),
                tags.doubles(Tag.GEO_DOUBLES),
                tags.bytes(Tag.GEO_TEXT)));
  }

  /** Gives X and Y a GeoTIFF's map coordinates, as far as each follows from one of them. */
  static StackShape calibrate(StackShape shape, Geometry geometry, Remarks remarks) {
    if (!geometry.ownCoordinates().isPresent()) {
      if (geometry.geoTags().isPresent()) {
        remarks.note("The GeoTIFF has control points but no regular grid, so sizes are in pixels.");
      }
      return shape;
    }
    Affine map = geometry.ownCoordinates().get();
    String unit = geometry.geoTags().get().unit();
    if (!map.isUpright() || map.xu < 0) {
      remarks.note(
          "The GeoTIFF is turned against its map, so the table's positions are distances from its "
              + "first pixel. Only geojson has map coordinates.");
      return map.calibrate(shape, unit, unit);
    }
    return shape
        .with(Dimension.X, Axis.of(Axis.Kind.X).scaled(map.xu, unit).at(0 - map.x0 / map.xu, 0))
        .with(Dimension.Y, Axis.of(Axis.Kind.Y).scaled(map.yv, unit).at(0 - map.y0 / map.yv, 0));
  }

  /** Warns of the files beside a TIFF from which a GIS would take its NoData or its place. */
  static void checkSidecars(Path tiff, Directory tags, Remarks remarks) throws IOException {
    String name = FileNames.name(tiff);
    Path folder = tiff.toAbsolutePath().getParent();
    Path auxiliary = FileNames.resolve(folder, name + ".aux.xml");
    String text =
        Files.isRegularFile(auxiliary)
                && Files.isReadable(auxiliary)
                && Files.size(auxiliary) < LONGEST_SIDECAR
            ? new String(Files.readAllBytes(auxiliary), StandardCharsets.ISO_8859_1)
            : "";
    String remedy = " beside the TIFF, which is not read. Copy it in with gdal_translate";
    if (text.contains("<NoDataValue") && !tags.has(Tag.GDAL_NODATA)) {
      remarks.warn("A NoData value is in the .aux.xml file" + remedy + ".");
    }
    if (Files.exists(FileNames.resolve(folder, name + ".msk"))) {
      remarks.warn("A mask is in the .msk file" + remedy + ", or give it as --mask.");
    }
    String stem = name.replaceFirst("\\.[^.]*$", "");
    boolean worldFile =
        Stream.of(".tfw", ".TFW", ".tifw", ".wld")
            .anyMatch(ending -> Files.exists(FileNames.resolve(folder, stem + ending)));
    if ((worldFile || text.contains("<GeoTransform")) && !isGeoTiff(tags)) {
      remarks.warn("The georeferencing is in a file" + remedy + ".");
    }
  }
}
