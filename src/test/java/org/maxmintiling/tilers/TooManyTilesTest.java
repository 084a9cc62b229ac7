package org.maxmintiling.tilers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.maxmintiling.MaxMinTiling;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Memory;

/** A tiler whose tiles cannot fit in the heap says so, with their size, and does not run out. */
class TooManyTilesTest {

  private static final List<Algorithm> TILERS =
      List.of(Algorithm.COMPACT, Algorithm.SLICE_DICE, Algorithm.SHARP);

  @Test
  void isRefusedByEachTiler() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(java, "-Xmx64m", "-cp", classes, InSmallHeap.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertEquals(0, process.waitFor());
    assertEquals(TILERS.size(), lines.size(), lines::toString);
    for (String line : lines) {
      assertTrue(line.matches("A result of about [\\d,]+ tiles or more needs \\d+ MB.*"), line);
    }
  }

  /** Asks each tiler for two million tiles, and prints its refusal. */
  static final class InSmallHeap {
    private InSmallHeap() {}

    public static void main(String[] args) {
      byte[] ones = new byte[2000 * 2000];
      Arrays.fill(ones, (byte) 1);
      for (Algorithm tiler : TILERS) {
        Settings settings = Settings.ofMinWeight(2).withAlgorithm(tiler).withEffort(Effort.FAST);
        try {
          MaxMinTiling.tile(ArrayImgs.unsignedBytes(ones, 2000, 2000), settings.withThreads(2));
        } catch (Memory.Shortage e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
