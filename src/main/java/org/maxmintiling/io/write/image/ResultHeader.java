package org.maxmintiling.io.write.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.FitsCards;
import org.maxmintiling.io.world.FitsFrame;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/** The FITS header of a result image. */
final class ResultHeader {

  /** Keywords that belong to one axis or two, whose numbers are the groups. */
  private static final Pattern OF_AXES =
      Pattern.compile(
          "(?:PC|CD)(\\d{3})(\\d{3})|(?:PC|CD|[LD]TM)(\\d+)_(\\d+)[A-Z]?"
              + "|(?:PV|PS|WAT)(\\d+)_\\d+[A-Z]?|(?!CNPIX)(?:C[A-Z]{4}|[LD]TV|WCSTY)(\\d+)[A-Z]?");

  private static final int PLANE_AXES = 2;

  private static final String HISTORY = "HISTORY ";

  private final StackShape shape;
  private final FitsCards cards = new FitsCards(Collections.emptyList());
  private final List<byte[]> extensions = new ArrayList<>();

  ResultHeader(ResultImage image, Geometry geometry) {
    shape = image.shape;
    FitsFrame frame = geometry.fitsFrame().orElse(null);
    // No FITS image has channels, so a result's are none of its input's axes.
    boolean ownPlanes = frame == null || shape.channels > 1;
    long[] further = ownPlanes ? ownAxes() : axesLike(frame.furtherAxes());
    addStructure(image, further);
    if (frame == null) {
      addLinearCoordinates(geometry);
    } else {
      copy(frame, ownPlanes ? new long[0] : further, image.unit == null);
    }
    if (frame == null || frame.furtherAxes().length == 0) {
      // The positions of cells are those of their lower borders, in depth too.
      addPlaneAxes(
          geometry.ownCoordinates().isPresent() && !geometry.geoTags().isPresent() ? 0.5 : 1);
    }
    if (image.unit != null && !image.unit.isEmpty()) {
      cards.put("BUNIT", fitsUnit(image.unit));
    }
    image.history.forEach(this::addHistory);
  }

  /** Returns the cards, without the one that ends a header. */
  List<String> cards() {
    return cards.list();
  }

  /** Returns the input's tables that the result needs too, as stored. */
  List<byte[]> extensions() {
    return extensions;
  }

  private long[] ownAxes() {
    return LongStream.of(shape.channels, shape.slices, shape.frames)
        .filter(length -> length > 1)
        .toArray();
  }

  /** Returns the input's axes after the first two, less those that were summed. */
  private long[] axesLike(long[] input) {
    int planes = shape.planes();
    if (Arrays.stream(input).reduce(1, (a, b) -> a * b) == planes) {
      return input;
    }
    if (planes == 1 || input.length == 0 || shape.frames == 1) {
      return ownAxes();
    }
    // The third axis was summed, but must stay so that the later ones keep their numbers.
    long[] axes = input.clone();
    axes[0] = 1;
    return Arrays.stream(axes).reduce(1, (a, b) -> a * b) == planes ? axes : ownAxes();
  }

  private void addStructure(ResultImage image, long[] further) {
    cards.put("SIMPLE", true);
    cards.put("BITPIX", image.meaning == PixelMeaning.LABELS ? Integer.SIZE : -Float.SIZE);
    cards.put("NAXIS", PLANE_AXES + further.length);
    cards.put("NAXIS1", shape.width);
    cards.put("NAXIS2", shape.height);
    for (int i = 0; i < further.length; i++) {
      cards.put("NAXIS" + (PLANE_AXES + 1 + i), further[i]);
    }
    cards.put("EXTEND", true);
    cards.put("CREATOR", "MAX-MIN Tiling");
    cards.put("TITLE", image.title);
  }

  /** Takes what is still true of the input, of whose further axes the result keeps these. */
  private void copy(FitsFrame frame, long[] keptAxes, boolean keepsUnit) {
    int axes = PLANE_AXES + keptAxes.length;
    boolean summed = keptAxes.length < frame.furtherAxes().length;
    Set<String> own = cards.list().stream().map(FitsCards::keyOf).collect(Collectors.toSet());
    for (String card : frame.cards()) {
      String key = FitsCards.keyOf(card);
      if (summed && key.matches("WCSAXES[A-Z]?|WCSDIM")) {
        cards.put(key, axes);
      } else if ((!summed || lastAxis(key) <= axes)
          && !own.contains(key)
          && (keepsUnit || !key.matches("BUNIT|BTYPE"))) {
        cards.addAll(Collections.singletonList(card));
      }
    }
    extensions.addAll(frame.lookupUnits());
    if (keptAxes.length > 0 && !summed && keptAxes[0] == frame.furtherAxes()[0]) {
      extensions.addAll(frame.planeTables());
    }
  }

  private void addHistory(String line) {
    int room = FitsCards.LENGTH - HISTORY.length();
    for (int at = 0; at < line.length(); at += room) {
      String text = line.substring(at, Math.min(line.length(), at + room));
      cards.addAll(
          Collections.singletonList(HISTORY + String.format(Locale.ROOT, "%-" + room + "s", text)));
    }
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
    Axis x = shape.axis(Dimension.X);
    Axis y = shape.axis(Dimension.Y);
    Affine map =
        geometry.ownCoordinates().orElse(Affine.scaled(x.step(), y.step(), x.start(), y.start()));
    boolean placed = x.isCalibrated() || y.isCalibrated() || geometry.ownCoordinates().isPresent();
    if (!map.isInvertible() || !placed) {
      return;
    }
    addAxis(1, "X", x.unit(), 0.5, map.x0, map.isUpright() ? map.xu : 1);
    addAxis(2, "Y", y.unit(), 0.5, map.y0, map.isUpright() ? map.yv : 1);
    if (!map.isUpright()) {
      cards.put("PC1_1", map.xu);
      cards.put("PC1_2", map.xv);
      cards.put("PC2_1", map.yu);
      cards.put("PC2_2", map.yv);
    }
  }

  private void addPlaneAxes(double firstPixel) {
    int number = PLANE_AXES + (shape.channels > 1 ? 1 : 0);
    for (Dimension dimension : Arrays.asList(Dimension.Z, Dimension.T)) {
      Axis axis = shape.axis(dimension);
      number += shape.length(dimension) > 1 ? 1 : 0;
      if (shape.length(dimension) > 1 && axis.isCalibrated()) {
        String type = axis.kind() == Axis.Kind.E ? "E" : dimension.name();
        addAxis(number, type, axis.unit(), firstPixel, axis.start(), axis.step());
      }
    }
  }

  private void addAxis(
      int axis, String type, String unit, double pixel, double value, double step) {
    if (step == 0 || !Double.isFinite(value + step)) {
      return;
    }
    cards.put("CTYPE" + axis, type);
    if (!unit.isEmpty() && !unit.equals("unit")) {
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
