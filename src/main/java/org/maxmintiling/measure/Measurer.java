package org.maxmintiling.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.tiling.Grouping;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SnrPer;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.NetPlane;
import org.maxmintiling.weights.NetPlanes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneChoice;
import org.maxmintiling.weights.Slices;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * Sums the planes, or the bands, that settings choose in a set of tiles. All slices of a volume are
 * measured together, under the stack index of the first.
 */
final class Measurer {

  private static final double BYTES_PER_SUM = 16;

  /** Planes are loaded in turn until they have so many pixels, and then summed in parallel. */
  private static final long PIXELS_PER_BATCH = 1 << 23;

  final GapReview gaps;
  final Grouping grouping;

  /** The dimensions of the result: the image's, or with bands a channel for each. */
  final StackShape shape;

  /** How many of the chosen planes have no tiles. */
  int untiled;

  private final StackShape stack;
  private final Settings settings;
  private final Bins[] binsByGroup;
  private final PlaneChoice choice;
  private final NetPlanes values;
  private final int depth;

  /** What was measured in the image's own planes, by stack index less 1; null for the others. */
  private final MeasuredPlane[] planes;

  Measurer(Observation image, TileSet tiles, Settings settings) {
    this.settings = settings;
    stack = image.shape();
    Observation tiled = image.with(tiles.area(stack, image.selection()));
    values = new NetPlanes(tiled, false, settings.background(), false, true);
    grouping = tiles.grouping(stack);
    depth = grouping.isVolume() ? stack.slices : 1;
    binsByGroup = tiles.byGroup(stack);
    choice = PlaneChoice.of(image, settings.window(), settings.bands());
    gaps = new GapReview(settings.gaps());
    planes = new MeasuredPlane[stack.planes()];
    shape = choice.hasBands() ? shapeOfBands() : stack;
    requireWholeTilings();
    long sums =
        IntStream.range(0, grouping.size())
            .filter(group -> binsByGroup[group] != null)
            .mapToLong(group -> (long) binsByGroup[group].size() * chosen(group).length)
            .sum();
    Memory.require(
        BYTES_PER_SUM * (double) sums * (1 + image.companions().size()),
        "Keeping " + sums + " measurements",
        "Use fewer tiles");
  }

  /** Bands of whole channels, such as C1+C2, leave Z and T as they are. Ranges add planes up. */
  private StackShape shapeOfBands() {
    Dimension summed = PlaneChoice.hasRange(settings.bands()) ? stack.summed() : Dimension.C;
    return stack.withPlanes(
        choice.channels(),
        summed == Dimension.Z ? 1 : stack.slices,
        summed == Dimension.T ? 1 : stack.frames);
  }

  private void requireWholeTilings() {
    boolean addsZ = shape.slices < stack.slices && (grouping.splitsZ() || depth > 1);
    if (addsZ || (shape.frames < stack.frames && grouping.splitsT())) {
      throw new TilingException(
          Key.BANDS.mention()
              + " would add up planes that have different tiles. Use tiles of the summed planes.");
    }
    if (depth > 1 && stack.summed() == Dimension.Z && choice.window().size() < depth) {
      throw new TilingException(
          Key.WINDOW.mention() + " would cut through the boxes. Leave slices out with a mask.");
    }
  }

  /** Returns what was measured, in the order of {@link #shape}. */
  List<MeasuredPlane> measure(Work work) {
    Work ofPlanes = choice.hasBands() ? work.part(0, 0.5) : work;
    double count = grouping.size();
    for (int group = 0; group < count; group++) {
      if (binsByGroup[group] == null) {
        untiled += chosen(group).length;
      } else {
        measure(group, ofPlanes.part(group / count, (group + 1) / count));
      }
    }
    List<MeasuredPlane> measured = new ArrayList<>();
    for (int index = 1; index <= shape.planes(); index++) {
      MeasuredPlane plane =
          choice.hasBands() ? band(index, work.part(0.5, 0.5)) : planes[index - 1];
      if (plane != null) {
        measured.add(plane);
      }
    }
    if (measured.isEmpty()) {
      throw new TilingException("No plane of " + Key.WINDOW.mention() + " has tiles. Widen it.");
    }
    return measured;
  }

