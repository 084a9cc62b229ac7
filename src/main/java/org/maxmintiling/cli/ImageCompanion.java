package org.maxmintiling.cli;

import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.io.points.PointTables;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;

/** A companion file that is an image. */
final class ImageCompanion implements CompanionFile {
  private final OpenedImage image;
  private final String role;

  ImageCompanion(FileUnit file, String role) {
    this.role = role;
    image = Messages.naming(role, () -> ImageFiles.open(file));
  }

  @Override
  public Observation restrict(Observation pixels, OpenedImage input, Remarks remarks) {
    return pixels.withMask(planes(input, Planes.SUM, remarks));
  }

  @Override
  public PlaneStack planes(OpenedImage input, Planes grouping, Remarks remarks) {
    remark(remarks);
    input.rowOrderWarning(image, role).ifPresent(remarks::warn);
    return image.planes();
  }

  @Override
  public Zones zones(PointTables table, boolean asObjects, Remarks remarks) {
    remark(remarks);
    return Messages.naming(role, () -> table.zonesOf(image, asObjects, remarks));
  }

  private void remark(Remarks remarks) {
    image.notes().forEach(note -> remarks.note(role + ": " + note));
    image.warnings().forEach(warning -> remarks.warn(role + ": " + warning));
  }
}
