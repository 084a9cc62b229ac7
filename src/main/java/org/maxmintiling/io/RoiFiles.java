package org.maxmintiling.io;

import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.work.TilingException;

/** ImageJ's ROI files: one ROI, or the ROI Manager's ZIP of many. */
public final class RoiFiles {

  private static final int HEADER = 64;
  private static final String ZIP = "PK";
  private static final String ROI = "Iout";

  private RoiFiles() {}

  /** Reads an area; of a ZIP, the union of its areas. */
  public static Roi readArea(Path file) {
    List<Roi> rois = read(file);
    if (rois.isEmpty() || !rois.stream().allMatch(Roi::isArea)) {
      throw new TilingException("The ROI file must hold areas, and no lines or points.");
    }
    return rois.stream().reduce((a, b) -> new ShapeRoi(a).or(new ShapeRoi(b))).get();
  }

  /** Returns whether a file's first bytes are those of a ROI or a ZIP. */
  public static boolean recognises(byte[] head) {
    return startsWith(head, ZIP) || startsWith(head, ROI);
  }

  private static boolean startsWith(byte[] bytes, String signature) {
    return new String(
            bytes, 0, Math.min(bytes.length, signature.length()), StandardCharsets.ISO_8859_1)
        .equals(signature);
  }

  /** Reads every ROI of a file, in the order of the ROI Manager. */
  public static List<Roi> read(Path file) {
    List<Roi> rois = new ArrayList<>();
    try {
      byte[] bytes = Files.readAllBytes(file);
      if (startsWith(bytes, ZIP)) {
        // Names that are not marked as UTF-8 are in some code page, and this one takes any byte.
        ZipInputStream zip =
            new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1);
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          String name = entry.getName().toLowerCase(Locale.ROOT);
          if (name.endsWith(".roi") && !name.startsWith("__macosx")) {
            rois.add(decode(remainder(zip)));
          }
        }
      } else {
        rois.add(decode(bytes));
      }
    } catch (IOException e) {
      throw FileErrors.cannot("read the ROI file", e);
    } catch (IllegalArgumentException e) {
      throw new TilingException("The ROI file is damaged. Save it again from the ROI Manager.", e);
    }
    return rois;
  }

  private static byte[] remainder(InputStream in) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[4096];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      bytes.write(buffer, 0, count);
    }
    return bytes.toByteArray();
  }

  private static Roi decode(byte[] bytes) throws IOException {
    try {
      if (bytes.length >= HEADER) {
        return new RoiDecoder(bytes, "").getRoi();
      }
    } catch (IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw new IOException("it is cut short or damaged", e);
    }
    throw new IOException("it is not an ImageJ ROI");
  }

  /** Writes a run's tiles as a ZIP for the ROI Manager. Equal runs give equal bytes. */
  public static void writeZip(ImageTiling run, OutputStream out) throws IOException {
    long time = new GregorianCalendar(2000, 0, 1).getTimeInMillis();
    ZipOutputStream zip = new ZipOutputStream(out);
    try {
      TileRois.forEach(run, roi -> store(roi, time, zip));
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
