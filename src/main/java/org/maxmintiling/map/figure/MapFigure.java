package org.maxmintiling.map.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.Overview;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/**
 * A map's tiles and its smooth map side by side, in one colour scale, dimmed where there is little
 * light, with a colour bar and a scale bar. If the light lies in a small part of the field, it
 * shows that part and says so. It needs no display.
 */
public final class MapFigure {

  /** The longest side of a panel, and the least room that one gets. */
  private static final int PANEL = 768;

  private static final int LEAST_REACH = 32;
  private static final int LEAST_ROOM = 400;
  private static final int MARGIN = 28;
  private static final int TOP = 112;
  private static final int FOOT = 96;
  private static final int BAR_ROOM = 170;
  private static final int BAR_WIDTH = 26;
  private static final int TITLE = 28;
  private static final int TEXT = 21;
  private static final int SMALL = 17;

  private static final Color INK = new Color(0x202020);
  private static final Color FAINT_INK = new Color(0x606060);
  private static final int NO_ANSWER = 0x909090;

  private final BinMap map;
  private final boolean upsideDown;
  private final Axis across;
  private final boolean isPart;
  private final Overview view;
  private final double[] brightness;
  private final double[] range;
  private final int panelWidth;
  private final int panelHeight;
  private final int column;
  private final int barHeight;

  private MapFigure(BinMap map, boolean upsideDown, Axis across) {
    this.map = map;
    this.upsideDown = upsideDown;
    this.across = across;
    Overview all = map.overview(map.extent(), PANEL);
    double[] ofAll = Dimming.of(all);
    Box part = withMargin(Dimming.litPart(ofAll, all.width), all.stride).intersection(map.extent());
    isPart = part.area() < map.extent().area() / 2;
    view = isPart ? map.overview(part, PANEL) : all;
    brightness = isPart ? Dimming.of(view) : ofAll;
    range = map.displayRange(0);
    double tall = view.height * map.pixelAspect();
    double zoom = PANEL / Math.max(view.width, tall);
    panelWidth = (int) Math.max(1, Math.round(view.width * zoom));
    panelHeight = (int) Math.max(1, Math.round(tall * zoom));
    column = Math.max(panelWidth, LEAST_ROOM) + MARGIN;
    barHeight = Math.max(panelHeight, LEAST_ROOM);
  }

  /** Returns a square of the image around a box of an overview, half as wide again. */
  private static Box withMargin(Box lit, int stride) {
    int reach = Math.max(LEAST_REACH, stride * lit.length(lit.longAxis()) * 3 / 4);
    int x = stride * ((lit.x0 + lit.x1) / 2);
    int y = stride * ((lit.y0 + lit.y1) / 2);
    return new Box(x - reach, y - reach, x + reach, y + reach);
  }

  /** Returns whether this Java can draw text, as one on a server without fonts cannot. */
  public static boolean canDraw() {
    try {
      Graphics2D pen = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      return pen.getFontMetrics(font(TEXT)).stringWidth("0") > 0;
    } catch (RuntimeException | LinkageError | InternalError | java.awt.AWTError noFonts) {
      return false;
    }
  }

