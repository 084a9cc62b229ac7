package org.maxmintiling.fiji;

import org.scijava.plugin.Parameter;

/** The inputs that say how pixels are read, which tiling, mapping and measuring all have. */
@SuppressWarnings("UnusedVariable") // SciJava and FijiCommand reach the fields by reflection.
abstract class PixelCommand extends FijiCommand {

  @Parameter(required = false, persist = false)
  private Object image;

  @Parameter(required = false, persist = false)
  private String planes;

  @Parameter(required = false, persist = false)
  private String channel;

  @Parameter(required = false, persist = false)
  private String background;

  @Parameter(required = false, persist = false)
  private String window;

  @Parameter(required = false, persist = false)
  private String bands;

  @Parameter(required = false, persist = false)
  private String flagbits;

  @Parameter(required = false, persist = false)
  private String correlation;

  @Parameter(required = false, persist = false)
  private String gain;

  @Parameter(required = false, persist = false)
  private String readnoise;

  @Parameter(required = false, persist = false)
  private String snrper;

  @Parameter(required = false, persist = false)
  private Object variance;

  @Parameter(required = false, persist = false)
  private Object sigma;

  @Parameter(required = false, persist = false)
  private Object ivar;

  @Parameter(required = false, persist = false)
  private Object backgroundimage;

  @Parameter(required = false, persist = false)
  private Object exposure;

  @Parameter(required = false, persist = false)
  private Object flags;

  @Parameter(required = false, persist = false)
  private String table;

  @Parameter(required = false, persist = false)
  private String append;
}
