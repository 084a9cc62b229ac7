package org.maxmintiling.io.read.tiff;

import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Limits;
import org.w3c.dom.Element;

/** One Pixels element of OME-XML: an image's sizes, calibration, and the pages that hold it. */
final class OmeImage {

  private static final int MISSING = -1;
  private static final String MICROMETRE = "\u00b5m";

  private final Element pixels;
  private final List<Element> runs = new ArrayList<>();
  private final boolean continuesElsewhere;

  /** Keeps the TiffData elements whose UUID element, if they have one, names this file. */
  OmeImage(Element pixels, Predicate<Element> isThisFile) {
    this.pixels = pixels;
    List<Element> all = OmeXml.children(pixels, "TiffData");
    for (Element run : all) {
      if (OmeXml.children(run, "UUID").stream().allMatch(isThisFile)) {
        runs.add(run);
      }
    }
    continuesElsewhere = runs.size() < all.size();
  }

  boolean isInThisFile() {
    return !runs.isEmpty();
  }

  long width() {
    return whole(pixels, "SizeX", 0);
  }

  long height() {
    return whole(pixels, "SizeY", 0);
  }

  /** Returns the number of the first page that the image uses. */
  int firstPage() {
    return whole(runs.get(0), "IFD", 0);
  }

  /** Returns the planes in this file, of which each page holds {@code samples} channels. */
  Arrangement arrange(int pageCount, int samples) {
    int[] sizes = {
      Math.max(1, whole(pixels, "SizeC", 1) / samples),
      whole(pixels, "SizeZ", 1),
      whole(pixels, "SizeT", 1)
    };
    Limits.check(1, 1, (double) sizes[0] * sizes[1] * sizes[2]);
    String order = pixels.getAttribute("DimensionOrder").replace("XY", "");
    if (!Arrangement.isOrder(order)) {
      throw Refusals.damaged("its OME description has no valid DimensionOrder");
    }
    int[] stored = pagesInStoredOrder(Arrangement.strides(order, sizes), sizes, pageCount);
    int[] places = Arrangement.ordered(order, sizes[0], sizes[1], sizes[2]).pages;
    int[] pages = new int[places.length];
    int held = 0;
    BitSet channels = new BitSet();
    BitSet slices = new BitSet();
    BitSet frames = new BitSet();
    for (int i = 0; i < places.length; i++) {
      if (stored[places[i]] != MISSING) {
        pages[held++] = stored[places[i]];
        channels.set(i % sizes[0]);
        slices.set(i / sizes[0] % sizes[1]);
        frames.set(i / sizes[0] / sizes[1]);
      }
    }
    if (held == 0 || (held < places.length && !continuesElsewhere)) {
      throw Refusals.damaged(
          "its OME description lists " + places.length + " planes, but it holds " + held);
    }
    if (held != channels.cardinality() * slices.cardinality() * frames.cardinality()) {
      throw Refusals.unsupported("An OME-TIFF that is split unevenly over several files");
    }
    return new Arrangement(
        Arrays.copyOf(pages, held), channels.cardinality(), frames.cardinality());
  }

  private int[] pagesInStoredOrder(int[] strides, int[] sizes, int pageCount) {
    int[] stored = new int[sizes[0] * sizes[1] * sizes[2]];
    Arrays.fill(stored, MISSING);
    for (Element run : runs) {
      long place = 0;
      for (int axis = 0; axis < 3; axis++) {
        place += (long) whole(run, "First" + "CZT".charAt(axis), 0) * strides[axis];
      }
      int page = whole(run, "IFD", 0);
      int count =
          whole(run, "PlaneCount", whole(run, "NumPlanes", run.hasAttribute("IFD") ? 1 : 0));
      for (int i = 0; (count == 0 || i < count) && page < pageCount && place < stored.length; i++) {
        stored[(int) place++] = page++;
      }
    }
    return stored;
  }

  /** Sets the sizes that the description gives, in place of those from the resolution tags. */
  void calibrate(Calibration calibration) {
    double width = size("PhysicalSizeX");
    if (width > 0) {
      double height = size("PhysicalSizeY");
      calibration.pixelWidth = width;
      calibration.pixelHeight = height > 0 ? height : width;
      calibration.setUnit(unit("PhysicalSizeX", MICROMETRE));
      if (height > 0) {
        calibration.setYUnit(unit("PhysicalSizeY", MICROMETRE));
      }
    }
    if (size("PhysicalSizeZ") > 0) {
      calibration.pixelDepth = size("PhysicalSizeZ");
      calibration.setZUnit(unit("PhysicalSizeZ", MICROMETRE));
    }
    if (size("TimeIncrement") > 0) {
      String unit = unit("TimeIncrement", "s");
      calibration.frameInterval = size("TimeIncrement");
      calibration.setTimeUnit(unit.equals("s") ? "sec" : unit);
    }
  }

  private String unit(String size, String absent) {
    return pixels.hasAttribute(size + "Unit") ? pixels.getAttribute(size + "Unit") : absent;
  }

  private double size(String name) {
    return number(pixels, name, 0);
  }

  private static int whole(Element element, String name, int absent) {
    double value = number(element, name, absent);
    if (value < 0 || value != (int) value) {
      throw Refusals.damaged(name + " in its OME description is not a count");
    }
    return (int) value;
  }

  private static double number(Element element, String name, double absent) {
    try {
      return element.hasAttribute(name) ? Double.parseDouble(element.getAttribute(name)) : absent;
    } catch (NumberFormatException e) {
      throw Refusals.undecodable(name + " in its OME description", e);
    }
  }
}
