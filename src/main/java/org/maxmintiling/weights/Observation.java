package org.maxmintiling.weights;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;

/**
 * An image with all that is known of its pixels: its axes, its selection, its {@link Companion}
 * images and its camera. Immutable; fields are set only on a new copy.
 *
 * <p>A companion has the image's width and height, and its planes are matched to the image's by
 * axis, as {@link PlaneMatch} says.
 */
public final class Observation {

  private final PlaneStack image;
  private final long left;
  private final long top;
  private final Map<Companion, Matched> companions = new EnumMap<>(Companion.class);

  /** Further images of the same scene, which are added to this one. */
  private final List<Observation> addends = new ArrayList<>();

  private Selection selection;
  private boolean points;

  /** 0 if any flag masks. */
  private long flagBits;

  // Each of these may be null.
  private Matched planeMask;
  private Camera camera;
  private PlaneStack valueScatter;

  private Observation(PlaneStack image, long left, long top) {
    this.image = image;
    this.left = left;
    this.top = top;
    selection = Selection.of(image.shape().box());
  }

  /** Returns all of an image, with no companion. */
  public static Observation of(PlaneStack image) {
    return of(image, 0, 0);
  }

  /** Returns an image whose first pixel its user knows, and messages name, as (left, top). */
  public static Observation of(PlaneStack image, long left, long top) {
    return new Observation(image, left, top);
  }

  /**
   * Returns points that were summed in cells, with a channel for each band.
   *
   * @param valueScatter what {@link NetPlanes#valueScatter} gives, or null if they have no values
   */
  public static Observation ofPoints(PlaneStack cells, PlaneStack valueScatter) {
    return of(cells)
        .changed(
            copy -> {
              copy.points = true;
              copy.valueScatter = valueScatter;
            });
  }

  /**
   * Returns the sum of images of one scene, in the pixels that all their selections hold. Each is
   * masked, and has its background taken off and its noise worked out, before it is added. The
   * objects and the reference are the first one's. What is later given to the sum goes to each.
   *
   * @throws TilingException if they differ in size, in calibration or in the kinds of companions
   */
  public static Observation sum(List<Observation> images) {
    List<Observation> all = new ArrayList<>();
    images.forEach(image -> all.addAll(image.terms()));
    Observation first = all.get(0);
    Selection shared = first.selection;
    for (int i = 1; i < all.size(); i++) {
      Addends.requireAlike(first, all.get(i), i + 1);
      shared = shared.and(all.get(i).selection);
    }
    Observation sum = first.copy(first.image);
    sum.addends.addAll(all.subList(1, all.size()));
    return sum.with(shared);
  }

  /** Returns the same with another selection, which lies inside the image. */
  public Observation with(Selection pixels) {
    return changed(copy -> copy.selection = pixels);
  }

  /** Returns the same with another axis along one dimension. */
  public Observation with(Dimension dimension, Axis axis) {
    Observation copy = copy(image.with(dimension, axis));
    addends.forEach(addend -> copy.addends.add(addend.with(dimension, axis)));
    return copy;
  }

  /** Adds a companion, or refuses one that does not fit the image or the others. */
  public Observation with(Companion role, PlaneStack stack) {
    String name = "The image given as " + role.mention();
    if (role != Companion.REFERENCE) {
      requireSize(stack, name);
    }
    // The planes of objects go with tilings, and those of a reference with its own decay.
    boolean byPlane = role != Companion.OBJECTS && role != Companion.REFERENCE;
    Matched matched =
        new Matched(stack, byPlane ? PlaneMatch.of(shape(), stack.shape(), name) : null);
    return changed(copy -> copy.companions.put(role, matched));
  }

  /**
   * Narrows the selection to where a mask is neither 0 nor NaN. A mask of several planes is matched
   * as a companion is, and masks each plane on its own until another mask is given.
   */
  public Observation withMask(PlaneStack mask) {
    requireSize(mask, "The mask");
    Matched matched = new Matched(mask, PlaneMatch.of(shape(), mask.shape(), "The mask"));
    return with(selection.and(Selection.ofAnyPlane(mask)))
        .changed(copy -> copy.planeMask = mask.shape().planes() == 1 ? null : matched);
  }

  /** Lets {@link Companion#FLAGS} mask only where one of these bits is set; 0 stands for any. */
  public Observation withFlagBits(long bits) {
    return changed(copy -> copy.flagBits = bits);
  }

