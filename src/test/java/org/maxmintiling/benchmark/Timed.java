package org.maxmintiling.benchmark;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.testing.Images;
import org.maxmintiling.tiling.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The piece of work that JMH times, chosen by a name of the form "KIND SIDE [ARGUMENT]". */
@State(Scope.Benchmark)
public class Timed {

  private static final int PLANES = 256;

  @Param("normal 2048")
  private String name;

  private Callable<?> work;
  private Path scratch;

  /** Makes the input, which is not timed. */
  @Setup
  public void prepare() throws IOException {
    String[] words = name.split(" ");
    Scene scene = Scene.of(Integer.parseInt(words[1]));
    long minWeight = scene.minWeight();
    scratch = Files.createTempDirectory("maxmin-benchmark");
    work =
        switch (words[0]) {
          case "getStats" -> () -> scene.processor().getStats();
          case "median-split" ->
              () -> new Baselines(scene.pixels(), scene.side(), minWeight).medianSplit();
          case "scalar-bsp" ->
              () -> new Baselines(scene.pixels(), scene.side(), minWeight).scalarBsp(4);
          case "shell" -> shell(scene, words[2]);
          case "stack" -> stack(scene, words[2]);
          default -> {
            Settings settings =
                Contenders.settings(words[0], minWeight)
                    .withThreads(words.length > 2 ? Integer.parseInt(words[2]) : 2);
            yield () -> MaxMinTiling.tile(scene.image(), settings);
          }
        };
  }

  @Benchmark
  public Object run() throws Exception {
    return work.call();
  }

  /** Removes the files of the shell runs. */
  @TearDown
  public void cleanUp() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private Callable<?> shell(Scene scene, String algorithm) {
    String file = scratch.resolve("scene.tif").toString();
    IJ.saveAsTiff(new ImagePlus("", scene.processor()), file);
    String script = Path.of(System.getProperty("project"), "bin", "maxmin-tiling").toString();
    ProcessBuilder command = new ProcessBuilder(script, "tile", file, "--out", scratch.toString());
    String options =
        "--write table --algorithm " + algorithm + " --min-weight " + scene.minWeight();
    command.command().addAll(List.of(options.split(" ")));
    command
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
    return () -> {
      if (command.start().waitFor() != 0) {
        throw new IOException("The shell run failed.");
      }
      return command;
    };
  }

  private static Callable<?> stack(Scene scene, String step) {
    ImageStack planes = new ImageStack(scene.side(), scene.side());
    IntStream.range(0, PLANES)
        .forEach(i -> planes.addSlice(null, Scene.of(scene.side(), i).pixels()));
    ImagePlus image = new ImagePlus("stack", planes);
    String options = "planes=sum effort=fast minweight=" + PLANES * scene.minWeight();
    image.setOverlay(TileRois.replaceIn(null, TileRois.of(Images.tile(image, options))));
    TileSet tiles = TileRois.read(image);
    return switch (step) {
      case "getStats" ->
          () ->
              IntStream.rangeClosed(1, PLANES)
                  .mapToDouble(i -> planes.getProcessor(i).getStats().mean)
                  .sum();
      case "measure" -> () -> Images.measure(image, tiles);
      default ->
          () -> TileImages.binned(new ImageFrame(image), Images.measure(image, tiles), Paint.MEAN);
    };
  }
}
