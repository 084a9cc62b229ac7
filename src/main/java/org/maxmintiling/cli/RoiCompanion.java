package org.maxmintiling.cli;

import ij.gui.Roi;
import java.util.List;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.RoiObjects;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.io.points.PointTables;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;

/** A companion file of ImageJ's ROIs. They keep caches that are not safe between threads. */
final class RoiCompanion implements CompanionFile {
  private final List<Roi> rois;
  private final String role;

  RoiCompanion(List<Roi> rois, String role) {
    this.rois = rois;
    this.role = role;
  }

  @Override
  public synchronized Observation restrict(Observation pixels, OpenedImage input, Remarks remarks) {
    remark(input, remarks);
    return pixels.with(
        pixels.selection().and(ImageSources.selection(pixels.shape().box(), rois.get(0))));
  }

  @Override
  public synchronized PlaneStack planes(OpenedImage input, Planes grouping, Remarks remarks) {
    remark(input, remarks);
    PlaneStack labels = RoiObjects.of(rois, input.planes().shape(), grouping);
    return PlaneStack.of(labels.shape(), index -> plane(labels, index));
  }

  private synchronized Weights plane(PlaneStack labels, int index) {
    return labels.plane(index);
  }

  /** A ROI's pixels are the cells, as in the table's overlay or label image. */
  @Override
  public synchronized Zones zones(PointTables table, boolean asObjects, Remarks remarks) {
    int width = rois.stream().mapToInt(roi -> (int) roi.getBounds().getMaxX()).reduce(1, Math::max);
    int height =
        rois.stream().mapToInt(roi -> (int) roi.getBounds().getMaxY()).reduce(1, Math::max);
    StackShape shape = new StackShape(width, height, 1, 1, 1);
    RunPictures.requireRoom(role, shape, 2 * Float.BYTES);
    float[] labels = TileImages.floats(RoiObjects.of(rois, shape, Planes.SUM).plane(1));
    Affine toCells = table.frame().fromPixels().inverse();
    remarks.note(role + " is laid on the grid of cells, as on an image of it.");
    return (x, y) -> {
      double column = toCells.xu * x + toCells.x0;
      double row = toCells.yv * y + toCells.y0;
      boolean inside = column >= 0 && column < width && row >= 0 && row < height;
      return inside ? (int) labels[((int) row) * width + (int) column] : 0;
    };
  }

  private void remark(OpenedImage input, Remarks remarks) {
    if (input.geometry().rowsFlipped() && input.planes().shape().height > 1) {
      remarks.note(
          role
              + " is laid on the image as Fiji shows it, with the last FITS row at the top. ROIs"
              + " made from a NumPy array would be upside down.");
    }
  }
}
