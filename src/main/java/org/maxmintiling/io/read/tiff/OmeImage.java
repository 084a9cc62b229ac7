package org.maxmintiling.io.read.tiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Limits;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;
import org.w3c.dom.Element;

/** One Pixels element of OME-XML: an image's sizes, calibration, and the pages that hold it. */
final class OmeImage {

  private static final int MISSING = -1;
  static final String MICROMETRE = "\u00b5m";

  private final Element pixels;
  private final List<Element> runs = new ArrayList<>();
  private final boolean continuesElsewhere;

  private int pagesListed;

  private List<OmeModulo> folded;

  /** Whether the file holds other series, whose pages this image does not list. */
  boolean oneOfSeveral;

  /** Keeps the TiffData elements whose UUID element, if they have one, names this file. */
  OmeImage(Element pixels, Predicate<Element> isThisFile) {
    this.pixels = pixels;
    List<Element> all = Xml.children(pixels, "TiffData");
    for (Element run : all) {
      if (Xml.children(run, "UUID").stream().allMatch(isThisFile)) {
        runs.add(run);
      }
    }
    continuesElsewhere = runs.size() < all.size();
  }

  boolean isInThisFile() {
    return !runs.isEmpty();
  }

  String name() {
    return ((Element) pixels.getParentNode()).getAttribute("Name");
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
  Arrangement arrange(int pageCount, int samples, Remarks remarks) {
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
    int[] pages = Arrays.stream(places).map(place -> stored[place]).toArray();
    Arrangement planes = heldPart(new Arrangement(pages, sizes[0], sizes[2]), remarks);
    folded = OmeModulo.of(pixels);
    boolean hasDecay = false;
    for (OmeModulo modulo : folded) {
      if (!hasDecay && modulo.isDecay() && modulo.fits(planes, samples)) {
        hasDecay = true;
        planes = modulo.unfold(planes, remarks);
      } else {
        modulo.leaveFolded(remarks);
      }
    }
    return planes;
  }

  /** Returns how many of the file's pages the description names, once they are arranged. */
  int pagesListed() {
    return pagesListed;
  }

  /** Returns the whole frames that this file holds of an image, or else the whole slices. */
  private Arrangement heldPart(Arrangement all, Remarks remarks) {
    int[] held =
        IntStream.range(0, all.pages.length).filter(i -> all.pages[i] != MISSING).toArray();
    pagesListed = held.length;
    if (held.length == 0) {
      throw Refusals.damaged(
          "its OME description lists " + all.pages.length + " planes, but it holds none");
    }
    if (held.length == all.pages.length) {
      return all;
    }
    int frame = all.channels * all.size(Arrangement.Z);
    int channels = distinct(held, i -> i % all.channels);
    int frames = distinct(held, i -> i / frame);
    int group = frames > 1 ? frame : all.channels;
    int whole = channels * (frames > 1 ? distinct(held, i -> i % frame / all.channels) : 1);
    int[] counts = new int[all.pages.length / group];
    Arrays.stream(held).forEach(i -> counts[i / group]++);
    int[] kept = Arrays.stream(held).filter(i -> counts[i / group] == whole).toArray();
    if (kept.length == 0) {
      throw Refusals.unsupported("An OME-TIFF that is split unevenly over several files");
    }
    remarks.warn(missing(all.pages.length, held.length, kept.length));
    return new Arrangement(
        Arrays.stream(kept).map(i -> all.pages[i]).toArray(),
        channels,
        distinct(kept, i -> i / frame));
  }

  private static int distinct(int[] planes, IntUnaryOperator position) {
    return (int) Arrays.stream(planes).map(position).distinct().count();
  }

  private String missing(int listed, int held, int kept) {
    return (listed - held)
        + " of "
        + listed
        + " planes in the OME description "
        + (listed - held == 1 ? "is " : "are ")
        + (continuesElsewhere ? "in another file" : "missing, as when an acquisition stops early")
        + ". Only "
        + kept
        + " from this file "
        + (kept == 1 ? "was read" : "were read")
        + (kept < held ? ", without an incomplete frame or slice" : "")
        + (continuesElsewhere
            ? ". To use them all, open the set with Bio-Formats and save it as one file."
            : ". If there should be more, copy or export the file again.");
  }

  private int[] pagesInStoredOrder(int[] strides, int[] sizes, int pageCount) {
    int[] stored = new int[sizes[0] * sizes[1] * sizes[2]];
    Arrays.fill(stored, MISSING);
    for (Element run : runs) {
      long place = 0;
      for (int axis = 0; axis < 3; axis++) {
        place += (long) whole(run, "First" + Arrangement.AXES.charAt(axis), 0) * strides[axis];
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

  /** Gives the axes what the description says, in place of the resolution tags. */
  StackShape calibrate(StackShape tagged) {
    StackShape shape = scaled(tagged, Dimension.X, "PhysicalSizeX", MICROMETRE);
    if (size("PhysicalSizeX") > 0) {
      shape =
          scaled(
              shape,
              Dimension.Y,
              size("PhysicalSizeY") > 0 ? "PhysicalSizeY" : "PhysicalSizeX",
              MICROMETRE);
    }
    shape = scaled(shape, Dimension.Z, "PhysicalSizeZ", MICROMETRE);
    shape = scaled(shape, Dimension.T, "TimeIncrement", "s");
    List<String> names = new ArrayList<>();
    Xml.children(pixels, "Channel").forEach(channel -> names.add(channel.getAttribute("Name")));
    if (names.size() == shape.channels) {
      shape = shape.with(Dimension.C, shape.axis(Dimension.C).labelled(names));
    }
    for (OmeModulo modulo : folded) {
      shape = modulo.calibrate(shape);
    }
    return shape;
  }

  private StackShape scaled(StackShape shape, Dimension dimension, String size, String usualUnit) {
    String unit =
        pixels.hasAttribute(size + "Unit") ? pixels.getAttribute(size + "Unit") : usualUnit;
    String spelled = unit.equals("um") ? MICROMETRE : unit.equals("pixel") ? "" : unit;
    return size(size) > 0
        ? shape.with(dimension, shape.axis(dimension).scaled(size(size), spelled))
        : shape;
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

  static double number(Element element, String name, double absent) {
    try {
      return element.hasAttribute(name) ? Double.parseDouble(element.getAttribute(name)) : absent;
    } catch (NumberFormatException e) {
      throw Refusals.undecodable(name + " in its OME description", e);
    }
  }
}
