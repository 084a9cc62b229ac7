package org.maxmintiling.fiji.dialog;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.BiConsumer;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.maxmintiling.options.Option;
import org.maxmintiling.quantity.SummedDecay;
import org.maxmintiling.weights.PlaneRange;
import org.maxmintiling.work.Numbers;

/**
 * The decay of all pixels together on a log scale, with the window and the baseline shaded.
 * Dragging chooses a window, and with Shift a baseline. Planes are numbered as those fields take
 * them.
 */
final class DecayPlot extends JComponent {

  private static final long serialVersionUID = 1L;
  private static final int TALL = 130;
  private static final int INSET = 4;
  private static final Color INK = new Color(0x1a5fb4);
  private static final Color WINDOW = new Color(0x3826a269, true);
  private static final Color BASELINE = new Color(0x48e66100, true);

  /** Null until there is one. */
  private transient SummedDecay decay;

  DecayPlot() {
    setPreferredSize(new Dimension(TALL, TALL));
    setMinimumSize(getPreferredSize());
    setFont(UIManager.getFont("Label.font").deriveFont(Font.PLAIN));
    Form.withHelp(
        this,
        "The decay of all pixels, on a log scale. Drag to choose the window, and with Shift the baseline.");
  }

  /** Reports the range of planes that the user drags over, as the text for an option's field. */
  void onDrag(BiConsumer<Option, String> action) {
    MouseAdapter drags =
        new MouseAdapter() {
          private int start;

          @Override
          public void mousePressed(MouseEvent event) {
            start = event.getX();
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            if (decay != null && planeAt(start) != planeAt(event.getX())) {
              action.accept(
                  event.isShiftDown() ? Option.BASELINE : Option.WINDOW,
                  range(
                      planeAt(Math.min(start, event.getX())),
                      planeAt(Math.max(start, event.getX()))));
            }
          }
        };
    addMouseListener(drags);
    addMouseMotionListener(drags);
  }

  void show(SummedDecay shown) {
    decay = shown;
    repaint();
  }

  private static String range(int first, int last) {
    return PlaneRange.of(first, last).toString();
  }

  private int planeAt(int x) {
    int planes = decay.counts().length;
    return Math.max(0, Math.min(planes - 1, x * planes / getWidth()));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    int bottom = getHeight() - g.getFontMetrics().getHeight();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, getWidth(), bottom);
    if (decay != null) {
      paintDecay(g, bottom);
    }
    g.dispose();
  }

  private void paintDecay(Graphics2D g, int bottom) {
    double[] counts = decay.counts();
    double step = (double) getWidth() / counts.length;
    String marks = "Window " + range(decay.windowFirst(), decay.windowLast());
    shade(g, WINDOW, decay.windowFirst() * step, (decay.windowLast() + 1) * step, bottom);
    if (decay.baselineFirst().isPresent()) {
      int first = decay.baselineFirst().getAsInt();
      int last = decay.baselineLast().getAsInt();
      shade(g, BASELINE, first * step, (last + 1) * step, bottom);
      marks = "Baseline " + range(first, last) + ", " + marks.toLowerCase(Locale.ROOT);
    }
    g.setColor(INK);
    g.draw(curve(counts, step, bottom));
    g.setColor(UIManager.getColor("Label.foreground"));
    double[] positions = decay.positions();
    String each =
        decay.unit().equals("ns")
            ? ", " + Numbers.rounded(positions[1] - positions[0]) + " ns a plane"
            : "";
    int base = getHeight() - g.getFontMetrics().getDescent();
    String end = Integer.toString(counts.length);
    g.drawString("1", 0, base);
    g.drawString(
        marks + each, (getWidth() - g.getFontMetrics().stringWidth(marks + each)) / 2, base);
    g.drawString(end, getWidth() - g.getFontMetrics().stringWidth(end), base);
  }

  private static void shade(Graphics2D g, Color colour, double left, double right, int bottom) {
    g.setColor(colour);
    g.fillRect((int) left, 0, (int) Math.ceil(right - left), bottom);
  }

  /** A plane with no counts lies at the foot. */
  private static Path2D curve(double[] counts, double step, int bottom) {
    DoubleSummaryStatistics logs =
        Arrays.stream(counts).filter(it -> it > 0).map(Math::log).summaryStatistics();
    double scale = (bottom - 2.0 * INSET) / Math.max(1, logs.getMax() - logs.getMin());
    Path2D curve = new Path2D.Double();
    for (int plane = 0; plane < counts.length; plane++) {
      double y =
          counts[plane] > 0
              ? INSET + (logs.getMax() - Math.log(counts[plane])) * scale
              : bottom - 1;
      if (plane == 0) {
        curve.moveTo(step / 2, y);
      } else {
        curve.lineTo((plane + 0.5) * step, y);
      }
    }
    return curve;
  }
}
