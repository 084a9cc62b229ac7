package org.maxmintiling.benchmark;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Draws lifetime maps side by side on one colour scale. Pixels without a photon are black. */
final class MapPicture {

  private static final int ZOOM = 2;
  private static final int SIZE = ZOOM * Specimen.SIDE;
  private static final int GAP = 8;
  private static final int CAPTION = 28;
  private static final int SCALE_WIDTH = 36;
  private static final int BAR_WIDTH = 12;
  private static final int SHORTEST = 1;
  private static final double LONGEST = 3.5;

  /** From dark to light, so that the scale also reads without colour. */
  private static final int[] COLOURS = {0x46237a, 0x3568a8, 0x21a08c, 0x86d048, 0xfde725};

  /** A map and its title. */
  record Panel(String title, Specimen specimen, double[] map) {

    Panel titled(String other) {
      return new Panel(other, specimen, map);
    }
  }

  private MapPicture() {}

  static void write(List<List<Panel>> rows, Path file) throws IOException {
    int right = GAP + rows.get(0).size() * (SIZE + GAP);
    BufferedImage picture =
        new BufferedImage(
            right + SCALE_WIDTH, rows.size() * (CAPTION + SIZE) + GAP, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = picture.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 16));
    pen.fillRect(0, 0, picture.getWidth(), picture.getHeight());
    for (int row = 0; row < rows.size(); row++) {
      int top = row * (CAPTION + SIZE) + CAPTION;
      for (int column = 0; column < rows.get(row).size(); column++) {
        draw(rows.get(row).get(column), GAP + column * (SIZE + GAP), top, pen);
      }
      drawScale(right, top, pen);
    }
    ImageIO.write(picture, "png", file.toFile());
  }

  private static void draw(Panel panel, int left, int top, Graphics2D pen) {
    pen.setColor(Color.BLACK);
    pen.drawString(panel.title(), left, top - GAP);
    for (int pixel = 0; pixel < Specimen.PIXELS; pixel++) {
      boolean lit = panel.specimen().photons[pixel] > 0;
      pen.setColor(lit ? colour(panel.map()[pixel]) : Color.BLACK);
      pen.fillRect(
          left + ZOOM * (pixel % Specimen.SIDE), top + ZOOM * (pixel / Specimen.SIDE), ZOOM, ZOOM);
    }
  }

  private static void drawScale(int left, int top, Graphics2D pen) {
    for (int y = 0; y < SIZE; y++) {
      pen.setColor(colour(LONGEST - (LONGEST - SHORTEST) * y / SIZE));
      pen.fillRect(left, top + y, BAR_WIDTH, 1);
    }
    pen.setColor(Color.BLACK);
    pen.drawString("ns", left, top - GAP);
    for (int tick = SHORTEST; tick <= LONGEST; tick++) {
      int y = (int) (SIZE * (LONGEST - tick) / (LONGEST - SHORTEST));
      pen.drawString(String.valueOf(tick), left + BAR_WIDTH + GAP / 2, top + y + GAP / 2);
    }
  }

  private static Color colour(double lifetime) {
    double share = Math.max(0, Math.min(1, (lifetime - SHORTEST) / (LONGEST - SHORTEST)));
    int low = Math.min(COLOURS.length - 2, (int) (share * (COLOURS.length - 1)));
    float mix = (float) (share * (COLOURS.length - 1) - low);
    float[] from = new Color(COLOURS[low]).getRGBColorComponents(null);
    float[] to = new Color(COLOURS[low + 1]).getRGBColorComponents(null);
    for (int i = 0; i < from.length; i++) {
      from[i] += mix * (to[i] - from[i]);
    }
    return new Color(from[0], from[1], from[2]);
  }
}
