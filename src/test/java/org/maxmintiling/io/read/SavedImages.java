package org.maxmintiling.io.read;

import ij.ImagePlus;
import java.nio.file.Path;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.ImagePluses;
import org.maxmintiling.io.read.pixels.OpenedImage;

/** Opens files as ImageJ's images, for tests that look at them that way. */
public final class SavedImages {
  /** The property that holds the reader's own planes, which a picture may round. */
  static final String EXACT = "exact";

  private SavedImages() {}

  public static ImagePlus open(Path path) {
    return picture(ImageFiles.open(FileUnit.of(path)));
  }

  static ImagePlus picture(OpenedImage opened) {
    ImagePlus picture = ImagePluses.of(opened);
    picture.setProperty(EXACT, opened.planes());
    return picture;
  }
}
