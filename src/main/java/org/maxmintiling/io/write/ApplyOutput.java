package org.maxmintiling.io.write;

import java.nio.file.Path;

/** What {@code apply} writes. Each knows its file's name, and how to write it. */
public enum ApplyOutput implements OutputKind {
  MEASUREMENTS(".measurements.csv") {
    @Override
    public Draft draft(Path file, MeasuredInput input, ImageFormat format) {
      return WholeFile.draft(file, out -> Csv.write(input.table(), out));
    }
  },
  BINNED(".binned") {
    @Override
    public Draft draft(Path file, MeasuredInput input, ImageFormat format) {
      return input.draftImage(file, input.binned(), format);
    }
  },
  NOISE(".noise") {
    @Override
    public Draft draft(Path file, MeasuredInput input, ImageFormat format) {
      return input.draftImage(file, input.binnedNoise(), format);
    }
  };

  private final String suffix;

  ApplyOutput(String suffix) {
    this.suffix = suffix;
  }

  /** Prepares the output, and adds any warning about it to the input's remarks. */
  public abstract Draft draft(Path file, MeasuredInput input, ImageFormat format);

  @Override
  public String suffix(ImageFormat format) {
    return this == MEASUREMENTS ? suffix : suffix + format.ending;
  }
}
