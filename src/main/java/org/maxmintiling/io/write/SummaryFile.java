package org.maxmintiling.io.write;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.Folders;
import org.maxmintiling.io.points.PointGrid;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.RunLog;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.StackShape;

/**
 * The content of NAME.summary.json. Its fields are the format: a field may be added, but one that
 * changes its name or meaning needs a new format version and a migration.
 */
public final class SummaryFile {

  /** What follows NAME in its name. */
  public static final String SUFFIX = ".summary.json";

  /** What follows .NAME in the name of the hidden record of what {@code apply} wrote. */
  public static final String APPLIED_SUFFIX = ".applied";

  private static final String FAILED_RERUN_SUFFIX = ".failed";
  private static final int FORMAT_VERSION = 1;
  private static final String OK = "ok";
  private static final String FAILED = "failed";
  private static final String APPLIED = "applied";

  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  int formatVersion;
  String version;
  String input;

  /** The way from the summary's folder to the input. */
  String inputPath;

  String inputSha256;

  /** The names of all the inputs, if several were one data set. */
  List<String> combined;

  String status;
  String error;
  Map<String, String> settings = new LinkedHashMap<>();

  /** The name of each companion file, by its option. Their content is among the settings. */
  Map<String, String> companions;

  RunFigures result;

  /** The size in bytes of each file that the run wrote, by name. */
  Map<String, Long> outputs = new LinkedHashMap<>();

  /** The files beside it that earlier runs wrote for the input, and this one did not. */
  Set<String> earlierOutputs = new TreeSet<>();

  private SummaryFile() {}

  /** Does the reflection that reading or writing the first summary would wait for. */
  public static void prepare() {
    Objects.requireNonNull(JSON.getAdapter(SummaryFile.class));
  }

  /** Starts the summary of an input, given its name and its path from the output folder. */
  public static SummaryFile start(String input, String inputPath) {
    SummaryFile summary = new SummaryFile();
    summary.formatVersion = FORMAT_VERSION;
    summary.version = RunLog.version();
    summary.input = input;
    summary.inputPath = inputPath;
    return summary;
  }

