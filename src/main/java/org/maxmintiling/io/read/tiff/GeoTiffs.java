package org.maxmintiling.io.read.tiff;

import ij.measure.Calibration;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.GeoTags;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.run.Remarks;

/** Reads where a GeoTIFF lies on the map. */
final class GeoTiffs {

  private static final long LONGEST_SIDECAR = 1 << 24;

  private GeoTiffs() {}

  /** Returns whether a page is tied to a map. */
  static boolean isGeoTiff(Directory tags) {
    return tags.has(Tag.MODEL_TIEPOINTS) || tags.has(Tag.MODEL_TRANSFORMATION);
  }

  /** Returns a page's geometry, and calibrates in map coordinates as far as ImageJ can. */
  static Geometry place(Directory tags, Calibration calibration, Remarks remarks)
      throws IOException {
    if (!isGeoTiff(tags)) {
      return Geometry.PIXELS;
    }
    GeoTags geo =
        new GeoTags(
            tags.doubles(Tag.MODEL_PIXEL_SCALE),
            tags.doubles(Tag.MODEL_TIEPOINTS),
            tags.doubles(Tag.MODEL_TRANSFORMATION),
            Arrays.stream(tags.numbers(Tag.GEO_KEYS)).mapToInt(key -> (int) key).toArray(),
            tags.doubles(Tag.GEO_DOUBLES),
            tags.bytes(Tag.GEO_TEXT));
    Optional<Affine> map = geo.toMap();
    if (map.isPresent()) {
      calibrate(map.get(), calibration, remarks);
      calibration.setUnit(geo.unit());
      calibration.setYUnit(null);
    } else {
      remarks.note("The GeoTIFF has control points but no regular grid, so sizes are in pixels.");
    }
    return Geometry.ofGeoTiff(geo);
  }

  private static void calibrate(Affine map, Calibration calibration, Remarks remarks) {
    calibration.pixelWidth = map.stepAcross();
    calibration.pixelHeight = map.stepDown();
    if (!map.isUpright() || map.xu < 0) {
      remarks.note(
          "The GeoTIFF is turned against its map, so the table's positions are distances from its "
              + "first pixel. Only geojson has map coordinates.");
      return;
    }
    calibration.xOrigin = 0 - map.x0 / map.xu;
    calibration.yOrigin = 0 - map.y0 / map.yv;
    calibration.setInvertY(map.yv < 0);
    if (map.yv < 0 && calibration.yOrigin == 0) {
      // With an origin of exactly 0, ImageJ would count up from the last row.
      calibration.yOrigin = Double.MIN_VALUE;
    }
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
