package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.Coordinates;
import org.maxmintiling.measure.Depths;
import org.maxmintiling.measure.Moments;
import org.maxmintiling.tiling.Floor;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.tiling.WeighedTiles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.FloorWeights;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.work.Work;

/** The tiles of one plane, or of one sum of planes, with all that was measured in them. */
public final class TiledPlane {

  /** Null until {@link #measure} is called. */
  Moments moments;

  /** The columns that depend on the options, in their order. */
  final Map<String, IntToDoubleFunction> optionalColumns = new LinkedHashMap<>();

  /** The tilings of its parts, each in the part's box. */
  final PlaneResult result;

  private final int slice;
  private final int group;
  private final StackPlace place;
  private final WeighedTiles tiles;

  /** They know their masked pixels once {@link #measure} is called. */
  private Bins bins;

  TiledPlane(Source source, WeighedPlane parts, PlaneResult result, int firstNumber, Work work) {
    PlaneGroup planes = parts.planes;
    slice = planes.slice();
    group = planes.number;
    place = planes.place();
    this.result = result;
    Box box = source.observation().selection().bounds();
    bins =
        result.bins(
            box, planes.grouping.isVolume() ? planes.depth() : 0, parts.objects, firstNumber, work);
    tiles = result.sums(bins);
    if (bins.hasObjects()) {
      optionalColumns.put("Object", bins::object);
    }
  }

  /** Measures what the tile table needs beyond the sums. */
  void measure(WeighedPlane parts, Source source, Work work) {
    bins = bins.maskedLike(parts.weights().total(), tiles);
    Coordinates scale = source.coordinates();
    Depths depths = new Depths(source.shape());
    moments = Moments.of(parts.weights().total(), bins, tiles, scale, depths, work.part(0, 0.5));
    measureCompanions(parts.weights(), work.part(0.5, 1));
    if (parts.planes.grouping.splitsZ() != parts.planes.grouping.splitsT()) {
      optionalColumns.put(place.z > 0 ? "Z" : "T", bin -> Math.max(place.z, place.t));
    }
    if (bins.isVolume()) {
      addDepths(depths, scale.pixelArea());
    }
  }

  private void addDepths(Depths depths, double pixelArea) {
    Rectangles boxes = bins.bounds();
    optionalColumns.put("Z_px", boxes::z0);
    optionalColumns.put("Depth_px", boxes::depth);
    optionalColumns.put("BZ", bin -> depths.z(boxes.z0(bin)));
    optionalColumns.put("Depth", bin -> boxes.depth(bin) * depths.step());
    optionalColumns.put("Volume", bin -> (double) tiles.pixels(bin) * pixelArea * depths.step());
    optionalColumns.put("ZM", bin -> depths.z(boxes.z0(bin) + moments.z(bin)));
  }

  private void measureCompanions(FloorWeights weights, Work work) {
    Signal signal = weights.signal();
    List<WeighedTiles> variances = new ArrayList<>();
    for (int channel = 0; signal.hasVariance() && channel < signal.channels(); channel++) {
      variances.add(bins.sum(signal.variance(channel), work));
    }
    if (signal.hasVariance()) {
      addNoise("", tiles, bin -> variances.stream().mapToDouble(sums -> sums.weight(bin)).sum());
    }
    weights
        .exposure()
        .map(exposure -> bins.sum(exposure, work))
        .ifPresent(
            exposure ->
                optionalColumns.put("Rate", bin -> tiles.weight(bin) / exposure.weight(bin)));
    for (int channel = 0; signal.channels() > 1 && channel < signal.channels(); channel++) {
      WeighedTiles sums = bins.sum(signal.values(channel), work);
      String suffix = "_C" + (channel + 1);
      optionalColumns.put("Weight" + suffix, sums::weight);
      if (signal.hasVariance()) {
        addNoise(suffix, sums, variances.get(channel)::weight);
      }
    }
  }

  private void addNoise(String suffix, WeighedTiles sums, IntToDoubleFunction variance) {
    optionalColumns.putAll(floor().noiseColumns(suffix, sums, variance));
  }

  /** Adds a column to the end of the tile table. Every plane of a run must get the same ones. */
  public void addColumn(String name, IntToDoubleFunction ofBin) {
    optionalColumns.put(name, ofBin);
  }

  /** Returns the floor that was asked for, or found. */
  public Floor floor() {
    return result.asked;
  }

  /** Returns the stack index of its first plane, or 0 for a summed stack. */
  public int slice() {
    return slice;
  }

  /** Returns its plane, from 0, in an image that has one for each tiling of the run. */
  public int group() {
    return group;
  }

  /** Returns where in the stack its tiles belong. */
  public StackPlace place() {
    return place;
  }

  /** Returns the bins, whose numbers run on from plane to plane. */
  public Bins bins() {
    return bins;
  }

  /** Returns each bin's rectangle in the image, with its pixels and weight. */
  public WeighedTiles tiles() {
    return tiles;
  }

  /** Returns the tiling of each object that has one, or else the one of the whole selection. */
  Stream<CheckedTiling> tilings() {
    return result.present();
  }
}
