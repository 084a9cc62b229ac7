package org.maxmintiling.io.read.tiff;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.measure.CurveFitter;
import ij.util.Tools;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.run.Remarks;

/** The dimensions and calibration that ImageJ writes into a TIFF's description. */
final class ImageJDescription {

  private static final int MOST_COEFFICIENTS = 9;

  private final Properties entries = new Properties();
  private final boolean present;

  /** Parses a description. One that is not ImageJ's counts as having no entries. */
  ImageJDescription(String description) throws IOException {
    present = isImagej(description);
    try {
      entries.load(new StringReader(present ? description : ""));
    } catch (IllegalArgumentException e) {
      throw Refusals.undecodable("its ImageJ description", e);
    }
  }

  static boolean isImagej(String description) {
    return description.startsWith("ImageJ") || description.startsWith("SCIFIO=");
  }

  boolean isPresent() {
    return present;
  }

  /** Returns the number of pages that the description announces. */
  double images() {
    return number("images", 1);
  }

  /** Returns the hyperstack described, or like ImageJ a plain stack if the sizes do not fit. */
  Arrangement arrange(int pages, Remarks remarks) {
    int channels = size("channels");
    int slices = size("slices");
    int frames = size("frames");
    if ((double) channels * slices * frames != pages) {
      if (pages > 1 && (channels > 1 || (slices > 1 && frames > 1))) {
        remarks.warn(
            String.format(
                Locale.ROOT,
                "The ImageJ description gives %d x %d x %d channels, slices and frames, but the "
                    + "file holds %d planes. They were read as one plain stack, with any channels "
                    + "mixed. Use Stack to Hyperstack in Fiji, and save the image again.",
                channels,
                slices,
                frames,
                pages));
      }
      return Arrangement.ordered("CZT", 1, pages, 1);
    }
    String order = entries.getProperty("order", "").toUpperCase(Locale.ROOT);
    return Arrangement.ordered(
        Arrangement.isOrder(order) ? order : "CZT", channels, slices, frames);
  }

  private int size(String key) {
    return (int) Math.max(1, number(key, 1));
  }

  /** Completes a calibration that holds what the resolution tags say. */
  void calibrate(ImagePlus image) {
    Calibration calibration = image.getLocalCalibration();
    String unit = entries.getProperty("unit", "");
    if (calibration.getUnit().equals("cm") && unit.equals("um")) {
      calibration.pixelWidth *= 1e4;
      calibration.pixelHeight *= 1e4;
    }
    calibration.setUnit(unit);
    calibration.setYUnit(entries.getProperty("yunit"));
    calibration.setZUnit(entries.getProperty("zunit"));
    calibration.setTimeUnit(entries.getProperty("tunit", "sec"));
    // Scripts write all sorts of things here, which ImageJ passes over.
    calibration.pixelDepth = Math.abs(Tools.parseDouble(entries.getProperty("spacing", ""), 1));
    calibration.frameInterval = Tools.parseDouble(entries.getProperty("finterval", ""), 0);
    calibration.fps = Tools.parseDouble(entries.getProperty("fps", ""), 0);
    calibration.xOrigin = Tools.parseDouble(entries.getProperty("xorigin", ""), 0);
    calibration.yOrigin = Tools.parseDouble(entries.getProperty("yorigin", ""), 0);
    calibration.zOrigin = Tools.parseDouble(entries.getProperty("zorigin", ""), 0);
    calibration.setInvertY(isTrue("inverty"));
    String valueUnit = entries.getProperty("vunit");
    if (valueUnit != null && image.getBitDepth() == 32) {
      calibration.setValueUnit(valueUnit);
    } else if (valueUnit != null && image.getBitDepth() != 24) {
      setFunction(calibration, valueUnit);
    }
  }

  private void setFunction(Calibration calibration, String valueUnit) {
    int function = (int) number("cf", Calibration.NONE);
    if (function == Calibration.UNCALIBRATED_OD) {
      calibration.setFunction(function, null, valueUnit, isTrue("zeroclip"));
    } else if (function >= Calibration.STRAIGHT_LINE && function <= Calibration.EXP_RECOVERY) {
      double[] coefficients = new double[MOST_COEFFICIENTS];
      int count = 0;
      while (count < coefficients.length && entries.containsKey("c" + count)) {
        coefficients[count] = number("c" + count, 0);
        count++;
      }
      if (count < CurveFitter.getNumParams(function)) {
        throw Refusals.damaged("its calibration function lacks a coefficient");
      }
      calibration.setFunction(
          function, Arrays.copyOf(coefficients, count), valueUnit, isTrue("zeroclip"));
    }
  }

  private boolean isTrue(String key) {
    return "true".equals(entries.getProperty(key));
  }

  private double number(String key, double absent) {
    String text = entries.getProperty(key);
    try {
      return text == null ? absent : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw Refusals.undecodable("the entry \"" + key + "\" of its ImageJ description", e);
    }
  }
}
