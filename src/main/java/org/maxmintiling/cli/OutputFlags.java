package org.maxmintiling.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import org.maxmintiling.io.write.ImageFormat;
import org.maxmintiling.options.OptionText;
import picocli.CommandLine.Option;

/** The flags that say where results go, and in which form. */
final class OutputFlags {

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The output folder.")
  Path folder;

  @Option(
      names = "--image-format",
      paramLabel = "NAME",
      description = "The format of label, mean and binned images: tiff or fits. Default: tiff.")
  private String format = ImageFormat.TIFF.toString();

  ImageFormat format() {
    return OptionText.choice("--image-format " + format, format, EnumSet.allOf(ImageFormat.class));
  }
}
