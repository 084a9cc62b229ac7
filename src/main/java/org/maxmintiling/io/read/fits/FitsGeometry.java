package org.maxmintiling.io.read.fits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.FitsCards;
import org.maxmintiling.io.world.FitsFrame;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.io.world.Sky;

/** Finds the world coordinates in a header, as in section 8 of the FITS Standard 4.0. */
final class FitsGeometry {

  /** Keywords that name the observation, and the frames of its coordinates. */
  private static final Pattern OBSERVATION =
      Pattern.compile(
          "OBJECT|TELESCOP|INSTRUME|EQUINOX|EPOCH|RADEC?SYS|OBSGEO-.|TIMESYS|TIMEUNIT|TREFPOS"
              + "|(DATE|MJD)-(OBS|BEG|AVG|END)|DATEREF|M?JDREF[IF]?");

  /** Keywords that place an image's pixels. A last letter names an alternate system. */
  private static final Pattern PLACEMENT =
      Pattern.compile(
          "(C(TYPE|UNIT|RVAL|DELT|RPIX|ROTA|NAME|RDER|SYER|ZPHS|PERI)\\d+|(PC|CD|PV|PS)\\d+_\\d+"
              + "|WCSAXES|WCSNAME|LONPOLE|LATPOLE|EQUINOX|RADESYS"
              + "|RESTFRQ|RESTWAV|SPECSYS|SSYSOBS|SSYSSRC|VELOSYS|ZSOURCE|VELANGL)[A-Z]?"
              // Forms from before the standard.
              + "|(PC|CD)\\d{6}|PROJP\\d+|RESTFREQ|VELREF|ALTRVAL|ALTRPIX"
              // SIP polynomials, and tables of distortions.
              + "|[AB]P?_(ORDER|DMAX|\\d+_\\d+)|(C[PQ](DIS|ERR)|D[PQ])\\d[A-Z]?|D2IM.*|AXISCORR"
              // IRAF and CIAO.
              + "|[LD]TV\\d|[LD]TM\\d_\\d|WCSDIM|WAT\\d_\\d+|WCSTY\\d[A-Z]?|M(TYPE|FORM)\\d+"
              // Plates of the Digitized Sky Survey, and the place of an observer of the Sun.
              + "|PLT(RA|DEC).*|PPO\\d|AMD[XY]\\d+|CNPIX\\d|[XY]PIXELSZ"
              + "|(DSUN|RSUN|HGL[NT]|CRL[NT])_(OBS|REF)"
              // What the values mean, and the order of the rows.
              + "|BUNIT|BMAJ|BMIN|BPA|"
              + FitsCards.TOP_ROW_FIRST);

  /** Keywords of how a unit is stored, what it holds or who wrote it, which no result shares. */
  private static final Pattern STORAGE =
      Pattern.compile(
          "SIMPLE|XTENSION|BITPIX|NAXIS\\d*|N?EXTEND|[PG]COUNT|GROUPS|BLOCKED|INHERIT|BSCALE|BZERO|BLANK"
              + "|(DATA|GOOD|IRAF-)(MIN|MAX|MEAN)|CHECKSUM|DATASUM|EXT(NAME|VER|LEVEL)|HDU.*|(SCI|ERR|QUAL)DATA|BTYPE"
              + "|CREATOR|TITLE|DATE|FILENAME|CONTENT"
              // Compressed images, and the columns of tables.
              + "|Z(IMAGE|BITPIX|CMPTYPE|QUANTIZ|DITHER0|BLANK|SCALE|ZERO|SIMPLE|EXTEND|TENSION|[PG]COUNT"
              + "|HECKSUM|DATASUM|BLOCKED|MASKCMP|(NAXIS|TILE|NAME|VAL)\\d*)"
              + "|TFIELDS|THEAP|T(TYPE|FORM|UNIT|NULL|SCAL|ZERO|DISP|DIM|BCOL|[LD]M(IN|AX)|C[A-Z]*|PC?|P?[VS]|WCS)\\d.*"
              + "|\\d+(C|PC|P?V|PS).*|(LONP|LATP|RADE|EQUI|WCSN)\\d+[A-Z]?");

  private static final Pattern WELL_FORMED =
      Pattern.compile(
          "(?s)(HIERARCH [ -<>-~]+=|(?=.{8}= )[A-Z0-9_-]+ *=) *('(?:[ -&(-~]++|'')*+'|[TF]|[+-]?[\\d.]+([ED][+-]?\\d+)?) *(/.*|CONTINUE.*)?");

