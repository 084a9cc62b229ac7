package org.maxmintiling.io.write;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.GregorianCalendar;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.TileRois;

/** A run's tiles as a ZIP for the ROI Manager. */
final class RoiZip {

  private RoiZip() {}

  /** Writes a ROI a tile. Equal runs give equal bytes. */
  static void write(Results results, OutputStream out) throws IOException {
    long time = new GregorianCalendar(2000, 0, 1).getTimeInMillis();
    ZipOutputStream zip = new ZipOutputStream(out);
    try {
      TileRois.forEach(
          new ImageTiling(results.run, results.input.frame()), roi -> store(roi, time, zip));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    zip.finish();
  }

  /** Deflating such short entries would take longer than the tiling. */
  private static void store(Roi roi, long time, ZipOutputStream zip) {
    byte[] bytes = RoiEncoder.saveAsByteArray(roi);
    CRC32 crc = new CRC32();
    crc.update(bytes);
    ZipEntry entry = new ZipEntry(roi.getName() + ".roi");
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(bytes.length);
    entry.setCrc(crc.getValue());
    entry.setTime(time);
    try {
      zip.putNextEntry(entry);
      zip.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
