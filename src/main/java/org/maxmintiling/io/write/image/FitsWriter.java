package org.maxmintiling.io.write.image;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nom.tam.fits.HeaderCard;
import nom.tam.util.FitsOutputStream;
import org.maxmintiling.io.world.FitsCards;
import org.maxmintiling.io.world.FitsFrame;
import org.maxmintiling.io.world.Geometry;

/** Writes a result as a FITS image with its input's row order and world coordinates. */
public final class FitsWriter {

  private FitsWriter() {}

  /** Writes labels as 32-bit integers, and values as 32-bit floats. Leaves the stream open. */
  public static void write(
      ImagePlus image, PixelMeaning meaning, Geometry geometry, OutputStream out)
      throws IOException {
    // A row at a time, since a whole unit in the library's arrays would be a second copy.
    FitsOutputStream fits = new FitsOutputStream(out);
    writeHeader(ResultHeader.cards(image, meaning, geometry), fits);
    int width = image.getWidth();
    int height = image.getHeight();
    float[] values = new float[width];
    int[] labels = new int[width];
    for (int plane = 1; plane <= image.getStackSize(); plane++) {
      ImageProcessor pixels = image.getStack().getProcessor(plane);
      for (int row = 0; row < height; row++) {
        int start = (geometry.rowsFlipped() ? height - 1 - row : row) * width;
        for (int x = 0; x < width; x++) {
          values[x] = pixels.getf(start + x);
          labels[x] = (int) values[x];
        }
        if (meaning == PixelMeaning.LABELS) {
          fits.write(labels);
        } else {
          fits.write(values);
        }
      }
    }
    long length = (long) Float.BYTES * width * height * image.getStackSize();
    fits.write(new byte[FitsCards.padding(length)]);
    for (byte[] unit :
        geometry.fitsFrame().map(FitsFrame::lookupUnits).orElse(Collections.emptyList())) {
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