  /** Keywords of a column, each with the keyword of an image's axis that takes its value. */
  private static final String[][] COLUMN_TO_AXIS = {
    {"TCTYP", "CTYPE"}, {"TCUNI", "CUNIT"}, {"TCRVL", "CRVAL"}, {"TCROT", "CROTA"}
  };

  /** Keywords of either column, each with the keyword of an image that takes its value. */
  private static final String[][] COLUMN_TO_IMAGE = {
    {"LONP", "LONPOLE"}, {"LATP", "LATPOLE"}, {"RADE", "RADESYS"}, {"EQUI", "EQUINOX"}
  };

  private static final int MOST_PROJECTION_PARAMETERS = 100;

  /**
   * The share of a cell by which regions start early. Some events lie exactly on a cell's lower
   * border, and programs differ on whether a box holds its edges.
   */
  private static final double HAIR = 1e-10;

  private FitsGeometry() {}

  /**
   * Returns an extension's header with what the primary one adds. Many missions describe the
   * observation only there, without saying INHERIT; coordinates and units need that keyword.
   */
  static Header inheriting(Header own, Header primary) {
    if (own.text("INHERIT").equals("F")) {
      return own;
    }
    List<String> cards = new ArrayList<>(own.cards());
    Set<String> names = cards.stream().map(FitsGeometry::nameOf).collect(Collectors.toSet());
    List<String> offered = descriptive(primary);
    if (own.text("INHERIT").equals("T")) {
      offered.addAll(cards(primary, own.has("CTYPE1") ? Pattern.compile("BUNIT") : PLACEMENT));
    } else if (own.has("CTYPE1") || own.has("TFIELDS")) {
      // Without these keywords, an extension's coordinates have a frame by default.
      offered.removeIf(card -> nameOf(card).matches("EQUINOX|EPOCH|RADEC?SYS"));
    }
    offered.stream().filter(card -> names.add(nameOf(card))).forEach(cards::add);
    return Header.of(cards);
  }

  private static String nameOf(String card) {
    return card.startsWith("HIERARCH") ? card.split("=", 2)[0].trim() : FitsCards.keyOf(card);
  }

  /** Returns the well-formed cards that describe the observation, and so any result of it. */
  private static List<String> descriptive(Header header) {
    List<String> cards = new ArrayList<>();
    for (String card : header.cards()) {
      String key = FitsCards.keyOf(card);
      if (OBSERVATION.matcher(key).matches()
          || (WELL_FORMED.matcher(card).matches()
              && !PLACEMENT.matcher(key).matches()
              && !STORAGE.matcher(key).matches())) {
        cards.add(card);
      }
    }
    return cards;
  }

  static Geometry ofImage(Header header, Cube cube, LookupUnits tables) {
    long[] axes = cube.order.lengths();
    List<String> cards = cards(header, PLACEMENT);
    descriptive(header).stream()
        .filter(card -> !PLACEMENT.matcher(FitsCards.keyOf(card)).matches())
        .forEach(cards::add);
    FitsFrame frame =
        new FitsFrame(
                cards,
                Arrays.copyOfRange(axes, 2, axes.length),
                physical(header),
                tables.referredTo)
            .with(FitsSky.of(header), tables.ofPlanes);
    return cube.flipped ? Geometry.ofFitsImage(frame) : Geometry.PIXELS.with(frame);
  }

