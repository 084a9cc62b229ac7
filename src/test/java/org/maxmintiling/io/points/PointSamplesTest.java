package org.maxmintiling.io.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PointSamplesTest {

  @Test
  void theShippedSamplesAreWhatTheGeneratorMakes(@TempDir Path folder) throws IOException {
    PointSamples.main(new String[] {folder.toString()});
    for (String name : List.of(PointSamples.TRANSCRIPTS, PointSamples.EVENTS)) {
      assertEquals(-1, Files.mismatch(folder.resolve(name), Path.of("samples", name)), name);
    }
  }
}
