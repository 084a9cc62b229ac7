package org.maxmintiling.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.file.UnitName;
import org.maxmintiling.work.TilingException;

/**
 * What the user typed for a companion file, and which file that means for each input: a file, a
 * unit of the input such as {@code [STAT]}, or a path in which {@code {name}} is the input's name.
 */
final class CompanionName {

  private static final String NAME = "{name}";

  /** The key in a summary. */
  final String key;

  private final String flag;
  private final String typed;

  CompanionName(String key, String flag, String typed) {
    this.key = key;
    this.flag = flag;
    this.typed = typed;
    if (typed.isEmpty()) {
      throw new TilingException(flag + " is empty. Name a file.");
    }
  }

  boolean goesByName() {
    return typed.contains(NAME);
  }

  /** Returns the one file that serves every input, if there is one. */
  Optional<FileUnit> shared() {
    return goesByName() || UnitName.parse(typed).isPresent()
        ? Optional.empty()
        : Optional.of(FileUnit.parse(FileNames.path(typed)));
  }

  /** Returns an input's file. A path with its name is tried from the input's folder first. */
  FileUnit of(FileUnit input) {
    Optional<UnitName> unit = UnitName.parse(typed);
    if (unit.isPresent()) {
      return new FileUnit(input.path(), unit.get());
    }
    String text = typed.replace(NAME, ImageFiles.stem(FileNames.name(input.path())));
    Path folder = input.path().getParent();
    if (goesByName() && folder != null) {
      FileUnit beside = FileUnit.parse(FileNames.resolve(folder, text));
      FileUnit here = FileUnit.parse(FileNames.path(text));
      boolean isSelf = beside.equals(input) && Files.exists(here.path());
      return Files.exists(beside.path()) && !isSelf ? beside : here;
    }
    return FileUnit.parse(FileNames.path(text));
  }

  /** Returns how a message names one of its files, such as "--mask cell.tif". */
  String role(FileUnit file) {
    return flag + " " + file.name();
  }
}