  private static List<String> cards(Header header, Pattern keys) {
    return header.cards().stream()
        .filter(card -> keys.matcher(FitsCards.keyOf(card)).matches())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** IRAF defines {@code image = LTM * physical + LTV}. Returns null if the header does not. */
  private static Affine physical(Header header) {
    if (header.cards().stream().noneMatch(card -> card.matches("(?s)LT(V|M[12]_)[12] .*"))) {
      return null;
    }
    Affine matrix = header.matrix("LTM", 1);
    double left = header.realOrNaN("LTV1", 0);
    double bottom = header.realOrNaN("LTV2", 0);
    Affine toImage = new Affine(matrix.xu, matrix.xv, left, matrix.yu, matrix.yv, bottom);
    return toImage.isInvertible() ? toImage.inverse() : null;
  }

  /**
   * Returns the geometry of square cells over two columns of an event list. The columns' own values
   * are its physical coordinates.
   *
   * @param xColumn the number from 1 of the column that runs along the grid's rows
   * @param left the least x of cell (0, 0)
   * @param top its least y
   */
  static Geometry ofEvents(
      Header header, int xColumn, int yColumn, double left, double top, double cell) {
    int[] columns = {xColumn, yColumn};
    double[] corner = {border(header, xColumn, left, cell), border(header, yColumn, top, cell)};
    Affine toPhysical =
        Affine.scaled(cell, cell, corner[0], corner[1])
            .from(-0.5, -0.5)
            .from(corner[0] == left ? -HAIR : 0, corner[1] == top ? -HAIR : 0);
    boolean onSky = header.has("TCTYP" + xColumn) && header.has("TCTYP" + yColumn);
    FitsCards cards = new FitsCards(descriptive(header));
    for (int axis = 1; axis <= 2; axis++) {
      int column = columns[axis - 1];
      double start = corner[axis - 1];
      if (onSky) {
        cards.put("CRPIX" + axis, (header.real("TCRPX" + column, 0) - start) / cell + 0.5);
        addSkyAxis(header, columns, axis, cell, cards);
      }
      String system = onSky ? "P" : "";
      cards.put("CTYPE" + axis + system, header.text("TTYPE" + column));
      cards.put("CRPIX" + axis + system, 0.5);
      cards.put("CRVAL" + axis + system, start);
      cards.put("CDELT" + axis + system, cell);
      cards.put("LTM" + axis + "_" + axis, 1 / cell);
      cards.put("LTV" + axis, 0.5 - start / cell);
    }
    cards.put(onSky ? "WCSNAMEP" : "WCSNAME", "PHYSICAL");
    return Geometry.ofCells(left, top, cell)
        .with(new FitsFrame(cards.list(), new long[0], toPhysical, Collections.emptyList()));
  }

  /** Returns the way between the sky and the values of two columns. */
  static Optional<Sky> skyOfEvents(Header header, int xColumn, int yColumn) {
    int[] columns = {xColumn, yColumn};
    FitsCards cards = new FitsCards(cards(header, OBSERVATION));
    for (int axis = 1; axis <= 2; axis++) {
      copy(header, "TCRPX" + columns[axis - 1], "CRPIX" + axis, cards);
      addSkyAxis(header, columns, axis, 1, cards);
    }
    return FitsSky.of(Header.of(cards.list()));
  }

  /**
   * Returns where the first cell starts. A column of integers counts pixels, each of which reaches
   * from half below its number. At the number itself, a border would pass through events.
   */
  private static double border(Header header, int column, double least, double cell) {
    boolean pixels =
        header.text("TFORM" + column).matches("1?[BIJK]")
            && header.real("TSCAL" + column, 1) == 1
            && header.real("TZERO" + column, 0) % 1 == 0;
    return pixels && cell % 1 == 0 ? Math.ceil(least) - 0.5 : least;
  }

  /** Translates a column's keywords, as table 22 of the standard pairs them with an image's. */
  private static void addSkyAxis(
      Header header, int[] columns, int axis, double cell, FitsCards cards) {
    int column = columns[axis - 1];
    for (String[] keys : COLUMN_TO_AXIS) {
      copy(header, keys[0] + column, keys[1] + axis, cards);
    }
    for (String[] keys : COLUMN_TO_IMAGE) {
      copy(header, keys[0] + column, keys[1], cards);
    }
    cards.put("CDELT" + axis, header.real("TCDLT" + column, 1) * cell);
    for (int other = 1; other <= 2; other++) {
      String from = column + "_" + columns[other - 1];
      String to = axis + "_" + other;
      copy(header, "TP" + from, "PC" + to, cards);
      copy(header, "TPC" + from, "PC" + to, cards);
      if (header.has("TC" + from) || header.has("TCD" + from)) {
        cards.put("CD" + to, header.real("TC" + from, header.real("TCD" + from, 0)) * cell);
      }
    }
    for (int m = 0; m < MOST_PROJECTION_PARAMETERS; m++) {
      copy(header, "TV" + column + "_" + m, "PV" + axis + "_" + m, cards);
      copy(header, "TPV" + column + "_" + m, "PV" + axis + "_" + m, cards);
    }
  }

  private static void copy(Header header, String from, String to, FitsCards cards) {
    header.cards().stream()
        .filter(card -> FitsCards.keyOf(card).equals(from))
        .findFirst()
        .ifPresent(card -> cards.putRenamed(to, card));
  }
}
