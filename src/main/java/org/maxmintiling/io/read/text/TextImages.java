package org.maxmintiling.io.read.text;

import java.io.IOException;
import java.util.List;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.io.read.pixels.SampleType;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.work.TilingException;

/** Reads a grid of numbers as an image of one plane. */
public final class TextImages {

  private static final String FORMATS =
      "Images are read from TIFF, PNG, JPEG, FITS, and text with a number for each pixel.";

  /** One or two columns of this many rows are more likely a curve than a picture. */
  private static final int SHORTEST_SPECTRUM = 64;

  private final Delimiter delimiter;
  private final DecimalMarks marks;
  private final Doubles pixels = new Doubles();
  private final Margins margins;
  private int width;
  private long firstLine;
  private long emptyLine;

  private TextImages(Delimiter delimiter, DecimalMarks marks) {
    this.delimiter = delimiter;
    this.marks = marks;
    margins = new Margins(delimiter);
  }

  /** Reads a file that is in none of the binary formats. */
  public static OpenedImage read(InputFile file) throws IOException {
    Delimiter delimiter;
    try (Lines lines = Lines.ofImage(file, FORMATS)) {
      delimiter = delimiter(lines.preview());
    }
    DecimalMarks marks = new DecimalMarks(delimiter, false, 1);
    while (true) {
      TextImages grid = new TextImages(delimiter, marks);
      try (Lines lines = Lines.ofImage(file, FORMATS)) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          if (!isComment(line)) {
            grid.take(line, lines.number());
          }
        }
      }
      if (marks.settle()) {
        return grid.toImage(file.name());
      }
    }
  }

  private static boolean isComment(String line) {
    String text = Delimiter.trim(line);
    return (text.startsWith("#") && !Numeral.startsWithError(text))
        || text.startsWith("%")
        || text.startsWith("//");
  }

  /** Returns the delimiter that splits the most lines into numbers. */
  private static Delimiter delimiter(List<String> lines) {
    Delimiter best = Delimiter.TAB;
    int bestScore = 0;
    for (Delimiter delimiter : Delimiter.values()) {
      int score = 0;
      for (String line : lines) {
        List<String> cells = isComment(line) ? null : delimiter.split(line);
        if (cells != null && cells.size() > 1 && Margins.isMostlyNumbers(cells, delimiter)) {
          score += Margins.words(cells, delimiter) == 0 ? 2 : 1;
        }
      }
      if (score > bestScore) {
        best = delimiter;
        bestScore = score;
      }
    }
    return best;
  }

  private void take(String line, long number) {
    List<String> split = delimiter.split(line);
    if (split == null && width > 0) {
      throw CellText.notANumber(line, "Line " + number, "1", "Correct or delete that line.");
    }
    if (split == null || Delimiter.filled(split) == 0) {
      if (width > 1 && emptyLine == 0 && split.size() >= width) {
        emptyLine = number;
      }
      return;
    }
    if (emptyLine > 0) {
      throw new TilingException(
          "Line "
              + emptyLine
              + " has only empty cells, so it may be a spacer or a row of masked pixels. "
              + "Delete it, or fill it with NaN.");
    }
    List<String> cells = split.subList(0, Delimiter.filled(split));
    if (width == 0) {
      if (margins.isAboveTheGrid(cells, number)) {
        return;
      }
      width = cells.size();
      firstLine = number;
    }
    int skipped = margins.skipRowName(cells, number);
    for (int column = skipped; column < cells.size(); column++) {
      String cell = cells.get(column);
      Numeral numeral = Numeral.parse(cell, delimiter);
      if (numeral == null) {
        throw CellText.notANumber(
            cell,
            "Line " + number,
            Integer.toString(column + 1),
            "A text image needs a number in every cell, or NaN for a masked pixel.");
      }
      pixels.add(marks.valueOf(0, numeral, cell, number));
    }
    if (cells.size() != width) {
      throw new TilingException(
          "Line "
              + number
              + " has "
              + cells.size()
              + " values, but line "
              + firstLine
              + " has "
              + width
              + ". Give every row the same length, and start other lines with #.");
    }
  }

  private OpenedImage toImage(String title) {
    if (pixels.size() == 0) {
      throw new TilingException(
          "The file holds no grid of numbers. "
              + FORMATS
              + " For a table of points, use --points.");
    }
    int columns = width - margins.columns();
    int rows = pixels.size() / columns;
    margins.refuseUnmarkedIndex(pixels, columns, rows);
    PlaneStore planes = new PlaneStore(columns, rows, 1, SampleType.DOUBLE);
    double[] row = new double[columns];
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++) {
        row[x] = pixels.get(y * columns + x);
      }
      planes.put(0, y * columns, row, columns);
    }
    Remarks remarks = new Remarks();
    if (columns <= 2 && rows >= SHORTEST_SPECTRUM) {
      remarks.warn(
          "The file was read as an image of "
              + columns
              + " x "
              + rows
              + " pixels. A spectrum or a decay has no positions to tile; for a list of points, use --points.");
    }
    return new OpenedImage(title, planes, planes.shape(1, 1), Geometry.PIXELS, remarks);
  }
}
