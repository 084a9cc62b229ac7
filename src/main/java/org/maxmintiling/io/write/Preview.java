package org.maxmintiling.io.write;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.maxmintiling.run.Run;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.weights.PixelBox;
import org.maxmintiling.weights.SparseWeights;
import org.maxmintiling.work.Numbers;

/**
 * A picture of a run's first tiling: its weights in grey, masked pixels in blue, and the tiles'
 * borders in see-through orange. The top bit of a palette index marks a border.
 */
public final class Preview {

  private static final int MASKED = 127;
  private static final int BORDER = 128;
  private static final int SMALLEST_SIDE = 768;
  private static final int LARGEST_SIDE = 4096;
  private static final int LARGEST_ENLARGED_SIDE = 2400;
  private static final int WANTED_TILE_SIDE = 14;

  private final PixelBox box;
  private final int zoom;
  private final int shrink;
  private final BufferedImage picture;
  private final byte[] pixels;

  private Preview(Run run) {
    box = run.bounds();
    List<Tile> tiles = run.planes().get(0).tiles();
    int side = Math.max(box.width, box.height);
    double tileSide =
        Math.sqrt(
            Numbers.median(
                tiles.stream().mapToDouble(t -> (double) t.width() * t.height()).toArray()));
    int wanted =
        (int) Math.ceil(Math.max(WANTED_TILE_SIDE / tileSide, SMALLEST_SIDE / (double) side));
    zoom = Math.max(1, Math.min(wanted, LARGEST_ENLARGED_SIDE / side));
    // Single points are lost in a large picture.
    boolean sparse = run.firstWeights() instanceof SparseWeights;
    shrink = (side - 1) / (sparse ? LARGEST_ENLARGED_SIDE : LARGEST_SIDE) + 1;
    Thumbnail thumbnail = new Thumbnail(run.firstWeights(), shrink);
    picture =
        new BufferedImage(
            thumbnail.width * zoom,
            thumbnail.height * zoom,
            BufferedImage.TYPE_BYTE_INDEXED,
            palette(tileSide * zoom / shrink < WANTED_TILE_SIDE / 2.0 ? 0.45 : 0.85));
    pixels = ((DataBufferByte) picture.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        double level = thumbnail.level(x / zoom, y / zoom);
        pixels[y * picture.getWidth() + x] =
            (byte) (Double.isNaN(level) ? MASKED : Math.round(level * (MASKED - 1)));
      }
    }
    tiles.forEach(this::outline);
  }

  /** Writes the picture as a PNG. */
  public static void write(Run run, OutputStream out) throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(new Preview(run).picture, "png", stream);
    }
  }

  private void outline(Tile tile) {
    int width = picture.getWidth();
    int left = place(tile.x() - box.x, width);
    int right = place(tile.x() - box.x + tile.width(), width);
    int top = place(tile.y() - box.y, picture.getHeight());
    int bottom = place(tile.y() - box.y + tile.height(), picture.getHeight());
    for (int x = left; x <= right; x++) {
      pixels[top * width + x] |= (byte) BORDER;
      pixels[bottom * width + x] |= (byte) BORDER;
    }
    for (int y = top; y <= bottom; y++) {
      pixels[y * width + left] |= (byte) BORDER;
      pixels[y * width + right] |= (byte) BORDER;
    }
  }

  private int place(long edge, int size) {
    return (int) Math.min(size - 1, edge * zoom / shrink);
  }

  private static IndexColorModel palette(double opacity) {
    int[] masked = {0, 20, 90};
    int[] orange = {255, 110, 0};
    byte[][] channels = new byte[3][2 * BORDER];
    for (int c = 0; c < channels.length; c++) {
      for (int i = 0; i < BORDER; i++) {
        double plain = i == MASKED ? masked[c] : 255.0 * i / (MASKED - 1);
        channels[c][i] = (byte) Math.round(plain);
        channels[c][BORDER + i] = (byte) Math.round(plain + opacity * (orange[c] - plain));
      }
    }
    return new IndexColorModel(8, 2 * BORDER, channels[0], channels[1], channels[2]);
  }
}
