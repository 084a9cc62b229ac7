package org.maxmintiling.run;

import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SnrPer;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Survey;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Work;

/** Says where options have no effect on a source, or likely mean something other than was meant. */
final class Advice {

  /** Pixel sides that differ by less than this factor count as equal. */
  private static final double NEARLY_SQUARE = 1.01;

  private final Observation image;
  private final double pixelAspect;
  private final FloorRules rules;
  private final Settings settings;
  private final Remarks remarks;

  Advice(Source source, FloorRules rules, Remarks remarks) {
    image = source.observation(rules.settings);
    pixelAspect = source.pixelAspect();
    this.rules = rules;
    this.remarks = remarks;
    settings = rules.settings;
  }

  /** Looks at the settings and the dimensions. */
  void onSettings() {
    onValues();
    onPlanes();
    double stretch = Math.max(pixelAspect, 1 / pixelAspect);
    if (AspectReview.binds(settings) && stretch > NEARLY_SQUARE) {
      remarks.warn(
          "One side of a pixel is "
              + Numbers.rounded(stretch)
              + " times the other, but "
              + Key.ALGORITHM.with(settings.algorithm())
              + " counts "
              + Key.MAXASPECT.mention()
              + " in pixels, so its tiles are longer than they look. "
              + Key.ALGORITHM.with(Algorithm.SHARP)
              + " goes by true distances.");
    }
  }

  private void onValues() {
    boolean hasNoise = rules.floor.isSnr() || image.hasNoise() || settings.quantity().isPresent();
    if (settings.correlation() > 0 && !hasNoise) {
      remarks.warn(
          Key.CORRELATION.mention()
              + " has no effect on a floor on sums. Give "
              + Key.SNR.mention()
              + " for a floor that follows it.");
    }
    boolean hasBackground =
        settings.background() > 0 || image.companions().contains(Companion.BACKGROUNDIMAGE);
    if (settings.weighting() == Weighting.FOREGROUND && hasBackground) {
      remarks.note("The background has no effect on foreground weights.");
    }
    if (rules.floor.isSnr() && settings.negatives() == Negatives.ZERO) {
      remarks.note(
          "Negative pixels count as they are in an S/N, so "
              + Key.NEGATIVES.with(Negatives.ZERO)
              + " has no effect.");
    }
  }

  private void onPlanes() {
    StackShape shape = image.shape();
    if (settings.channels() == Channels.EACH && shape.channels == 1 && settings.bands().isEmpty()) {
      remarks.warn(
          Key.CHANNEL.with("each")
              + " has no effect, as the image has one channel."
              + (shape.positions() > 1
                  ? " If its "
                      + shape.positions()
                      + " planes are channels, save it with them as channels."
                  : ""));
    }
    boolean lacksZ = settings.planes() == Planes.EACH_Z && shape.slices == 1;
    boolean lacksT = settings.planes() == Planes.EACH_T && shape.frames == 1;
    if ((lacksZ || lacksT) && shape.positions() > 1) {
      remarks.warn(
          Key.PLANES.with(settings.planes())
              + " gave one tiling of the sum of all "
              + shape.positions()
              + " planes, as they lie along "
              + (lacksZ ? "T" : "Z")
              + ". "
              + Key.PLANES.with(Planes.EACH)
              + " gives one for each.");
    }
  }

  /** Looks at what one group of planes came to. */
  void onParts(PlaneGroup group, WeighedPlane parts, Work work) {
    for (Companion role : image.companions()) {
      if (group.sums()
          && (role.isNoise() || role == Companion.BACKGROUNDIMAGE)
          && image.hasOnePlane(role)) {
        remarks.note(
            "The one plane of "
                + role.mention()
                + " counts for each of the planes that are summed.");
      }
    }
    if (rules.floor.isSnr() && group.positions.length > 1 && settings.planes() != Planes.VOLUME) {
      remarks.note(
          settings.snrPer() == SnrPer.PLANE
              ? "The S/N is per plane: that of the summed planes over the root of their number."
              : "The S/N is that of the summed planes. For the S/N per plane, as spectroscopists quote it, give "
                  + Key.SNRPER.with(SnrPer.PLANE)
                  + ".");
    }
    Signal signal = parts.weights().signal();
    if (rules.floor.isSnr()
        && !image.hasNoise()
        && !Survey.of(signal.variance(0), Double.POSITIVE_INFINITY, work).isWhole()) {
      remarks.warn(
          "The S/N takes pixels as Poisson counts, but they are not whole numbers. Unless their unit is one count, give the noise with "
              + Companion.VARIANCE.mention()
              + ".");
    }
    int pieces =
        parts.ground == null && group.depth() == 1 && parts.given != null && parts.given.size() == 1
            ? parts.objects.pixels().pieces(0)
            : 1;
    if (pieces > 1) {
      remarks.warn(
          "The image given as "
              + Companion.OBJECTS.mention()
              + " has the one label "
              + parts.objects.label(0)
              + " in "
              + pieces
              + " separate pieces, so a bin may mix them. If it is a mask, give each piece a label of its own first.");
    }
  }
}
