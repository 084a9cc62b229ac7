package org.maxmintiling.io.read;

import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiDecoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.work.TilingException;

/** ImageJ's ROI files: one ROI, or the ROI Manager's ZIP of many. */
public final class RoiFiles {

  private static final int HEADER = 64;
  private static final String ZIP = "PK";
  private static final String END_OF_ZIP = "PK\5\6";
  private static final String ROI = "Iout";
  private static final String CUT_SHORT = "it is cut short or damaged";

  private RoiFiles() {}

  /** Reads an area; of a ZIP, the union of its areas. */
  public static Roi readArea(Path file) {
    List<Roi> rois = read(file);
    if (rois.isEmpty() || !rois.stream().allMatch(Roi::isArea)) {
      throw new TilingException("The ROI file must hold areas, and no lines or points.");
    }
    return rois.stream().reduce((a, b) -> new ShapeRoi(a).or(new ShapeRoi(b))).get();
  }

  /** Returns whether a file starts as a ROI or a ZIP does. */
  public static boolean recognises(InputFile file) {
    return file.startsWith(ZIP) || file.startsWith(ROI);
  }

  /** Reads every ROI of a file, in the order of the ROI Manager. */
  public static List<Roi> read(Path file) {
    List<Roi> rois = new ArrayList<>();
    try {
      byte[] bytes = Files.readAllBytes(file);
      String content = new String(bytes, StandardCharsets.ISO_8859_1);
      if (content.startsWith(ZIP)) {
        // The stream below takes a cut between two entries for the end.
        if (!content.contains(END_OF_ZIP)) {
          throw new IOException(CUT_SHORT);
        }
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
      throw new IOException(CUT_SHORT, e);
    }
    throw new IOException("it is not an ImageJ ROI");
  }
}
