package org.maxmintiling.io.read.fits;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Planes;
import org.maxmintiling.work.TilingException;

/** Reads the first image of a FITS file, with its last row at the top as in Fiji. */
public final class FitsImages {

  private FitsImages() {}

  /** Returns whether the file starts as FITS does. */
  public static boolean recognises(InputFile file) {
    return file.startsWith("SIMPLE  =");
  }

  /** Reads a file that {@link #recognises} accepts. */
  public static ImagePlus read(InputFile file) throws IOException {
    try (InputStream in = file.open()) {
      for (Header header = Header.read(in); header != null; header = Header.read(in)) {
        boolean compressed = header.text("ZIMAGE").equals("T");
        if (compressed || isImage(header)) {
          Cube cube = new Cube(header, compressed ? "Z" : "");
          if (header.dataBytes() > file.capacity()) {
            throw Refusals.truncated();
          }
          Planes planes = compressed ? new TiledImage(header, cube, in).read() : plain(cube, in);
          if (file.gzipped()) {
            Bytes.drain(in);
          }
          ImagePlus image = cube.toImage(file.name(), planes);
          calibrate(header, image.getLocalCalibration());
          return image;
        }
        long length = (long) header.dataBytes();
        if (Bytes.discard(in, length) < length) {
          throw Refusals.truncated();
        }
        Bytes.discard(in, Math.floorMod(-length, (long) Header.BLOCK));
      }
    }
    throw new TilingException(
        "The FITS file holds no image. If it is an event list, bin it into an image, "
            + "or export its columns as CSV and tile them as points.");
  }

  private static boolean isImage(Header header) {
    String extension = header.text("XTENSION");
    return (extension.isEmpty() || extension.equals("IMAGE") || extension.equals("IUEIMAGE"))
        && !header.text("GROUPS").equals("T")
        && header.dataBytes() > 0;
  }

  private static Planes plain(Cube cube, InputStream in) throws IOException {
    Planes planes = cube.allocate();
    ByteBuffer row = ByteBuffer.wrap(Bytes.allocate(cube.stored.bytes(cube.width)));
    Bytes.reserve(8.0 * cube.width);
    double[] values = new double[cube.width];
    for (int plane = 0; plane < cube.depth; plane++) {
      for (int y = 0; y < cube.height; y++) {
        Bytes.readFully(in, row.array());
        cube.decode(cube.stored, row, 0, values, cube.width);
        planes.put(plane, cube.index(0, y), values, cube.width);
      }
    }
    return planes;
  }

  /** Like ImageJ, leaves sky images in pixels: their first axis runs backwards. */
  private static void calibrate(Header header, Calibration calibration) {
    if (header.has("CTYPE1") && header.real("CDELT1", 0) > 0 && header.real("CDELT2", 0) > 0) {
      calibration.pixelWidth = header.real("CDELT1", 1);
      calibration.pixelHeight = header.real("CDELT2", 1);
      calibration.setUnit(header.text("CUNIT1"));
    }
  }
}