  private void measure(int group, Work work) {
    int[] indices = chosen(group);
    Bins bins = binsByGroup[group];
    int batch = (int) Math.max(1, PIXELS_PER_BATCH / bins.box().area() / depth);
    double count = indices.length;
    for (int done = 0; done < count; done += batch) {
      int[] next = Arrays.copyOfRange(indices, done, Math.min(indices.length, done + batch));
      Work share = work.part(done / count, (done + next.length) / count);
      Work silent = share.part(0, 0);
      NetPlane[] loaded =
          Arrays.stream(next).mapToObj(i -> net(silent, i)).toArray(NetPlane[]::new);
      share.forEach(
          next.length,
          i ->
              planes[next[i] - 1] =
                  new MeasuredPlane(next[i], bins, loaded[i], settings.correlation(), silent));
      shareMasks(indices, done, done + next.length);
    }
    gaps.review(at(indices), () -> net(work.part(1, 1), indices), work.part(1, 1));
  }

  /** Planes are mostly masked alike. They then share one mask, and so are seen to have no gaps. */
  private void shareMasks(int[] indices, int from, int to) {
    for (int i = Math.max(1, from); i < to; i++) {
      MaskedPixels before = planes[indices[i - 1] - 1].masked;
      if (planes[indices[i] - 1].masked.sameAs(before)) {
        planes[indices[i] - 1].masked = before;
      }
    }
  }

  /** Returns a plane of {@link #shape}, or null if it has no tiles or lies outside the window. */
  private MeasuredPlane band(int index, Work work) {
    int position = shape.position(index);
    int first = shape.t(position) * stack.slices + shape.z(position);
    // At most one of Z and T is added up.
    int count = stack.positions() / shape.positions();
    int step = shape.frames < stack.frames ? stack.slices : 1;
    int[] positions = IntStream.range(0, count).map(i -> first + i * step).toArray();
    int[] indices = leading(choice.indices(shape.channel(index), positions));
    if (indices.length == 0 || planes[indices[0] - 1] == null) {
      return null;
    }
    List<MeasuredPlane> parts = at(indices);
    int perPlane = settings.snrPer() == SnrPer.PLANE ? indices.length : 1;
    NetPlane net = net(work, indices).perPlane(perPlane);
    MeasuredPlane band =
        new MeasuredPlane(index, parts.get(0).bins, net, settings.correlation(), work);
    band.usual = parts.get(0).usual;
    if (gaps.scaled() && band.usual != null) {
      band.fill(
          bin -> total(parts, part -> part.sum(bin)),
          bin -> Math.sqrt(perPlane * total(parts, part -> part.noise(bin) * part.noise(bin))));
    }
    return band;
  }

  private static double total(List<MeasuredPlane> parts, ToDoubleFunction<MeasuredPlane> figure) {
    return parts.stream().mapToDouble(figure).filter(value -> !Double.isNaN(value)).sum();
  }

  /** Returns the stack indices to measure in a group's bins. */
  private int[] chosen(int group) {
    int[] channels = IntStream.range(0, choice.channels()).toArray();
    return leading(choice.indices(channels, grouping.positions(group)));
  }

  private int[] leading(int[] indices) {
    return Arrays.stream(indices)
        .filter(index -> depth == 1 || stack.z(stack.position(index)) == 0)
        .toArray();
  }

  private List<MeasuredPlane> at(int[] indices) {
    return Arrays.stream(indices).mapToObj(index -> planes[index - 1]).collect(Collectors.toList());
  }

  /** Returns the sum of some planes, or of the volumes that they are the first slices of. */
  private NetPlane net(Work work, int... indices) {
    if (depth == 1) {
      return values.sumForOnePass(indices, work);
    }
    int[] all =
        Arrays.stream(indices)
            .flatMap(index -> IntStream.range(0, depth).map(z -> index + z * stack.channels))
            .toArray();
    return Slices.sum(values, stack, all, work);
  }
}
