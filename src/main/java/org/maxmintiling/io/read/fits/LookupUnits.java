package org.maxmintiling.io.read.fits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.world.FitsCards;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;

/**
 * The extensions, as stored, without which an image is incomplete: Hubble's tables of distortions,
 * the coordinates of a -TAB axis, good times, and tables with a row for each plane of a cube.
 */
final class LookupUnits {
  private static final List<String> DISTORTIONS = Arrays.asList("WCSDVARR", "D2IMARR");

  /** Names under which X-ray, gamma-ray and optical cubes list their planes. */
  private static final String OF_PLANES = "(?i)EBOUNDS|ENERGIES|.*BANDS|WAVE(LENGTH)?";

  private static final int LARGEST_LIST = 1 << 26;

  /** The units that the header refers to. */
  final List<byte[]> referredTo = new ArrayList<>();

  /** The units that describe the third axis. */
  final List<byte[]> ofPlanes = new ArrayList<>();

  /** The third axis as such a unit lists it, or null. */
  Axis listed;

  /** Walks the file again for an image with these axes, if its tables and vectors may serve it. */
  LookupUnits(Header image, long[] axes, InputFile file, Set<Long> listLengths) throws IOException {
    Set<String> names = new HashSet<>();
    for (String card : image.cards()) {
      String key = FitsCards.keyOf(card);
      if (asksForDistortions(key)) {
        names.addAll(DISTORTIONS);
      } else if (key.matches("PS\\d+_0[A-Z]?") && image.has(key)) {
        names.add(image.text(key));
      } else if (key.matches("DSREF\\d+") && image.text(key).startsWith(":GTI")) {
        names.add("GTI");
      }
    }
    long planes = axes.length > 2 ? axes[2] : 0;
    if (names.isEmpty() && (planes < 1 || !listLengths.contains(planes))) {
      return;
    }
    try (UnitWalk walk = new UnitWalk(file)) {
      while (walk.next()) {
        Header header = walk.header();
        boolean ofEach =
            planes > 0 && rows(header) == planes && (planes > 2 || walk.name().matches(OF_PLANES));
        if (header.has("XTENSION") && (names.contains(walk.name()) || ofEach)) {
          byte[] data = Bytes.take(walk.data(), (long) header.dataBytes());
          boolean needed = names.contains(walk.name());
          Collections.addAll(
              needed ? referredTo : ofPlanes,
              header.stored(),
              data,
              new byte[FitsCards.padding(data.length)]);
          if (ofEach
              && planes > 1
              && listed == null
              && header.text("XTENSION").equals("BINTABLE")
              && walk.name().matches(OF_PLANES)) {
            listed = FitsAxes.listedIn(header, data);
          }
        }
      }
    } catch (TilingException e) {
      // Damage behind a whole image costs only the tables, unless its coordinates need them.
      if (e instanceof Memory.Shortage
          || (referredTo.isEmpty() && names.stream().anyMatch(name -> !name.equals("GTI")))) {
        throw e;
      }
    }
  }

  /** Returns the rows of a small table or the length of a vector, or else 0. */
  static long rows(Header header) {
    if (header.dataBytes() > LARGEST_LIST || header.text("ZIMAGE").equals("T")) {
      return 0;
    }
    boolean vector = header.text("XTENSION").equals("IMAGE") && header.integer("NAXIS") == 1;
    return vector || header.has("TFIELDS") ? header.integer(vector ? "NAXIS1" : "NAXIS2", 0) : 0;
  }

  /** Returns whether an image with this name is a table of distortions. */
  static boolean isDistortion(String name) {
    return DISTORTIONS.contains(name);
  }

  static boolean asksForDistortions(String key) {
    return key.matches("(C[PQ]DIS|D2IMDIS)\\d[A-Z]?|AXISCORR");
  }
}
