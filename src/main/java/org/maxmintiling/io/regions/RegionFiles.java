package org.maxmintiling.io.regions;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.fits.FitsImages;
import org.maxmintiling.io.read.fits.VectorTable;
import org.maxmintiling.work.TilingException;

/** Opens DS9 and CIAO region files, FITS region tables and GeoJSON, gzipped or not. */
public final class RegionFiles {

  /** How a coordinate system or a shape starts. */
  static final Pattern STATEMENT =
      Pattern.compile(
          "(?i)[;\\s]*+(?:(?:image|physical|icrs|fk[45]|[jb]\\d{4}|galactic|ecliptic|wcs|linear)"
              + "[ \\t]*+(?:;|$)|[-+!]?[a-z]{3,20}+ ?\\([-+.\\d )]"
              + "|[-+]?(?:circle|ellipse|box|polygon|annulus) ++[-+.\\d])",
          Pattern.MULTILINE);

  private static final Pattern NAME = Pattern.compile("(?is).*\\.(reg|geojson|json)(\\.gz)?");
  private static final Pattern JSON = Pattern.compile("[\\s\\ufeff]*+(//|\\{|\\[\\s*+[{\\[\\]])");
  private static final Pattern OPENING =
      Pattern.compile("(?i)#\\s*+region file format|global\\s++\\w++=");
  private static final Pattern COMMENTS = Pattern.compile("(?m)^#.*");

  private RegionFiles() {}

  /**
   * Returns whether a file holds regions, by its content or else by its name. A FITS file does if
   * it has a region table with no image before it, or if that table is the chosen unit.
   */
  public static boolean recognises(FileUnit file) {
    return InputFile.read(
        file.path(),
        input -> {
          if (FitsImages.recognises(input)) {
            return VectorTable.isIn(input, file.unit(), RegionTable.SHAPE);
          }
          String head = new String(input.head(), encoding(input.head())).replace("\ufeff", "");
          return NAME.matcher(input.name()).matches()
              || JSON.matcher(head).lookingAt()
              || OPENING.matcher(head).lookingAt()
              || STATEMENT.matcher(COMMENTS.matcher(head).replaceAll("")).lookingAt();
        });
  }

  /**
   * Reads a file's regions.
   *
   * @throws TilingException if it is damaged or too large, or has a shape that is not supported
   */
  public static Regions read(FileUnit file) {
    return InputFile.read(
        file.path(),
        input -> {
          if (FitsImages.recognises(input)) {
            return RegionTable.read(
                VectorTable.read(input, file.unit(), RegionTable.SHAPE)
                    .orElseThrow(
                        () ->
                            new TilingException(
                                "The FITS file has no region table. Name one, as in FILE[REGION].")));
          }
          file.unit().requireNone();
          String text = text(input);
          return JSON.matcher(text).lookingAt()
              ? GeoJsonShapes.read(new StringReader(text))
              : RegionText.read(text);
        });
  }

  private static String text(InputFile file) throws IOException {
    long size = file.gzipped() ? unpackedSize(file) : Files.size(file.path());
    if (size > RegionLimits.MOST_BYTES) {
      throw RegionLimits.tooLarge((RegionLimits.MOST_BYTES >> 20) + " MB");
    }
    Bytes.reserve(3.0 * size);
    try (InputStream in = file.open()) {
      return new String(Bytes.take(in, size), encoding(file.head()));
    }
  }

  private static long unpackedSize(InputFile file) throws IOException {
    try (InputStream in = file.open()) {
      return Bytes.discard(in, RegionLimits.MOST_BYTES + 1);
    }
  }

  /** All that counts in these files is ASCII, so only UTF-16 must be told from the rest. */
  private static Charset encoding(byte[] head) {
    if (head.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (head[0] == 0 || (head[0] == (byte) 0xfe && head[1] == (byte) 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean little = head[1] == 0 || (head[0] == (byte) 0xff && head[1] == (byte) 0xfe);
    return little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }
}
