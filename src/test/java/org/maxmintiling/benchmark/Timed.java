package org.maxmintiling.benchmark;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.IntType;
import org.maxmintiling.Input;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.Result;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.testing.Images;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.Work;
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
  private static final int PIXELS_PER_SMALL_TILE = 3;
  private static final int OBJECTS_A_SIDE = 100;

  @Param("normal 2048")
  private String name;

  private Callable<?> work;
  private Path scratch;

  /** Makes the input, which is not timed. */
  @Setup
  public void prepare() throws Exception {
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
          case "small-tiles" ->
              tile(scene, Settings.ofMinWeight(scene.minWeightFor(PIXELS_PER_SMALL_TILE)));
          case "search" -> tile(scene, search(scene, words[2]));
          case "found" ->
              tile(
                  scene,
                  Contenders.settings(
                      words[2],
                      MaxMinTiling.tile(scene.image(), search(scene, words[2])).minWeight()));
          case "whole" -> run(Input.of(scene.image()), Contenders.settings(words[2], minWeight));
          case "snr" -> snr(scene, words.length > 2);
          case "as-many" -> asMany(scene, snr(scene, true));
          case "objects" ->
              run(
                  Input.of(scene.image()).withObjects(objects(scene.side())),
                  Contenders.settings(words[2], minWeight));
          default -> {
            Settings settings =
                Contenders.settings(words[0], minWeight)
                    .withThreads(words.length > 2 ? Integer.parseInt(words[2]) : 2);
            yield tile(scene, settings);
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
    delete(scratch);
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static Callable<?> tile(Scene scene, Settings settings) {
    return () -> MaxMinTiling.tile(scene.image(), settings);
  }

  private static Callable<Result> run(Input input, Settings settings) {
    return () -> MaxMinTiling.run(input, settings, Progress.NONE);
  }

  /**
   * With the counts as their own variance image, an S/N of the root of W gives as many tiles. A sky
   * adds Gaussian noise, and so negative pixels.
   */
  private static Callable<Result> snr(Scene scene, boolean withSky) {
    float[] variances = (float[]) scene.processor().convertToFloatProcessor().getPixels();
    float[] values = variances.clone();
    Random random = new Random(1);
    for (int i = 0; withSky && i < values.length; i++) {
      values[i] += (float) random.nextGaussian();
      variances[i]++;
    }
    Input input =
        withSky
            ? Input.of(ArrayImgs.floats(values, scene.side(), scene.side()))
            : Input.of(scene.image());
    return run(
        input.withVariance(ArrayImgs.floats(variances, scene.side(), scene.side())),
        Settings.ofSnr(Math.sqrt(scene.minWeight())));
  }

  /** Returns a run of sharp at the W that gives as many tiles as another run. */
  private static Callable<?> asMany(Scene scene, Callable<Result> other) throws Exception {
    Settings search = Settings.ofTiles(other.call().tiles().size()).withAlgorithm(Algorithm.SHARP);
    return run(
        Input.of(scene.image()),
        Contenders.settings("sharp-normal", MaxMinTiling.tile(scene.image(), search).minWeight()));
  }

  private static Settings search(Scene scene, String tiler) {
    Settings model = Contenders.settings(tiler, 1);
    return Settings.ofTiles(scene.pixels().length / Scene.PIXELS_PER_TILE)
        .withAlgorithm(model.algorithm())
        .withEffort(model.effort());
  }

  /** Returns 10,000 objects with wavy borders that fill a square. */
  private static Img<IntType> objects(int side) {
    double pitch = side / (double) OBJECTS_A_SIDE;
    IntBinaryOperator cell =
        (along, across) -> {
          double shifted = along / pitch + 0.2 * StrictMath.sin(2 * Math.PI * across / pitch);
          return (int) Math.max(0, Math.min(OBJECTS_A_SIDE - 1, shifted));
        };
    int[] labels = new int[side * side];
    Arrays.setAll(
        labels,
        i ->
            1
                + cell.applyAsInt(i % side, i / side)
                + OBJECTS_A_SIDE * cell.applyAsInt(i / side, i % side));
    return ArrayImgs.ints(labels, side, side);
  }

  static String script() {
    return Path.of(System.getProperty("project"), "bin", "maxmin-tiling").toString();
  }

  /** Runs a process to its end, showing only its errors. */
  static Process execute(ProcessBuilder command) throws IOException, InterruptedException {
    Process process =
        command
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException("This failed: " + String.join(" ", command.command()));
    }
    return process;
  }

  private Callable<?> shell(Scene scene, String algorithm) {
    String file = scratch.resolve("scene.tif").toString();
    IJ.saveAsTiff(new ImagePlus("", scene.processor()), file);

    ProcessBuilder command =
        new ProcessBuilder(script(), "tile", file, "--out", scratch.toString());
    String options =
        "--write table --algorithm " + algorithm + " --min-weight " + scene.minWeight();
    command.command().addAll(List.of(options.split(" ")));
    return () -> execute(command);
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
          () ->
              TileImages.binned(
                  new ImageFrame(image),
                  Images.measure(image, tiles),
                  Paint.MEAN,
                  Work.unwatched());
    };
  }
}