  /**
   * Writes the figure as a PNG, and leaves the stream open.
   *
   * @param upsideDown whether the image's first row is at the bottom, as in FITS
   * @param across the scale along a row, such as degrees on the sky
   */
  public static void write(BinMap map, OutputStream out, boolean upsideDown, Axis across)
      throws IOException {
    try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(draw(map, upsideDown, across), "png", buffered);
    }
  }

  static BufferedImage draw(BinMap map, boolean upsideDown, Axis across) {
    if (!canDraw()) {
      throw new TilingException(
          "The figure needs fonts, and this Java finds none. Install fontconfig and a font, or"
              + " leave the figure out.");
    }
    return new MapFigure(map, upsideDown, across).paint();
  }

  private BufferedImage paint() {
    int panels = view.smooth.isPresent() ? 2 : 1;
    BufferedImage image =
        new BufferedImage(
            MARGIN + panels * column + BAR_ROOM,
            TOP + barHeight + FOOT,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    int line = image.getWidth() - 2 * MARGIN;
    say(pen, map.label() + ": " + map.title(), TITLE, INK, MARGIN, 2 * MARGIN - 8, line);
    paintPanel(pen, view.values, MARGIN, Numbers.count(map.size(), "tile") + whichPlane());
    view.smooth.ifPresent(smooth -> paintPanel(pen, smooth, MARGIN + column, "Smooth map"));
    paintColourBar(pen, MARGIN + panels * column);
    paintScaleBar(pen);
    say(pen, footnote(), SMALL, FAINT_INK, MARGIN, image.getHeight() - SMALL - 4, line);
    pen.dispose();
    return image;
  }

  private String whichPlane() {
    int planes = map.shape().positions();
    if (planes == 1) {
      return "";
    }
    return " in " + planes + " planes; " + (map.hasSmooth() ? "the first tiled" : "the middle one");
  }

  private String footnote() {
    boolean grey =
        IntStream.range(0, view.values.length)
            .anyMatch(i -> Float.isNaN(view.values[i]) && !Float.isNaN(view.light[i]));
    return map.method()
        + " Dimmed where there is little light."
        + (grey ? " Grey: no answer." : "")
        + (isPart ? " Only the lit part of the " + map.extent().size() + " pixels is shown." : "");
  }

  private void paintPanel(Graphics2D pen, float[] values, int left, String heading) {
    BufferedImage panel = new BufferedImage(view.width, view.height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < view.height; y++) {
      for (int x = 0; x < view.width; x++) {
        int pixel = y * view.width + x;
        panel.setRGB(x, upsideDown ? view.height - 1 - y : y, colour(values[pixel], pixel));
      }
    }
    pen.drawImage(panel, left, TOP, panelWidth, panelHeight, null);
    say(pen, heading, TEXT, INK, left, TOP - 12, column - MARGIN);
  }

  /** What is masked is black. */
  private int colour(float value, int pixel) {
    if (Float.isNaN(view.light[pixel])) {
      return 0;
    }
    int full = Float.isNaN(value) ? NO_ANSWER : Palette.rgb(shareOf(value));
    int dimmed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      dimmed |= (int) Math.round((full >> shift & 0xff) * brightness[pixel]) << shift;
    }
    return dimmed;
  }

  private double shareOf(double value) {
    return (value - range[0]) / (range[1] - range[0]);
  }

  private void paintColourBar(Graphics2D pen, int left) {
    for (int y = 0; y < barHeight; y++) {
      pen.setColor(new Color(Palette.rgb(1 - (y + 0.5) / barHeight)));
      pen.fillRect(left, TOP + y, BAR_WIDTH, 1);
    }
    int labels = left + BAR_WIDTH + 12;
    int widest = 0;
    for (BigDecimal tick : RoundNumbers.ticks(range[0], range[1])) {
      int y = TOP + (int) Math.round((1 - shareOf(tick.doubleValue())) * (barHeight - 2));
      String text = RoundNumbers.text(tick);
      widest = Math.max(widest, say(pen, text, TEXT, INK, labels, y + TEXT / 3 + 1, BAR_ROOM / 2));
      pen.fillRect(left + BAR_WIDTH, y, 7, 2);
    }
    Graphics2D turned = (Graphics2D) pen.create();
    turned.translate(labels + widest + TEXT + 10, TOP + barHeight / 2);
    turned.rotate(-Math.PI / 2);
    int length = Math.min(barHeight, pen.getFontMetrics(font(TEXT)).stringWidth(map.caption()));
    say(turned, map.caption(), TEXT, INK, -length / 2, 0, barHeight);
    turned.dispose();
  }

  /** It lies under the first panel, where it hides nothing. */
  private void paintScaleBar(Graphics2D pen) {
    double step = Math.abs(across.step());
    boolean known = step > 0 && Double.isFinite(step) && (step != 1 || !across.unit().isEmpty());
    double span = (known ? step : 1) * view.stride * view.width;
    String unit = known ? across.unit().replaceFirst("^(um|microns?)$", "µm") : "px";
    if (unit.matches("deg(rees?)?") && span < 2) {
      boolean seconds = span < 0.1;
      span *= seconds ? 3600 : 60;
      unit = seconds ? "arcsec" : "arcmin";
    }
    BigDecimal length = RoundNumbers.atMost(span / 3);
    int pixels = (int) Math.round(length.doubleValue() / span * panelWidth);
    int top = TOP + panelHeight + 20;
    String text = RoundNumbers.text(length) + " " + unit;
    say(pen, text, TEXT, INK, MARGIN + pixels + 10, top + 11, column);
    pen.fillRect(MARGIN, top, pixels, 7);
  }

  /** Writes a line, smaller if it would be too long, and returns its length. */
  private static int say(Graphics2D pen, String text, int size, Color ink, int x, int y, int room) {
    int length = pen.getFontMetrics(font(size)).stringWidth(text);
    pen.setFont(font(size).deriveFont(size * Math.min(1, (float) room / length)));
    pen.setColor(ink);
    pen.drawString(text, x, y);
    return Math.min(room, length);
  }

  private static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }
}
