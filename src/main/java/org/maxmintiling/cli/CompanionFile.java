package org.maxmintiling.cli;

import ij.gui.Roi;
import java.util.Collections;
import java.util.List;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.cli.batch.Sha256;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.RoiObjects;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.RoiFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.TilingException;

/** A companion file that was read: an image, or ROIs. Jobs on several threads may share one. */
final class CompanionFile {

  private final FileUnit file;
  private final String role;

  /** Null for ROIs. */
  private final OpenedImage image;

  private final List<Roi> rois;
  private String sha256;

  private CompanionFile(FileUnit file, String role, OpenedImage image, List<Roi> rois) {
    this.file = file;
    this.role = role;
    this.image = image;
    this.rois = rois;
  }

  /** Reads an image, which messages call by a role such as "--mask cell.tif". */
  static CompanionFile image(FileUnit file, String role) {
    OpenedImage image = Messages.naming(role, () -> ImageFiles.open(file));
    return new CompanionFile(file, role, image, Collections.emptyList());
  }

  /** Reads ROIs as one area. */
  static CompanionFile area(FileUnit file, String role) {
    if (file.unit().isChosen()) {
      throw new TilingException(role + ": A ROI file has no units. For an image, use --mask.");
    }
    Roi area = Messages.naming(role, () -> RoiFiles.readArea(file.path()));
    return new CompanionFile(file, role, null, Collections.singletonList(area));
  }

  /** Reads a label image or a set of ROIs, whichever the file holds. */
  static CompanionFile objects(FileUnit file, String role) {
    boolean holdsRois =
        Messages.naming(role, () -> InputFile.read(file.path(), RoiFiles::recognises));
    return holdsRois && !file.unit().isChosen()
        ? new CompanionFile(
            file, role, null, Messages.naming(role, () -> RoiFiles.read(file.path())))
        : image(file, role);
  }

  synchronized String sha256() {
    if (sha256 == null) {
      sha256 = Sha256.of(file.path());
    }
    return sha256;
  }

  /** Returns the pixels of an image that a ROI or a mask selects. */
  synchronized Selection select(StackShape shape) {
    return image == null
        ? ImageSources.selection(shape.box(), rois.get(0))
        : Selection.ofMask(shape, ImageSources.planes(image.image()));
  }

  /** Returns the image's planes, or the ROIs as labels for planes that are grouped as given. */
  synchronized PlaneStack planes(StackShape shape, Planes grouping) {
    PlaneStack planes =
        image == null ? RoiObjects.of(rois, shape, grouping) : ImageSources.planes(image.image());
    return PlaneStack.of(planes.shape(), index -> plane(planes, index));
  }

  /** ImageJ's ROIs and images keep caches that are not safe between threads. */
  private synchronized Weights plane(PlaneStack planes, int index) {
    return planes.plane(index);
  }

  /** Adds what its reader had to say, and whether it may be upside down to an input. */
  void remark(OpenedImage input, Remarks remarks) {
    if (image != null) {
      image.notes().forEach(note -> remarks.note(role + ": " + note));
      image.warnings().forEach(warning -> remarks.warn(role + ": " + warning));
      input.rowOrderWarning(image, role).ifPresent(remarks::warn);
    } else if (input.geometry().rowsFlipped() && input.image().getHeight() > 1) {
      remarks.note(
          role
              + " is laid on the image as Fiji shows it, with the last FITS row at the top. ROIs"
              + " made from a NumPy array would be upside down.");
    }
  }
}