  /** Reads a summary, if the file is there and is a sound one. See {@link #hasKnownFormat}. */
  public static Optional<SummaryFile> read(Path file) {
    try (Reader json = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
      return Optional.ofNullable(JSON.fromJson(json, SummaryFile.class))
          .filter(SummaryFile::isSound);
    } catch (IOException | JsonParseException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** All else relies on this: what a summary must have is there, and no list has a gap. */
  private boolean isSound() {
    boolean listsFiles =
        settings != null && outputs != null && isWhole(outputs.values()) && isWhole(earlierOutputs);
    if (formatVersion != FORMAT_VERSION || !listsFiles) {
      return formatVersion > FORMAT_VERSION && listsFiles;
    }
    return input != null
        && isWhole(settings.values())
        && (succeeded()
            ? result != null && result.isSound() && namesPlanes()
            : FAILED.equals(status) || APPLIED.equals(status));
  }

  private boolean namesPlanes() {
    return Stream.of(Planes.values())
        .anyMatch(planes -> planes.toString().equals(settings.get(Option.PLANES.key())));
  }

  static boolean isWhole(Collection<?> values) {
    return values != null && values.stream().allMatch(Objects::nonNull);
  }

  /** Returns the hidden file for the summary of a run that failed where another had succeeded. */
  public static Path failedRerun(Path summary) {
    return FileNames.resolve(
        summary.getParent(), "." + FileNames.name(summary) + FAILED_RERUN_SUFFIX);
  }

  /** Returns whether this version knows what the fields mean. A later one may have changed that. */
  public boolean hasKnownFormat() {
    return formatVersion == FORMAT_VERSION;
  }

  /** Notes something that decides the result, as the user could write it. */
  public void addSetting(String key, String value) {
    settings.put(key, value);
  }

  /** Returns a setting, or "" if the run did not have it. */
  public String setting(String key) {
    return settings.getOrDefault(key, "");
  }

  /** Returns the settings as the user gave them: with files by their names. */
  public Map<String, String> settingsAsGiven() {
    Map<String, String> given = new LinkedHashMap<>(settings);
    if (companions != null) {
      companions
          .keySet()
          .forEach(key -> given.keySet().removeAll(Arrays.asList(contentKey(key), key + "Unit")));
      given.putAll(companions);
    }
    if (combined != null) {
      given.put("combine", String.join(", ", combined));
    }
    return given;
  }

  /** Notes a companion file. Its content and its unit decide the result; its name does not. */
  public void addCompanion(String key, FileUnit file, String sha256) {
    companions = companions == null ? new LinkedHashMap<>() : companions;
    companions.put(key, file.name());
    settings.put(contentKey(key), sha256);
    if (file.unit().isChosen()) {
      settings.put(key + "Unit", file.unit().toString());
    }
  }

  /** Returns whether the run had a companion file. */
  public boolean hasCompanion(String key) {
    return settings.containsKey(contentKey(key));
  }

  private static String contentKey(String companion) {
    return companion + "Sha256";
  }

  /** Notes the input's content, and the names of the files that it is made of. */
  public void setContent(String sha256, List<String> files) {
    inputSha256 = sha256;
    combined = files.size() > 1 ? files : null;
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

  /** Notes a file as one that was written for this input, without vouching for it. */
  public void follow(Path earlierOutput) {
    earlierOutputs.add(FileNames.name(earlierOutput));
  }

  /** Closes the summary with a result, and its remarks as the shell words them. */
  public void succeed(Results tiled, List<String> notes, List<String> warnings) {
    status = OK;
    result = new RunFigures(tiled, notes, warnings);
  }

  /** Closes the record of {@code apply}, which lists files and has no result. */
  public void closeAsApplied() {
    status = APPLIED;
  }

  /** Closes the summary with an error. */
  public void fail(String message) {
    status = FAILED;
    error = message;
    result = null;
  }

  /** Returns whether the run succeeded. */
  public boolean succeeded() {
    return OK.equals(status);
  }

  /** Returns whether this run succeeded on the content, and with the settings, of another. */
  public boolean finishes(SummaryFile other) {
    return hasKnownFormat()
        && succeeded()
        && other.inputSha256.equals(inputSha256)
        && other.settingsBesideDefaults().equals(settingsBesideDefaults());
  }

  /** A summary from before an option existed lacks its key, which means its default. */
  private Map<String, String> settingsBesideDefaults() {
    Map<String, String> changed = new HashMap<>(settings);
    Option.ofSettings().forEach(option -> changed.remove(option.key(), option.defaultText()));
    return changed;
  }

  /**
   * Returns the input whose results these are, if it is not that of another run. An input stays the
   * same if it is edited in place, or moved as it is.
   */
  public Optional<String> otherInputThan(SummaryFile run) {
    boolean hasFiles = !outputs.isEmpty() || !earlierOutputs.isEmpty();
    boolean samePlace =
        run.input.equals(input) && (inputPath == null || run.inputPath.equals(inputPath));
    boolean sameContent = run.inputSha256 != null && run.inputSha256.equals(inputSha256);
    return hasFiles && !samePlace && !sameContent
        ? Optional.ofNullable(inputPath == null ? input : inputPath)
        : Optional.empty();
  }

  /** Returns whether this run wrote a file, and it is still there at that size. */
  public boolean vouchesFor(Path file) {
    return Long.valueOf(size(file)).equals(outputs.get(FileNames.name(file)));
  }

  /** Returns whether this run or an earlier one wrote a file of this name. */
  public boolean wrote(String name) {
    return outputs.containsKey(name) || earlierOutputs.contains(name);
  }

  /** The size of a folder is that of the files in it. */
  private static long size(Path file) {
    if (Files.isDirectory(file)) {
      return Folders.files(file, false, (unreadable, cause) -> {}).stream()
          .filter(entry -> !FileNames.name(entry).startsWith("."))
          .mapToLong(SummaryFile::size)
          .sum();
    }
    try {
      return Files.size(file);
    } catch (IOException e) {
      return -1;
    }
  }

  /** Returns the dimensions of the image that was tiled; 0 for those that are not stored. */
  public StackShape shape() {
    return new StackShape(
        result.width, result.height, result.channels, result.slices, result.frames);
  }

  /** Returns whether a FITS image was tiled. */
  public boolean hasFlippedRows() {
    return Boolean.TRUE.equals(result.rowsFlipped);
  }

  /** Returns the cells into which points were summed, if it has them. */
  public Optional<PointGrid> grid() {
    return Optional.ofNullable(result.grid);
  }

  /** Returns how the planes were tiled separately, or SUM if one tiling serves them all. */
  public Planes grouping() {
    Planes planes = Option.PLANES.read(setting(Option.PLANES.key()), Planes.class);
    return planes == Planes.VOLUME || result.hasSeveralTilings() ? planes : Planes.SUM;
  }

  /** Returns whether the run succeeded, in a known format, and wrote a file that is unchanged. */
  public boolean describes(Path file) {
    return hasKnownFormat() && result != null && vouchesFor(file);
  }

  /** Returns a warning if just one of the image that was tiled and another was flipped. */
  public Optional<String> rowOrderWarning(Geometry other) {
    boolean differs = result.rowsFlipped != null && result.rowsFlipped != other.rowsFlipped();
    return differs && result.height > 1
        ? Optional.of(
            "Only one of this image and the one that was tiled, "
                + input
                + ", is FITS, whose rows are flipped when read. The tiles fit if the two match as"
                + " Fiji shows them, but not if they match as NumPy arrays. Then save both as FITS.")
        : Optional.empty();
  }

  /** Writes the file. */
  public void write(Path file) {
    WholeFile.write(
        file, out -> out.write((JSON.toJson(this) + "\n").getBytes(StandardCharsets.UTF_8)));
  }
}
