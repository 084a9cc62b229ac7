package org.maxmintiling.io.read.file;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.maxmintiling.io.FileNames;

/** A file, and which of its units is meant if it is FITS or OME-TIFF. */
public final class FileUnit {

  private final Path path;
  private final UnitName unit;

  /** Names a unit of a file. */
  public FileUnit(Path path, UnitName unit) {
    this.path = path;
    this.unit = unit;
  }

  /** Names a file without choosing a unit. */
  public static FileUnit of(Path path) {
    return new FileUnit(path, UnitName.ANY);
  }

  /**
   * Takes apart {@code FILE}, {@code FILE[NAME]}, {@code FILE[NAME,VERSION]} or {@code FILE[2]}. A
   * file that really has the brackets in its name wins.
   */
  public static FileUnit parse(Path typed) {
    String name = FileNames.name(typed);
    int bracket = name.lastIndexOf('[');
    Optional<UnitName> unit =
        bracket < 1 || Files.exists(typed, LinkOption.NOFOLLOW_LINKS)
            ? Optional.empty()
            : UnitName.parse(name.substring(bracket));
    if (!unit.isPresent()) {
      return of(typed);
    }
    Path folder = typed.toAbsolutePath().getParent();
    return new FileUnit(FileNames.resolve(folder, name.substring(0, bracket)), unit.get());
  }

  /** Returns the file. */
  public Path path() {
    return path;
  }

  /** Returns the choice of a unit, which may be none. */
  public UnitName unit() {
    return unit;
  }

  /** Returns the file's own name, with the unit if one is chosen. */
  public String name() {
    return FileNames.name(path) + unit;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FileUnit
        && path.equals(((FileUnit) other).path)
        && unit.equals(((FileUnit) other).unit);
  }

  @Override
  public int hashCode() {
    return Objects.hash(path, unit);
  }
}
