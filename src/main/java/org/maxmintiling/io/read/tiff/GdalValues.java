package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.io.read.pixels.SampleType.Kind;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.work.Numbers;
import org.w3c.dom.Element;

/** What GDAL's tags say of the stored values: which one is NoData, and each band's scale. */
final class GdalValues {

  /** Writers print the largest float with as few as six digits. */
  private static final double NEAR_LARGEST_FLOAT = 3.4028e38;

  private final Page page;
  private final String noDataText;
  private final double noData;
  private final double[] scales;
  private final double[] offsets;

  GdalValues(Page page) throws IOException {
    this.page = page;
    noDataText = page.tags.text(Tag.GDAL_NODATA).trim();
    double given = noDataText.isEmpty() ? Double.NaN : parse(noDataText, "its NoData value");
    noData = page.type.is(Kind.FLOAT, 32) ? (float) given : given;
    scales = new double[page.samples];
    offsets = new double[page.samples];
    Arrays.fill(scales, 1);
    String metadata = page.tags.text(Tag.GDAL_METADATA);
    if (metadata.contains("role=\"scale\"") || metadata.contains("role=\"offset\"")) {
      for (Element item : Xml.children(Xml.parse(metadata, "its GDAL metadata"), "Item")) {
        String role = item.getAttribute("role");
        if (role.equals("scale") || role.equals("offset")) {
          double band = parse(item.getAttribute("sample"), "its GDAL metadata");
          if (band >= 0 && band < page.samples) {
            (role.equals("scale") ? scales : offsets)[(int) band] =
                parse(item.getTextContent(), "the " + role + " of a band");
          }
        }
      }
    }
  }

  /** Reads a number as any C library may have printed it. */
  private static double parse(String text, String part) {
    String number = text.trim().toLowerCase(Locale.ROOT).replace(',', '.');
    if (number.matches(".*(nan|#ind).*")) {
      return Double.NaN;
    }
    if (number.contains("inf")) {
      return number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    try {
      return Double.parseDouble(number);
    } catch (NumberFormatException e) {
      throw Refusals.undecodable(part, e);
    }
  }

  /** Returns the stored value that a strip or tile stands for if it was never written. */
  double fill() {
    return !noDataText.isEmpty() && page.type.holds(noData) ? noData : 0;
  }

  /** Turns NoData into NaN, and stored values into true ones. */
  void apply(PlaneStore planes, Remarks remarks) {
    long masked = 0;
    // One colour of a picture may well have the value that marks NoData in all three.
    int together = page.isColour() && page.samples >= 3 ? 3 : 1;
    for (int plane = 0; plane < planes.count() && !Double.isNaN(noData); plane++) {
      if (together == 1 || plane % page.samples == 0) {
        masked += mask(planes, plane, together);
      }
    }
    if (masked > 0) {
      remarks.note(
          "The NoData value " + noDataText + " masks " + Numbers.count(masked, "pixel") + ".");
    }
    boolean scaled = false;
    for (int plane = 0; plane < planes.count(); plane++) {
      int band = plane % page.samples;
      if (scales[band] != 1 || offsets[band] != 0) {
        scaled = true;
        for (int i = 0; i < planes.area(); i++) {
          planes.set(plane, i, offsets[band] + scales[band] * planes.get(plane, i));
        }
      }
    }
    if (scaled) {
      remarks.note("The scale and offset in the GDAL metadata were applied to the stored values.");
    }
  }

  private long mask(PlaneStore planes, int first, int count) {
    long masked = 0;
    for (int i = 0; i < planes.area(); i++) {
      boolean empty = true;
      for (int plane = first; empty && plane < first + count; plane++) {
        empty = isNoData(planes.get(plane, i));
      }
      for (int plane = first; empty && plane < first + count; plane++) {
        planes.set(plane, i, Double.NaN);
      }
      masked += empty ? 1 : 0;
    }
    return masked;
  }

  private boolean isNoData(double value) {
    return value == noData
        || (Math.abs(noData) > NEAR_LARGEST_FLOAT
            && value * Math.signum(noData) > NEAR_LARGEST_FLOAT);
  }
}
