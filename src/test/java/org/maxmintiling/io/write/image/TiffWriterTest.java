package org.maxmintiling.io.write.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.Opener;
import ij.measure.Calibration;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.SavedImages;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.world.Geometry;

/** The readers of ImageJ and of Java are the judges of what is written. */
class TiffWriterTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @TempDir Path folder;

  private Path write(ImagePlus image, PixelMeaning meaning, Geometry geometry) throws IOException {
    Path path = folder.resolve("result.tif");
    try (OutputStream out = Files.newOutputStream(path)) {
      if (image.getOverlay() == null) {
        TiffWriter.write(ResultSamples.of(image, meaning), geometry, out);
      } else {
        TiffWriter.write(image, geometry, out);
      }
    }
    return path;
  }

  private Calibration savedScale(ImagePlus image) throws IOException {
    Path path = write(image, PixelMeaning.LABELS, Geometry.PIXELS);
    return new Opener().openImage(path.toString()).getCalibration();
  }

  private static Geometry utm() {
    return ImageFiles.open(FileUnit.of(CASES.resolve("nodata-65535.tif"))).geometry();
  }

  private static TIFFDirectory tags(Path path) throws IOException {
    try (var in = ImageIO.createImageInputStream(path.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      return TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "30, m, 30, m",
    "0.0645, um, 0.0645, µm",
    "3.14159265358979, mm, 3.14159265358979, mm",
    "2500000, m, 2500000, m",
    "4e-9, m, 4e-9, m",
    "7e12, m, 7, Tm",
    "5e-13, rad, 0.5, 1e-12 rad"
  })
  void thePixelSizeSurvives(double size, String unit, double saved, String savedUnit)
      throws IOException {
    ImagePlus image = IJ.createImage("a", "16-bit ramp", 3, 2, 2);
    image.getCalibration().pixelWidth = size;
    image.getCalibration().pixelHeight = 2 * size;
    image.getCalibration().setUnit(unit);
    Calibration scale = savedScale(image);
    assertEquals(saved, scale.pixelWidth, saved * 1e-12);
    assertEquals(2 * saved, scale.pixelHeight, saved * 1e-12);
    assertEquals(savedUnit, scale.getUnit());
    assertEquals(size, image.getCalibration().pixelWidth);
  }

  @Test
  void atomsInMetresAreSavedInNanometres() throws IOException {
    Calibration scale = savedScale(SavedImages.open(CASES.resolve("ome-metres.ome.tif")));
    assertEquals(0.2, scale.pixelWidth, 1e-15);
    assertEquals("nm", scale.getUnit());
  }

  @Test
  void labelsKeepTheMapAndHaveZeroAsNoData() throws IOException {
    ImagePlus labels = IJ.createImage("a", "16-bit ramp", 301, 3, 1);
    Path path = write(labels, PixelMeaning.LABELS, utm());
    TIFFDirectory source = tags(CASES.resolve("nodata-65535.tif"));
    TIFFDirectory result = tags(path);
    for (int tag : new int[] {33550, 33922}) {
      assertArrayEquals(
          source.getTIFFField(tag).getAsDoubles(), result.getTIFFField(tag).getAsDoubles());
    }
    assertArrayEquals(
        source.getTIFFField(34735).getAsInts(), result.getTIFFField(34735).getAsInts());
    assertEquals(
        source.getTIFFField(34737).getAsString(0), result.getTIFFField(34737).getAsString(0));
    assertEquals(Float.NaN, SavedImages.open(path).getProcessor().getf(0));
    assertArrayEquals(
        (short[]) labels.getProcessor().getPixels(),
        (short[]) new Opener().openImage(path.toString()).getProcessor().getPixels());
  }

  @Test
  void channelsOnAMapAreBands() throws IOException {
    ImagePlus binned = IJ.createImage("a", "32-bit random", 5, 3, 3);
    binned.setDimensions(3, 1, 1);
    var bands = ImageIO.read(write(binned, PixelMeaning.VALUES, utm()).toFile()).getRaster();
    for (int band = 0; band < 3; band++) {
      assertArrayEquals(
          (float[]) binned.getStack().getPixels(band + 1),
          bands.getSamples(0, 0, 5, 3, band, (float[]) null));
    }
  }

  @Test
  void aStackOnAMapKeepsItsPagesAndOverlay() throws IOException {
    ImagePlus stack = IJ.createImage("a", "8-bit random", 5, 3, 3);
    stack.setOverlay(new Overlay(new Roi(1, 1, 2, 2)));
    Path path = write(stack, PixelMeaning.VALUES, utm());
    for (ImagePlus read :
        new ImagePlus[] {new Opener().openImage(path.toString()), SavedImages.open(path)}) {
      assertArrayEquals(
          (byte[]) stack.getStack().getPixels(3), (byte[]) read.getStack().getPixels(3));
      assertEquals(1, read.getOverlay().size());
    }
    assertEquals(500000, SavedImages.open(path).getCalibration().getX(0));
  }
}
