package org.maxmintiling.weights;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.maxmintiling.work.TilingException;

/**
 * An image with its selection and its {@link Companion} images. Immutable.
 *
 * <p>A companion has the image's width and height. It has one plane, which serves all, or a plane
 * for each of the image's planes, positions or channels.
 */
public final class Observation {

  private final PlaneStack image;
  private final Selection selection;
  private final Map<Companion, PlaneStack> companions;
  private final long left;
  private final long top;

  private Observation(
      PlaneStack image,
      Selection selection,
      Map<Companion, PlaneStack> companions,
      long left,
      long top) {
    this.image = image;
    this.selection = selection;
    this.companions = companions;
    this.left = left;
    this.top = top;
  }

  /** Returns all of an image, with no companion. */
  public static Observation of(PlaneStack image) {
    return of(image, 0, 0);
  }

  /** Returns an image whose first pixel its user knows, and messages name, as (left, top). */
  public static Observation of(PlaneStack image, long left, long top) {
    return new Observation(
        image, Selection.of(image.shape().box()), new EnumMap<>(Companion.class), left, top);
  }

  /** Returns the same with another selection, which lies inside the image. */
  public Observation with(Selection pixels) {
    return new Observation(image, pixels, companions, left, top);
  }

  /** Adds a companion, or refuses one that does not fit the image or the others. */
  public Observation with(Companion role, PlaneStack stack) {
    StackShape own = stack.shape();
    if (!own.box().equals(shape().box())) {
      throw new TilingException(
          "The image given as "
              + role.mention()
              + " is "
              + own.box().size()
              + " pixels, but the image is "
              + shape().box().size()
              + ". Give one of the same size.");
    }
    if (role != Companion.OBJECTS && planeOf(own, 1) == 0) {
      throw new TilingException(
          "The image given as "
              + role.mention()
              + " has "
              + own.planes()
              + " planes, but the image has "
              + shape().planes()
              + ". Give it 1 plane"
              + (shape().planes() > 1 ? ", or one for each of the image's." : "."));
    }
    Map<Companion, PlaneStack> more = new EnumMap<>(companions);
    more.put(role, stack);
    Companion.noiseAmong(more.keySet());
    return new Observation(image, selection, more, left, top);
  }

  /** Returns the dimensions of the image. */
  public StackShape shape() {
    return image.shape();
  }

  /** Returns the pixels to work on. */
  public Selection selection() {
    return selection;
  }

  /** Returns which companions there are. */
  public Set<Companion> companions() {
    return Collections.unmodifiableSet(companions.keySet());
  }

  /** Returns whether a companion that is there has one plane for all of the image's. */
  public boolean hasOnePlane(Companion role) {
    return companions.get(role).shape().planes() == 1;
  }

  /** Returns the way in which the noise is given, if it is. */
  public Optional<Companion> noise() {
    return Companion.noiseAmong(companions.keySet());
  }

  /** Returns the label image of the objects, if there is one. */
  public Optional<PlaneStack> objects() {
    return Optional.ofNullable(companions.get(Companion.OBJECTS));
  }

  /** Names the pixels of the selection's box, in one plane or, for an index of 0, in none. */
  public Filters.Place place(int index) {
    String slice = index > 0 && shape().planes() > 1 ? " of slice " + index : "";
    return Filters.Place.from(left + selection.bounds().x0, top + selection.bounds().y0, slice);
  }

  PlaneStack image() {
    return image;
  }

  /** Returns the stack index of a companion's plane that goes with one of the image's. */
  int indexIn(Companion role, int index) {
    return planeOf(companions.get(role).shape(), index);
  }

  /** Returns the whole plane of a companion that goes with one of the image's. */
  Weights companion(Companion role, int index) {
    return companions.get(role).plane(indexIn(role, index));
  }

  private int planeOf(StackShape companion, int index) {
    StackShape shape = shape();
    if (companion.planes() == 1) {
      return 1;
    }
    if (companion.planes() == shape.planes()) {
      return index;
    }
    if (companion.channels == 1 && companion.planes() == shape.positions()) {
      return shape.position(index) + 1;
    }
    return companion.planes() == shape.channels ? shape.channel(index) + 1 : 0;
  }
}
