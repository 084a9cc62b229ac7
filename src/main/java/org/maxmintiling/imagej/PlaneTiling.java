package org.maxmintiling.imagej;

import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.function.Consumer;
import org.maxmintiling.measure.Centres;
import org.maxmintiling.measure.Stencil;
import org.maxmintiling.run.CheckedTiling;
import org.maxmintiling.run.Engine;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.weights.Signal;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/** The tiling of one plane, or of one sum of planes. Its tiles are in the image's pixels. */
public final class PlaneTiling {

  final Centres centres;
  final Stencil stencil;

  /** Gives a ROI this tiling's stack position. */
  final Consumer<Roi> placement;

  private final int slice;
  private final int firstNumber;
  private final CheckedTiling tiling;

  PlaneTiling(
      Weights weights,
      Rectangle box,
      Settings settings,
      int slice,
      int firstNumber,
      Consumer<Roi> placement,
      Work work) {
    this.slice = slice;
    this.firstNumber = firstNumber;
    this.placement = placement;
    tiling = Engine.tile(Signal.of(weights), settings, work.part(0, 0.97)).at(box.x, box.y);
    centres = Centres.of(weights, tiling.tiles(), work.part(0.97, 1));
    stencil = new Stencil(weights, tiling.tiles());
  }

  /** Returns the stack index, or 0 for a summed stack. */
  public int slice() {
    return slice;
  }

  /** Returns the first tile's number. Numbers run on from plane to plane, so each is unique. */
  int firstNumber() {
    return firstNumber;
  }

  /** Returns the tiles and their figures. */
  public Tiling tiling() {
    return tiling;
  }
}
