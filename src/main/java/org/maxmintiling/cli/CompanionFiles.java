package org.maxmintiling.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.cli.batch.Sha256;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.StackShape;

/** The files that a call gives beside each image: its ROI and mask, objects, noise and so on. */
final class CompanionFiles {

  static final String ROI = "roi";
  static final String MASK = "mask";

  private final List<Slot> selections = new ArrayList<>();
  private final Map<Companion, Slot> images = new EnumMap<>(Companion.class);
  private final List<Slot> all = new ArrayList<>();

  /** Takes what was typed, or null for a ROI or mask that was not. Reads files that all share. */
  CompanionFiles(String roi, String mask, Map<Option, String> typed) {
    Companion.noiseAmong(
        typed.keySet().stream()
            .map(option -> option.companion().get())
            .collect(Collectors.toList()));
    if (roi != null) {
      selections.add(new Slot(new CompanionName(ROI, "--roi", roi), CompanionFile::area));
    }
    if (mask != null) {
      selections.add(new Slot(new CompanionName(MASK, "--mask", mask), CompanionFile::image));
    }
    typed.forEach(
        (option, text) ->
            images.put(
                option.companion().get(),
                new Slot(
                    new CompanionName(option.key(), option.flag(), text),
                    option == Option.OBJECTS ? CompanionFile::objects : CompanionFile::image)));
    all.addAll(selections);
    all.addAll(images.values());
  }

  Set<Companion> roles() {
    return images.keySet();
  }

  /** Returns whether there is a file for a summary's key. */
  boolean has(String key) {
    return all.stream().anyMatch(slot -> slot.name.key.equals(key));
  }

  /** Returns a note if a run had a background or an exposure map, and this call has not. */
  Optional<String> noteOfMapsLeftOut(SummaryFile run) {
    String flags =
        Stream.of(Option.BACKGROUNDIMAGE, Option.EXPOSURE)
            .filter(option -> run.hasCompanion(option.key()) && !has(option.key()))
            .map(Option::flag)
            .collect(Collectors.joining(" and "));
    return flags.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The tiles were made with "
                + flags
                + ", and these sums were not. Give the same again for sums like the tiles' Weight.");
  }

  List<FileUnit> filesOf(FileUnit input) {
    return all.stream().map(slot -> slot.name.of(input)).collect(Collectors.toList());
  }

  List<FileUnit> filesByName(FileUnit input) {
    return all.stream()
        .filter(slot -> slot.name.goesByName())
        .map(slot -> slot.name.of(input))
        .collect(Collectors.toList());
  }

  /** Adds the files' content to a summary, so that a changed mask counts as a change. */
  void describe(FileUnit input, SummaryFile summary) {
    for (Slot slot : all) {
      FileUnit file = slot.name.of(input);
      String content = file.path().equals(input.path()) ? summary.content() : slot.sha256(file);
      summary.addCompanion(slot.name.key, file, content);
    }
  }

  /**
   * Returns an input's pixels with its companions, and adds what there is to say about reading any
   * of them to the remarks.
   *
   * @param grouping which planes share a tiling, for objects that are ROIs
   */
  Observation observe(FileUnit input, OpenedImage opened, Planes grouping, Remarks remarks) {
    opened.notes().forEach(remarks::note);
    opened.warnings().forEach(remarks::warn);
    Observation pixels = ImageSources.observe(opened.image(), null);
    StackShape shape = pixels.shape();
    for (Slot slot : selections) {
      pixels = pixels.with(pixels.selection().and(slot.read(input, opened, remarks).select(shape)));
    }
    for (Map.Entry<Companion, Slot> image : images.entrySet()) {
      CompanionFile file = image.getValue().read(input, opened, remarks);
      pixels = pixels.with(image.getKey(), file.planes(shape, grouping));
    }
    return pixels;
  }

  /** One option that names a companion. */
  private static final class Slot {
    final CompanionName name;
    private final BiFunction<FileUnit, String, CompanionFile> reader;
    private final Optional<CompanionFile> shared;

    Slot(CompanionName name, BiFunction<FileUnit, String, CompanionFile> reader) {
      this.name = name;
      this.reader = reader;
      shared = name.shared().map(this::open);
    }

    private CompanionFile open(FileUnit file) {
      return reader.apply(file, name.role(file));
    }

    CompanionFile read(FileUnit input, OpenedImage opened, Remarks remarks) {
      CompanionFile file = shared.orElseGet(() -> open(name.of(input)));
      file.remark(opened, remarks);
      return file;
    }

    String sha256(FileUnit file) {
      return Messages.naming(
          name.role(file),
          () -> shared.map(CompanionFile::sha256).orElseGet(() -> Sha256.of(file.path())));
    }
  }
}
