package org.maxmintiling.io.write.shapes;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.maxmintiling.io.world.Affine;
import org.maxmintiling.io.world.FitsFrame;
import org.maxmintiling.io.world.Geometry;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.TiledPlane;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.work.Numbers;

/**
 * Writes tiles as DS9 boxes. The file holds no text of the user's, which DS9 could take for
 * commands.
 */
public final class RegionFile {

  /** In image coordinates, the first pixel reaches from this to 1.5. */
  private static final double FIRST_EDGE = 0.5;

  private RegionFile() {}

  /** Writes a box a tile, in the table's order. Leaves the stream open. */
  public static void write(Run run, Geometry geometry, OutputStream out) throws IOException {
    Optional<Affine> physical = geometry.fitsFrame().flatMap(FitsFrame::toPhysical);
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    text.write("# Region file format: DS9 version 4.1\n");
    text.write(physical.isPresent() ? "physical\n" : "image\n");
    int height = run.source().shape().height;
    for (TiledPlane plane : run.planes()) {
      String slice = run.planes().size() > 1 ? " tag={Slice " + plane.slice() + "}" : "";
      for (int bin = 0; bin < plane.bins().size(); bin++) {
        Tile tile = plane.tiles().get(bin);
        double x = (double) tile.x() + tile.width() / 2.0;
        double y = (double) tile.y() + tile.height() / 2.0;
        double row = geometry.rowsFlipped() ? height - y : y;
        text.write(box(x + FIRST_EDGE, row + FIRST_EDGE, tile, physical.orElse(Affine.IDENTITY)));
        text.write(" # tag={Tile " + plane.bins().number(bin) + "}" + slice + "\n");
      }
    }
    text.flush();
  }

  /** Returns a warning if some boxes hold pixels of other bins, or of none. */
  public static Optional<String> warning(Run run) {
    long loose = 0;
    for (TiledPlane plane : run.planes()) {
      Bins bins = plane.bins();
      for (int bin = 0; bin < bins.size(); bin++) {
        loose += bins.area(bin) < bins.bounds().area(bin) ? 1 : 0;
      }
    }
    return loose == 0
        ? Optional.empty()
        : Optional.of(
            "A region is the box around its bin, and for "
                + Numbers.count(loose, "tile")
                + " that holds pixels outside the object. For the true shapes, use labels or geojson.");
  }

  private static String box(double x, double y, Tile tile, Affine map) {
    Affine size = Affine.scaled(map.stepAcross(), map.stepDown(), 0, 0);
    double angle = map.isUpright() ? 0 : Math.toDegrees(Math.atan2(map.yu, map.xu));
    return DoubleStream.of(
            map.x(x, y), map.y(x, y), size.x(tile.width(), 0), size.y(0, tile.height()), angle)
        .mapToObj(Numbers::text)
        .collect(Collectors.joining(",", "box(", ")"));
  }
}
