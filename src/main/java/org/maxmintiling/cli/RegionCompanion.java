package org.maxmintiling.cli;

import java.util.function.Function;
import org.maxmintiling.cli.batch.Messages;
import org.maxmintiling.io.points.PointTables;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.read.pixels.OpenedImage;
import org.maxmintiling.io.regions.PlacedRegions;
import org.maxmintiling.io.regions.RegionFiles;
import org.maxmintiling.io.regions.Regions;
import org.maxmintiling.io.world.Frame;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;

/** A companion file of DS9, CIAO or GeoJSON shapes, which is placed anew on each input. */
final class RegionCompanion implements CompanionFile {
  private final Regions regions;
  private final String role;

  RegionCompanion(FileUnit file, String role) {
    this.role = role;
    regions = Messages.naming(role, () -> RegionFiles.read(file));
  }

  @Override
  public Observation restrict(Observation pixels, OpenedImage input, Remarks remarks) {
    Selection inside = on(input.frame(), remarks, placed -> placed.selection(pixels.shape()));
    return pixels.with(pixels.selection().and(inside));
  }

  @Override
  public PlaneStack planes(OpenedImage input, Planes grouping, Remarks remarks) {
    return on(
        input.frame(),
        remarks,
        placed ->
            placed.objects(
                input.planes().shape(), grouping, text -> remarks.warn(role + ": " + text)));
  }

  @Override
  public Zones zones(PointTables table, boolean asObjects, Remarks remarks) {
    return on(table.frame(), remarks, asObjects ? PlacedRegions::asObjects : PlacedRegions::asMask);
  }

  private <T> T on(Frame frame, Remarks remarks, Function<PlacedRegions, T> use) {
    regions.notes().forEach(note -> remarks.note(role + ": " + note));
    return Messages.naming(role, () -> use.apply(regions.on(frame)));
  }
}
