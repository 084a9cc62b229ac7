package org.maxmintiling.io.regions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.maxmintiling.work.TilingException;

/** Makes figures of a shape's name and numbers, in the order that DS9 and CIAO write them. */
final class Figures {

  private final String place;
  private final String name;
  private final CoordinateSystem system;
  private final List<Amount> numbers;

  private Figures(String place, String name, CoordinateSystem system, List<Amount> numbers) {
    this.place = place;
    this.name = name;
    this.system = system;
    this.numbers = numbers;
  }

  /**
   * Returns a shape's figure, or one for each ring if it has several sizes.
   *
   * @param place where it is written, such as "line 3"
   * @param name in lower case, and perhaps shortened as CIAO allows
   */
  static List<Figure> of(String place, String name, CoordinateSystem system, List<Amount> numbers) {
    return new Figures(place, name, system, numbers).figures();
  }

  /** Returns whether a name is that of a point or a label, which encloses nothing. */
  static boolean isMark(String name) {
    return shortens(name, "poi", "point") || name.matches("text|ruler|compass");
  }

  private static boolean shortens(String name, String least, String whole) {
    return name.startsWith(least) && whole.startsWith(name);
  }

  private List<Figure> figures() {
    int count = numbers.size();
    if (name.equals("field")) {
      require(count == 0, "no numbers");
      return Collections.singletonList(placer -> Area.EVERYWHERE);
    } else if (shortens(name, "cir", "circle")) {
      require(count == 3, "x, y and a radius");
      return rings(1, sizes -> Area.circle(sizes[0]));
    } else if (name.equals("annulus")) {
      require(count >= 4, "x, y and two or more radii");
      return rings(1, sizes -> Area.circle(sizes[0]));
    } else if (shortens(name, "ell", "ellipse")) {
      require(count >= 4, "x, y, two radii and an angle");
      return rings(2, sizes -> Area.ellipse(sizes[0], sizes[1]));
    } else if (name.equals("box") || name.equals("rotbox")) {
      require(count >= 4, "x, y, a width, a height and an angle");
      return rings(2, sizes -> Area.box(sizes[0], sizes[1]));
    } else if (shortens(name, "rect", "rectangle")) {
      require(count == 4, "the x and y of two corners");
      return Collections.singletonList(placer -> placer.rectangle(system, numbers));
    } else if (shortens(name, "poly", "polygon")) {
      require(count >= 6 && count % 2 == 0, "the x and y of three or more corners");
      return Collections.singletonList(placer -> placer.polygon(system, numbers));
    }
    throw unsupported(name, place);
  }

  static TilingException unsupported(String name, String place) {
    return new TilingException(
        "The shape '"
            + name
            + "' of "
            + place
            + " is not supported. Use a circle, ellipse, box, polygon or annulus.");
  }

  private void require(boolean fits, String expected) {
    if (!fits) {
      throw refusal("takes " + expected + ", but has " + numbers.size() + " numbers");
    }
  }

  private TilingException refusal(String fault) {
    return new TilingException("The " + name + " of " + place + " " + fault + ". Correct it.");
  }

  /** The centre is followed by the sizes of one or more outlines, and then perhaps by an angle. */
  private List<Figure> rings(int sizesEach, Function<double[], Area> outline) {
    int outlines = (numbers.size() - 2) / sizesEach;
    int end = 2 + outlines * sizesEach;
    double angle = end < numbers.size() ? numbers.get(end).value : 0;
    for (int i = 2; i < end; i++) {
      Amount size = numbers.get(i);
      Amount inner = numbers.get(i < 2 + sizesEach ? i : i - sizesEach);
      if (size.value < 0) {
        throw refusal("has a negative size");
      }
      if (size.unit == inner.unit && size.value < inner.value) {
        throw refusal("must have its sizes from the inside out");
      }
    }
    List<Figure> rings = new ArrayList<>();
    for (int i = Math.min(1, outlines - 1); i < outlines; i++) {
      int first = 2 + i * sizesEach;
      Figure outer = centred(numbers.subList(first, first + sizesEach), angle, outline);
      Figure inner = centred(numbers.subList(first - sizesEach, first), angle, outline);
      rings.add(i == 0 ? outer : placer -> outer.on(placer).without(inner.on(placer)));
    }
    return rings;
  }

  private Figure centred(List<Amount> sizes, double angle, Function<double[], Area> outline) {
    return placer -> placer.centred(system, numbers.get(0), numbers.get(1), sizes, angle, outline);
  }
}
