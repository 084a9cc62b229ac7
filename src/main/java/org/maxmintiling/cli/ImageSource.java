package org.maxmintiling.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.maxmintiling.cli.batch.InputKind;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.io.read.ImageFiles;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.write.SummaryFile;
import org.maxmintiling.io.write.TiledInput;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.Progress;

/** Image files. Unlike an image in a window, a file has no current plane or channel. */
final class ImageSource implements InputKind {

  private final CompanionFiles companions;

  ImageSource(CompanionFiles companions) {
    this.companions = companions;
  }

  @Override
  public boolean isInputName(Path file) {
    return ImageFiles.hasImageName(file);
  }

  @Override
  public Set<Companion> companions() {
    return companions.roles();
  }

  @Override
  public List<FileUnit> companionFiles(FileUnit input) {
    return companions.filesOf(input);
  }

  @Override
  public List<FileUnit> companionsByName(FileUnit input) {
    return companions.filesByName(input);
  }

  @Override
  public void describe(FileUnit input, SummaryFile summary) {
    companions.describe(input, summary);
  }

  @Override
  public TiledInput tile(FileUnit input, Settings settings, Progress progress) {
    OpenedImage opened = ImageFiles.open(input, companionFiles(input));
    Remarks remarks = new Remarks();
    Observation pixels = companions.observe(input, opened, settings.planes(), remarks);
    Source source = ImageSources.stored(opened.image(), pixels);
    source.remarks().addAll(remarks);
    return TiledInput.ofImage(ImageTiling.of(opened.image(), source, settings, progress), opened);
  }
}
