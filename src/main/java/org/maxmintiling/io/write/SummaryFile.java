package org.maxmintiling.io.write;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.measure.StoredTiles;
import org.maxmintiling.options.RunLog;
import org.maxmintiling.options.Wording;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.Summary;
import org.maxmintiling.weights.StackShape;

/**
 * The content of NAME.summary.json. Its fields are the format: a field may be added, but one that
 * changes its name or meaning needs a new format version and a migration.
 */
public final class SummaryFile {

  private static final int FORMAT_VERSION = 1;
  private static final String OK = "ok";
  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  int formatVersion;
  String version;
  String input;
  String inputSha256;
  String status;
  String error;
  Map<String, String> settings = new LinkedHashMap<>();
  Result result;

  /** The size in bytes of each file that the run wrote, by name. */
  Map<String, Long> outputs = new LinkedHashMap<>();

  /** The files beside it that earlier runs wrote for the input, and this one did not. */
  Set<String> earlierOutputs = new TreeSet<>();

  private SummaryFile() {}

  /** Starts the summary of an input, with each setting as the user could write it. */
  public static SummaryFile start(String input, Map<String, String> settings) {
    SummaryFile summary = new SummaryFile();
    summary.formatVersion = FORMAT_VERSION;
    summary.version = RunLog.version();
    summary.input = input;
    summary.settings.putAll(settings);
    return summary;
  }

  /** Reads a summary, if the file is there and is one. */
  public static Optional<SummaryFile> read(Path file) {
    try (Reader json = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
      return Optional.ofNullable(JSON.fromJson(json, SummaryFile.class))
          .filter(s -> s.formatVersion >= 1 && s.settings != null)
          .filter(s -> s.outputs != null && s.earlierOutputs != null);
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  /** Notes the input's content. */
  public void setContent(String sha256) {
    inputSha256 = sha256;
  }

  /** Notes a file that was written. */
  public void addOutput(Path file) {
    outputs.put(FileNames.name(file), size(file));
    earlierOutputs.remove(FileNames.name(file));
  }

  /** Notes the files of the run whose summary this one replaces. */
  public void follow(SummaryFile earlier) {
    earlierOutputs.addAll(earlier.earlierOutputs);
    earlierOutputs.addAll(earlier.outputs.keySet());
  }

  /** Closes the summary with a result, and its warnings as the shell words them. */
  public void succeed(Run run, List<String> warnings) {
    status = OK;
    result = new Result(run, warnings);
  }

  /** Closes the summary with an error. */
  public void fail(String message) {
    status = "failed";
    error = message;
    result = null;
  }

  /** Returns whether this run succeeded on the content, and with the settings, of another. */
  public boolean finishes(SummaryFile other) {
    return OK.equals(status)
        && other.inputSha256.equals(inputSha256)
        && other.settings.equals(settings);
  }

  /** Returns whether this run wrote a file, and it is still there at that size. */
  public boolean vouchesFor(Path file) {
    return Long.valueOf(size(file)).equals(outputs.get(FileNames.name(file)));
  }

  /** Returns whether this run or an earlier one wrote a file of this name. */
  public boolean wrote(String name) {
    return outputs.containsKey(name) || earlierOutputs.contains(name);
  }

  private static long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException e) {
      return -1;
    }
  }

  /** Returns the result, unless the run failed. */
  public Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  /** Writes the file. */
  public void write(Path file) {
    WholeFile.write(
        file, out -> out.write((JSON.toJson(this) + "\n").getBytes(StandardCharsets.UTF_8)));
  }

  /** The figures of a run that succeeded. */
  public static final class Result {
    int width;
    int height;
    int channels;
    int tiles;
    long upperBound;
    double minWeight;
    double floor;
    double totalWeight;
    double lightestTile;
    double medianAspect;
    double worstAspect;
    int tilesUnderMinWeight;
    int tilesOverMaxAspect;
    String guarantee;
    List<String> notes;
    List<String> warnings;
    List<Plane> planes = new ArrayList<>();

    Result() {}

    Result(Run run, List<String> warnings) {
      Summary summary = new Summary(run);
      width = run.source().shape().width;
      height = run.source().shape().height;
      channels = run.source().shape().channels;
      tiles = run.size();
      upperBound = summary.upperBound();
      minWeight = summary.minWeight();
      floor = summary.floor();
      totalWeight = summary.totalWeight();
      lightestTile = summary.lightestWeight();
      medianAspect = summary.medianAspect();
      worstAspect = summary.worstAspect();
      tilesUnderMinWeight = summary.tilesUnderMinWeight();
      tilesOverMaxAspect = summary.tilesOverMaxAspect();
      guarantee = summary.guarantee();
      notes = summary.notes().stream().map(Wording::asFlags).collect(Collectors.toList());
      this.warnings = warnings;
      run.planes().forEach(plane -> planes.add(new Plane(plane.slice(), new Summary(run, plane))));
    }

    /** Tells tiles from this run's table what image they were made on. */
    public void describeImage(StoredTiles table) {
      table.madeOn(new StackShape(width, height, channels, 0, 0));
    }
  }

  /** The figures of one tiled plane. */
  static final class Plane {
    int slice;
    int tiles;
    long upperBound;
    double minWeight;

    Plane() {}

    Plane(int slice, Summary plane) {
      this.slice = slice;
      tiles = plane.tiles();
      upperBound = plane.upperBound();
      minWeight = plane.minWeight();
    }
  }
}
