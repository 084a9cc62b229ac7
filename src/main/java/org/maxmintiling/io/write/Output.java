package org.maxmintiling.io.write;

import ij.ImagePlus;
import ij.gui.Roi;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.maxmintiling.imagej.PixelDigest;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.write.image.PixelMeaning;
import org.maxmintiling.io.write.shapes.GeoJson;
import org.maxmintiling.io.write.shapes.RegionFile;
import org.maxmintiling.measure.GroupCounts;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.work.Work;

/** What {@code tile --write} chooses from. Each knows its file's name, and how to write it. */
public enum Output implements OutputKind {
  TABLE(".tiles.csv") {
    @Override
    public Draft draft(Path file, TiledInput input, ImageFormat format, Work work) {
      return WholeFile.draft(file, out -> Csv.write(new TileTable(input.run()), out));
    }
  },
  ROIS(".rois.zip") {
    @Override
    public Draft draft(Path file, TiledInput input, ImageFormat format, Work work) {
      return WholeFile.draft(file, out -> RoiZip.write(input.tiling, out));
    }
  },
  PREVIEW(".preview.png") {
    @Override
    public Draft draft(Path file, TiledInput input, ImageFormat format, Work work) {
      return WholeFile.draft(file, out -> Preview.write(input.run(), out));
    }
  },
  OVERLAY(".overlay.tif") {
    @Override
    public Draft draft(Path file, TiledInput input, ImageFormat format, Work work) {
      ImagePlus image = input.picture();
      List<Roi> tiles = TileRois.of(input.tiling);
      PixelDigest.stamp(image, tiles);
      image.setOverlay(TileRois.replaceIn(image.getOverlay(), tiles));
      return input.draftImage(file, image, PixelMeaning.VALUES, ImageFormat.TIFF);
    }
  },
  LABELS(".labels") {
    @Override
    public Draft draft(Path file, TiledInput input, ImageFormat format, Work work) {
      return input.draftImage(file, TileImages.labels(input.tiling), PixelMeaning.LABELS, format);
    }
  },
  MEANS(".means") {
    @Override
    public Draft draft(Path file, TiledInput input, ImageFormat format, Work work) {
      return input.draftImage(file, TileImages.means(input.tiling), PixelMeaning.VALUES, format);
    }
  },
  REGIONS(".tiles.reg") {
    @Override
    public Draft draft(Path file, TiledInput input, ImageFormat format, Work work) {
      RegionFile.warning(input.run()).ifPresent(input::warn);
      return WholeFile.draft(file, out -> RegionFile.write(input.run(), input.geometry, out));
    }
  },
  GEOJSON(".tiles.geojson") {
    @Override
    public Draft draft(Path file, TiledInput input, ImageFormat format, Work work) {
      GeoJson.warning(input.geometry).ifPresent(input::warn);
      return WholeFile.draft(file, out -> GeoJson.write(input.run(), input.geometry, out));
    }
  },
  MATRIX(".matrix") {
    @Override
    public Draft draft(Path folder, TiledInput input, ImageFormat format, Work work) {
      GroupCounts counts = input.points.countGroups(input.tiles(), work.part(0, COUNTED));
      return MatrixFolder.draft(
          folder, counts, input.run().source().remarks(), work.part(COUNTED, 1));
    }

    @Override
    boolean isFolder() {
      return true;
    }

    @Override
    public void requireReplaceable(Path folder) {
      MatrixFolder.requireReplaceable(folder);
    }
  },
  ASSIGNMENTS(".assignments.csv") {
    @Override
    public Draft draft(Path file, TiledInput input, ImageFormat format, Work work) {
      return WholeFile.draft(
          file, out -> AssignmentsFile.write(input.points, input.tiles(), out, work));
    }
  };

  /** The share of a matrix's progress at which the points have been counted. */
  private static final double COUNTED = 0.8;

  private final String suffix;

  Output(String suffix) {
    this.suffix = suffix;
  }

  /** Returns whether a folder is named like one that is an output. */
  public static boolean isOutputFolder(Path folder) {
    return Stream.of(values())
        .anyMatch(kind -> kind.isFolder() && kind.isNameOf(FileNames.name(folder)));
  }

  /** Prepares the output, and adds any warning about it to the remarks of the run's source. */
  public abstract Draft draft(Path file, TiledInput input, ImageFormat format, Work work);

  /** Returns whether it is a folder. */
  boolean isFolder() {
    return false;
  }

  /** Refuses to replace what an output of this kind can tell, by its content, is not its own. */
  public void requireReplaceable(Path file) {}

  /** Returns whether it reads the input again, which takes about as long as all before it. */
  public boolean readsInputAgain() {
    return this == MATRIX || this == ASSIGNMENTS;
  }

  @Override
  public String suffix(ImageFormat format) {
    return this == LABELS || this == MEANS ? suffix + format.ending : suffix;
  }

  /** Returns the name that {@code --write} uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
