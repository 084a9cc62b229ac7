package org.maxmintiling.bridge;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.maxmintiling.io.points.PointFile;
import org.maxmintiling.io.points.PointGrid;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.Table;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.Source;
import org.maxmintiling.run.Summary;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Memory;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * What a call found, with its tables and pictures by the names that Python gives them. Nothing here
 * reads the call's arrays again.
 */
public final class PythonAnswer {

  private final Map<String, Table> tables = new HashMap<>();
  private final Map<String, PythonPicture> pictures = new HashMap<>();
  private final Remarks remarks = new Remarks();
  private String headline;

  /** Each is null unless the call made one. */
  private Run run;

  private Summary summary;
  private BinMap map;
  private SumGrid sums;
  private PointGrid grid;
  private int[] assignments;

  private PythonAnswer() {}

  static PythonAnswer of(Run run) {
    PythonAnswer answer = new PythonAnswer();
    answer.run = run;
    answer.summary = new Summary(run);
    answer.headline = answer.summary.headline();
    answer.summary.notes().forEach(answer.remarks::note);
    answer.summary.warnings().forEach(answer.remarks::warn);
    answer.tables.put("table", new TileTable(run));
    StackShape groups = run.grouping().shape();
    StackShape shape = run.source().shape().withPlanes(1, groups.slices, groups.frames);
    answer.add("labels", shape, plane -> RunPictures.labels(run, plane));
    answer.add("means", shape, plane -> RunPictures.means(run, plane));
    return answer;
  }

  /** Takes a map, and what gives its smooth picture at each position. */
  static PythonAnswer of(MapRun run, IntFunction<Object> smooth) {
    PythonAnswer answer = of(run.run());
    answer.tables.put("table", run.table());
    answer.add("smooth", answer.add(run.map()), smooth);
    run.map().objects().ifPresent(table -> answer.tables.put("objects", table));
    return answer;
  }

  static PythonAnswer of(
      Source source, Measurements sums, Optional<BinMap> map, Paint paint, Layout layout) {
    PythonAnswer answer = new PythonAnswer();
    answer.sums = new SumGrid(sums);
    answer.headline = Numbers.count(sums.size(), "measurement");
    answer.remarks.addAll(source.remarks());
    sums.notes().forEach(answer.remarks::note);
    sums.warnings().forEach(answer.remarks::warn);
    Table table = sums.table(layout);
    answer.tables.put("table", map.map(values -> values.appendTo(table)).orElse(table));
    answer.add("binned", sums.shape(), plane -> sums.binned(plane + 1, paint));
    map.ifPresent(
        values -> {
          answer.add(values);
          answer.remarks.addAll(values.remarks());
        });
    return answer;
  }

  /** Returns the shape of the map's pictures, which leave out a phasor's G and S. */
  private StackShape add(BinMap values) {
    map = values;
    StackShape all = values.shape();
    StackShape shape = all.withPlanes(1, all.slices, all.frames);
    add("value", shape, position -> values.values(all.index(0, position)));
    add("error", shape, position -> values.errors(all.index(0, position)));
    return shape;
  }

  private void add(String name, StackShape shape, IntFunction<Object> painter) {
    pictures.put(name, new PythonPicture(name, shape, painter));
  }

  /** Finds the tile of each point. */
  void assign(PointFile points, int count, Work work) {
    grid = points.grid();
    Memory.require((double) count * Integer.BYTES, "The list of assignments", "Use fewer points");
    assignments = new int[count];
    int[] row = {0};
    points.assignRows(run.planes().get(0).bins(), tile -> assignments[row[0]++] = tile, work);
  }

  PointGrid grid() {
    return grid;
  }

  /** Returns each point's tile once, and keeps no copy. */
  public int[] takeAssignments() {
    int[] taken = assignments;
    assignments = null;
    return taken;
  }

  TileSet tiles() {
    return run.tileSet();
  }

  /** Returns a line that says what was found. */
  public String headline() {
    return Keywords.word(headline);
  }

  /** Returns the warnings, in Python's words. */
  public String[] warnings() {
    return Keywords.word(remarks.warnings());
  }

  /** Returns the notes, in Python's words. */
  public String[] notes() {
    return Keywords.word(remarks.notes());
  }

  /** Returns a table, or null if there is none of this name. */
  public PythonTable table(String name) {
    return tables.containsKey(name) ? new PythonTable(tables.get(name)) : null;
  }

  /** Returns a picture. Only those of a map can be missing. */
  public PythonPicture picture(String name) {
    if (!pictures.containsKey(name)) {
      throw new TilingException(
          "There is no " + name + " without a " + Option.QUANTITY.mention() + ". Give one.");
    }
    return pictures.get(name);
  }

  /** Returns whether the bins of an image have masked pixels within their outlines. */
  public boolean hasHoles() {
    return grid == null
        && run.planes().stream().anyMatch(plane -> plane.bins().leftOut().maskedPixels() > 0);
  }

  /** Returns the figures of a tiling. */
  public Summary summary() {
    return summary;
  }

  /** Returns the values of a map. */
  public BinMap map() {
    return map;
  }

  /** Returns the sums that were measured. */
  public SumGrid sums() {
    return sums;
  }
}
