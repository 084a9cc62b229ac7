package org.maxmintiling.tilers.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.maxmintiling.tiling.Rectangles;
import org.maxmintiling.work.Work;

/** Tiles boxes of any size: parts them into regions, and searches those in parallel. */
final class ImageSearch {

  /** A box is parted if it has more tiles than this, counted as {@link Allowance} pays for them. */
  private static final int REGION_TILES = 1500;

  /** The second search of one region gets this share of the allowance, and so finds other tiles. */
  private static final double SECOND_SEARCH = 0.6;

  private final BoxGauge gauge;
  private final Allowance allowance;

  ImageSearch(BoxGauge gauge, Allowance allowance) {
    this.gauge = gauge;
    this.allowance = allowance;
  }

  /** Returns the tiling with more tiles, or the first of equals. */
  static Rectangles more(Rectangles one, Rectangles other) {
    return other.size() > one.size() ? other : one;
  }

  Rectangles tile(Box box, Work work) {
    return tileEach(Collections.singletonList(box), work)[0];
  }

  /** Like {@link #tile}, but one region, which would leave a core idle, is searched twice. */
  Rectangles tileThoroughly(Box box, Work work) {
    List<Box> regions = divide(box, work.part(0, 0));
    RegionJobs jobs = new RegionJobs(gauge, work);
    regions.forEach(region -> jobs.add(region, allowance));
    if (regions.size() > 1 || !gauge.allows(box)) {
      return Rectangles.join(jobs.run());
    }
    jobs.add(box, allowance.times(SECOND_SEARCH));
    Rectangles[] runs = jobs.run();
    return more(runs[0], runs[1]);
  }

  /** Returns the tiles of each box. */
  Rectangles[] tileEach(List<Box> boxes, Work work) {
    RegionJobs jobs = new RegionJobs(gauge, work);
    int[] firstJobs = new int[boxes.size() + 1];
    for (int i = 0; i < boxes.size(); i++) {
      List<Box> regions = divide(boxes.get(i), work.part(0, 0));
      regions.forEach(region -> jobs.add(region, allowance));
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
