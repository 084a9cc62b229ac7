package org.maxmintiling.io.write.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import nom.tam.fits.HeaderCard;
import nom.tam.util.FitsOutputStream;
import org.maxmintiling.io.world.FitsCards;
import org.maxmintiling.io.world.Geometry;

/** Writes a result as a FITS image with its input's row order and world coordinates. */
public final class FitsWriter {

  private FitsWriter() {}

  /** Writes labels as 32-bit integers, and values as 32-bit floats. Leaves the stream open. */
  public static void write(ResultImage image, Geometry geometry, OutputStream out)
      throws IOException {
    // A row at a time, since a whole unit in the library's arrays would be a second copy.
    FitsOutputStream fits = new FitsOutputStream(out);
    ResultHeader header = new ResultHeader(image, geometry);
    writeHeader(header.cards(), fits);
    int width = image.shape.width;
    int height = image.shape.height;
    int[] labels = new int[width];
    for (int index = 1; index <= image.shape.planes(); index++) {
      float[] pixels = image.plane(index);
      for (int row = 0; row < height; row++) {
        int start = (geometry.rowsFlipped() ? height - 1 - row : row) * width;
        if (image.meaning == PixelMeaning.LABELS) {
          Arrays.setAll(labels, x -> (int) pixels[start + x]);
          fits.write(labels);
        } else {
          fits.write(pixels, start, width);
        }
      }
    }
    fits.write(
        new byte[FitsCards.padding((long) Float.BYTES * width * height * image.shape.planes())]);
    for (byte[] unit : header.extensions()) {
      fits.write(unit);
    }
    fits.flush();
  }

  private static void writeHeader(List<String> cards, FitsOutputStream fits) throws IOException {
    String text = HeaderCard.sanitize(String.join("", cards)) + FitsCards.END;
    fits.write(text.getBytes(StandardCharsets.US_ASCII));
    byte[] blanks = new byte[FitsCards.padding(text.length())];
    Arrays.fill(blanks, (byte) ' ');
    fits.write(blanks);
  }
}
