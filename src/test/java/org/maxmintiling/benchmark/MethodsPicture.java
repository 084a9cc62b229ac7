package org.maxmintiling.benchmark;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.map.Stacks;
import org.maxmintiling.map.figure.Palette;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The README's picture: one simulated decay stack, mapped in four ways by the product. */
@Command(
    name = "picture",
    description = "Draws a lifetime map by pixel, in squares, guided and smooth.")
final class MethodsPicture implements Callable<Void> {

  private static final int SIDE = 160;
  private static final int PLANES = 64;
  private static final double STEP = 0.2;
  private static final int CELLS = 13;
  private static final double SHORTEST = 0.8;
  private static final double LONGEST = 3.4;

  private static final int PANEL = 2 * SIDE;
  private static final int GAP = 8;
  private static final int CAPTION = 30;

  @Parameters(description = "The PNG file to write.")
  private Path file;

  private final Random random = new Random(1);
  private final double[] lifetimes = new double[SIDE * SIDE];
  private final double[] light = new double[SIDE * SIDE];

  @Override
  public Void call() throws IOException {
    growCells();
    PlaneStack stack =
        Stacks.frames(
            SIDE, SIDE, PLANES, (x, y, k) -> Stacks.poisson(random, expected(y * SIDE + x, k)));
    Source source = Stacks.source(Observation.of(stack));
    Settings settings =
        Settings.ofMinWeight(MapRun.DEFAULT_MIN_WEIGHT)
            .withQuantity(Quantity.LIFETIME)
            .withPlaneStep(STEP);
    BinMap guided = MapRun.of(source, settings, Progress.NONE).map();
    int best =
        IntStream.rangeClosed(2, 12)
            .boxed()
            .min(Comparator.comparingDouble(side -> error(inSquares(source, settings, side))))
            .orElseThrow();
    Map<String, float[]> panels = new LinkedHashMap<>();
    panels.put("Pixel by pixel", inSquares(source, settings, 1));
    panels.put("The best squares, " + best + " x " + best, inSquares(source, settings, best));
    panels.put("guided, " + guided.size() + " tiles", guided.values(1));
    panels.put("The smooth map", guided.smooth(1));
    System.out.printf(
        Locale.ROOT,
        "%.1f photons a lit pixel%n",
        Arrays.stream(light).filter(rate -> rate > 0).average().orElseThrow());
    panels.forEach(
        (name, map) -> System.out.printf(Locale.ROOT, "%s: RMS error %.3f ns%n", name, error(map)));
    ImageIO.write(draw(panels), "png", file.toFile());
    return null;
  }

  /** Cells fill a round field. Each has its own lifetime, and a nucleus with a shorter one. */
  private void growCells() {
    List<double[]> cells = new ArrayList<>();
    for (int tries = 0; cells.size() < CELLS && tries < 10_000; tries++) {
      double x = random.nextDouble(20, SIDE - 20);
      double y = random.nextDouble(20, SIDE - 20);
      if (cells.stream().allMatch(cell -> Math.hypot(cell[0] - x, cell[1] - y) > 32)) {
        cells.add(new double[] {x, y, random.nextDouble(1.7, 3.2), random.nextDouble(9, 18)});
      }
    }
    for (int pixel = 0; pixel < light.length; pixel++) {
      int x = pixel % SIDE;
      int y = pixel / SIDE;
      ToDoubleFunction<double[]> distance = cell -> Math.hypot(cell[0] - x, cell[1] - y);
      double[] cell = cells.stream().min(Comparator.comparingDouble(distance)).orElseThrow();
      double radius = distance.applyAsDouble(cell) * (1 + 0.1 * Math.sin(x / 7.0 + y / 9.0));
      light[pixel] = radius < 20 ? cell[3] : 0;
      lifetimes[pixel] = radius < 7 ? cell[2] - 0.9 : cell[2];
    }
  }

  private double expected(int pixel, int plane) {
    double fall = Math.exp(-STEP / lifetimes[pixel]);
    return light[pixel] * (1 - fall) * Math.pow(fall, plane);
  }

  private static float[] inSquares(Source source, Settings settings, int side) {
    PlaneStack labels =
        Stacks.channels(
            SIDE, SIDE, 1, (x, y, k) -> 1 + SIDE * Math.floorDiv(y, side) + Math.floorDiv(x, side));
    TileSet squares = TileSet.ofLabels(labels, source.shape());
    return BinMap.measure(source, squares, settings, Progress.NONE).values(1);
  }

  /** Returns the RMS error over the photons of the pixels that have an answer. */
  private double error(float[] map) {
    double sum = 0;
    double total = 0;
    for (int pixel = 0; pixel < map.length; pixel++) {
      if (!Float.isNaN(map[pixel])) {
        sum += light[pixel] * Math.pow(map[pixel] - lifetimes[pixel], 2);
        total += light[pixel];
      }
    }
    return Math.sqrt(sum / total);
  }

  private BufferedImage draw(Map<String, float[]> panels) {
    int bar = GAP + panels.size() * (PANEL + GAP);
    BufferedImage picture =
        new BufferedImage(bar + 42, CAPTION + PANEL + GAP, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = picture.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 19));
    pen.fillRect(0, 0, picture.getWidth(), picture.getHeight());
    int left = GAP;
    for (Map.Entry<String, float[]> panel : panels.entrySet()) {
      for (int pixel = 0; pixel < light.length; pixel++) {
        float value = panel.getValue()[pixel];
        pen.setColor(light[pixel] == 0 || Float.isNaN(value) ? Color.BLACK : colour(value));
        pen.fillRect(left + 2 * (pixel % SIDE), CAPTION + 2 * (pixel / SIDE), 2, 2);
      }
      pen.setColor(Color.BLACK);
      pen.drawString(panel.getKey(), left, CAPTION - GAP);
      left += PANEL + GAP;
    }
    pen.drawString("ns", bar, CAPTION - GAP);
    for (int tick = 1; tick < LONGEST; tick++) {
      int y = (int) (PANEL * (LONGEST - tick) / (LONGEST - SHORTEST));
      pen.drawString(String.valueOf(tick), bar + 20, CAPTION + y + 7);
    }
    for (int y = 0; y < PANEL; y++) {
      pen.setColor(colour(LONGEST - (LONGEST - SHORTEST) * y / PANEL));
      pen.fillRect(bar, CAPTION + y, 14, 1);
    }
    return picture;
  }

  private static Color colour(double lifetime) {
    return new Color(Palette.rgb((lifetime - SHORTEST) / (LONGEST - SHORTEST)));
  }
}
