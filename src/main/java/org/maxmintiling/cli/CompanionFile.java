package org.maxmintiling.cli;

import java.util.Collections;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.io.points.PointTables;
import org.maxmintiling.io.read.RoiFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.fits.FitsImages;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.raster.RasterImages;
import org.maxmintiling.io.read.tiff.TiffImages;
import org.maxmintiling.io.regions.RegionFiles;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.work.TilingException;

/**
 * A companion file that was read: an image, ImageJ's ROIs, or regions. Jobs on several threads may
 * share one. Each method adds what there is to say about the file to the remarks.
 */
interface CompanionFile {

  /** Reads ROIs or regions, which messages call by a role such as "--roi cell.reg". */
  static CompanionFile area(FileUnit file, String role) {
    if (Messages.naming(role, () -> RegionFiles.recognises(file))) {
      return new RegionCompanion(file, role);
    }
    if (Messages.naming(role, () -> isImage(file))) {
      throw new TilingException(
          role + ": It is not an ImageJ ROI, and holds no regions. For an image, use --mask.");
    }
    return new RoiCompanion(
        Collections.singletonList(Messages.naming(role, () -> RoiFiles.readArea(file.path()))),
        role);
  }

  /** Reads an image that serves as a mask. */
  static CompanionFile mask(FileUnit file, String role) {
    if (Messages.naming(role, () -> RegionFiles.recognises(file))) {
      throw new TilingException(role + ": It holds regions, so give it as --roi.");
    }
    return new ImageCompanion(file, role);
  }

  /** Returns whether a file is in one of the binary formats of images. */
  static boolean isImage(FileUnit file) {
    return file.unit().isChosen()
        || InputFile.read(
            file.path(),
            bytes ->
                FitsImages.recognises(bytes)
                    || TiffImages.recognises(bytes)
                    || RasterImages.recognises(bytes));
  }

  /** Reads a label image, a set of ROIs or regions, whichever the file holds. */
  static CompanionFile objects(FileUnit file, String role) {
    if (Messages.naming(role, () -> RegionFiles.recognises(file))) {
      return new RegionCompanion(file, role);
    }
    boolean holdsRois =
        Messages.naming(role, () -> InputFile.read(file.path(), RoiFiles::recognises));
    return holdsRois && !file.unit().isChosen()
        ? new RoiCompanion(Messages.naming(role, () -> RoiFiles.read(file.path())), role)
        : new ImageCompanion(file, role);
  }

  /** Returns an input's pixels, less those that this file leaves out. */
  Observation restrict(Observation pixels, OpenedImage input, Remarks remarks);

  /** Returns its planes, or its shapes as labels for planes that are grouped as given. */
  PlaneStack planes(OpenedImage input, Planes grouping, Remarks remarks);

  /** Returns where it has the points of a table: inside or not, or in which of its objects. */
  Zones zones(PointTables table, boolean asObjects, Remarks remarks);
}
