package org.maxmintiling.io.read.fits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.UnitName;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.FitsFrame;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.StackShape;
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
  public static OpenedImage read(InputFile file, FileUnit source, List<UnitName> inUse)
      throws IOException {
    try (UnitWalk walk = new UnitWalk(file)) {
      Header first = findImage(walk, source.unit());
      Header stored = walk.header();
      long[] axes = axesOf(stored);
      // Units of noise and flags often leave the coordinates to the unit of the data.
      boolean likeFirst = !stored.has("CTYPE1") && Arrays.equals(axes, axesOf(first));
      Cube cube =
          new Cube(
              stored,
              isCompressed(stored) ? "Z" : "",
              new AxisOrder(axes, likeFirst ? first : stored));
      InputStream data = walk.data();
      PlaneStore planes =
          isCompressed(stored) ? new TiledImage(stored, cube, data).read() : plain(cube, data);
      Remarks remarks = new Remarks();
      Header header = cube.order.renumber(FitsGeometry.inheriting(stored, walk.primary()), remarks);
      checkOtherUnits(walk, inUse, source.unit().isChosen() ? new Remarks() : remarks);
      walk.finish();
      long[] lengths = cube.order.lengths();
      LookupUnits tables = new LookupUnits(header, lengths, file, walk.listLengths);
      StackShape shape = FitsAxes.calibrate(cube.shape(planes), header, lengths, tables, remarks);
      return new OpenedImage(
          source.name(), planes, shape, FitsGeometry.ofImage(header, cube, tables), remarks);
    }
  }

  /** Returns the map from image coordinates to world coordinates that are not celestial. */
  public static Optional<Affine> linearCoordinates(FitsFrame frame) {
    return FitsSky.linear(Header.of(frame.cards()));
  }

  private static long[] axesOf(Header image) {
    return image.axes(isCompressed(image) ? "ZNAXIS" : "NAXIS");
  }

  /** Moves to the image to read, and returns the header of the file's first image. */
  private static Header findImage(UnitWalk walk, UnitName unit) throws IOException {
    Header first = null;
    List<String> labels = new ArrayList<>();
    boolean found = false;
    while (!found && walk.next()) {
      labels.add(walk.label());
      boolean image = isImage(walk.header());
      first = first == null && image ? walk.header() : first;
      if (image && walk.is(unit)) {
        return first;
      }
      found = unit.isChosen() && walk.is(unit);
    }
    if (unit.isChosen() && !found) {
      throw new TilingException(
          "The FITS file has no unit " + unit + ". Choose one of " + UnitName.list(labels) + ".");
    }
    String what = found ? "unit " + unit : "file";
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
              + UnitName.list(others)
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
    ByteBuffer stored = ByteBuffer.wrap(Bytes.allocate(cube.stored.bytes(cube.rowLength)));
    Bytes.reserve(8.0 * cube.rowLength);
    double[] values = new double[cube.rowLength];
    for (long row = 0; row < cube.rows(); row++) {
      Bytes.readFully(in, stored.array());
      cube.decode(cube.stored, stored, 0, values, cube.rowLength);
      cube.put(planes, row, 0, values, cube.rowLength);
    }
    return planes;
  }
}