  /**
   * Takes the noise to be a camera's.
   *
   * @param gain electrons a count
   * @param readNoise electrons
   */
  public Observation withCamera(double gain, double readNoise) {
    Camera given = new Camera(gain, readNoise);
    return changed(copy -> copy.camera = given);
  }

  /** Returns the dimensions and axes of the image. */
  public StackShape shape() {
    return image.shape();
  }

  /** Returns the pixels to work on. */
  public Selection selection() {
    return selection;
  }

  /** Returns whether these are points in cells, whose bands are their channels already. */
  public boolean isPoints() {
    return points;
  }

  /** Returns which companions there are. */
  public Set<Companion> companions() {
    return Collections.unmodifiableSet(companions.keySet());
  }

  /** Returns a companion as it was given. */
  public Optional<PlaneStack> stack(Companion role) {
    return Optional.ofNullable(companions.get(role)).map(matched -> matched.stack);
  }

  /** Returns whether a companion that is there has one plane for all of the image's. */
  public boolean hasOnePlane(Companion role) {
    return companions.get(role).stack.shape().planes() == 1;
  }

  /** Returns the image that gives the noise, if one does. */
  public Optional<Companion> noise() {
    return Companion.noiseAmong(companions.keySet());
  }

  /** Returns whether the noise is known, from an image or from a camera. */
  public boolean hasNoise() {
    return camera != null || noise().isPresent();
  }

  /** Returns the label image of the objects, if there is one. */
  public Optional<PlaneStack> objects() {
    return stack(Companion.OBJECTS);
  }

  /** Names the pixels of the selection's box, in one plane or, for an index of 0, in none. */
  public Filters.Place place(int index) {
    String slice = index > 0 && shape().planes() > 1 ? " of slice " + index : "";
    return Filters.Place.from(left + selection.bounds().x0, top + selection.bounds().y0, slice);
  }

  PlaneStack image() {
    return image;
  }

  /** Returns the images that are added up, starting with this one; mostly that is all. */
  List<Observation> terms() {
    List<Observation> terms = new ArrayList<>(addends);
    terms.add(0, this);
    return terms;
  }

  long flagBits() {
    return flagBits;
  }

  Optional<Camera> camera() {
    return Optional.ofNullable(camera);
  }

  /** Returns the stack index of a companion's plane that goes with one of the image's. */
  int indexIn(Companion role, int index) {
    return companions.get(role).match.indexFor(index);
  }

  /** Returns the selection's box in the plane of a companion that goes with one of the image's. */
  Optional<Weights> companion(Companion role, int index) {
    return boxOf(companions.get(role), index);
  }

  /** Returns the same of a mask that has several planes. */
  Optional<Weights> planeMask(int index) {
    return boxOf(planeMask, index);
  }

  Optional<Weights> valueScatter(int index) {
    return Optional.ofNullable(valueScatter)
        .map(stack -> Filters.crop(stack.plane(index), selection.bounds()));
  }

  private Optional<Weights> boxOf(Matched given, int index) {
    return Optional.ofNullable(given)
        .map(it -> Filters.crop(it.stack.plane(it.match.indexFor(index)), selection.bounds()));
  }

  private void requireSize(PlaneStack stack, String name) {
    if (!stack.shape().box().equals(shape().box())) {
      throw new TilingException(
          name
              + " is "
              + stack.shape().box().size()
              + " pixels, but the image is "
              + shape().box().size()
              + ". Give one of the same size.");
    }
  }

  private Observation changed(Consumer<Observation> change) {
    Observation copy = copy(image);
    change.accept(copy);
    Optional<Companion> noise = copy.noise();
    if (noise.isPresent() && copy.camera != null) {
      throw Companion.twoNoises(noise.get().mention(), Key.GAIN.mention());
    }
    addends.forEach(addend -> copy.addends.add(addend.changed(change)));
    return copy;
  }

  /** Copies all but the addends. */
  private Observation copy(PlaneStack planes) {
    Observation copy = new Observation(planes, left, top);
    copy.companions.putAll(companions);
    copy.selection = selection;
    copy.points = points;
    copy.flagBits = flagBits;
    copy.planeMask = planeMask;
    copy.camera = camera;
    copy.valueScatter = valueScatter;
    return copy;
  }

  /** Another image, and which of its planes goes with each of this one's, if that is asked. */
  private static final class Matched {
    final PlaneStack stack;
    final PlaneMatch match;

    Matched(PlaneStack stack, PlaneMatch match) {
      this.stack = stack;
      this.match = match;
    }
  }
}
