package org.maxmintiling.quantity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.weights.Weights;

/**
 * All that a quantity needs of each pixel, in planes that can be added up over any bin: the net
 * weight, the net sum of each feature, the covariances of those, and the variance of the weight.
 * All planes are masked at the same pixels, and if one is sparse, all are.
 */
public final class PixelSums {

  private final int terms;
  private final List<Weights> planes;
  private final List<NetPlane> floorPlanes;
  private final Noise noise;

  /** Takes the planes in the order of {@link Totals#place}. One may stand in several places. */
  PixelSums(int features, List<Weights> planes, List<NetPlane> floorPlanes, Noise noise) {
    terms = features + 1;
    this.planes = planes;
    this.floorPlanes = floorPlanes;
    this.noise = noise;
  }

  /** Lays the sums of a volume's slices one below the other, as {@link Slices} does. */
  public static PixelSums stack(List<PixelSums> slices) {
    PixelSums first = slices.get(0);
    List<Weights> planes = new ArrayList<>();
    for (int i = 0; i < first.planes.size(); i++) {
      int place = i;
      int same = first.planes.indexOf(first.planes.get(i));
      planes.add(
          same < i
              ? planes.get(same)
              : Slices.stack(
                  slices.stream()
                      .map(slice -> slice.planes.get(place))
                      .collect(Collectors.toList())));
    }
    return new PixelSums(first.features(), planes, Collections.emptyList(), first.noise);
  }

  /** Returns the totals of all pixels of a view, such as one object's, of the planes. */
  public Totals totals(UnaryOperator<Weights> view) {
    IdentityHashMap<Weights, PlaneTotal> known = new IdentityHashMap<>();
    planes.forEach(plane -> known.computeIfAbsent(plane, key -> new PlaneTotal(view.apply(key))));
    return totals(
        planes.stream().mapToDouble(plane -> known.get(plane).sum()).toArray(),
        known.get(weight()).pixels());
  }

  /** Returns the planes to add up. */
  public List<Weights> planes() {
    return Collections.unmodifiableList(planes);
  }

  /** Returns what the floor is tested on: the weight, or each band if each must reach it. */
  public List<NetPlane> floorPlanes() {
    return floorPlanes;
  }

  /** Returns the totals of some pixels, from the sum of each of the {@link #planes}. */
  public Totals totals(double[] sums, long pixels) {
    return new Totals(terms, sums, pixels);
  }

  /** Returns each pixel's net weight. */
  public Weights weight() {
    return planes.get(0);
  }

  int features() {
    return terms - 1;
  }

  Weights sum(int feature) {
    return planes.get(feature + 1);
  }

  Weights covariance(int first, int second) {
    return planes.get(Totals.place(terms, first, second));
  }

  Weights lastPlane() {
    return planes.get(planes.size() - 1);
  }

  Noise noise() {
    return noise;
  }

  /** What the noise of a pixel's features goes with. */
  enum Noise {
    /** Its weight, as for plain counts. */
    WEIGHT,
    /** The last of its planes. */
    LAST_PLANE,
    /** Its own covariances. */
    COVARIANCES
  }
}
