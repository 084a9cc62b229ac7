package org.maxmintiling.io.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.maxmintiling.io.points.PointQuery;
import org.maxmintiling.io.points.TableRows;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.ImagePluses;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** Reads seeded mutants of the files in a folder. Prints two counts, and anything that is wrong. */
final class Mutator {
  private static final int[] EDGES = {0, 1, 2, 0x7f, 0x80, 0xff};
  private static final String SYMBOLS = "0123456789 ,;.-\t\n\"#'eE=";

  private Mutator() {}

  /** Takes the folder, the seed, and the number of mutants of each file. */
  public static void main(String[] arguments) throws IOException {
    List<Path> specimens;
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      specimens = files.sorted().toList();
    }
    Path mutant = Path.of(arguments[0] + ".mutant");
    Random random = new Random(Long.parseLong(arguments[1]));
    int read = 0;
    int refused = 0;
    for (Path specimen : specimens) {
      String name = specimen.getFileName().toString();
      byte[] original = Files.readAllBytes(specimen);
      read(name, specimen);
      for (int i = 0; i < Integer.parseInt(arguments[2]); i++) {
        Files.write(mutant, mutate(original, random));
        try {
          read(name, mutant);
          read++;
        } catch (TilingException e) {
          refused++;
          if (!e.getMessage().matches("[^\\n]{10,600}\\. [^\\n]+\\.")
              || e.getMessage().contains("Exception")) {
            System.out.println(name + " " + i + " is unclear: " + e.getMessage());
          }
        } catch (RuntimeException | Error e) {
          System.out.println(
              name + " " + i + ": " + e + Arrays.stream(e.getStackTrace()).limit(4).toList());
        }
      }
    }
    System.out.print(read + " read, " + refused + " refused");
  }

  private static void read(String name, Path path) {
    if (name.startsWith("points")) {
      PointQuery query = new PointQuery("x", "y", 1, false).weighedBy("w");
      TableRows.points(FileUnit.of(path), query, Work.unwatched());
    } else if (name.startsWith("tiles")) {
      TileTables.read(path);
    } else {
      OpenedImage opened = ImageFiles.open(FileUnit.of(path));
      opened.frame();
      ImagePluses.of(opened);
    }
  }

  private static byte[] mutate(byte[] original, Random random) {
    byte[] bytes = original.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      // FITS is mostly padding, which is of no interest.
      for (int tries = 0; tries < 20 && bytes[at] == ' '; tries++) {
        at = random.nextInt(bytes.length);
      }
      int end = Math.min(bytes.length, at + 1 + random.nextInt(4));
      switch (random.nextInt(12)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 ->
            bytes =
                Encoders.join(
                    Arrays.copyOf(bytes, at), Arrays.copyOfRange(bytes, end, bytes.length));
        case 2 -> Arrays.fill(bytes, Math.max(0, at - random.nextInt(9)), at, (byte) '9');
        case 3, 4 -> Arrays.fill(bytes, at, end, (byte) EDGES[random.nextInt(EDGES.length)]);
        case 5, 6, 7 -> bytes[at] = (byte) SYMBOLS.charAt(random.nextInt(SYMBOLS.length()));
        case 8, 9 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        default -> bytes[at] = (byte) random.nextInt(256);
      }
    }
    return bytes;
  }
}
