package org.maxmintiling.io.write.image;

import ij.ImagePlus;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.TileImages;
import org.maxmintiling.weights.PlaneStack;

/** ImageJ's images as results to write. */
final class ResultSamples {
  private ResultSamples() {}

  static ResultImage of(ImagePlus image, PixelMeaning meaning) {
    PlaneStack planes = ImageSources.planes(image);
    return new ResultImage(
        image.getTitle(), planes.shape(), meaning, index -> TileImages.floats(planes.plane(index)));
  }
}
