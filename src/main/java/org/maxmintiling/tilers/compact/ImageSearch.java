package org.maxmintiling.tilers.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.weights.Box;
import org.maxmintiling.work.Work;

/** Tiles boxes of any size: parts them into regions, and searches those in parallel. */
final class ImageSearch {

  /** A box is parted if it has more tiles than this, counted as {@link Allowance} pays for them. */
  private static final int REGION_TILES = 1500;

  /** The second search of one region gets this share of the allowance. */
  private static final double SECOND_SEARCH = 0.6;

  private final BoxGauge gauge;
  private final Effort effort;
  private final double share;

  /** Creates a search for a problem that has this share of the run. */
  ImageSearch(BoxGauge gauge, Effort effort, double share) {
    this.gauge = gauge;
    this.effort = effort;
    this.share = share;
  }

  /** Returns the tiling with more tiles, or the first of equals. */
  static Rectangles more(Rectangles one, Rectangles other) {
    return other.size() > one.size() ? other : one;
  }

  /** Returns the same search with another gauge. */
  ImageSearch with(BoxGauge other) {
    return new ImageSearch(other, effort, share);
  }

  Rectangles tile(Box box, Work work) {
    return tileEach(Collections.singletonList(box), work)[0];
  }

  /** Returns the tiles of each box. Each has an equal part of the effort's least total. */
  Rectangles[] tileEach(List<Box> boxes, Work work) {
    RegionJobs jobs = new RegionJobs(gauge, work);
    int[] firstJobs = new int[boxes.size() + 1];
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      Allowance allowance = Allowance.of(effort, gauge, box, share / boxes.size());
      List<Box> regions = divide(box, work.part(0, 0));
      for (Box region : regions) {
        jobs.add(region, allowance);
      }
      if (effort == Effort.THOROUGH
          && share == 1
          && boxes.size() == 1
          && regions.size() == 1
          && gauge.allows(box)) {
        // A second core would be idle, and another allowance makes another search.
        jobs.add(box, allowance.times(SECOND_SEARCH));
        Rectangles[] runs = jobs.run();
        return new Rectangles[] {more(runs[0], runs[1])};
      }
      firstJobs[i + 1] = firstJobs[i] + regions.size();
    }
    Rectangles[] ofRegions = jobs.run();
    Rectangles[] ofBoxes = new Rectangles[boxes.size()];
    for (int i = 0; i < ofBoxes.length; i++) {
      ofBoxes[i] = Rectangles.join(Arrays.copyOfRange(ofRegions, firstJobs[i], firstJobs[i + 1]));
    }
    return ofBoxes;
  }

  /** Returns regions that cover a box, the largest job first so that threads end together. */
  private List<Box> divide(Box whole, Work work) {
    List<Box> regions = new ArrayList<>();
    List<Box> level = Collections.singletonList(whole);
    while (!level.isEmpty()) {
      List<Box> boxes = level;
      List<List<Box>> parts = new ArrayList<>(Collections.nCopies(boxes.size(), null));
      work.forEach(
          boxes.size(), i -> parts.set(i, new Divider(gauge, work).cutOrPinwheel(boxes.get(i))));
      level = new ArrayList<>();
      for (int i = 0; i < boxes.size(); i++) {
        int size = parts.get(i).size();
        if (size > 2 || (size == 2 && Allowance.paidTiles(gauge, boxes.get(i)) > REGION_TILES)) {
          level.addAll(parts.get(i));
        } else {
          regions.add(boxes.get(i));
        }
      }
    }
    regions.sort(
        (one, other) ->
            Double.compare(Allowance.paidTiles(gauge, other), Allowance.paidTiles(gauge, one)));
    return regions;
  }
}
