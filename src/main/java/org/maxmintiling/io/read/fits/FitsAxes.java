package org.maxmintiling.io.read.fits;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.ListedPositions;
import org.maxmintiling.io.read.table.ColumnChoice;
import org.maxmintiling.io.read.table.TypedRow;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;

/** Names and calibrates an image's axes from CTYPE, CRVAL, CRPIX, CDELT or CD, and CUNIT. */
final class FitsAxes {
  /** The spectral types of the standard, and what instruments write in their place. */
  private static final String SPECTRAL =
      "(?i)(WAVE|AWAV|WAVN|FREQ|ENER|VRAD|VOPT|ZOPT|VELO|FELO|BETA|LAMBDA|SPECTR|CHANNEL|PHOTON.?ENERGY).*|PI|PHA";

  private static final String TEMPORAL = "(?i)TIME.*|UTC|TAI|TT|TDB";

  /** Columns that give a plane's place, or its two ends. */
  private static final String[][] LISTS = {
    {"E_MIN", "E_MAX"}, {"ENERG_LO", "ENERG_HI"}, {"ENERGY", "ENERGY"}, {"WAVELENGTH", "WAVELENGTH"}
  };

  private FitsAxes() {}

  /** Returns whether an axis of this type is no direction in space. */
  static boolean isOffTheSky(String type) {
    return type.matches(SPECTRAL) || type.matches(TEMPORAL) || type.equals("STOKES");
  }

  /** Takes the lengths of the axes, in the order of the header's keywords. */
  static StackShape calibrate(
      StackShape bare, Header header, long[] lengths, LookupUnits tables, Remarks remarks) {
    for (String type : Arrays.asList(header.text("CTYPE1"), header.text("CTYPE2"))) {
      if (type.matches(SPECTRAL) && bare.planes() == 1 && Math.min(bare.width, bare.height) == 1) {
        throw Refusals.singleSpectrum();
      }
      if (type.matches(SPECTRAL)) {
        remarks.warn(
            "The image has no second axis in space, so its tiles reach along "
                + type
                + " too. To bin in space alone, give a cube.");
      }
    }
    StackShape shape = withPixelSize(bare, header);
    if (lengths.length > 2) {
      shape = shape.with(Dimension.Z, tables.listed != null ? tables.listed : further(header, 3));
    }
    for (int axis = 4; axis <= lengths.length; axis++) {
      if (lengths[axis - 1] == shape.frames && shape.frames > 1) {
        shape = shape.with(Dimension.T, further(header, axis));
      }
    }
    return shape;
  }

  /** Like ImageJ, leaves sky images in pixels: their first axis runs backwards. */
  private static StackShape withPixelSize(StackShape shape, Header header) {
    double across = header.realOrNaN("CDELT1", 0);
    double down = header.realOrNaN("CDELT2", 0);
    Affine step = header.matrix("PC", 1).then(Affine.scaled(across, down, 0, 0));
    Affine cd = header.matrix("CD", 0);
    if (cd.isInvertible() && !header.has("PC1_1") && !header.has("PC2_2")) {
      step = cd;
    }
    boolean forwards = across > 0 && down > 0 && step.xu > 0 && step.yv > 0;
    if (!header.has("CTYPE1") || !forwards || !step.isInvertible()) {
      return shape;
    }
    boolean celestial = header.text("CTYPE1").matches("(RA--|.LON|..LN)-.*");
    String unit = celestial && !header.has("CUNIT1") ? "deg" : unit(header, 1);
    return step.calibrate(shape, unit, header.has("CUNIT2") ? unit(header, 2) : unit);
  }

  private static String unit(Header header, int axis) {
    return header
        .text("CUNIT" + axis)
        .replaceFirst("^um$", "\u00b5m")
        .replaceFirst("^pixels?$", "");
  }

  private static Axis further(Header header, int number) {
    String type = header.text("CTYPE" + number);
    String unit = unit(header, number);
    boolean spectral = type.matches(SPECTRAL) || unit.matches("(?i)angstroms?|[kMG]?(eV|Hz)");
    Axis axis =
        Axis.of(
            spectral
                ? Axis.Kind.E
                : type.matches(TEMPORAL + "|T")
                    ? Axis.Kind.T
                    : type.equals("Z") ? Axis.Kind.Z : Axis.Kind.PLANES);
    String diagonal = number + "_" + number;
    boolean byMatrix = header.has("CD" + diagonal) && !header.has("PC" + diagonal);
    double step =
        byMatrix
            ? header.realOrNaN("CD" + diagonal, 1)
            : header.realOrNaN("CDELT" + number, 1) * header.realOrNaN("PC" + diagonal, 1);
    double pixel = header.realOrNaN("CRPIX" + number, 0) - 1;
    double value = header.realOrNaN("CRVAL" + number, 0);
    boolean given = byMatrix || header.has("CDELT" + number) || header.has("PC" + diagonal);
    // Tabulated, resampled and grism axes are not the line that their keywords seem to give.
    if (!given
        || step == 0
        || !Double.isFinite(step + pixel + value)
        || type.matches(".{4}-(TAB|.2.|GR.)")) {
      return axis;
    }
    Axis linear = axis.scaled(step, unit).at(pixel, value);
    if (type.endsWith("-LOG") && value > 0) {
      return linear.withPositions(index -> value * Math.exp((index - pixel) * step / value));
    }
    if (spectral && header.text("DC-FLAG").equals("1")) {
      double reference = Math.pow(10, value);
      return axis.scaled(reference * step * Math.log(10), unit)
          .at(pixel, reference)
          .withPositions(index -> Math.pow(10, linear.position(index)));
    }
    return linear;
  }

  /** Returns the axis that a table such as EBOUNDS lists, by its bands' middles, or else null. */
  static Axis listedIn(Header table, byte[] data) {
    Map<String, TableColumn> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    TableColumn.all(table).stream()
        .filter(column -> column.isNumeric() && column.repeat() == 1)
        .forEach(column -> columns.put(column.name(), column));
    for (String[] ends : LISTS) {
      if (columns.containsKey(ends[0]) && columns.containsKey(ends[1])) {
        int width = (int) table.integer("NAXIS1");
        double[] middles = new double[(int) table.integer("NAXIS2")];
        for (String end : ends) {
          EventColumn column =
              new EventColumn(
                  table, columns.get(end), new ColumnChoice(end, ColumnChoice.Use.NUMBERS));
          TypedRow row = new TypedRow(1, middles.length);
          for (int i = 0; i < middles.length; i++) {
            column.decode(ByteBuffer.wrap(data, i * width, width).slice(), row.cell(0));
            middles[i] += row.number(0) / 2;
          }
        }
        return ListedPositions.along(
            Axis.of(Axis.Kind.E), middles, table.text("TUNIT" + columns.get(ends[0]).number()));
      }
    }
    return null;
  }
}
