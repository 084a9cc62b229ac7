package org.maxmintiling.io.write.shapes;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.work.Numbers;

/**
 * Writes bins as DS9 regions, one shape each: a box, or a polygon for a bin that masks or objects
 * have cut. An exclusion would not do, since it holds for the whole file. The file has no text of
 * the user's, which DS9 could take for commands.
 */
public final class RegionFile {
  /** In image coordinates, the first pixel reaches from this to 1.5. */
  private static final double FIRST_EDGE = 0.5;

  /** The share of a cell by which a table's shapes start early, as those of events do. */
  private static final double HAIR = 1e-8;

  /** From the grid to the coordinates that the file names. */
  private final Affine map;

  private final Geometry geometry;

  /** From the grid to the columns of a table that is no event list; else null. */
  private final Affine toColumns;

  private RegionFile(Affine map, Geometry geometry) {
    this.map = map;
    this.geometry = geometry;
    boolean isTable = !geometry.fitsFrame().isPresent() && !geometry.geoTags().isPresent();
    toColumns = isTable ? geometry.ownCoordinates().orElse(null) : null;
  }

  /**
   * Writes a shape a tile, in the table's order. Leaves the stream open.
   *
   * @param inColumns whether a point table's shapes are in its columns' values, not in its cells
   */
  public static void write(Run run, Geometry geometry, boolean inColumns, OutputStream out)
      throws IOException {
    Affine toImage =
        geometry.rowsFlipped()
            ? Affine.scaled(1, -1, FIRST_EDGE, run.source().shape().height + FIRST_EDGE)
            : Affine.scaled(1, 1, FIRST_EDGE, FIRST_EDGE);
    Optional<Affine> physical =
        geometry.fitsFrame().isPresent()
            ? geometry.fitsFrame().get().toPhysical().map(toImage::then)
            : geometry.ownCoordinates().filter(columns -> inColumns);
    RegionFile file = new RegionFile(physical.orElse(toImage), geometry);
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    text.write("# Region file format: DS9 version 4.1\n");
    text.write(physical.isPresent() ? "physical\n" : "image\n");
    for (TiledPlane plane : run.planes()) {
      String slice = run.planes().size() > 1 ? " tag={Slice " + plane.slice() + "}" : "";
      Bins bins = plane.bins();
      for (int bin = 0; bin < bins.size(); bin++) {
        List<int[]> corners = joined(Outline.of(bins, bin));
        text.write(
            corners.size() == 4 && file.map.isUpright()
                ? file.box(corners)
                : file.polygon(corners));
        text.write(" # tag={Tile " + bins.number(bin) + "}" + slice + "\n");
      }
    }
    text.flush();
  }

  /**
   * Joins a bin's rings into one. A bridge leads from each to the next along the borders of pixels,
   * and comes back the same way, so it holds nothing.
   */
  private static List<int[]> joined(List<List<List<int[]>>> pieces) {
    List<int[]> path = new ArrayList<>();
    Deque<int[]> wayBack = new ArrayDeque<>();
    for (List<List<int[]>> piece : pieces) {
      for (List<int[]> ring : piece) {
        int[] start = ring.get(0);
        if (!wayBack.isEmpty()) {
          wayBack.push(new int[] {start[0], wayBack.peek()[1]});
          path.add(wayBack.peek());
        }
        path.addAll(ring);
        path.add(start);
        wayBack.push(start);
      }
    }
    path.addAll(wayBack);
    // The path ends where it starts, and a polygon closes by itself.
    return IntStream.range(0, path.size() - 1)
        .filter(i -> !Arrays.equals(path.get(i), path.get(i + 1)))
        .mapToObj(path::get)
        .collect(Collectors.toList());
  }

  private String polygon(List<int[]> corners) {
    return shape("polygon", corners.stream().flatMapToDouble(at -> DoubleStream.of(x(at), y(at))));
  }

  private String box(List<int[]> corners) {
    double[] across = centreAndSize(x(corners.get(0)), x(corners.get(2)));
    double[] down = centreAndSize(y(corners.get(0)), y(corners.get(2)));
    return shape("box", DoubleStream.of(across[0], down[0], across[1], down[1], 0));
  }

  /** Reckons in decimals, so that three cells of 0.1 are 0.3 wide. */
  private static double[] centreAndSize(double oneEdge, double otherEdge) {
    BigDecimal one = BigDecimal.valueOf(oneEdge);
    BigDecimal other = BigDecimal.valueOf(otherEdge);
    return new double[] {one.add(other).doubleValue() / 2, one.subtract(other).abs().doubleValue()};
  }

  private double x(int[] corner) {
    double x = map.x(corner[0], corner[1]);
    return toColumns == null
        ? geometry.borderX(x)
        : x - map.xu * lead(toColumns.x(corner[0], corner[1]), geometry::borderX, toColumns.xu);
  }

  private double y(int[] corner) {
    double y = map.y(corner[0], corner[1]);
    return toColumns == null
        ? geometry.borderY(y)
        : y - map.yv * lead(toColumns.y(corner[0], corner[1]), geometry::borderY, toColumns.yv);
  }

  /** Returns, in cells, how early a shape must start to hold the points on a border. */
  private static double lead(double border, DoubleUnaryOperator asStored, double cell) {
    return HAIR + (border - asStored.applyAsDouble(border) + 4 * Math.ulp(border)) / cell;
  }

  private static String shape(String name, DoubleStream numbers) {
    return numbers.mapToObj(Numbers::text).collect(Collectors.joining(",", name + "(", ")"));
  }
}
