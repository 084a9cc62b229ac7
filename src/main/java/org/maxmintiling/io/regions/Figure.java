package org.maxmintiling.io.regions;

/** A shape as its file gives it, before it is known on which input it will lie. */
@FunctionalInterface
interface Figure {

  /** Returns the area in the input's coordinates. */
  Area on(FigurePlacer placer);
}
