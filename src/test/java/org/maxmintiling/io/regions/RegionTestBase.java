package org.maxmintiling.io.regions;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;

/** Reads regions from a file with no telling name, and draws them as rows with '/' between. */
abstract class RegionTestBase {

  static final StackShape IMAGE = new StackShape(5, 3, 1, 1, 1);
  static final Frame PIXELS = Frame.ofImage(Geometry.PIXELS, IMAGE.height);
  static final Frame POINTS = Frame.ofPoints(() -> Affine.IDENTITY, Optional.empty());

  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  FileUnit file(byte[] content) throws IOException {
    return FileUnit.of(Files.write(folder.resolve("outlines"), content));
  }

  Regions read(byte[] content) throws IOException {
    FileUnit file = file(content);
    assertTrue(RegionFiles.recognises(file));
    return RegionFiles.read(file);
  }

  Regions read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  static String mask(Regions regions) {
    char[] picture = "...../...../.....".toCharArray();
    regions
        .on(PIXELS)
        .selection(IMAGE)
        .forEachRun((y, x0, x1) -> Arrays.fill(picture, 6 * y + x0, 6 * y + x1, '#'));
    return new String(picture);
  }

  String objects(Regions regions) {
    return draw(regions.on(PIXELS).objects(IMAGE, Planes.EACH, warnings::add).plane(1));
  }

  static String draw(Weights labels) {
    StringBuilder picture = new StringBuilder();
    double[] row = new double[labels.width()];
    for (int y = 0; y < labels.height(); y++) {
      labels.reader().read(0, y, row.length, row);
      picture.append(y == 0 ? "" : "/");
      Arrays.stream(row).forEach(label -> picture.append(label == 0 ? "." : "" + (int) label));
    }
    return picture.toString();
  }
}
