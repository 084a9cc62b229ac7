package org.maxmintiling.io.read.raster;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Limits;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.io.read.pixels.SampleType;
import org.maxmintiling.io.read.pixels.SampleType.Kind;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.run.Remarks;

/** Reads PNG and JPEG files, with their samples as stored: gamma is not applied. */
public final class RasterImages {

  /** A block of 8 x 8 pixels takes at least one bit. */
  private static final int JPEG_PIXELS_PER_BYTE = 512;

  private RasterImages() {}

  /** Returns whether the file starts as one of these formats does. */
  public static boolean recognises(InputFile file) {
    return isPng(file) || file.startsWith("\377\330\377");
  }

  private static boolean isPng(InputFile file) {
    return file.startsWith("\211PNG");
  }

  /** Reads a file that {@link #recognises} accepts. */
  public static OpenedImage read(InputFile file) throws IOException {
    int samples = isPng(file) ? PngCheck.verify(file) : 0;
    try (InputStream in = file.open();
        StrictDecoder decoder = new StrictDecoder(isPng(file) ? "png" : "jpeg", in)) {
      return isPng(file) ? toImage(file.name(), decoder.image(), samples) : jpeg(file, decoder);
    }
  }

  private static OpenedImage jpeg(InputFile file, StrictDecoder decoder) {
    Limits.check(decoder.width(), decoder.height(), 1);
    double pixels = (double) decoder.width() * decoder.height();
    if (pixels > file.capacity() * JPEG_PIXELS_PER_BYTE) {
      throw Refusals.truncated();
    }
    Bytes.reserve(4 * pixels + file.capacity());
    BufferedImage picture = decoder.image();
    int samples = picture.getRaster().getNumBands();
    if (samples > 3) {
      throw Refusals.unsupported("A CMYK JPEG");
    }
    return toImage(file.name(), picture, samples);
  }

  private static OpenedImage toImage(String title, BufferedImage picture, int samples) {
    Raster raster = picture.getRaster();
    int width = raster.getWidth();

    int bits = Math.max(8, raster.getSampleModel().getSampleSize(0));
    PlaneStore planes =
        new PlaneStore(width, raster.getHeight(), samples, SampleType.of(Kind.UNSIGNED, bits));
    Bytes.reserve(8.0 * width);
    double[] row = new double[width];
    for (int y = 0; y < raster.getHeight(); y++) {
      for (int s = 0; s < samples; s++) {
        planes.put(s, y * width, raster.getSamples(0, y, width, 1, s, row), width);
      }
    }
    int channels = planes.combineSamples(samples, samples >= 3, samples % 2 == 0);
    return new OpenedImage(title, planes, planes.shape(channels, 1), Geometry.PIXELS, new Remarks())
        .shownIn(lut(picture.getColorModel()));
  }

  private static ColorModel lut(ColorModel model) {
    if (!(model instanceof IndexColorModel)) {
      return null;
    }
    int[] colours = new int[256];
    ((IndexColorModel) model).getRGBs(colours);
    return new IndexColorModel(8, 256, colours, 0, false, -1, model.getTransferType());
  }
}
