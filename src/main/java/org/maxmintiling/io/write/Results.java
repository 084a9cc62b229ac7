package org.maxmintiling.io.write;

import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.maxmintiling.imagej.Provenance;
import org.maxmintiling.map.BinMap;
import org.maxmintiling.map.MapRun;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Measurements;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.Table;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.run.Run;
import org.maxmintiling.run.TileTable;
import org.maxmintiling.tiling.Settings;

/** What a command found for one input: all that an {@link Output} is written from. */
public final class Results {
  final ReadInput input;
  final Settings settings;

  /** Null for {@code apply}. */
  Run run;

  /** Null without a quantity. */
  BinMap map;

  /** Null but for {@code apply}. */
  Measurements sums;

  /** What the binned stack shows. */
  Paint paint;

  /** The tile table, or the measurements. */
  Table table;

  /** The bins of the first plane, which for points is the only one. */
  Bins firstBins;

  /** The step that made them, as {@link Provenance} names it, and its options. */
  String step;

  String options;

  private Results(ReadInput input, Settings settings) {
    this.input = input;
    this.settings = settings;
  }

  /** Returns the results of {@code tile}. */
  public static Results ofTiling(ReadInput input, Run run) {
    Results results = new Results(input, run.settings());
    results.run = run;
    results.table = new TileTable(run);
    results.firstBins = run.planes().get(0).bins();
    return results;
  }

  /** Returns the results of {@code map}. */
  public static Results ofMap(ReadInput input, MapRun mapped) {
    Results results = ofTiling(input, mapped.run());
    results.map = mapped.map();
    results.table = mapped.table();
    return results;
  }

  /** Returns the results of {@code apply}. */
  public static Results ofMeasuring(
      ReadInput input,
      Settings settings,
      TileSet bins,
      Measurements sums,
      Paint paint,
      Layout layout) {
    Results results = new Results(input, settings);
    results.sums = sums;
    results.paint = paint;
    results.table = sums.table(layout);
    results.firstBins =
        Stream.of(bins.byGroup(input.source().shape())).filter(Objects::nonNull).findFirst().get();
    return results;
  }

  /** Adds a quantity in the bins that were measured. */
  public void add(BinMap quantity) {
    map = quantity;
    table = quantity.appendTo(table);
  }

  /** Notes the settings by their keys, for the images to carry as those made in Fiji do. */
  public void madeWith(Map<String, String> texts) {
    step = run == null ? Provenance.MEASURING : Provenance.TILING;
    StringJoiner words = new StringJoiner(" ");
    BiConsumer<String, String> add =
        (key, text) -> words.add(key + "=" + (text.contains(" ") ? "[" + text + "]" : text));
    add.accept("input", input.source().title());
    texts.forEach(add);
    options = words.toString().replaceAll("\\R", " ");
  }

  /** Returns the run of {@code tile} or {@code map}. */
  public Run run() {
    return run;
  }

  Remarks remarks() {
    return input.source().remarks();
  }
}
