package org.maxmintiling.benchmark;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.maxmintiling.Input;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.testing.Volume;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Draws the picture of {@code docs/volumes.md}. */
@Command(name = "picture", description = "Sections of a faint shell, tiled in 2D and in 3D.")
final class VolumePicture implements Callable<Integer> {

  private static final int SIDE = 128;
  private static final int STEP = 2;
  private static final int ZOOM = 2;
  private static final int MARGIN = 28;
  private static final int PITCH = SIDE * ZOOM + 8;
  private static final double MEAN = 0.1;
  private static final double WHITE = 4.5 * MEAN;

  @Parameters(description = "The PNG file to write.")
  private File file;

  @Override
  public Integer call() throws IOException {
    Volume shell = Volume.counts(Volume.Kind.SHELL, SIDE, SIDE / STEP, STEP, MEAN, 1);
    Input input =
        Input.of(ArrayImgs.doubles(shell.values(), SIDE, SIDE, shell.depth()), "XYZ")
            .withAxis('Z', STEP, 0, "");
    BufferedImage picture =
        new BufferedImage(MARGIN + 3 * PITCH, MARGIN + 2 * PITCH, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = picture.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 15));
    pen.setBackground(Color.WHITE);
    pen.clearRect(0, 0, picture.getWidth(), picture.getHeight());
    draw(pen, 0, "Counts", shell::at);
    draw(pen, 1, "Slice by slice", means(input, Planes.EACH_Z));
    draw(pen, 2, "planes=volume", means(input, Planes.VOLUME));
    pen.drawString("XY", 3, MARGIN + PITCH / 2);
    pen.drawString("XZ", 3, MARGIN + 3 * PITCH / 2);
    ImageIO.write(picture, "png", file);
    return 0;
  }

  private static Volume.Field means(Input input, Planes planes) {
    Settings settings = Settings.ofMinWeight(25).withAlgorithm(Algorithm.SHARP).withPlanes(planes);
    RandomAccessibleInterval<? extends RealType<?>> means =
        Views.dropSingletonDimensions(MaxMinTiling.run(input, settings, Progress.NONE).means());
    return (x, y, z) -> means.getAt(x, y, z).getRealDouble();
  }

  private static void draw(Graphics2D pen, int column, String title, Volume.Field field) {
    int left = MARGIN + column * PITCH;
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        dot(pen, left + x * ZOOM, MARGIN + y * ZOOM, field.at(x, y, SIDE / STEP / 2));
        dot(pen, left + x * ZOOM, MARGIN + PITCH + y * ZOOM, field.at(x, SIDE / 2, y / STEP));
      }
    }
    pen.setColor(Color.BLACK);
    pen.drawString(title, left, MARGIN - 8);
  }

  private static void dot(Graphics2D pen, int x, int y, double value) {
    float grey = value > 0 ? (float) Math.min(1, value / WHITE) : 0;
    pen.setColor(new Color(grey, grey, grey));
    pen.fillRect(x, y, ZOOM, ZOOM);
  }
}
