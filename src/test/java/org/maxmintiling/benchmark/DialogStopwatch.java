package org.maxmintiling.benchmark;

import ij.ImageJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import java.awt.Toolkit;
import java.util.Arrays;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.maxmintiling.fiji.TilingCommand;
import org.maxmintiling.testing.Widgets;
import org.scijava.Context;
import org.scijava.command.CommandService;

/**
 * Types values of W into the tiling dialog, and prints three median waits in milliseconds: for the
 * first tiles to be painted, for the final ones, and from OK to the end of the command. It knows
 * the dialog only by its widgets, so it can time any release.
 */
final class DialogStopwatch {

  private static final int WARM_UPS = 5;
  private static final int ROUNDS = 11;

  private DialogStopwatch() {}

  public static void main(String[] args) {
    int status = 1;
    try {
      System.out.println(medians(Scene.of(Integer.parseInt(args[0]))));
      status = 0;
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
    } finally {
      System.exit(status);
    }
  }

  private static String medians(Scene scene) throws Exception {
    new ImageJ(ImageJ.NO_SHOW);
    CommandService commands = new Context().service(CommandService.class);
    ImagePlus image = new ImagePlus("scene", scene.processor());
    image.show();
    double[][] waits = new double[3][ROUNDS];
    for (int round = -WARM_UPS; round < ROUNDS; round++) {
      double[] timed = round(commands, image, scene.minWeight() + round);
      for (int i = 0; i < waits.length && round >= 0; i++) {
        waits[i][round] = timed[i];
      }
    }
    return Arrays.stream(waits)
        .map(all -> Double.toString(Arrays.stream(all).sorted().toArray()[ROUNDS / 2]))
        .collect(Collectors.joining(" "));
  }

  private static double[] round(CommandService commands, ImagePlus image, long minWeight)
      throws Exception {
    Future<?> command = commands.run(TilingCommand.class, true);
    Widgets dialog = Widgets.of("MAX-MIN Tiling");
    dialog.expect("possible");
    if (dialog.button("Results table").isSelected()) {
      dialog.click("Results table");
    }
    Overlay earlier = image.getCanvas().getShowAllList();

    long start = System.nanoTime();
    dialog.type(Long.toString(minWeight));
    Widgets.waitUntil(
        () -> {
          Overlay shown = image.getCanvas().getShowAllList();
          return shown != null && shown != earlier;
        },
        dialog::text);
    double first = paintedAfter(start);
    dialog.expect("possible");
    double last = paintedAfter(start);

    start = System.nanoTime();
    dialog.click("OK");
    command.get();
    return new double[] {first, last, paintedAfter(start)};
  }

  /** Waits for the repaint that is due, and returns the milliseconds since a start. */
  private static double paintedAfter(long start) {
    Widgets.onEventThread(Toolkit.getDefaultToolkit()::sync);
    return (System.nanoTime() - start) / 1e6;
  }
}
