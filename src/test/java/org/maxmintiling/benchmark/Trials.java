package org.maxmintiling.benchmark;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.SavedImages;
import org.maxmintiling.testing.Grid;
import org.maxmintiling.testing.Grids;
import org.maxmintiling.testing.Signals;
import org.maxmintiling.tilers.sharp.Spreads;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The images of a folder and the values of W that a user asks a benchmark to try. */
final class Trials {

  private static final String FORM = "[NAME[@X,Y,SIDE]=]W,...";
  private static final Pattern REQUEST =
      Pattern.compile("(?:(.+?)(?:@(\\d+),(\\d+),(\\d+))?=)?(\\d+(?:,\\d+)*)");

  @Spec private CommandSpec command;

  @Parameters(index = "0", description = "A folder of one-plane images of 8 or 16 bits.")
  private Path folder;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = FORM,
      description = "Whole values of W, for the image NAME.ext, a square crop of it, or all.")
  private List<String> requests;

  /** One image of counts at one W. */
  record Trial(String name, ImageProcessor image, long minWeight) {

    short[] pixels() {
      return (short[]) image.getPixels();
    }

    Weights weights() {
      return ArrayWeights.of(pixels(), image.getWidth(), image.getHeight());
    }

    Spreads spreads() {
      double[] values = new double[image.getPixelCount()];
      Arrays.setAll(values, image::get);
      return new Spreads(Grids.of(new Grid(image.getWidth(), image.getHeight(), values)), 1);
    }

    double total() {
      return image.getStats().mean * image.getPixelCount();
    }

    Rectangles tile(String tiler) {
      return Signals.tile(
              Signal.of(weights()), Contenders.settings(tiler, minWeight), Work.unwatched())
          .tiles()
          .rectangles();
    }

    Trial crop(int x, int y, int side) {
      ImageProcessor copy = image.duplicate();
      copy.setRoi(x, y, side, side);
      return new Trial(name + "@" + x + "," + y + "," + side, copy.crop(), minWeight);
    }
  }

  /** Returns the trials in the order asked for, and says on standard error what it passes over. */
  List<Trial> list() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(ImageFiles::hasImageName).sorted().toList();
    }
    List<Trial> trials = new ArrayList<>();
    for (String request : requests) {
      Matcher parts = REQUEST.matcher(request);
      List<Path> named =
          parts.matches()
              ? files.stream().filter(file -> isNamed(file, parts.group(1))).toList()
              : List.of();
      if (named.isEmpty()) {
        throw new ParameterException(
            command.commandLine(), request + " is not " + FORM + " for an image in " + folder);
      }
      named.forEach(file -> add(SavedImages.open(file), parts, trials));
    }
    return trials;
  }

  private static boolean isNamed(Path file, String name) {
    return name == null || file.getFileName().toString().startsWith(name + ".");
  }

  private static void add(ImagePlus image, Matcher request, List<Trial> trials) {
    String name = image.getShortTitle();
    if (image.getStackSize() > 1
        || image.getBitDepth() > 16
        || image.getCalibration().calibrated()) {
      System.err.println("Passed over " + name + ": not one plane of plain counts.");
      return;
    }
    for (String minWeight : request.group(5).split(",", -1)) {
      Trial trial =
          new Trial(name, image.getProcessor().convertToShort(false), Long.parseLong(minWeight));
      if (request.group(2) != null) {
        trial =
            trial.crop(
                Integer.parseInt(request.group(2)),
                Integer.parseInt(request.group(3)),
                Integer.parseInt(request.group(4)));
      }
      if (Math.round(trial.total()) < trial.minWeight()) {
        System.err.println("Passed over " + trial.name() + ": lighter than " + minWeight + ".");
      } else {
        trials.add(trial);
      }
    }
  }
}
