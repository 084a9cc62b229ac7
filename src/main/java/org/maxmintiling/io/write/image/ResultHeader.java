package org.maxmintiling.io.write.image;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.FitsCards;
import org.maxmintiling.io.world.FitsFrame;
import org.maxmintiling.io.world.Geometry;

/** The FITS header of a result image. */
final class ResultHeader {

  /** Keywords that belong to one axis or two, whose numbers are the groups. */
  private static final Pattern OF_AXES =
      Pattern.compile(
          "(?:PC|CD)(\\d{3})(\\d{3})|(?:PC|CD|[LD]TM)(\\d+)_(\\d+)[A-Z]?"
              + "|(?:PV|PS|WAT)(\\d+)_\\d+[A-Z]?|(?!CNPIX)(?:C[A-Z]{4}|[LD]TV|WCSTY)(\\d+)[A-Z]?");

  private static final int PLANE_AXES = 2;

  private final ImagePlus image;
  private final FitsCards cards = new FitsCards(Collections.emptyList());

  private ResultHeader(ImagePlus image) {
    this.image = image;
  }

  /** Returns the cards, without the one that ends a header. */
  static List<String> cards(ImagePlus image, PixelMeaning meaning, Geometry geometry) {
    ResultHeader header = new ResultHeader(image);
    FitsFrame frame = geometry.fitsFrame().orElse(null);
    long[] further = frame == null ? header.ownAxes() : header.axesLike(frame.furtherAxes());
    header.addStructure(meaning, further);
    if (frame == null) {
      header.addLinearCoordinates(geometry);
    } else {
      header.copyCoordinates(frame, further.length);
    }
    List<String> all = header.cards.list();
    all.removeIf(card -> meaning == PixelMeaning.LABELS && FitsCards.keyOf(card).equals("BUNIT"));
    return all;
  }

  private long[] ownAxes() {
    return LongStream.of(image.getNChannels(), image.getNSlices(), image.getNFrames())
        .filter(length -> length > 1)
        .toArray();
  }

  /** Returns the input's axes after the first two, less those that were summed. */
  private long[] axesLike(long[] input) {
    int planes = image.getStackSize();
    if (Arrays.stream(input).reduce(1, (a, b) -> a * b) == planes) {
      return input;
    }
    if (planes == 1 || input.length == 0 || image.getNFrames() == 1) {
      return ownAxes();
    }
    // The third axis was summed, but must stay so that the later ones keep their numbers.
    long[] axes = input.clone();
    axes[0] = 1;
    return Arrays.stream(axes).reduce(1, (a, b) -> a * b) == planes ? axes : ownAxes();
  }

  private void addStructure(PixelMeaning meaning, long[] further) {
    cards.put("SIMPLE", true);
    cards.put("BITPIX", meaning == PixelMeaning.LABELS ? Integer.SIZE : -Float.SIZE);
    cards.put("NAXIS", PLANE_AXES + further.length);
    cards.put("NAXIS1", image.getWidth());
    cards.put("NAXIS2", image.getHeight());
    for (int i = 0; i < further.length; i++) {
      cards.put("NAXIS" + (PLANE_AXES + 1 + i), further[i]);
    }
    cards.put("EXTEND", true);
    cards.put("CREATOR", "MAX-MIN Tiling");
    cards.put("TITLE", image.getTitle());
  }

  private void copyCoordinates(FitsFrame frame, int furtherAxes) {
    int axes = PLANE_AXES + furtherAxes;
    boolean summed = furtherAxes < frame.furtherAxes().length;
    List<String> kept = new ArrayList<>();
    for (String card : frame.cards()) {
      String key = FitsCards.keyOf(card);
      if (summed && key.matches("WCSAXES[A-Z]?|WCSDIM")) {
        cards.put(key, axes);
      } else if (!summed || lastAxis(key) <= axes) {
        kept.add(card);
      }
    }
    cards.addAll(kept);
  }

  /** Returns the highest axis to which a keyword belongs, or 0. */
  private static int lastAxis(String key) {
    Matcher numbers = OF_AXES.matcher(key);
    int last = 0;
    for (int group = 1; numbers.matches() && group <= numbers.groupCount(); group++) {
      if (numbers.group(group) != null) {
        last = Math.max(last, Integer.parseInt(numbers.group(group)));
      }
    }
    return last;
  }

  /** Gives the coordinates of an input that is not FITS: its own, or else its calibration. */
  private void addLinearCoordinates(Geometry geometry) {
    cards.put(FitsCards.TOP_ROW_FIRST, true);
    Calibration scale = image.getCalibration();
    double top = scale.getY(0, image.getHeight());
    double down = scale.getInvertY() ? -scale.pixelHeight : scale.pixelHeight;
    Affine map =
        geometry.ownCoordinates().orElse(Affine.scaled(scale.pixelWidth, down, scale.getX(0), top));
    if (!map.isInvertible() || !(scale.scaled() || geometry.ownCoordinates().isPresent())) {
      return;
    }
    addAxis(1, "X", scale.getUnit(), 0.5, map.x0, map.isUpright() ? map.xu : 1);
    addAxis(2, "Y", scale.getYUnit(), 0.5, map.y0, map.isUpright() ? map.yv : 1);
    if (!map.isUpright()) {
      cards.put("PC1_1", map.xu);
      cards.put("PC1_2", map.xv);
      cards.put("PC2_1", map.yu);
      cards.put("PC2_2", map.yv);
    }
    int axis = PLANE_AXES + (image.getNChannels() > 1 ? 1 : 0);
    if (image.getNSlices() > 1) {
      addAxis(++axis, "Z", scale.getZUnit(), 1, scale.getZ(0), scale.pixelDepth);
    }
    if (image.getNFrames() > 1) {
      addAxis(++axis, "T", scale.getTimeUnit(), 1, 0, scale.frameInterval);
    }
  }

  private void addAxis(
      int axis, String type, String unit, double pixel, double value, double step) {
    if (step == 0 || !Double.isFinite(value + step)) {
      return;
    }
    cards.put("CTYPE" + axis, type);
    if (!unit.equals("unit")) {
      cards.put("CUNIT" + axis, fitsUnit(unit));
    }
    cards.put("CRPIX" + axis, pixel);
    cards.put("CRVAL" + axis, value);
    cards.put("CDELT" + axis, step);
  }

  private static String fitsUnit(String unit) {
    return unit.replaceFirst("^[\u00b5\u03bc]", "u")
        .replaceFirst("^microns?$", "um")
        .replaceFirst("sec$", unit.equals("arcsec") ? "sec" : "s")
        .replaceFirst("^[\u00c5\u212b]$", "Angstrom");
  }
}
