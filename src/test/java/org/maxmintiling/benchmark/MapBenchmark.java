package org.maxmintiling.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.IntType;
import org.maxmintiling.Input;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.benchmark.MapPicture.Panel;
import org.maxmintiling.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What binning does to a map whose true values are known. */
@Command(name = "maps", description = "Prints the error of simulated lifetime maps, by binning.")
final class MapBenchmark implements Callable<Void> {

  private static final int WIDEST_SQUARE = 16;

  @Option(names = "--min-weight", description = "Photons a tile. Default: ${DEFAULT-VALUE}.")
  private int minWeight = 400;

  @Option(names = "--repeats", description = "Stacks of each scene. Default: ${DEFAULT-VALUE}.")
  private int repeats = 10;

  @Option(names = "--pictures", description = "A folder for pictures of each scene's first stack.")
  private Path pictures;

  /** A way to give each pixel the number of its bin. */
  private record Binning(String name, Function<Specimen, int[]> bins) {

    double[] map(Specimen specimen) {
      return specimen.map(bins.apply(specimen));
    }

    double error(List<Specimen> specimens) {
      return Math.sqrt(
          specimens.stream()
              .mapToDouble(specimen -> specimen.squaredError(map(specimen)))
              .average()
              .orElseThrow());
    }
  }

  @Override
  public Void call() throws IOException {
    System.out.println("| Scene | Binning | RMS error, ns |");
    System.out.println("|---|---|---|");
    List<Panel> cells = compare("Separate cells", Specimen::cells);
    List<Panel> tissue = compare("Smooth tissue", Specimen::tissue);
    if (pictures != null) {
      MapPicture.write(List.of(cells, tissue), pictures.resolve("lifetime-maps.png"));
      Panel raw = tissue.get(1).titled("Lifetime of each pixel");
      Panel binned = tissue.get(4).titled("Tiles of " + minWeight + " photons or more");
      MapPicture.write(List.of(List.of(raw, binned)), pictures.resolve("raw-and-binned.png"));
    }
    return null;
  }

  private List<Panel> compare(String scene, LongFunction<Specimen> simulation) {
    List<Specimen> specimens = LongStream.rangeClosed(1, repeats).mapToObj(simulation).toList();
    Binning bestFixed =
        IntStream.rangeClosed(1, WIDEST_SQUARE)
            .mapToObj(side -> squares("Best fixed, " + side + " x " + side, side))
            .min(Comparator.comparingDouble(binning -> binning.error(specimens)))
            .orElseThrow();
    Specimen shown = specimens.get(0);
    List<Panel> panels = new ArrayList<>(List.of(new Panel("Truth", shown, shown.lifetimes)));
    for (Binning binning :
        List.of(
            squares("Unbinned", 1),
            bestFixed,
            tiles("compact", "normal", false),
            tiles("sharp", "sharp-normal", false),
            tiles("compact in objects", "normal", true),
            tiles("sharp in objects", "sharp-normal", true))) {
      System.out.printf(
          Locale.ROOT, "| %s | %s | %.3f |%n", scene, binning.name(), binning.error(specimens));
      panels.add(new Panel(binning.name(), shown, binning.map(shown)));
    }
    // The two maps in objects look alike, so one is drawn.
    panels.remove(panels.size() - 2);
    return panels;
  }

  private static Binning squares(String name, int side) {
    int[] bins =
        IntStream.range(0, Specimen.PIXELS)
            .map(i -> i / Specimen.SIDE / side * Specimen.SIDE + i % Specimen.SIDE / side)
            .toArray();
    return new Binning(name, specimen -> bins);
  }

  private Binning tiles(String name, String tiler, boolean inObjects) {
    return new Binning(
        name,
        specimen -> {
          Input input = specimen.input();
          if (inObjects) {
            input =
                input.withObjects(ArrayImgs.ints(specimen.objects, Specimen.SIDE, Specimen.SIDE));
          }
          RandomAccessibleInterval<IntType> labels =
              MaxMinTiling.run(input, Contenders.settings(tiler, minWeight), Progress.NONE)
                  .labels();
          return IntStream.range(0, Specimen.PIXELS)
              .map(i -> labels.getAt(i % Specimen.SIDE, i / Specimen.SIDE).get())
              .toArray();
        });
  }
}
