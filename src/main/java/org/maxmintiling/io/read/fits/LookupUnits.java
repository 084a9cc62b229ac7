package org.maxmintiling.io.read.fits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.world.FitsCards;

/**
 * The extensions without which an image's world coordinates are incomplete: Hubble's tables of
 * distortions, and the tables of coordinates of a -TAB axis.
 */
final class LookupUnits {

  private static final List<String> DISTORTIONS = Arrays.asList("WCSDVARR", "D2IMARR");

  private LookupUnits() {}

  /** Returns whether an image with this name is a table of distortions. */
  static boolean isDistortion(String name) {
    return DISTORTIONS.contains(name);
  }

  static boolean asksForDistortions(String key) {
    return key.matches("(C[PQ]DIS|D2IMDIS)\\d[A-Z]?|AXISCORR");
  }

  /** Returns, as stored, the units of a file that a header refers to. */
  static List<byte[]> of(Header image, InputFile file) throws IOException {
    Set<String> names = new HashSet<>();
    for (String card : image.cards()) {
      String key = FitsCards.keyOf(card);
      if (asksForDistortions(key)) {
        names.addAll(DISTORTIONS);
      } else if (key.matches("PS\\d+_0[A-Z]?") && image.has(key)) {
        names.add(image.text(key));
      }
    }
    List<byte[]> units = new ArrayList<>();
    if (!names.isEmpty()) {
      try (UnitWalk walk = new UnitWalk(file)) {
        while (walk.next()) {
          if (names.contains(walk.name()) && walk.header().has("XTENSION")) {
            long length = (long) walk.header().dataBytes();
            units.add(walk.header().stored());
            units.add(Bytes.take(walk.data(), length));
            units.add(new byte[FitsCards.padding(length)]);
          }
        }
      }
    }
    return units;
  }
}
