package org.maxmintiling.io.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.io.read.SavedImages.picture;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;

/** Puts bytes into a file whose name says nothing of its format, and reads values back. */
abstract class ReaderTestBase {
  @TempDir Path folder;

  Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("input.dat"), content);
  }

  Path file(String content) throws IOException {
    return file(content.getBytes(StandardCharsets.UTF_8));
  }

  ImagePlus open(byte[] content) throws IOException {
    return picture(opened(content));
  }

  private static double[] all(PlaneStack planes) {
    StackShape shape = planes.shape();
    double[] values = new double[shape.width * shape.height * shape.planes()];
    double[] row = new double[shape.width];
    for (int y = 0; y < shape.height * shape.planes(); y++) {
      planes.plane(y / shape.height + 1).reader().read(0, y % shape.height, row.length, row);
      System.arraycopy(row, 0, values, y * row.length, row.length);
    }
    return values;
  }

  OpenedImage opened(byte[] content) throws IOException {
    return ImageFiles.open(FileUnit.of(file(content)));
  }

  /** Expects one remark with these words in it, or none at all for null. */
  static void assertSays(List<String> remarks, String words) {
    assertEquals(words == null ? 0 : 1, remarks.size(), remarks.toString());
    assertTrue(words == null || remarks.get(0).contains(words), remarks.toString());
  }

  ImagePlus open(TiffBuilder tiff) throws IOException {
    return open(tiff.bytes());
  }

  /** Returns the calibrated, unrounded values of all planes; for RGB, the packed colours. */
  static double[] values(ImagePlus image) {
    double[] shown = all(ImageSources.planes(image));
    double[] exact =
        image.getProperty(SavedImages.EXACT) instanceof PlaneStack planes ? all(planes) : shown;
    assertArrayEquals(Arrays.stream(exact).map(value -> (float) value).toArray(), shown);
    if (image.getBitDepth() != 24) {
      return exact;
    }
    return Stream.of(image.getStack().getImageArray())
        .limit(image.getStackSize())
        .flatMapToInt(plane -> Arrays.stream((int[]) plane))
        .mapToDouble(rgb -> rgb & 0xffffff)
        .toArray();
  }

  static void assertValues(ImagePlus image, double... expected) {
    assertArrayEquals(expected, values(image));
  }

  static void assertShape(ImagePlus image, int... widthHeightChannelsSlicesFrames) {
    assertArrayEquals(widthHeightChannelsSlicesFrames, image.getDimensions());
  }

  /** Returns a picture's samples band after band. */
  static double[] samples(BufferedImage picture) {
    return IntStream.range(0, picture.getRaster().getNumBands())
        .mapToObj(
            band ->
                picture
                    .getRaster()
                    .getSamples(
                        0, 0, picture.getWidth(), picture.getHeight(), band, (double[]) null))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  static double[] colours(BufferedImage picture) {
    int width = picture.getWidth();
    return Arrays.stream(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
        .mapToDouble(rgb -> rgb & 0xffffff)
        .toArray();
  }
}
