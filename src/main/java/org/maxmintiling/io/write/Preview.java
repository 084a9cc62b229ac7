package org.maxmintiling.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.run.Run;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Numbers;

/**
 * A picture of a run's first tiling: its weights in grey, masked pixels in blue, and the bins'
 * borders in see-through orange. The top bit of a palette index marks a border.
 */
public final class Preview {

  private static final int MASKED = 127;
  private static final int BORDER = 128;
  private static final int SMALLEST_SIDE = 768;
  private static final int LARGEST_SIDE = 4096;
  private static final int LARGEST_ENLARGED_SIDE = 2400;
  private static final int WANTED_TILE_SIDE = 14;

  /** The opacity of borders between tiles that are drawn small, and between others. */
  private static final double FAINT = 0.45;

  private static final double BOLD = 0.85;

  private final int zoom;
  private final int shrink;
  private final int width;
  private final int height;
  private final byte[] palette;
  private final byte[] pixels;

  private Preview(Run run) {
    Box box = run.bounds();
    List<Tile> tiles = run.planes().get(0).tiles();
    int side = Math.max(box.width(), box.height());
    double tileSide =
        Math.sqrt(
            Numbers.median(
                tiles.stream().mapToDouble(t -> (double) t.width() * t.height()).toArray()));
    int wanted =
        (int) Math.ceil(Math.max(WANTED_TILE_SIDE / tileSide, SMALLEST_SIDE / (double) side));
    zoom = Math.max(1, Math.min(wanted, LARGEST_ENLARGED_SIDE / side));
    // Single points are lost in a large picture.
    boolean sparse = run.firstWeights().sparse().isPresent();
    shrink = (side - 1) / (sparse ? LARGEST_ENLARGED_SIDE : LARGEST_SIDE) + 1;
    Thumbnail thumbnail = new Thumbnail(run.firstWeights(), shrink);
    width = thumbnail.width * zoom;
    height = thumbnail.height * zoom;
    palette = palette(tileSide * zoom / shrink < WANTED_TILE_SIDE / 2.0 ? FAINT : BOLD);
    pixels = new byte[width * height];
    for (int y = 0; y < thumbnail.height; y++) {
      paintRow(thumbnail, y);
    }
    Bins bins = run.planes().get(0).bins();
    for (int bin = 0; bin < bins.size(); bin++) {
      outline(bins, bin);
    }
  }

  /** Writes the picture as a PNG. */
  public static void write(Run run, OutputStream out) throws IOException {
    Preview preview = new Preview(run);
    PalettePng.write(preview.pixels, preview.width, preview.palette, out);
  }

  private void paintRow(Thumbnail thumbnail, int y) {
    int start = y * zoom * width;
    for (int x = 0; x < thumbnail.width; x++) {
      double level = thumbnail.level(x, y);
      byte grey = (byte) (Double.isNaN(level) ? MASKED : Math.round(level * (MASKED - 1)));
      Arrays.fill(pixels, start + x * zoom, start + (x + 1) * zoom, grey);
    }
    for (int copy = 1; copy < zoom; copy++) {
      System.arraycopy(pixels, start, pixels, start + copy * width, width);
    }
  }

  private void outline(Bins bins, int bin) {
    Rectangles bounds = bins.bounds();
    if (bins.area(bin) == bounds.area(bin)) {
      across(bounds.y0(bin), bounds.x0(bin), bounds.x1(bin));
      across(bounds.y1(bin), bounds.x0(bin), bounds.x1(bin));
      down(bounds.x0(bin), bounds.y0(bin), bounds.y1(bin));
      down(bounds.x1(bin), bounds.y0(bin), bounds.y1(bin));
      return;
    }
    // The bin's pixels, with an empty margin of one pixel around them.
    int stride = bounds.width(bin) + 2;
    int origin = (1 - bounds.y0(bin)) * stride + 1 - bounds.x0(bin);
    BitSet inside = new BitSet();
    bins.forEachRun(
        bin, (y, x0, x1) -> inside.set(origin + y * stride + x0, origin + y * stride + x1));
    inside.stream()
        .forEach(
            at -> {
              int x = bounds.x0(bin) + at % stride - 1;
              int y = bounds.y0(bin) + at / stride - 1;
              for (int side = 0; side <= 1; side++) {
                int step = 2 * side - 1;
                if (!inside.get(at + step * stride)) {
                  across(y + side, x, x + 1);
                }
                if (!inside.get(at + step)) {
                  down(x + side, y, y + 1);
                }
              }
            });
  }

  /** Draws the border above row y, from one column's left edge to another's. */
  private void across(int y, int x0, int x1) {
    int row = place(y, height) * width;
    for (int x = place(x0, width), last = place(x1, width); x <= last; x++) {
      pixels[row + x] |= (byte) BORDER;
    }
  }

  /** Draws the border left of column x, from one row's top edge to another's. */
  private void down(int x, int y0, int y1) {
    int column = place(x, width);
    for (int y = place(y0, height), last = place(y1, height); y <= last; y++) {
      pixels[y * width + column] |= (byte) BORDER;
    }
  }

  private int place(long edge, int size) {
    return (int) Math.min(size - 1, edge * zoom / shrink);
  }

  /** Returns the red, green and blue of each index in turn. */
  private static byte[] palette(double opacity) {
    int[] masked = {0, 20, 90};
    int[] orange = {255, 110, 0};
    int channels = orange.length;
    byte[] palette = new byte[2 * BORDER * channels];
    for (int i = 0; i < BORDER; i++) {
      for (int c = 0; c < channels; c++) {
        double plain = i == MASKED ? masked[c] : 255.0 * i / (MASKED - 1);
        palette[i * channels + c] = (byte) Math.round(plain);
        palette[(BORDER + i) * channels + c] =
            (byte) Math.round(plain + opacity * (orange[c] - plain));
      }
    }
    return palette;
  }
}
