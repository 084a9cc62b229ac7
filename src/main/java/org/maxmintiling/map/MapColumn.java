package org.maxmintiling.map;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.quantity.Estimate;
import org.maxmintiling.quantity.Estimator;

/** A column that a map adds to a table. */
final class MapColumn {

  final String name;
  final int channel;
  final boolean isError;

  private MapColumn(String name, int channel, boolean isError) {
    this.name = name;
    this.channel = channel;
    this.isError = isError;
  }

  /** Returns Value and Error, then any other channels, then their errors. */
  static List<MapColumn> of(Estimator estimator) {
    List<String> channels = estimator.channels();
    List<MapColumn> columns = new ArrayList<>();
    columns.add(new MapColumn(channels.get(0), 0, false));
    columns.add(new MapColumn("Error", 0, true));
    for (int channel = 1; channel < channels.size(); channel++) {
      columns.add(new MapColumn(channels.get(channel), channel, false));
    }
    for (int channel = 1; channel < channels.size(); channel++) {
      columns.add(new MapColumn(channels.get(channel) + "Error", channel, true));
    }
    return columns;
  }

  double in(Estimate estimate) {
    return isError ? estimate.error(channel) : estimate.value(channel);
  }
}
