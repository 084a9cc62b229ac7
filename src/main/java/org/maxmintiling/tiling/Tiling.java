package org.maxmintiling.tiling;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Rectangles that cover an image once and each reach a floor, with the figures to judge them by.
 * Immutable, and independent of the image. Methods that are added have defaults.
 */
public interface Tiling {

  /** Returns the tiles, ordered by top, then left, as a read-only list. */
  List<Tile> tiles();

  /** Returns the settings that were asked for. */
  Settings settings();

  /** Returns W: the one given, or the one found for a number of tiles; 0 under an S/N floor. */
  double minWeight();

  /** Returns the S/N that every tile reaches, given or found, if that is the floor. */
  default OptionalDouble snr() {
    return OptionalDouble.empty();
  }

  /**
   * Returns the weight that every tile reaches. It is {@link #minWeight}, except for the two
   * relaxed tilers.
   */
  double floor();

  /** Returns a count that no partition into bins that reach the floor, of any shape, passes. */
  long upperBound();

  /** Returns the sum of the tiles' weights. */
  double totalWeight();

  /** Returns the weight of the lightest tile. */
  double lightestWeight();

  /** Returns the median of the tiles' aspects; of an even number, the mean of the middle two. */
  double medianAspect();

  /** Returns the largest of the tiles' aspects. */
  double worstAspect();

  /** Returns the number of tiles lighter than W. It is 0, except for the two relaxed tilers. */
  int tilesUnderMinWeight();

  /**
   * Returns the number of tiles over an aspect limit: those that stretch over faint ground, and
   * those for which no tiling within it was found.
   */
  int tilesOverMaxAspect();

  /** Returns a sentence that says what is proven about this tiling. */
  String guarantee();

  /** Returns where the result may mislead, or falls short of what was asked. Show these. */
  default List<String> warnings() {
    return Collections.emptyList();
  }
}
