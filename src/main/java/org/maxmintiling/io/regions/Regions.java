package org.maxmintiling.io.regions;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.work.TilingException;

/** The content of a region file. It does not change, so one may serve many inputs and threads. */
public final class Regions {

  private final List<Region> regions;
  private final List<Figure> excluded;
  private final List<String> notes;

  /** Takes numbered regions, and the figures that are cut out of them all. */
  Regions(List<Region> regions, List<Figure> excluded, List<String> notes) {
    if (regions.isEmpty()) {
      throw new TilingException(
          "The region file has no area. Draw one: points and labels enclose nothing.");
    }
    this.regions = regions;
    this.excluded = excluded;
    this.notes = Collections.unmodifiableList(notes);
  }

  /** Returns what the user should know of how the file was read. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Lays the regions on an input.
   *
   * @throws TilingException if they are in coordinates that the input does not have
   */
  public PlacedRegions on(Frame frame) {
    FigurePlacer placer = new FigurePlacer(frame);
    return new PlacedRegions(
        regions,
        regions.stream().map(region -> region.on(placer)).collect(Collectors.toList()),
        Area.union(Region.place(excluded, placer)));
  }
}
