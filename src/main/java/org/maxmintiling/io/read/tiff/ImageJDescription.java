package org.maxmintiling.io.read.tiff;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.measure.CurveFitter;
import ij.process.ByteProcessor;
import ij.process.ShortProcessor;
import ij.util.Tools;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import java.util.function.Consumer;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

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

  /** Completes axes that hold what the resolution tags say. */
  StackShape calibrate(StackShape tagged) {
    String unit = unit("unit", "");
    Axis x = tagged.axis(Dimension.X);
    double factor = x.unit().equals("cm") && "um".equals(entries.getProperty("unit")) ? 1e4 : 1;
    double down = tagged.axis(Dimension.Y).step() * factor;
    double top = loose("yorigin", 0);
    boolean upwards = isTrue("inverty");
    Axis y = Axis.of(Axis.Kind.Y).scaled(upwards ? -down : down, unit("yunit", unit));
    StackShape shape =
        tagged
            .with(Dimension.X, x.scaled(x.step() * factor, unit).at(loose("xorigin", 0), 0))
            .with(Dimension.Y, y.at(upwards && top == 0 ? tagged.height - 1 : top, 0));
    double depth = Math.abs(loose("spacing", 1));
    String depthUnit = unit("zunit", unit);
    Axis z =
        Axis.of(
            isTrue("hyperstack") || shape.planes() > shape.slices ? Axis.Kind.Z : Axis.Kind.PLANES);
    // A depth of 1 in the unit of X is what ImageJ gives a stack whose Z nobody has calibrated.
    if (depth > 0 && (depth != 1 || !depthUnit.equals(unit))) {
      z =
          Axis.of(depthUnit.matches("(?i)[pn]s(ec)?|[km]?eV") ? Axis.Kind.E : Axis.Kind.Z)
              .scaled(depth, depthUnit);
    }
    shape = shape.with(Dimension.Z, z.at(loose("zorigin", 0), 0));
    double interval = loose("finterval", 0);
    return interval > 0
        ? shape.with(Dimension.T, Axis.of(Axis.Kind.T).scaled(interval, unit("tunit", "sec")))
        : shape;
  }

  /** Returns a unit as ImageJ spells it once it is read. */
  private String unit(String key, String absent) {
    Calibration speller = new Calibration();
    speller.setUnit(entries.getProperty(key, absent));
    return speller.getUnit().matches("pixels?") ? "" : speller.getUnit();
  }

  /** Scripts write all sorts of things in these entries, which ImageJ passes over. */
  private double loose(String key, double absent) {
    double value = Tools.parseDouble(entries.getProperty(key, ""), absent);
    return Double.isFinite(value) ? value : absent;
  }

  /** Returns what gives an image the unit of its values, and their calibration function. */
  Consumer<ImagePlus> values() {
    String valueUnit = entries.getProperty("vunit");
    return image -> {
      image.getLocalCalibration().fps = loose("fps", 0);
      if (valueUnit != null && image.getBitDepth() == 32) {
        image.getLocalCalibration().setValueUnit(valueUnit);
      } else if (valueUnit != null && image.getBitDepth() != 24) {
        setFunction(image.getLocalCalibration(), valueUnit);
      }
    };
  }

  /** Returns the value of each stored integer, or null if there is no calibration function. */
  float[] valueTable(int bitDepth) {
    if (bitDepth > Short.SIZE || !entries.containsKey("vunit")) {
      return null;
    }
    ImagePlus dot =
        new ImagePlus(
            "", bitDepth == Byte.SIZE ? new ByteProcessor(1, 1) : new ShortProcessor(1, 1));
    values().accept(dot);
    return dot.getLocalCalibration().calibrated() ? dot.getLocalCalibration().getCTable() : null;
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
