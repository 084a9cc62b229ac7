package org.maxmintiling.io.write;

import ij.ImagePlus;
import java.nio.file.Path;
import org.maxmintiling.imagej.ImageFrame;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.write.image.PixelMeaning;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.Table;
import org.maxmintiling.run.Remarks;

/** An image that was measured: all that an {@link ApplyOutput} is written from. */
public final class MeasuredInput {

  private final OpenedImage file;
  private final Measurements sums;
  private final Paint paint;
  private final Layout layout;
  private final Remarks remarks;

  /** Collects the measurements and how to show them. Writing may add to the remarks. */
  public MeasuredInput(
      OpenedImage file, Measurements sums, Paint paint, Layout layout, Remarks remarks) {
    this.file = file;
    this.sums = sums;
    this.paint = paint;
    this.layout = layout;
    this.remarks = remarks;
  }

  Table table() {
    return sums.table(layout);
  }

  ImagePlus binned() {
    return TileImages.binned(new ImageFrame(file.image()), sums, paint);
  }

  ImagePlus binnedNoise() {
    return TileImages.binnedNoise(new ImageFrame(file.image()), sums, paint);
  }

  Draft draftImage(Path target, ImagePlus image, ImageFormat format) {
    format.rowOrderWarning(file).ifPresent(remarks::warn);
    return WholeFile.draft(target, format.content(image, PixelMeaning.VALUES, file.geometry()));
  }
}
