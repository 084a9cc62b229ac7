package org.maxmintiling.tiling;

/** What {@link Settings} hold, with the defaults. 0, null and the empty text stand for not set. */
final class SettingValues implements Cloneable {
  double minWeight;
  double snr;
  int tiles;
  Algorithm algorithm;
  double maxAspect = 4;
  Effort effort = Effort.NORMAL;
  double background;
  Negatives negatives = Negatives.STOP;
  Weighting weighting = Weighting.VALUES;
  Planes planes;
  Channels channels = Channels.ONE;
  int channel;
  int threads = Runtime.getRuntime().availableProcessors();
  boolean hasThreshold;

  /** NaN for a level that is to be found. */
  double threshold = Double.NaN;

  String window = "";
  String bands = "";
  long flagBits;
  double correlation;
  double gain;
  double readNoise;
  SnrPer snrPer = SnrPer.SUM;
  Gaps gaps = Gaps.SUM;
  Quantity quantity;
  String baseline = "";
  double planeStep;
  double frequency;

  /** NaN if not set, since scattered light is a reference of lifetime 0. */
  double referenceLifetime = Double.NaN;

  SettingValues copy() {
    try {
      return (SettingValues) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
