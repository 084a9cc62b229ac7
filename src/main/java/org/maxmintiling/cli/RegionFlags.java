package org.maxmintiling.cli;

import picocli.CommandLine.Option;

/** The flags that stand in for Fiji's selection. */
final class RegionFlags {

  @Option(
      names = "--roi",
      paramLabel = "FILE",
      description = "Use only the pixels in this ImageJ ROI (.roi), or in any ROI of a .zip.")
  String roi;

  @Option(
      names = "--mask",
      paramLabel = "IMAGE",
      description = "Use only the pixels at which this image, of the same size, is not 0 or NaN.")
  String mask;
}
