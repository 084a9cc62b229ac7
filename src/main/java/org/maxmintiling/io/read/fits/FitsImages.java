package org.maxmintiling.io.read.fits;

import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.UnitName;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.work.TilingException;

/** Reads an image of a FITS file, with its last row at the top as in Fiji. */
public final class FitsImages {

  private FitsImages() {}

  /** Returns whether the file starts as FITS does. */
  public static boolean recognises(InputFile file) {
    return file.startsWith("SIMPLE  =");
  }

  /**
   * Reads the chosen unit, or else the first image, of a file that {@link #recognises} accepts.
   *
   * @param inUse units that the caller reads too, and need no warning that they were passed over
   */
  public static OpenedImage read(InputFile file, UnitName unit, List<UnitName> inUse)
      throws IOException {
    try (UnitWalk walk = new UnitWalk(file)) {
      findImage(walk, unit);
      Header header = walk.header();
      boolean compressed = isCompressed(header);
      Cube cube = new Cube(header, compressed ? "Z" : "");
      InputStream data = walk.data();
      PlaneStore planes =
          compressed ? new TiledImage(header, cube, data).read() : plain(cube, data);
      Remarks remarks = new Remarks();
      if (!unit.isChosen()) {
        checkOtherUnits(walk, inUse, remarks);
      }
      walk.finish();
      ImagePlus image = cube.toImage(file.name(), planes);
      FitsGeometry.calibrate(header, image.getLocalCalibration());
      Geometry geometry = FitsGeometry.ofImage(header, cube, LookupUnits.of(header, file));
      return new OpenedImage(image, geometry, remarks);
    }
  }

  private static void findImage(UnitWalk walk, UnitName unit) throws IOException {
    String what = "file";
    if (unit.isChosen()) {
      walk.seek(unit);
      if (isImage(walk.header())) {
        return;
      }
      what = "unit " + unit;
    }
    while (!unit.isChosen() && walk.next()) {
      if (isImage(walk.header())) {
        return;
      }
    }
    throw new TilingException(
        "The FITS "
            + what
            + " holds no image. "
            + (unit.isChosen() ? "Choose another, or if" : "If")
            + " it is an event list, tile it as points: --points x,y --cell SIZE.");
  }

  /** Warns of further images, and of damage behind the one that was read. */
  private static void checkOtherUnits(UnitWalk walk, List<UnitName> inUse, Remarks remarks)
      throws IOException {
    String read = walk.label();
    List<String> others = new ArrayList<>();
    List<UnitName> unmet = new ArrayList<>(inUse);
    unmet.removeIf(walk::is);
    try {
      while (walk.next()) {
        // A name without a version picks only the first unit that bears it.
        boolean used = unmet.removeIf(walk::is);
        if (isImage(walk.header()) && !LookupUnits.isDistortion(walk.name()) && !used) {
          others.add(walk.label());
        }
      }
    } catch (TilingException e) {
      remarks.warn(
          "The FITS unit "
              + read
              + " is whole, but the file is truncated or damaged after it. "
              + "Copy it again if you need its other units.");
    }
    if (!others.isEmpty()) {
      remarks.warn(
          "The FITS file holds several images. "
              + read
              + " was read, and not "
              + UnitWalk.list(others)
              + ". To choose one, add it to the file's name, as in FILE"
              + others.get(others.size() - 1)
              + ".");
    }
  }

  private static boolean isCompressed(Header header) {
    return header.text("ZIMAGE").equals("T");
  }

  private static boolean isImage(Header header) {
    return isCompressed(header)
        || (header.text("XTENSION").matches("|IMAGE|IUEIMAGE")
            && !header.text("GROUPS").equals("T")
            && header.dataBytes() > 0);
  }

  private static PlaneStore plain(Cube cube, InputStream in) throws IOException {
    PlaneStore planes = cube.allocate();
    ByteBuffer row = ByteBuffer.wrap(Bytes.allocate(cube.stored.bytes(cube.width)));
    Bytes.reserve(8.0 * cube.width);
    double[] values = new double[cube.width];
    for (int plane = 0; plane < cube.depth; plane++) {
      for (int y = 0; y < cube.height; y++) {
        Bytes.readFully(in, row.array());
        cube.decode(cube.stored, row, 0, values, cube.width);
        planes.put(plane, cube.index(0, y), values, cube.width);
      }
    }
    return planes;
  }
}
