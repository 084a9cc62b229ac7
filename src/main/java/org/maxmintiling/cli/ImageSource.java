package org.maxmintiling.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.write.ReadInput;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.Work;

/** Image files. Unlike an image in a window, a file has no current plane or channel. */
final class ImageSource extends FileSource {

  ImageSource(CompanionFiles files) {
    super(files);
  }

  @Override
  public boolean isInputName(Path file) {
    return ImageFiles.hasImageName(file);
  }

  @Override
  public boolean isOneInput(Path folder) {
    return false;
  }

  @Override
  public Set<Companion> companions() {
    return files.roles();
  }

  @Override
  public double readingShare() {
    return 0;
  }

  @Override
  public ReadInput read(List<FileUnit> inputs, Settings settings, Work work) {
    ReadInput read = read(inputs, settings.planes());
    if (settings.weighting() == Weighting.VALUES && read.image().get().isRgb()) {
      read.source()
          .remarks()
          .note("RGB pixels weigh their grey level, as Analyze > Measure reports it.");
    }
    return read;
  }

  @Override
  ReadInput readInto(GivenTiles tiles, List<FileUnit> inputs, Planes grouping, Work work) {
    return read(inputs, grouping);
  }

  private ReadInput read(List<FileUnit> inputs, Planes grouping) {
    Remarks remarks = new Remarks();
    List<Observation> images = new ArrayList<>();
    OpenedImage first = open(inputs.get(0));
    for (FileUnit input : inputs) {
      OpenedImage image =
          images.isEmpty() ? first : Messages.naming(input.name(), () -> openLike(first, input));
      String which = inputs.size() > 1 ? input.name() + ": " : "";
      image.notes().forEach(note -> remarks.note(which + note));
      image.warnings().forEach(warning -> remarks.warn(which + warning));
      images.add(files.observe(input, image, grouping, remarks));
    }
    if (inputs.size() > 1) {
      remarks.note(
          "This is the sum of "
              + inputs.size()
              + " images. Any background, noise or exposure is taken as that of each.");
    }
    Source source =
        Source.of(first.name(), images.size() == 1 ? images.get(0) : Observation.sum(images));
    source.remarks().addAll(remarks);
    return new ReadInput(source, first, inputs.size() > 1);
  }

  private OpenedImage open(FileUnit input) {
    return ImageFiles.open(input, companionFiles(input));
  }

  private OpenedImage openLike(OpenedImage first, FileUnit input) {
    OpenedImage image = open(input);
    first.requireSameGrid(image);
    return image;
  }
}
