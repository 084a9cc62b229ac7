package org.maxmintiling.io.regions;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.work.Numbers;

/**
 * Collects shapes in the order of their file, and combines them by the rules of DS9 or of CIAO. In
 * DS9 an excluded shape is cut from all others. In CIAO it is cut from the one before it.
 */
final class RegionList {

  private final List<Entry> entries = new ArrayList<>();
  private final RegionLimits limits = new RegionLimits();
  private int marks;

  /** A shape with its operators and tags. */
  static final class Entry {
    private final String place;
    private final List<Figure> rings;
    private final boolean joined;
    private final boolean negated;
    boolean excluded;

    /** The tags with which the shell writes its own tiles, or 0. */
    int tile;

    int slice;

    /**
     * Creates an entry.
     *
     * @param rings none for a point or a label
     * @param joined whether it is intersected with what stands before it, by '*'
     * @param excluded whether it has a '-'
     * @param negated whether it has a '!'
     */
    Entry(String place, List<Figure> rings, boolean joined, boolean excluded, boolean negated) {
      this.place = place;
      this.rings = rings;
      this.joined = joined;
      this.excluded = excluded;
      this.negated = negated;
    }

    private Figure whole() {
      return rings.size() == 1 ? rings.get(0) : placer -> Area.union(Region.place(rings, placer));
    }
  }

  void add(Entry entry) {
    if (entry.rings.isEmpty()) {
      ignoreMark();
    } else {
      entries.add(entry);
    }
  }

  void ignoreMark() {
    marks++;
  }

  /** Counts shapes and numbers as they are read, before they are added. */
  void count(int shapes, int numbers) {
    limits.addShapes(shapes);
    limits.addNumbers(numbers);
  }

  Regions regions(boolean asCiao) {
    List<Region> regions = new ArrayList<>();
    List<Figure> everywhere = new ArrayList<>();
    boolean cutFromSome = false;
    for (Entry entry : entries) {
      boolean outside = entry.excluded != entry.negated;
      if (outside && !asCiao && !entry.joined) {
        everywhere.add(entry.whole());
      } else if ((entry.joined || entry.excluded) && !regions.isEmpty()) {
        Region last = regions.get(regions.size() - 1);
        (outside ? last.outside : last.inside).add(entry.whole());
        cutFromSome |= entry.excluded && regions.size() > 1;
      } else if (outside || asCiao) {
        Region region = start(entry, regions);
        (outside ? region.outside : region.inside).add(entry.whole());
      } else {
        entry.rings.forEach(ring -> start(entry, regions).inside.add(ring));
      }
    }
    if (regions.isEmpty() && !everywhere.isEmpty()) {
      start(entries.get(0), regions);
    }
    if (regions.stream().anyMatch(region -> region.number == 0)) {
      for (int i = 0; i < regions.size(); i++) {
        regions.get(i).number = i + 1;
      }
    }
    List<String> notes = notesOn(marks);
    if (cutFromSome) {
      notes.add("As in CIAO, an excluded shape is cut only from the shape before it.");
    }
    return new Regions(regions, everywhere, notes);
  }

  /** Returns a list that has a note if there were points or labels. */
  static List<String> notesOn(int marks) {
    List<String> notes = new ArrayList<>();
    if (marks > 0) {
      notes.add(
          "Points and labels have no area, so "
              + Numbers.count(marks, "mark")
              + " of the region file "
              + (marks == 1 ? "was" : "were")
              + " ignored.");
    }
    return notes;
  }

  private static Region start(Entry entry, List<Region> regions) {
    Region region = new Region(entry.place);
    region.number = entry.tile;
    region.slice = entry.slice;
    regions.add(region);
    return region;
  }
}
