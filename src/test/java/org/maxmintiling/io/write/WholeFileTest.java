package org.maxmintiling.io.write;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {

  @Test
  void keepsTheEarlierFileAndNoDraftWhenTheDiskFills(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "earlier");
    assertRefused(
        () ->
            WholeFile.write(
                file,
                out -> {
                  out.write(new byte[1 << 20]);
                  throw new IOException("No space left on device");
                }),
        "Cannot write a.csv: No space left on device.");
    assertEquals("earlier", Files.readString(file));
    assertArrayEquals(new String[] {"a.csv"}, folder.toFile().list());
  }
}
