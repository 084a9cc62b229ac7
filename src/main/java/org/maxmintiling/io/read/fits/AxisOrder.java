package org.maxmintiling.io.read.fits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.io.world.FitsCards;
import org.maxmintiling.run.Remarks;

/**
 * The order in which an image's axes are read: first the two that CTYPE does not call spectral,
 * time or Stokes, and then the others. So a cube whose first axis is the wavelength has planes of
 * sky.
 */
final class AxisOrder {
  private static final Pattern OF_TWO = Pattern.compile("(PC|CD|[LD]TM)(\\d)_(\\d)([A-Z]?)");
  private static final Pattern OF_ONE =
      Pattern.compile(
          "(C(?:TYPE|UNIT|RVAL|DELT|RPIX|ROTA|NAME|RDER|SYER)|[LD]TV|PV|PS|WAT)(\\d)(_\\d+[A-Z]?|[A-Z]?)");

  private final long[] stored;

  /** The stored axis at each place of the new order. */
  private final List<Integer> order = new ArrayList<>();

  /** The step in the sorted array for one along each stored axis. */
  private final long[] strides;

  /** Takes the lengths of the stored axes, and the header that says what they are. */
  AxisOrder(long[] axes, Header header) {
    stored = Arrays.copyOf(axes, Math.max(2, axes.length));
    stored[1] = axes.length > 1 ? axes[1] : 1;
    IntStream.range(0, stored.length).forEach(order::add);
    List<Integer> spatial =
        order.stream()
            .filter(axis -> !FitsAxes.isOffTheSky(header.text("CTYPE" + (axis + 1))))
            .filter(axis -> axis < 2 || stored[axis] > 1)
            .limit(2)
            .collect(Collectors.toList());
    if (spatial.size() == 2) {
      order.removeAll(spatial);
      order.addAll(0, spatial);
    }
    strides = new long[stored.length];
    long stride = 1;
    for (int axis : order) {
      strides[axis] = stride;
      stride *= stored[axis];
    }
  }

  /** Returns the lengths in the new order, of which there are at least two. */
  long[] lengths() {
    return order.stream().mapToLong(axis -> stored[axis]).toArray();
  }

  /** Returns where a sample of the stored array lies in the sorted one. */
  long sortedIndex(long index) {
    long sorted = 0;
    long rest = index;
    for (int axis = 0; axis < stored.length; axis++) {
      sorted += rest % stored[axis] * strides[axis];
      rest /= stored[axis];
    }
    return sorted;
  }

  /** Returns the distance in the sorted array between neighbours of a stored row. */
  long sortedStride() {
    return strides[0];
  }

  /** Returns the header with its coordinate keywords numbered in the new order, and says so. */
  Header renumber(Header header, Remarks remarks) {
    if (order.get(0) == 0 && order.get(1) == 1) {
      return header;
    }
    remarks.note(
        "By their CTYPE, the FITS axes "
            + (order.get(0) + 1)
            + " and "
            + (order.get(1) + 1)
            + " were taken as X and Y. Results have them first.");
    List<String> cards = new ArrayList<>();
    for (String card : header.cards()) {
      String key = FitsCards.keyOf(card);
      Matcher pair = OF_TWO.matcher(key);
      Matcher single = OF_ONE.matcher(key);
      if (pair.matches()) {
        key = pair.group(1) + moved(pair.group(2)) + "_" + moved(pair.group(3)) + pair.group(4);
      } else if (single.matches()) {
        key = single.group(1) + moved(single.group(2)) + single.group(3);
      }
      cards.add(FitsCards.renamed(key, card));
    }
    return Header.of(cards);
  }

  private int moved(String number) {
    int place = order.indexOf(Integer.parseInt(number) - 1);
    return place < 0 ? Integer.parseInt(number) : place + 1;
  }
}
