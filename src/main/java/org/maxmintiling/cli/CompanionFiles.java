package org.maxmintiling.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.cli.batch.Sha256;
import org.maxmintiling.io.points.PointTables;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.TilingException;

/** The files that a call gives beside each input: its ROI and mask, objects, noise and so on. */
final class CompanionFiles {
  static final String ROI = "roi";
  static final String MASK = "mask";

  private final List<Slot> slots = new ArrayList<>();
  private final Set<Companion> roles = EnumSet.noneOf(Companion.class);

  /** Takes what was typed, or null for a ROI or mask that was not. Reads files that all share. */
  CompanionFiles(String roi, String mask, Map<Companion, String> typed) {
    roles.addAll(typed.keySet());
    Companion.noiseAmong(roles);
    if (roi != null) {
      slots.add(new Slot(null, new CompanionName(ROI, "--roi", roi), CompanionFile::area));
    }
    if (mask != null) {
      slots.add(new Slot(null, new CompanionName(MASK, "--mask", mask), CompanionFile::mask));
    }
    typed.forEach(
        (role, text) ->
            slots.add(
                new Slot(
                    role,
                    new CompanionName(
                        OptionFlags.of(role).key(), OptionFlags.of(role).flag(), text),
                    role == Companion.OBJECTS ? CompanionFile::objects : ImageCompanion::new)));
  }

  Set<Companion> roles() {
    return roles;
  }

  /** Returns whether there is a file for a summary's key. */
  boolean has(String key) {
    return slots.stream().anyMatch(slot -> slot.name.key.equals(key));
  }

  List<FileUnit> filesOf(FileUnit input) {
    return slots.stream().map(slot -> slot.name.of(input)).collect(Collectors.toList());
  }

  List<FileUnit> filesByName(FileUnit input) {
    return slots.stream()
        .filter(slot -> slot.name.goesByName())
        .map(slot -> slot.name.of(input))
        .collect(Collectors.toList());
  }

  /** Adds the files' content to a summary, so that a changed mask counts as a change. */
  void describe(List<FileUnit> inputs, SummaryFile summary, Function<Path, String> content) {
    for (Slot slot : slots) {
      List<String> digests =
          inputs.stream()
              .map(slot.name::of)
              .distinct()
              .map(file -> slot.digest(file, content))
              .collect(Collectors.toList());
      summary.addCompanion(slot.name.key, slot.name.of(inputs.get(0)), Sha256.ofAll(digests));
    }
  }

  /**
   * Returns an input's pixels with its companions, and adds what there is to say about reading
   * those to the remarks.
   *
   * @param grouping which planes share a tiling, for objects that are shapes
   */
  Observation observe(FileUnit input, OpenedImage image, Planes grouping, Remarks remarks) {
    Observation pixels = Observation.of(image.planes());
    for (Slot slot : slots) {
      CompanionFile file = slot.read(input);
      pixels =
          slot.role == null
              ? file.restrict(pixels, image, remarks)
              : pixels.with(slot.role, file.planes(image, grouping, remarks));
    }
    return pixels;
  }

  /** Keeps the points of tables to the ROI and the mask, and sorts them into the objects. */
  void restrict(PointTables tables, List<FileUnit> inputs, Remarks remarks) {
    for (Slot slot : slots) {
      if (inputs.size() > 1 && !slot.shared.isPresent()) {
        throw new TilingException(
            "--combine joins the tables, so --"
                + slot.name.key
                + " must name one file for them all.");
      }
      Zones zones = slot.read(inputs.get(0)).zones(tables, slot.role != null, remarks);
      if (slot.role == null) {
        tables.within(slot.name.key, zones);
      } else {
        tables.inObjects(zones);
      }
    }
  }

  /** One option that names a companion. */
  private static final class Slot {
    /** Null for a ROI or a mask. */
    final Companion role;

    final CompanionName name;
    final Optional<CompanionFile> shared;
    private final BiFunction<FileUnit, String, CompanionFile> reader;
    private String sharedDigest;

    Slot(Companion role, CompanionName name, BiFunction<FileUnit, String, CompanionFile> reader) {
      this.role = role;
      this.name = name;
      this.reader = reader;
      shared = name.shared().map(this::open);
    }

    private CompanionFile open(FileUnit file) {
      return reader.apply(file, name.role(file));
    }

    CompanionFile read(FileUnit input) {
      return shared.orElseGet(() -> open(name.of(input)));
    }

    String digest(FileUnit file, Function<Path, String> content) {
      Supplier<String> digest =
          () -> Messages.naming(name.role(file), () -> content.apply(file.path()));
      if (!shared.isPresent()) {
        return digest.get();
      }
      synchronized (this) {
        sharedDigest = sharedDigest == null ? digest.get() : sharedDigest;
        return sharedDigest;
      }
    }
  }
}
