package org.maxmintiling.measure;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Work;

/**
 * Every plane of an image summed in a set of tiles. Values count as they are, negative ones too,
 * less any background image.
 */
public final class Measurements {

  private static final double BYTES_PER_SUM = 16;

  final String title;
  final StackShape shape;
  final Grouping grouping;

  /** Null for a group of positions that has no tiles. */
  final Bins[] binsByGroup;

  /** By stack index less 1; null for a plane that has no tiles. */
  private final MeasuredPlane[] planes;

  private final Set<Companion> companions;

  private Measurements(String title, Observation image, TileSet tiles) {
    this.title = title;
    shape = image.shape();
    companions = image.companions();
    grouping = tiles.grouping(shape);
    binsByGroup = tiles.byGroup(shape);
    planes = new MeasuredPlane[shape.planes()];
  }

  /**
   * Measures an image, a plane at a time, without changing it. Pixels outside its selection, or
   * outside the one that the tiles were made in, are not measured.
   *
   * @throws TilingException if the tiles do not fit the image
   * @throws java.util.concurrent.CancellationException if it is cancelled or interrupted
   */
  public static Measurements of(String title, Observation image, TileSet tiles, Work work) {
    NetPlanes values =
        NetPlanes.asTheyAre(image.with(tiles.area(image.shape(), image.selection())));
    Measurements result = new Measurements(title, image, tiles);
    double sums = (double) result.size() * (1 + image.companions().size());
    Memory.require(
        BYTES_PER_SUM * sums, "Keeping " + result.size() + " measurements", "Use fewer tiles");
    double count = result.planes.length;
    for (int index = 1; index <= count; index++) {
      Bins bins = result.bins(index);
      if (bins != null) {
        Work share = work.part((index - 1) / count, index / count);
        result.planes[index - 1] = new MeasuredPlane(index, bins, values.plane(index), share);
      }
    }
    work.report(1);
    return result;
  }

  /** Returns the dimensions of the image that was measured. */
  public StackShape shape() {
    return shape;
  }

  /** Returns the number of sums: one for each tile in each plane that it serves. */
  public long size() {
    return IntStream.rangeClosed(1, planes.length)
        .mapToObj(this::bins)
        .filter(Objects::nonNull)
        .mapToLong(Bins::size)
        .sum();
  }

  /** Returns what was measured at a stack index, unless that plane has no tiles. */
  public Optional<MeasuredPlane> plane(int index) {
    return Optional.ofNullable(planes[index - 1]);
  }

  /** Returns whether the noise is known. */
  public boolean hasNoise() {
    return Companion.noiseAmong(companions).isPresent();
  }

  /** Returns the measurements as a table. */
  public Table table(Layout layout) {
    return layout == Layout.WIDE ? new WideTable(this) : new LongTable(this);
  }

  /**
   * Returns the plane at a stack index with each bin painted, and NaN where nothing was measured.
   */
  public float[] binned(int index, Paint paint) {
    return painted(index, paint, MeasuredPlane::sum);
  }

  /** Returns the noise of what {@link #binned} gives: of each sum, or of each mean. */
  public float[] binnedNoise(int index, Paint paint) {
    return painted(index, paint, MeasuredPlane::noise);
  }

  private float[] painted(int index, Paint paint, Figure figure) {
    float[] pixels = new float[shape.width * shape.height];
    Arrays.fill(pixels, Float.NaN);
    plane(index)
        .ifPresent(
            plane ->
                plane.stencil.paint(
                    pixels,
                    shape.width,
                    bin -> figure.of(plane, bin) / (paint == Paint.SUM ? 1 : plane.pixels(bin))));
    return pixels;
  }

  boolean hasExposure() {
    return companions.contains(Companion.EXPOSURE);
  }

  boolean hasObjects() {
    return Arrays.stream(binsByGroup).anyMatch(bins -> bins != null && bins.hasObjects());
  }

  private Bins bins(int index) {
    return binsByGroup[grouping.groupOf(shape.position(index))];
  }

  /** One number about each bin of a plane. */
  @FunctionalInterface
  interface Figure {
    double of(MeasuredPlane plane, int bin);
  }
}
