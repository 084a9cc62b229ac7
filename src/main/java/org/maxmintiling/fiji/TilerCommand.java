package org.maxmintiling.fiji;

import org.scijava.plugin.Parameter;

/** The inputs that say how tiles are made, which tiling and mapping both have. */
@SuppressWarnings("UnusedVariable") // SciJava and FijiCommand reach the fields by reflection.
abstract class TilerCommand extends PixelCommand {

  @Parameter(required = false, persist = false)
  private String minweight;

  @Parameter(required = false, persist = false)
  private String snr;

  @Parameter(required = false, persist = false)
  private String tiles;

  @Parameter(required = false, persist = false)
  private String algorithm;

  @Parameter(required = false, persist = false)
  private String maxaspect;

  @Parameter(required = false, persist = false)
  private String effort;

  @Parameter(required = false, persist = false)
  private String weights;

  @Parameter(required = false, persist = false)
  private String negatives;

  @Parameter(required = false, persist = false)
  private String threshold;

  @Parameter(required = false, persist = false)
  private Object objects;

  @Parameter(required = false, persist = false)
  private String overlay;

  @Parameter(required = false, persist = false)
  private String labels;
}
